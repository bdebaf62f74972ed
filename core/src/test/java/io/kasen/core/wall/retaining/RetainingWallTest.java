package io.kasen.core.wall.retaining;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Step;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.Load;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.PlainConcrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.testing.Workings;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RetainingWallTest {
  private static final Soil SAND =
      Soil.named("Fill")
          .sandy()
          .unitWeight(kNPerM3(18))
          .saturatedUnitWeight(kNPerM3(20))
          .frictionAngle(degrees(30))
          .build();
  private static final RetainingShape GRAVITY =
      RetainingShape.gravity()
          .height(metres(4))
          .topWidth(metres(0.5))
          .frontBatter(Slope.oneTo(0.5))
          .build();
  private static final RetainingShape TEE =
      RetainingShape.cantilever()
          .height(metres(5))
          .topWidth(metres(0.5))
          .footingThickness(metres(0.5))
          .toeLength(metres(1))
          .heelLength(metres(2))
          .build();
  private static final RetainingBars BARS =
      RetainingBars.builder(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED)
          .stemBack(Rebar.D19.at(millimetres(125)), millimetres(100))
          .footingTop(Rebar.D19.at(millimetres(125)), millimetres(100))
          .footingBottom(Rebar.D16.at(millimetres(125)), millimetres(100))
          .build();

  static List<RetainingShape> shapes() {
    return List.of(
        GRAVITY,
        TEE,
        RetainingShape.gravity()
            .height(metres(4))
            .topWidth(metres(0.6))
            .frontBatter(Slope.oneTo(0.2))
            .backBatter(Slope.oneTo(0.3))
            .footingThickness(metres(0.7))
            .toeLength(metres(0.4))
            .build(),
        RetainingShape.leaning()
            .height(metres(6))
            .topWidth(metres(0.8))
            .frontBatter(Slope.oneTo(0.5))
            .backBatter(Slope.oneTo(0.3))
            .footingThickness(metres(0.8))
            .toeLength(metres(0.3))
            .build(),
        RetainingShape.cantilever()
            .height(metres(6))
            .topWidth(metres(0.4))
            .frontBatter(Slope.oneTo(0.02))
            .backBatter(Slope.oneTo(0.05))
            .footingThickness(metres(0.7))
            .toeLength(metres(0.8))
            .heelLength(metres(3))
            .build(),
        RetainingShape.cantilever()
            .height(metres(3))
            .topWidth(metres(0.4))
            .footingThickness(metres(0.5))
            .toeLength(metres(2.5))
            .build());
  }

  private static RetainingWall.Builder wall(RetainingShape shape) {
    RetainingWall.Builder wall =
        RetainingWall.builder(shape)
            .backfill(SAND)
            .foundation(FootingGround.of(BearingGround.DENSE_SAND));
    return shape.type() == RetainingShape.Type.CANTILEVER ? wall.bars(BARS) : wall;
  }

  private static RetainingCase.Builder smooth() {
    return RetainingCase.normal().wallFriction(Angle.ZERO);
  }

  private static double step(Assessment assessment, String heading, String symbol) {
    return assessment.working().entries(Step.class).stream()
        .filter(
            entry ->
                entry.headings().toString().contains(heading)
                    && entry.item().symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .item()
        .value()
        .number();
  }

  @Test
  void aGravityWallByHand() {
    Assessment result = wall(GRAVITY).addCase(smooth().build()).build().assess();
    double thrust = 48 + 40.0 / 3;
    double e = (23 * (2 * 0.25 + 4 * (0.5 + 2.0 / 3)) + 48 * 4.0 / 3 + 80.0 / 3) / 138 - 1.25;
    assertNear(stepValue(result, "ΣH"), thrust);
    assertNear(stepValue(result, "e"), e);
    assertNear(stepValue(result, "F_s"), 0.6 * 138 / thrust);
    assertNear(stepValue(result, "σ_c"), 138 / 2.5 * (1 + 6 * e / 2.5) / 1000);
    assertThat(result.failures()).singleElement().asString().contains("Sliding");
  }

  @Test
  void aCantileverWallByHand() {
    Assessment result = wall(TEE).addCase(smooth().build()).build().assess();
    double e = (55.125 * 2.25 + 42.875 * 1.75 + 182 + 125 + 125.0 / 3) / 280 - 1.75;
    DoubleUnaryOperator ground = x -> 80 * (1 + 12 * e * (x - 1.75) / (3.5 * 3.5));
    assertNear(step(result, "With the", "e"), e);
    assertNear(step(result, "Without the", "F_s"), 0.6 * 260 / (75 + 50.0 / 3));
    assertNear(step(result, "stem", "M"), pow(4.5, 3) + 10.0 / 3 * 4.5 * 4.5 / 2);
    assertNear(
        step(result, "Toe", "M"),
        (ground.applyAsDouble(2.5) + 2 * ground.applyAsDouble(3.5)) / 6 - 12.25 / 2);
    // The heel is worse off without its surcharge.
    double bare = (280 * (e + 1.75) - 20) / 260 - 1.75;
    DoubleUnaryOperator less = x -> 260 / 3.5 * (1 + 12 * bare * (x - 1.75) / (3.5 * 3.5));
    assertNear(
        step(result, "Heel", "M"),
        4 * (less.applyAsDouble(2) + 2 * less.applyAsDouble(0)) / 6 - 2 * (12.25 + 81));
    assertThat(result.passed()).isTrue();
  }

  @Test
  void residualWaterByHand() {
    Resultant resultant =
        wall(GRAVITY)
            .build()
            .resultant(
                smooth()
                    .surcharge(Pressure.ZERO)
                    .backWaterHeight(metres(2))
                    .frontWaterHeight(metres(1))
                    .build());
    assertNear(resultant.vertical().kNPerM(), 138 + 2.5 - 15 * 2.5);
    assertNear(resultant.horizontal().kNPerM(), (36 + 72 + 20) / 3.0 + 20 - 5);
  }

  @Test
  void anEarthquakeTakesMononobeOkabeInertiaAndDynamicWater() {
    RetainingCase.Builder shaken = RetainingCase.seismic(0.2).surcharge(Pressure.ZERO);
    double thrust = Coulomb.active(degrees(30)).seismicCoefficient(0.2).build().horizontal() * 144;
    assertNear(
        wall(GRAVITY).build().resultant(shaken.build()).horizontal().kNPerM(), thrust + 0.2 * 138);
    assertNear(
        wall(GRAVITY)
            .build()
            .resultant(shaken.frontWaterHeight(metres(3)).build())
            .horizontal()
            .kNPerM(),
        thrust + 0.2 * 138 - 45 + 7.0 / 12 * 10 * 0.2 * 9);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void thePiecesAddUpToTheOutline(RetainingShape shape) {
    List<Point> corners = shape.outline();
    double area = 0;
    double x = 0;
    double y = 0;
    for (int i = 0; i < corners.size(); i++) {
      Point a = corners.get(i);
      Point b = corners.get((i + 1) % corners.size());
      double cross = a.x().metres() * b.y().metres() - b.x().metres() * a.y().metres();
      area += cross / 2;
      x += cross * a.x().plus(b.x()).metres() / 6;
      y += cross * a.y().plus(b.y()).metres() / 6;
    }
    assertNear(shape.concrete().area(), area);
    assertNear(shape.concrete().x(), x / area);
    assertNear(shape.concrete().y(), y / area);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aDrownedWallIsADryOneOfBuoyantWeights(RetainingShape shape) {
    RetainingWall drowned =
        wall(shape)
            .concreteUnitWeight(kNPerM3(24))
            .addCase(
                RetainingCase.normal()
                    .backWaterHeight(shape.height())
                    .frontWaterHeight(shape.height())
                    .build())
            .build();
    RetainingWall light =
        wall(shape)
            .concreteUnitWeight(kNPerM3(14))
            .backfill(SAND.toBuilder().unitWeight(kNPerM3(10)).build())
            .addCase(RetainingCase.normal().build())
            .build();
    List<Verdict> expected = light.assess().verdicts();
    List<Verdict> found = drowned.assess().verdicts();
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < found.size(); i++) {
      assertNear(found.get(i).demand().number(), expected.get(i).demand().number(), 1e-7);
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void everyShapeExplainsItself(RetainingShape shape) {
    Load rail =
        () ->
            List.of(
                AppliedForce.horizontal(Text.of("Rail"), kNPerM(2), shape.height()),
                AppliedForce.vertical(Text.of("Rail"), kNPerM(1), metres(0.2)));
    Workings.assertSound(
        wall(shape)
            .ground(Polyline.ofMetres(0, 0, 0.5, 0, 2, 1))
            .surchargeFrom(metres(2))
            .foundation(
                FootingGround.builder()
                    .ground(BearingGround.STIFF_CLAY)
                    .adhesion(kNPerM2(10))
                    .build())
            .addCase(
                RetainingCase.normal()
                    .backWaterHeight(metres(2))
                    .frontWaterHeight(metres(1))
                    .addLoad(rail)
                    .build())
            .addCase(
                RetainingCase.seismic(0.15)
                    .backWaterHeight(metres(1.5))
                    .frontWaterHeight(metres(1))
                    .build())
            .build()
            .assess());
  }

  @Test
  void aBankOverTheHeelWeighsAndRaisesTheVirtualBack() {
    Resultant resultant =
        wall(TEE)
            .ground(Polyline.ofMetres(0, 0, 1, 0.5))
            .build()
            .resultant(smooth().surcharge(Pressure.ZERO).build());
    assertNear(resultant.vertical().kNPerM(), 260 + 18 * 0.75);
    assertNear(resultant.horizontal().kNPerM(), 3 * 5.5 * 5.5);
  }

  @Test
  void adhesionActsOnTheEffectiveWidth() {
    FootingGround clay =
        FootingGround.builder()
            .friction(0.4)
            .adhesion(kNPerM2(20))
            .allowableBearing(kNPerM2(200))
            .build();
    Assessment result = wall(GRAVITY).foundation(clay).addCase(smooth().build()).build().assess();
    assertNear(
        stepValue(result, "F_s"),
        (0.4 * 138 + 20 * (2.5 - 2 * stepValue(result, "e"))) / (48 + 40.0 / 3));
  }

  @Test
  void anEarthquakeHasWiderLimitsButPlainConcreteNeedsATensileStrength() {
    RetainingWall.Builder wall = wall(GRAVITY).addCase(RetainingCase.seismic(0.15).build());
    Assessment result = wall.build().assess();
    assertNear(stepValue(result, "e_a"), 2.5 / 3);
    assertThat(verdictOf(result, "Tension in the plain concrete").toString())
        .contains("no tensile strength");
    Assessment tested =
        wall.plainConcrete(PlainConcrete.of(nPerMm2(21)).withTensileStrength(nPerMm2(1.6)))
            .build()
            .assess();
    assertThat(verdictOf(tested, "Tension in the plain concrete").passed()).isTrue();
    Workings.assertSound(tested);
  }

  @Test
  void failuresAreVerdicts() {
    RetainingShape thin =
        RetainingShape.cantilever()
            .height(metres(6))
            .topWidth(metres(0.4))
            .footingThickness(metres(0.4))
            .toeLength(metres(0.2))
            .heelLength(metres(0.3))
            .build();
    Assessment toppled = wall(thin).addCase(RetainingCase.normal().build()).build().assess();
    assertThat(verdictOf(toppled, "Heel slab").passed()).isFalse();
    Workings.assertSound(toppled);
    Assessment liquid =
        wall(TEE)
            .addCase(RetainingCase.seismic(0.4).backWaterHeight(metres(5)).build())
            .build()
            .assess();
    assertThat(verdictOf(liquid, "Earth pressure").passed()).isFalse();
    Workings.assertSound(liquid);
    assertThat(wall(TEE).build().assess().passed()).isFalse();
  }

  @Test
  void barsThatAreNotGivenAreAWarning() {
    RetainingWall bare =
        RetainingWall.builder(TEE)
            .backfill(SAND)
            .foundation(FootingGround.of(BearingGround.DENSE_SAND))
            .addCase(smooth().build())
            .build();
    assertThat(bare.assess().warnings()).hasSize(3);
  }

  @Test
  void refusesBadInput() {
    assertRefused(() -> FootingGround.of(BearingGround.LOOSE_GRAVEL), "friction", "Table 4-5-4");
    assertRefused(
        () -> wall(GRAVITY).addCase(smooth().backWaterHeight(metres(4.1)).build()).build(),
        "backWater");
    assertRefused(() -> wall(GRAVITY).bars(BARS).build(), "cantilever");
    assertRefused(() -> wall(GRAVITY).ground(Polyline.ofMetres(0, 0, 1, -1)), "ground");
    assertRefused(
        () -> RetainingShape.cantilever().height(metres(3)).topWidth(metres(0.4)).build(),
        "footingThickness");
    assertRefused(
        () ->
            RetainingShape.leaning()
                .height(metres(3))
                .topWidth(metres(0.4))
                .backBatter(Slope.oneTo(0.3))
                .build(),
        "backBatter");
  }
}
