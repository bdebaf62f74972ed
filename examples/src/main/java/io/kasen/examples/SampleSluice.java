package io.kasen.examples;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;

import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.ModulusTest;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.settlement.SoilCompression;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.barrel.BarrelJoint;
import io.kasen.sluices.barrel.BarrelSide;
import io.kasen.sluices.barrel.CutoffPiles;
import io.kasen.sluices.barrel.SeismicDeformation;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.columns.ColumnDuctility;
import io.kasen.sluices.columns.ColumnFrame;
import io.kasen.sluices.columns.ColumnHeight;
import io.kasen.sluices.columns.DeckLoads;
import io.kasen.sluices.columns.GateColumns;
import io.kasen.sluices.columns.SluiceGate;
import io.kasen.sluices.cutoff.CutoffLayout;
import io.kasen.sluices.cutoff.CutoffRow;
import io.kasen.sluices.cutoff.PipingGround;
import io.kasen.sluices.cutoff.SluiceCutoffs;
import io.kasen.sluices.flexible.FlexibleSluice;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.ground.SluiceSlopes;
import io.kasen.sluices.loads.SeismicPerformance;
import io.kasen.sluices.walls.SluiceWallSite;
import io.kasen.sluices.walls.SluiceWaterLevels;
import io.kasen.sluices.walls.WingWall;

/** The inputs of the {@code flexible-sluice} example, which its benchmark shares. */
public final class SampleSluice {
  private static final double KH = 0.2;
  private static final Soil FILL =
      Soil.named(Text.of("Fill").orInJapanese("盛土"))
          .sandy()
          .unitWeight(kNPerM3(19))
          .cohesion(kNPerM2(5))
          .frictionAngle(degrees(30))
          .build();
  private static final Soil CLAY =
      Soil.named("Ac")
          .clayey()
          .unitWeight(kNPerM3(16.5))
          .cohesion(kNPerM2(48))
          .deformationModulus(kNPerM2(4200), ModulusTest.BOREHOLE)
          .build();
  private static final Soil SAND =
      Soil.named("As")
          .sandy()
          .unitWeight(kNPerM3(18))
          .frictionAngle(degrees(33))
          .nValue(18)
          .build();
  private static final Soil GRAVEL =
      Soil.named("Dg")
          .gravelly()
          .unitWeight(kNPerM3(20))
          .frictionAngle(degrees(40))
          .nValue(45)
          .build();
  private static final SlabMaterials MATERIALS =
      SlabMaterials.builder()
          .concrete(Concrete.of(nPerMm2(24)))
          .exposure(BarExposure.SUBMERGED)
          .cover(millimetres(120))
          .groundCover(millimetres(150))
          .build();

  private SampleSluice() {}

  /** A levee raised from 6 m to 7.5 m, on 9 m of clay. x runs from the barrel's river end. */
  public static SluiceGround.Builder ground() {
    var profile =
        SoilProfile.builder()
            .layerTo(metres(9), CLAY)
            .layerTo(metres(13), SAND)
            .layerTo(metres(16), GRAVEL)
            .waterTable(metres(1))
            .build();
    return SluiceGround.builder()
        .profile(profile, metres(0))
        .levee(FILL, Polyline.ofMetres(-5.5, 0, 17, 7.5, 23, 7.5, 45.5, 0))
        .existingLevee(Polyline.ofMetres(-5.5, 0, 17, 6, 23, 6, 45.5, 0), 1)
        .barrelLength(metres(40))
        .excavationLevel(metres(-1))
        .excavationWidth(metres(14))
        .compressible(CLAY, SoilCompression.index(0.5).voidRatio(1.4));
  }

  /** The three cases of circular slip. */
  public static SluiceSlopes slopes() {
    return SluiceSlopes.builder()
        .seismicCoefficient(0.16)
        .excessPorePressureRatio(SAND, 0.4)
        .build();
  }

  /** Everything that stands on that ground. */
  public static FlexibleSluice.Builder design(SluiceGround ground) {
    var box =
        BoxSection.builder()
            .clearWidth(metres(2.5))
            .clearHeight(metres(2.2))
            .thickness(metres(0.5))
            .bottomSlab(metres(0.6))
            .topHaunch(metres(0.2))
            .build();
    var joint =
        BarrelJoint.flexible()
            .opening(millimetres(150))
            .closing(millimetres(60))
            .offset(millimetres(100))
            .bend(degrees(3))
            .build();
    var piles =
        CutoffPiles.builder()
            .type(SheetPileType.IIW)
            .length(metres(2.5))
            .sheets(6)
            .perimeter(metres(1.6))
            .slipModulus(SubgradeModulus.kNPerM3(2000))
            .horizontalModulus(SubgradeModulus.kNPerM3(9000))
            .build();
    var sluice =
        FlexibleSluice.builder()
            .ground(ground)
            .section(box)
            .materials(MATERIALS)
            .spans(metres(7), metres(9), metres(14), metres(10))
            .groutHoleSpacing(metres(5))
            .joints(joint)
            .immediateCamber()
            .fillOnBeam(false)
            .waterway(flow -> flow.discharge(m3PerS(7)).roughness(0.015))
            .transverse(span -> span.internalHead(metres(6.5)))
            .longitudinal(
                barrel ->
                    barrel
                        .jointMargin(1.2)
                        .wallStirrups(new SlabBars(Rebar.D16, millimetres(250)))
                        .addLevel2(level2()))
            .baseFriction(0.4)
            .ordinaryWaterDepth(metres(0.5))
            .columns(columns(), metres(0.8))
            .cutoffs(cutoffs(), piles);
    var water =
        SluiceWaterLevels.inRiver()
            .lowWaterLevel(metres(-0.2))
            .ordinaryWaterLevel(metres(0.1))
            .groundwaterLevel(metres(-1))
            .highWaterLevel(metres(6.2))
            .build();
    var site =
        SluiceWallSite.builder()
            .backfill(FILL)
            .seismicCoefficient(KH)
            .water(water, metres(-1))
            .build();
    var wing =
        WingWall.uType(metres(2.5))
            .height(metres(3.3))
            .stemThickness(metres(0.5))
            .baseThickness(metres(0.6))
            .heelLength(metres(1))
            .keyIn(metres(4.3))
            .site(site)
            .materials(MATERIALS)
            .flexibleSupport(ground.subgrade(metres(5.5), metres(6)).modulus(), 0.5)
            .build();
    for (BarrelSide side : BarrelSide.values()) {
      sluice
          .breastWalls(
              side,
              wall ->
                  wall.height(metres(3.8))
                      .length(metres(1))
                      .stemThickness(metres(0.5))
                      .heelLength(metres(1.5))
                      .site(site))
          .wingWall(side, wing, metres(6), kNPerM2(50), joint);
    }
    return sluice;
  }

  private static GateColumns columns() {
    var frame =
        ColumnFrame.builder()
            .height(metres(6.3))
            .spacing(metres(3.1))
            .columnWidth(metres(0.6))
            .columnDepth(metres(0.9))
            .deckThickness(metres(0.5))
            .deckWidth(metres(3))
            .deckOverhang(metres(0.5))
            .build();
    var gate =
        SluiceGate.builder(SluiceGate.Type.ROLLER)
            .width(metres(2.5))
            .height(metres(2.2))
            .weight(kN(18))
            .hoist(kN(10), metres(0.4))
            .hoistingLoad(kN(35))
            .build();
    var columns =
        GateColumns.builder(frame)
            .gate(gate)
            .materials(MATERIALS)
            .columnBars(Rebar.D22, 4, 5)
            .seismicCoefficient(KH)
            .loads(
                DeckLoads.builder()
                    .bridgeWeight(kN(45))
                    .bridgeFloor(squareMetres(18))
                    .bridgeSide(squareMetres(10))
                    .build())
            .height(
                ColumnHeight.builder()
                    .hangers(metres(0.8))
                    .leveeCrestHeight(metres(5.2))
                    .abutment(metres(0.3))
                    .girder(metres(0.6))
                    .build());
    for (var direction : ColumnFrame.Direction.values()) {
      for (var motion : Level2Spectrum.Motion.values()) {
        columns.addLevel2(
            direction,
            ColumnDuctility.builder(motion, SeismicPerformance.OPERABLE)
                .regionalFactor(1)
                .standardCoefficient(motion == Level2Spectrum.Motion.LEVEL_2_1 ? 1 : 1.5)
                .capacity(kN(240))
                .yieldDisplacement(millimetres(25))
                .ultimateDisplacement(millimetres(200))
                .safetyFactor(1.5)
                .allowableResidual(millimetres(30))
                .foundationYield(kN(400))
                .gateResidual(millimetres(5), millimetres(15))
                .build());
      }
    }
    return columns.build();
  }

  private static SluiceCutoffs cutoffs() {
    var rows = CutoffLayout.builder().length(metres(40)).frontApron(metres(6)).rearApron(metres(6));
    for (double x : new double[] {0.5, 20, 39.5}) {
      rows.add(
          CutoffRow.at(metres(x))
              .withDepth(metres(2.5))
              .withSideWidth(metres(5.5))
              .withFlexiblePiles());
    }
    return SluiceCutoffs.builder()
        .layout(rows.build())
        .ground(PipingGround.of(CreepSoil.SOFT_CLAY).withSides(CreepSoil.FINE_SAND))
        .head(metres(6.2))
        .sandDepth(metres(8))
        .excavationReach(metres(5.3))
        .wallHeight(metres(1))
        .wallWidth(metres(1))
        .wallThickness(metres(0.6))
        .pileEmbedment(metres(0.2))
        .build();
  }

  /** As a separate analysis of the liquefied sand might give it. */
  private static SeismicDeformation level2() {
    return SeismicDeformation.builder(Level2Spectrum.Motion.LEVEL_2_1)
        .performance(SeismicPerformance.OPERABLE)
        .settlement(Polyline.ofMetres(-10, 0, 0, 0.03, 14, 0.14, 26, 0.14, 40, 0.03, 50, 0))
        .lateralDisplacement(Polyline.ofMetres(-10, -0.08, 0, -0.08, 40, 0.08, 50, 0.08))
        .ultimateMoment(kNm(6500))
        .shearCapacity(kN(2400))
        .build();
  }
}
