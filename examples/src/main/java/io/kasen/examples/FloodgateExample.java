package io.kasen.examples;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.foundation.Pile;
import io.kasen.core.foundation.PileLayout;
import io.kasen.core.foundation.PilingMethod;
import io.kasen.core.foundation.SteelPipePile;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.columns.ColumnFrame;
import io.kasen.sluices.columns.DeckLoads;
import io.kasen.sluices.columns.GateColumns;
import io.kasen.sluices.columns.SluiceGate;
import io.kasen.sluices.cutoff.CutoffLayout;
import io.kasen.sluices.cutoff.CutoffRow;
import io.kasen.sluices.cutoff.PipingGround;
import io.kasen.sluices.gates.CrossedRiver;
import io.kasen.sluices.gates.Floodgate;
import io.kasen.sluices.gates.FloodgateKind;
import io.kasen.sluices.gates.FloodgateWalls;
import io.kasen.sluices.gates.GateBanks;
import io.kasen.sluices.gates.GateBody;
import io.kasen.sluices.gates.GateCase;
import io.kasen.sluices.gates.GateFloor;
import io.kasen.sluices.gates.GateFoundation;
import io.kasen.sluices.gates.GateSpans;
import io.kasen.sluices.gates.JoinedLevee;
import io.kasen.sluices.gates.LeveeCrestLevel;
import io.kasen.sluices.gates.LiftGate;
import io.kasen.sluices.layout.LeveeRevetment;

/** A floodgate of one span on piles, at the mouth of a tributary. The site is made up. */
final class FloodgateExample {
  private FloodgateExample() {}

  static Assessment assess() {
    var crest = LeveeCrestLevel.of(metres(4.6));
    var tributary =
        CrossedRiver.builder()
            .designDischarge(m3PerS(120))
            .highWaterLevel(metres(4))
            .levees(crest, crest)
            .section(ChannelSection.of(Point.listOfMetres(0, 4.6, 9.2, 0, 15.2, 0, 24.4, 4.6)))
            .build();
    var revetment =
        LeveeRevetment.builder()
            .wallWidth(metres(30))
            .excavationWidth(metres(42))
            .upstream(metres(12))
            .downstream(metres(12))
            .topLevel(metres(5.2))
            .build();
    var levee =
        JoinedLevee.builder()
            .highWaterLevel(metres(5))
            .crest(LeveeCrestLevel.of(metres(5.8)).withPlanned(metres(6)))
            .square(true)
            .riversideSlope(Slope.oneTo(3))
            .postOffset(metres(2))
            .revetment(revetment)
            .build();
    var gate =
        LiftGate.builder()
            .height(metres(6))
            .raisedUnderside(metres(4.8))
            .fittingsHeight(metres(0.6))
            .postTop(metres(12.5))
            .bridgeSoffit(metres(5))
            .build();
    var banks =
        GateBanks.builder()
            .protectionUpstream(metres(12))
            .protectionDownstream(metres(10))
            .revetmentUpstream(metres(18))
            .revetmentDownstream(metres(16))
            .revetmentTop(metres(4.6))
            .build();
    var columns = columns();
    return Floodgate.builder()
        .kind(FloodgateKind.SEMI_BACKWATER)
        .tributary(tributary)
        .levee(levee)
        .spans(GateSpans.builder().add(metres(20.5)).pierWidth(metres(2)).build())
        .gate(gate)
        .body(body(columns))
        .addMember(columns.assess())
        .innerLowWaterLevel(metres(0.5))
        .ordinaryWaterLevel(metres(1))
        .walls(walls())
        .banks(banks)
        .build()
        .assess();
  }

  /** The posts and deck, as a frame that stands on the piers at level 6. */
  private static GateColumns columns() {
    var frame =
        ColumnFrame.builder()
            .height(metres(8.3))
            .spacing(metres(20.5))
            .columnWidth(metres(2))
            .columnDepth(metres(2.4))
            .roundedEnds()
            .deckThickness(metres(1.8))
            .deckWidth(metres(3.5))
            .beamWidth(metres(3.5))
            .build();
    var leaf =
        SluiceGate.builder(SluiceGate.Type.ROLLER)
            .width(metres(18.5))
            .height(metres(6))
            .weight(kN(600))
            .hoist(kN(150), metres(0.8))
            .hoistingLoad(kN(150))
            .twoHoistPoints()
            .build();
    var materials =
        SlabMaterials.builder()
            .concrete(Concrete.of(nPerMm2(24)))
            .exposure(BarExposure.GENERAL)
            .cover(millimetres(120))
            .stirrups(4, Rebar.D19, millimetres(200))
            .build();
    return GateColumns.builder(frame)
        .gate(leaf)
        .loads(DeckLoads.builder().bridgeWeight(Force.ZERO).build())
        .materials(materials)
        .columnBars(Rebar.D32, 14, 20)
        .hoops(Rebar.D22, millimetres(150))
        .seismicCoefficient(0.2)
        .build();
  }

  private static GateBody body(GateColumns columns) {
    SectionForces inertia = columns.inertiaForces();
    SectionForces wind = columns.windForces();
    var storm =
        GateCase.storm(Text.of("Wind on the raised gate").orInJapanese("暴風時（ゲート引上げ時）"))
            .frontWaterLevel(metres(1))
            .backWaterLevel(metres(1))
            .addHorizontal(
                Text.of("Wind").orInJapanese("風荷重"),
                wind.shear(),
                metres(6).plus(wind.moment().dividedBy(wind.shear())))
            .build();
    var cutoffs =
        CutoffLayout.builder()
            .length(metres(15))
            .frontApron(metres(8))
            .rearApron(metres(8))
            .add(CutoffRow.at(metres(0.5)).withDepth(metres(5.5)).withSideWidth(metres(6)))
            .add(CutoffRow.at(metres(14.5)).withDepth(metres(5.5)).withSideWidth(metres(6)))
            .build();
    var floor =
        GateFloor.builder()
            .layout(cutoffs)
            .ground(PipingGround.of(CreepSoil.FINE_SAND))
            .apronThickness(metres(0.8))
            .frontWingWall(metres(8))
            .rearWingWall(metres(8))
            .build();
    var site =
        SoilProfile.builder()
            .layerTo(
                metres(14),
                Soil.named("Ac")
                    .clayey()
                    .unitWeight(kNPerM3(17))
                    .cohesion(kNPerM2(50))
                    .nValue(8)
                    .build())
            .layerTo(
                metres(70),
                Soil.named("Dg").gravelly().diluvial().unitWeight(kNPerM3(20)).nValue(50).build())
            .waterTable(Length.ZERO)
            .build();
    var pile =
        Pile.builder()
            .body(SteelPipePile.of(millimetres(800), millimetres(12)))
            .method(PilingMethod.HAMMER)
            .ground(site)
            .headDepth(metres(2))
            .length(metres(15))
            .tipResistance(kNPerM2(6000))
            .build();
    var piles = PileLayout.builder().width(metres(15)).length(metres(22.5)).thickness(metres(2));
    for (double x : new double[] {-6, -2, 2, 6}) {
      piles.row(metres(x), 7, metres(3.3));
    }
    return GateBody.builder()
        .floor(floor)
        .sillLevel(metres(0))
        .slabThickness(metres(2))
        .slabWidth(metres(22.5))
        .pierWidth(metres(4))
        .pierTop(metres(6))
        .gatePosition(metres(4))
        .addWeight(
            Text.of("Posts, deck and gate").orInJapanese("門柱・操作台・ゲート"),
            columns.deadBaseForces().compression(),
            Point.of(metres(4), metres(6).plus(inertia.moment().dividedBy(inertia.shear()))))
        .addCase(storm)
        .addWeight(Text.of("Bridge").orInJapanese("管理橋"), kN(1200), Point.ofMetres(10, 5.6))
        .foundation(GateFoundation.piled(pile, piles.build()))
        .seismicCoefficient(0.2)
        .build();
  }

  /** Their sizes alone; the example retaining-wall shows the stability of such a wall. */
  private static FloodgateWalls walls() {
    return FloodgateWalls.builder()
        .breastHeight(metres(4))
        .breastLength(metres(3.5))
        .breastCover(metres(0.3))
        .monolithic(true)
        .wingEndHeight(metres(2))
        .wingEmbedment(metres(3.5))
        .wingFollowsLevee(true)
        .build();
  }
}
