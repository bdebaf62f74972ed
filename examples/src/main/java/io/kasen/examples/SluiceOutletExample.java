package io.kasen.examples;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.box.BarrelEnd;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.columns.ColumnDuctility;
import io.kasen.sluices.columns.ColumnFrame;
import io.kasen.sluices.columns.ColumnHeight;
import io.kasen.sluices.columns.DeckLoads;
import io.kasen.sluices.columns.GateColumns;
import io.kasen.sluices.columns.SluiceGate;
import io.kasen.sluices.loads.SeismicPerformance;
import io.kasen.sluices.walls.BreastWall;
import io.kasen.sluices.walls.SluiceWallSite;
import io.kasen.sluices.walls.SluiceWaterLevels;
import io.kasen.sluices.walls.WingApron;
import io.kasen.sluices.walls.WingWall;
import java.util.List;

/**
 * The river end of a sluice: gate columns at both seismic levels, a breast wall and both types of
 * wing wall. The site is made up.
 */
final class SluiceOutletExample {
  private SluiceOutletExample() {}

  static Assessment assess() {
    var box =
        BoxSection.builder()
            .clearWidth(metres(2))
            .clearHeight(metres(2))
            .thickness(metres(0.4))
            .bottomSlab(metres(0.5))
            .build();
    var materials =
        SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED, millimetres(120));
    var fill =
        Soil.named(Text.of("Sandy fill").orInJapanese("砂質土"))
            .sandy()
            .unitWeight(kNPerM3(19))
            .saturatedUnitWeight(kNPerM3(20))
            .frictionAngle(degrees(30))
            .build();
    var water =
        SluiceWaterLevels.inRiver()
            .lowWaterLevel(metres(2.2))
            .ordinaryWaterLevel(metres(2.5))
            .highWaterLevel(metres(6.5))
            .groundwaterLevel(metres(2.3))
            .build();
    var site =
        SluiceWallSite.builder().backfill(fill).seismicCoefficient(0.2).water(water, metres(1.5));

    var channel =
        WingWall.uType(metres(3))
            .height(metres(3))
            .stemThickness(metres(0.4))
            .baseThickness(metres(0.5))
            .heelLength(metres(0.6))
            .site(site.build())
            .materials(materials)
            .flexibleSupport(SubgradeModulus.kNPerM3(4000), 0.6)
            .keyIn(metres(4))
            .build();
    var wing =
        WingWall.invertedT(metres(0.6))
            .height(metres(2))
            .stemThickness(metres(0.4))
            .baseThickness(metres(0.4))
            .heelLength(metres(2))
            .site(site.build())
            .materials(materials)
            .flexibleSupport(SubgradeModulus.kNPerM3(5000), 0.6)
            .keyIn(metres(3))
            .apron(WingApron.builder(metres(4)).build())
            .build();
    var breast =
        BreastWall.builder()
            .barrel(box)
            .height(metres(3.4))
            .length(metres(1.2))
            .stemThickness(metres(0.6))
            .heelLength(metres(1.2))
            .site(site.ground(Polyline.ofMetres(0, 0, 7, 3.5)).build())
            .materials(materials)
            .groundReaction(kNPerM2(110))
            .seismicReaction(kNPerM2(160))
            .build();
    return Assessment.all(
            List.of(
                columns(materials).assess(),
                BarrelEnd.builder(box).build().assess(),
                breast.assess(),
                channel.assess(),
                wing.assess()))
        .named(Text.of("River end of a sluice").orInJapanese("樋門の川表側端部"));
  }

  private static GateColumns columns(SlabMaterials materials) {
    var gate =
        SluiceGate.builder(SluiceGate.Type.ROLLER)
            .width(metres(2))
            .height(metres(2))
            .weight(kN(12))
            .hoist(kN(6), metres(0.5))
            .hoistingLoad(kN(20))
            .build();
    var frame =
        ColumnFrame.builder()
            .height(metres(4.6))
            .spacing(metres(2.7))
            .columnWidth(metres(0.7))
            .columnDepth(metres(0.8))
            .deckThickness(metres(0.5))
            .deckWidth(metres(3.5))
            .deckOverhang(metres(0.5))
            .beamWidth(metres(1.6))
            .build();
    var deck =
        DeckLoads.builder()
            .housing(kN(40), metres(2.5))
            .bridgeWeight(kN(25))
            .bridgeFloor(squareMetres(9))
            .bridgeSide(squareMetres(7))
            .build();
    var height =
        ColumnHeight.builder()
            .hangers(metres(0.6))
            .leveeCrestHeight(metres(3.6))
            .abutment(metres(0.3))
            .girder(metres(0.5))
            .build();
    var columns =
        GateColumns.builder(frame)
            .gate(gate)
            .loads(deck)
            .height(height)
            .materials(materials)
            .columnBars(Rebar.D22, 4, 4)
            .hoops(Rebar.D16, millimetres(150))
            .seismicCoefficient(0.2)
            .gateStress(nPerMm2(130), SteelGrade.SS400.tension(StressIncrease.EARTHQUAKE));

    // The capacities and displacements stand for a push-over analysis.
    var performance = SeismicPerformance.forLevel2(350, false);
    for (var motion : Level2Spectrum.Motion.values()) {
      boolean inland = motion == Level2Spectrum.Motion.LEVEL_2_2;
      var check =
          ColumnDuctility.builder(motion, performance)
              .regionalFactor(1)
              .standardCoefficient(inland ? 1.5 : 1)
              .safetyFactor(inland ? 1.5 : 3)
              .allowableResidual(millimetres(40))
              .gateResidual(millimetres(4), millimetres(10))
              .foundationYield(kN(600));
      columns.addLevel2(
          ColumnFrame.Direction.ALONG,
          check
              .capacity(kN(210))
              .yieldDisplacement(millimetres(18))
              .ultimateDisplacement(millimetres(150))
              .build());
      columns.addLevel2(
          ColumnFrame.Direction.ACROSS,
          check
              .capacity(kN(320))
              .yieldDisplacement(millimetres(12))
              .ultimateDisplacement(millimetres(90))
              .build());
    }
    return columns.build().settled(centimetres(12), degrees(0.4));
  }
}
