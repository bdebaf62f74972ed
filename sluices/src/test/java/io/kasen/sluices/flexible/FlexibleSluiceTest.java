package io.kasen.sluices.flexible;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Input;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Compressibility;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.ModulusTest;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.settlement.SoilCompression;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.structure.BeamCurve;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.barrel.BarrelJoint;
import io.kasen.sluices.barrel.BarrelResponse;
import io.kasen.sluices.barrel.BarrelSide;
import io.kasen.sluices.barrel.CutoffPiles;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.columns.ColumnFrame;
import io.kasen.sluices.columns.ColumnHeight;
import io.kasen.sluices.columns.DeckLoads;
import io.kasen.sluices.columns.GateColumns;
import io.kasen.sluices.columns.SluiceGate;
import io.kasen.sluices.cutoff.CutoffLayout;
import io.kasen.sluices.cutoff.CutoffRow;
import io.kasen.sluices.cutoff.PipingGround;
import io.kasen.sluices.cutoff.SluiceCutoffs;
import io.kasen.sluices.ground.Camber;
import io.kasen.sluices.ground.FloatingFoundation;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.layout.SluiceWaterway;
import io.kasen.sluices.walls.BreastWall;
import io.kasen.sluices.walls.SluiceWallSite;
import io.kasen.sluices.walls.SluiceWaterLevels;
import io.kasen.sluices.walls.WingWall;
import io.kasen.testing.Workings;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class FlexibleSluiceTest {
  private static final Soil FILL =
      Soil.named("B").sandy().unitWeight(kNPerM3(20)).frictionAngle(degrees(30)).build();
  private static final Soil CLAY =
      Soil.named("Ac")
          .clayey()
          .unitWeight(kNPerM3(16))
          .deformationModulus(kNPerM2(8000), ModulusTest.BOREHOLE)
          .build();
  static final Soil SAND = Soil.named("Ds").sandy().unitWeight(kNPerM3(20)).nValue(50).build();
  private static final SlabMaterials MATERIALS =
      SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED, metres(0.1));
  private static final BarrelJoint JOINT =
      BarrelJoint.flexible()
          .opening(metres(0.2))
          .closing(metres(0.1))
          .offset(metres(0.1))
          .bend(degrees(3))
          .build();

  /** 3 m square, 122.5 kN/m, with 4 m² of waterway. */
  private static final BoxSection BOX =
      BoxSection.builder()
          .clearWidth(metres(2))
          .clearHeight(metres(2))
          .thickness(metres(0.5))
          .build();

  /**
   * The cover rises from nothing at 4 m to 3 m at 10 m, and the crest runs to 14 m: 30 m² of fill.
   */
  static SluiceGround.Builder ground(Soil soil) {
    var ground =
        SluiceGround.builder()
            .profile(SoilProfile.builder().layer(metres(15), soil).build(), metres(1))
            .levee(FILL, Polyline.ofMetres(0, 1, 10, 6, 14, 6, 24, 1))
            .barrelLength(metres(24))
            .excavationLevel(metres(0))
            .excavationWidth(metres(10));
    return soil.isClayey()
        ? ground.compressible(soil, SoilCompression.of(Compressibility.parse("0.0001 m2/kN")))
        : ground;
  }

  static FlexibleSluice.Builder sluice(SluiceGround.Builder ground) {
    return FlexibleSluice.builder()
        .ground(ground.build())
        .section(BOX)
        .materials(MATERIALS)
        .spans(metres(7), metres(10), metres(7))
        .joints(JOINT)
        .fillOnBeam(false);
  }

  private static double sum(BeamCurve<Pressure> curve, double from, double to) {
    return IntStream.range(0, 1200)
            .mapToDouble(i -> curve.at(metres(from + (to - from) * (i + 0.5) / 1200)).kNPerM2())
            .sum()
        * (to - from)
        / 1200;
  }

  /** What the ground carries in a case. */
  private static double carried(BarrelResponse response) {
    return 3 * sum(response.groundReaction(), 0, 24);
  }

  private static BarrelResponse named(FlexibleSluice sluice, String name) {
    return sluice.barrel().normalResponses().stream()
        .filter(each -> each.name().toString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static GateColumns columns() {
    var frame =
        ColumnFrame.builder()
            .height(metres(5))
            .spacing(metres(2.6))
            .columnWidth(metres(0.6))
            .columnDepth(metres(0.8))
            .deckThickness(metres(0.5))
            .deckWidth(metres(3))
            .deckOverhang(metres(0.5))
            .build();
    return GateColumns.builder(frame)
        .gate(
            SluiceGate.builder(SluiceGate.Type.ROLLER)
                .width(metres(2))
                .height(metres(2))
                .weight(kN(15))
                .hoist(kN(10), metres(0.4))
                .hoistingLoad(kN(30))
                .build())
        .loads(
            DeckLoads.builder()
                .bridgeWeight(kN(40))
                .bridgeFloor(squareMetres(12))
                .bridgeSide(squareMetres(8))
                .build())
        .materials(MATERIALS)
        .seismicCoefficient(0.2)
        .columnBars(Rebar.D25, 4, 5)
        .height(
            ColumnHeight.builder()
                .hangers(metres(1.95))
                .leveeCrestHeight(metres(3))
                .abutment(metres(0.3))
                .girder(metres(0.6))
                .build())
        .build();
  }

  @Test
  void theBarrelFollowsTheGroundOfItsLevee() {
    FlexibleSluice sluice =
        sluice(ground(CLAY))
            .longitudinal(barrel -> barrel.wallStirrups(new SlabBars(Rebar.D16, millimetres(250))))
            .build();
    BarrelResponse empty = named(sluice, "Empty");
    assertNear(
        empty.settlementAt(metres(12)).minus(empty.relativeSettlement().at(metres(12))).metres(),
        sluice.ground().greatestSettlement().metres(),
        1e-4);
    assertNear(
        empty.groundReaction().at(metres(12)).kNPerM2(),
        sluice.ground().subgrade(metres(3), metres(10)).modulus().kNPerM3()
            * empty.relativeSettlement().at(metres(12)).metres());
    assertNear(carried(empty), 24 * 122.5, 1e-4);
    assertNear(carried(named(sluice, "Full + Surcharge")), 24 * 162.5 + 9.8 * 3 * 4, 1e-4);
    assertThat(empty.joints().get(0).opening().millimetres()).isGreaterThan(10);
    Assessment result = sluice.assess();
    assertThat(result.failures()).isEmpty();
    assertThat(result.warnings().toString())
        .contains(
            "Gate columns: not",
            "Cut-offs: not",
            "Breast wall, land side: not",
            "Wing wall, river side: not",
            "design discharge: not",
            "Level 2 motion")
        .doesNotContain("adverse");
    double cover =
        result.working().entries(Input.class).stream()
            .filter(
                entry ->
                    entry.headings().toString().contains("span 2")
                        && entry.item().symbol().equals("h"))
            .findFirst()
            .orElseThrow()
            .item()
            .value()
            .orElseThrow()
            .number();
    assertThat(cover - 3 - named(sluice, "Full + Surcharge").settlementAt(metres(12)).metres())
        .isBetween(0.0, 0.01);
    Workings.assertStepsHold(result.steps());
    assertThat(Workings.serializedCopy(sluice).assess().toString()).isEqualTo(result.toString());
  }

  @Test
  void theFillAndSurchargeAreCountedOnce() {
    assertNear(
        carried(named(sluice(ground(CLAY)).fillOnBeam(true).build(), "Empty")),
        24 * 122.5 + 30 * 20 * 3,
        1e-4);
    assertThat(sluice(ground(CLAY).surcharge(kNPerM2(9.8))).build().barrel().normalResponses())
        .hasSize(2);
    assertRefused(
        () ->
            FlexibleSluice.builder()
                .ground(ground(CLAY).build())
                .section(BOX)
                .materials(MATERIALS)
                .jointsAt()
                .build(),
        "fillOnBeam",
        "Fig. 6-4-10");
  }

  @Test
  void aDirectFoundationCarriesEverythingOnGroundThatStaysPut() {
    FlexibleSluice sluice =
        sluice(ground(SAND).surcharge(kNPerM2(9.8))).surcharge(kNPerM2(20)).build();
    BarrelResponse loaded = named(sluice, "Empty + Surcharge");
    assertNear(carried(loaded), 24 * 122.5 + 1800 + 240, 1e-4);
    assertNear(
        loaded.settlementAt(metres(12)).metres(),
        loaded.relativeSettlement().at(metres(12)).metres());
    assertThat(Workings.verdictOf(sluice.assess(), "Ground reaction").limit().number())
        .isEqualTo(BearingGround.DENSE_SAND.allowableBearing(StressIncrease.NORMAL).kNPerM2());
    assertThat(sluice.assess().name().orElseThrow().toString()).contains("direct");
    assertThat(
            sluice(ground(SAND.toBuilder().gravelly().build()))
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("Ground reaction: not checked");
  }

  @Test
  void columnsLoadTheBarrelAndTakeItsSettlementAndTilt() {
    GateColumns columns = columns();
    FlexibleSluice sluice =
        sluice(ground(CLAY)).columns(columns, metres(1)).ordinaryWaterDepth(metres(0.5)).build();
    assertNear(
        carried(named(sluice, "Empty + Hoisting and crowd")),
        24 * 122.5 + columns.baseForces().compression().kN(),
        1e-4);
    BarrelResponse landward = sluice.barrel().level1Responses().get(1);
    assertNear(
        carried(landward),
        24 * 132.5 + 5 * 3 * 4 + columns.deadBaseForces().compression().kN(),
        1e-4);
    SectionForces inertia = columns.inertiaForces();
    assertNear(
        landward
            .tension()
            .justBefore(metres(1))
            .minus(landward.tension().justAfter(metres(1)))
            .kN(),
        inertia.shear().kN(),
        1e-6);
    assertNear(
        landward.moment().justAfter(metres(1)).minus(landward.moment().justBefore(metres(1))).kNm(),
        columns.deadBaseForces().moment().kNm()
            + inertia.moment().kNm()
            + 1.5 * inertia.shear().kN(),
        1e-6);
    BarrelResponse windy = named(sluice, "Full + wind toward the river side");
    assertNear(
        windy.tension().justAfter(metres(1)).minus(windy.tension().justBefore(metres(1))).kN(),
        columns.windForces().shear().kN(),
        1e-6);
    Assessment result = sluice.assess();
    assertNear(
        Workings.stepValue(result, "H_m"),
        4.95
            + sluice.barrel().normalResponses().stream()
                .mapToDouble(each -> each.sinkingAt(metres(1)).metres())
                .max()
                .orElseThrow(),
        1e-6);
    assertThat(result.failures()).anyMatch(failure -> failure.symbol().equals("H"));
    assertThat(result.verdicts())
        .anyMatch(
            verdict ->
                verdict.limit().toString().equals("2°")
                    && verdict.demand().number() >= windy.tiltAt(metres(1)).degrees());
    assertRefused(
        () -> sluice(ground(CLAY)).columns(columns, metres(1)).build(), "ordinary water depth");
    assertRefused(
        () -> sluice(ground(CLAY)).columns(columns, metres(-1)).build(), "gate columns is -1 m");
  }

  @Test
  void wallsPushOutwardAndTakeTheReaction() {
    var water =
        SluiceWaterLevels.inRiver()
            .lowWaterLevel(metres(0.5))
            .ordinaryWaterLevel(metres(1))
            .groundwaterLevel(metres(0.5))
            .highWaterLevel(metres(5))
            .build();
    var site =
        SluiceWallSite.builder()
            .backfill(FILL)
            .seismicCoefficient(0.2)
            .water(water, metres(0))
            .build();
    WingWall wing =
        WingWall.uType(metres(2))
            .height(metres(3))
            .stemThickness(metres(0.5))
            .baseThickness(metres(0.5))
            .site(site)
            .materials(MATERIALS)
            .flexibleSupport(SubgradeModulus.kNPerM3(9000), 0.5)
            .build();
    var builder =
        sluice(ground(CLAY))
            .baseFriction(0.5)
            .ordinaryWaterDepth(metres(0))
            .wingWall(BarrelSide.RIVER, wing, metres(5), kNPerM2(30), JOINT)
            .breastWalls(
                BarrelSide.LAND,
                wall ->
                    wall.height(metres(3.5))
                        .length(metres(1))
                        .stemThickness(metres(0.5))
                        .heelLength(metres(1.5))
                        .site(site));
    FlexibleSluice sluice = builder.build();
    BreastWall wall = sluice.breastWall(BarrelSide.LAND).orElseThrow();
    BarrelResponse empty = named(sluice, "Empty");
    assertNear(
        carried(empty) + 2 * sum(empty.groundReaction(), 22, 24),
        24 * 122.5 + 2 * wall.forces().compression().kN(),
        1e-4);
    assertNear(empty.tension().at(metres(24)).kN(), 2 * wall.forces().shear().kN(), 1e-6);
    assertNear(
        empty.moment().at(metres(24)).kNm(),
        -2 * (wall.forces().moment().kNm() - 1.5 * wall.forces().shear().kN()),
        1e-6);
    assertThat(sluice.barrel().level1Responses()).hasSize(1);
    assertNear(
        sluice.barrel().level1Responses().get(0).tension().at(metres(24)).kN(),
        2 * wall.seismicForces().shear().kN(),
        1e-6);
    Assessment result = sluice.assess();
    assertThat(
            result.working().entries(Input.class).stream()
                .filter(entry -> entry.item().symbol().equals("q_r"))
                .findFirst()
                .orElseThrow()
                .item()
                .value()
                .orElseThrow()
                .number())
        .isCloseTo(
            named(sluice, "Full").groundReaction().between(metres(22), metres(24)).max().kNPerM2(),
            Offset.offset(1e-6));
    assertNear(
        Workings.verdictOf(result, "Safety factor, Level 1").demand().number(),
        0.5
            * (7 * 122.5 + 135 + 2 * wall.forces().compression().kN())
            / (2 * wall.seismicForces().shear().kN()));
    assertThat(empty.joints().get(2).name().toString()).isEqualTo("Wing wall, river side");
    assertThat(result.verdicts().toString())
        .contains("Breast wall, land side /", "Wing wall, river side /");
    Workings.assertStepsHold(result.steps());
    assertThat(
            builder
                .jointsAt()
                .build()
                .breastWall(BarrelSide.LAND)
                .orElseThrow()
                .seismicForces()
                .shear())
        .isGreaterThan(wall.seismicForces().shear());
    assertRefused(
        () -> builder.jointsAt(metres(23)).build(), "breast wall on the land side is 2 m");
  }

  @Test
  void anEndSpanMustNotSlide() {
    GateColumns columns = columns();
    var wet =
        ground(CLAY)
            .profile(
                SoilProfile.builder().layer(metres(15), CLAY).waterTable(metres(0)).build(),
                metres(1));
    var builder = sluice(wet).columns(columns, metres(1)).ordinaryWaterDepth(metres(0));
    assertThat(builder.build().assess().warnings().toString())
        .contains("end span, river side: not checked")
        .doesNotContain("end span, land side");
    // 2.25 m² of fill lies over the first span, and 1 m of water lifts it.
    double weight =
        7 * 122.5 + columns.deadBaseForces().compression().kN() + 2.25 * 20 * 3 - 10 * 21;
    double needed = 1.2 * columns.inertiaForces().shear().kN() / weight;
    assertThat(
            Workings.verdictOf(
                    builder.baseFriction(1.001 * needed).build().assess(), "Safety factor, Level 1")
                .passed())
        .isTrue();
    Assessment result = builder.baseFriction(0.999 * needed).build().assess();
    assertThat(Workings.verdictOf(result, "Safety factor, Level 1").passed()).isFalse();
    assertNear(
        Workings.verdictOf(result, "normal with wind").utilisation(),
        1.5 * columns.windForces().shear().kN() / (0.999 * needed * weight));
  }

  private static SluiceCutoffs.Builder cutoffs(double length) {
    return SluiceCutoffs.builder()
        .ground(PipingGround.of(CreepSoil.SOFT_CLAY))
        .head(metres(3))
        .layout(
            CutoffLayout.builder()
                .length(metres(length))
                .frontApron(metres(5))
                .add(CutoffRow.at(metres(-5)).withDepth(metres(1)))
                .add(CutoffRow.at(metres(12)).withDepth(metres(2)))
                .build());
  }

  @Test
  void cutOffsUnderTheBarrelActOnIt() {
    var piles =
        CutoffPiles.builder()
            .type(SheetPileType.II)
            .length(metres(2))
            .sheets(5)
            .perimeter(metres(1))
            .negativeFriction(kNPerM2(20), metres(1));
    assertNear(
        carried(
            named(
                sluice(ground(CLAY)).cutoffs(cutoffs(24).build(), piles.build()).build(), "Empty")),
        24 * 122.5 + 100,
        1e-4);
    assertThat(
            sluice(ground(CLAY))
                .cutoffs(cutoffs(24).build())
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("piles at 12 m: not checked");
    assertRefused(
        () ->
            sluice(ground(CLAY))
                .cutoffs(cutoffs(24).build(), piles.length(metres(3)).build())
                .build(),
        "cut-off at 12 m is 2 m deep");
    assertRefused(() -> sluice(ground(CLAY)).cutoffs(cutoffs(25).build()).build(), "25 m", "24 m");
    assertRefused(
        () -> sluice(ground(CLAY)).cutoffs(cutoffs(24).directFoundation().build()).build(),
        "needs a flexible support");
  }

  @Test
  void aFloatingFoundationCarriesTheReactionAndTheFill() {
    var block =
        FloatingFoundation.solidifiedBlock()
            .diameter(metres(1))
            .area(squareMetres(0.8))
            .spacing(metres(1), metres(2))
            .length(metres(8))
            .cushion(metres(0.5))
            .allowableCompression(kNPerM2(600))
            .allowableShear(kNPerM2(300))
            .build();
    var builder = sluice(ground(CLAY).floating(block));
    assertRefused(builder::build, "subgrade modulus of span 1", "floating");
    FlexibleSluice sluice =
        builder
            .longitudinal(barrel -> barrel.subgradeModulus(SubgradeModulus.kNPerM3(20_000)))
            .build();
    double reaction =
        sluice.barrel().normalResponses().stream()
            .mapToDouble(each -> each.groundReaction().max().kNPerM2())
            .max()
            .orElseThrow();
    assertThat(
            0.4
                    * Workings.verdictOf(sluice.assess(), "Compressive stress at the heads")
                        .demand()
                        .number()
                - reaction)
        .isBetween(60.0, 64.0);
    Workings.assertStepsHold(sluice.assess().steps());
    FlexibleSluice loaded = builder.fillOnBeam(true).build();
    assertNear(
        0.4
            * Workings.verdictOf(loaded.assess(), "Compressive stress at the heads")
                .demand()
                .number(),
        named(loaded, "Full + Surcharge").groundReaction().max().kNPerM2());
  }

  @Test
  void settlementAndCamberUseUpTheClearHeight() {
    var builder =
        sluice(ground(CLAY))
            .immediateCamber()
            .waterway(flow -> flow.discharge(m3PerS(5)).roughness(0.015))
            .addCheck(
                sluice ->
                    Assessment.of(
                        Criterion.rule(
                            Text.of("Own"),
                            RIVER_MANUAL.clause("1"),
                            sluice.boxes().size() == 3,
                            Text.of(""))));
    FlexibleSluice sluice = builder.build();
    Polyline camber = sluice.camber().orElseThrow().heights();
    assertThat(camber).isEqualTo(sluice.ground().camber(sluice.layout().joints()).heights());
    Assessment expected =
        SluiceWaterway.builder()
            .discharge(m3PerS(5))
            .roughness(0.015)
            .length(metres(24))
            .clearWidth(metres(2))
            .clearHeight(metres(2))
            .settlement(sluice.ground().greatestSettlement())
            .camber(camber.highest())
            .build()
            .assess();
    assertThat(sluice.assess().verdicts().toString())
        .contains(
            expected.verdicts().stream().map(verdict -> verdict.toString().substring(3)).toList())
        .contains("less camber", "OK Own");
    assertThat(
            builder
                .camber(Camber.of(Polyline.ofMetres(0, 0.05, 24, 0)))
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("up to 50 mm lower");
  }

  @Test
  void namesThePlaceOfABadLayout() {
    assertRefused(
        () -> sluice(ground(CLAY)).spans(metres(10), metres(10)).build(),
        "add up to 20 m",
        "span 2",
        "24 m");
    assertRefused(
        () -> sluice(ground(CLAY)).jointsAt(metres(10), metres(26)).build(),
        "joint 2 is 26 m",
        "inside the conduit");
  }
}
