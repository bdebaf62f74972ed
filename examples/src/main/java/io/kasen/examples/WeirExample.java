package io.kasen.examples;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.sluices.cutoff.CutoffLayout;
import io.kasen.sluices.cutoff.CutoffRow;
import io.kasen.sluices.cutoff.PipingGround;
import io.kasen.sluices.gates.CrossedRiver;
import io.kasen.sluices.gates.GateBanks;
import io.kasen.sluices.gates.GateBody;
import io.kasen.sluices.gates.GateCase;
import io.kasen.sluices.gates.GateFloor;
import io.kasen.sluices.gates.GateFoundation;
import io.kasen.sluices.gates.GateSpans;
import io.kasen.sluices.gates.LeveeCrestLevel;
import io.kasen.sluices.gates.LiftGate;
import io.kasen.sluices.gates.MovableWeir;
import io.kasen.sluices.gates.WeirBackwater;

/** A weir of three lift gates on gravel, with the backwater of its piers. The site is made up. */
final class WeirExample {
  private WeirExample() {}

  static Assessment assess() {
    var crest = LeveeCrestLevel.of(metres(26));
    var river =
        CrossedRiver.builder()
            .designDischarge(m3PerS(700))
            .highWaterLevel(metres(25))
            .levees(crest, crest)
            .section(ChannelSection.of(Point.listOfMetres(0, 26, 3, 20, 68, 20, 71, 26)))
            .build();
    var spans =
        GateSpans.builder()
            .add(metres(26))
            .add(metres(26))
            .addDualPurpose(metres(15))
            .pierWidth(metres(2))
            .build();
    var gate =
        LiftGate.builder()
            .height(metres(2.8))
            .raisedUnderside(metres(26.2))
            .fittingsHeight(metres(0.6))
            .postTop(metres(31))
            .bridgeSoffit(metres(26.4))
            .build();
    var banks =
        GateBanks.builder()
            .protectionUpstream(metres(12))
            .protectionDownstream(metres(25))
            .revetmentUpstream(metres(20))
            .revetmentDownstream(metres(32))
            .revetmentTop(metres(26))
            .disturbedBankTop(metres(26))
            .build();
    return MovableWeir.builder()
        .river(river)
        .spans(spans)
        .gate(gate)
        .body(pier())
        .pondLevel(metres(23))
        .tailwaterLevel(metres(20))
        .square(true)
        .backwater(
            WeirBackwater.of(metres(24.5), 0.9).withReach(metres(1500), Slope.oneIn(1400), 0.03))
        .banks(banks)
        .build()
        .assess();
  }

  private static GateBody pier() {
    var cutoffs =
        CutoffLayout.builder()
            .length(metres(14))
            .frontApron(metres(6))
            .rearApron(metres(12))
            .add(CutoffRow.at(metres(0)).withDepth(metres(3)).withSideWidth(metres(4)))
            .add(CutoffRow.at(metres(26)).withDepth(metres(2)))
            .build();
    var floor =
        GateFloor.builder()
            .layout(cutoffs)
            .ground(PipingGround.of(CreepSoil.MEDIUM_GRAVEL).withSides(CreepSoil.COARSE_SAND))
            .apronThickness(metres(1.2))
            .middleSlabThickness(metres(1.8))
            .frontWingWall(metres(6))
            .rearWingWall(metres(12))
            .build();
    return GateBody.builder()
        .floor(floor)
        .sillLevel(metres(20))
        .slabThickness(metres(2))
        .slabWidth(metres(9))
        .loadedWidth(metres(26))
        .pierWidth(metres(2))
        .pierTop(metres(26.4))
        .gatePosition(metres(5))
        .addWeight(Text.of("Post and deck").orInJapanese("門柱・操作台"), kN(1500), Point.ofMetres(5, 30))
        .addWeight(Text.of("Gates").orInJapanese("ゲート"), kN(450), Point.ofMetres(5, 27.6))
        .addWeight(Text.of("Bridge").orInJapanese("管理橋"), kN(900), Point.ofMetres(10.5, 27))
        .foundation(GateFoundation.spread(FootingGround.of(BearingGround.DENSE_GRAVEL)))
        .seismicCoefficient(0.2)
        .addCase(GateCase.cofferdam(metres(23)))
        .build();
  }
}
