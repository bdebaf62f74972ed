package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Measures.cm2PerDay;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Compressibility;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Workings;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsolidationTest {
  private static final Soil SAND = Soil.named("sand").sandy().unitWeight(kNPerM3(19)).build();
  private static final Soil CLAY = Soil.named("clay").clayey().unitWeight(kNPerM3(15)).build();
  private static final Soil SILT = Soil.named("silt").clayey().unitWeight(kNPerM3(17)).build();

  /** The clay's effective overburden is 38 kN/m² at its top and 50 at its middle. */
  private static final SoilProfile SITE =
      SoilProfile.builder()
          .layer(metres(2), SAND)
          .layer(metres(4), CLAY)
          .layer(metres(3), SAND)
          .waterTable(metres(2))
          .build();

  private static final SoilCompression INDEX = SoilCompression.index(0.6).voidRatio(2);
  private static final SoilCompression LINEAR =
      SoilCompression.of(Compressibility.m2PerKN(1e-3)).withRate(cm2PerDay(200));

  private static GroundLoad wide(double pressure) {
    return GroundLoad.strip(kNPerM2(pressure), metres(-1e5), metres(1e5));
  }

  private static Consolidation.Builder site(double pressure, SoilCompression clay) {
    return Consolidation.builder(SITE, wide(pressure))
        .compressible(CLAY, clay)
        .sublayerThickness(metres(4));
  }

  private static double settlement(Consolidation.Builder builder) {
    GroundMovement movement = builder.build().at(Length.ZERO);
    assertSound(movement);
    return movement.amount().metres();
  }

  private static double settlement(Consolidation.Builder builder, double days) {
    GroundMovement movement = builder.build().at(Length.ZERO, days(days));
    assertSound(movement);
    return movement.amount().metres();
  }

  @Test
  void theThreeMethodsByHand() {
    assertNear(settlement(site(50, INDEX)), 4 * 0.2 * Math.log10(2));
    assertNear(
        settlement(site(50, SoilCompression.of(Compressibility.parse("0.0980665 cm2/kgf")))), 0.2);
    SoilCompression curve =
        SoilCompression.curve(Map.of(kNPerM2(25), 2.1, kNPerM2(100), 1.9, kNPerM2(400), 1.3));
    assertNear(settlement(site(150, curve)), 4 * (2.0 - 1.6) / 3);
    assertThat(site(349, curve).build().at(Length.ZERO).warnings()).isEmpty();
    assertThat(site(351, curve).build().at(Length.ZERO).warnings().toString())
        .contains("beyond its e–log p curve");
  }

  @Test
  void overconsolidatedClayFollowsTheSwellingIndexToItsYieldStress() {
    assertNear(
        settlement(site(50, INDEX.overconsolidated(0.06, kNPerM2(120)))), 4 * 0.02 * Math.log10(2));
    assertNear(
        settlement(site(50, INDEX.overconsolidated(0.06, kNPerM2(80)))),
        4 * (0.02 * Math.log10(1.6) + 0.2 * Math.log10(1.25)));
    assertNear(
        settlement(site(50, INDEX.overconsolidated(0.06, kNPerM2(40)))), 4 * 0.2 * Math.log10(2));
    assertThat(settlement(site(-80, INDEX))).isZero();
  }

  @Test
  void sublayersConvergeOnTheExactIntegral() {
    DoubleUnaryOperator integral = p -> (p * log(p) - p) / (6 * log(10));
    double exact =
        0.2
            * (integral.applyAsDouble(112)
                - integral.applyAsDouble(88)
                - integral.applyAsDouble(62)
                + integral.applyAsDouble(38));
    assertNear(
        settlement(Consolidation.builder(SITE, wide(50)).compressible(CLAY, INDEX)), exact, 2e-4);
    assertNear(
        site(50, INDEX).sublayerThickness(metres(0.01)).build().at(Length.ZERO).amount().metres(),
        exact,
        1e-7);
  }

  @Property(seed = "3", tries = 30)
  void splittingALayerChangesNothing(
      @ForAll @DoubleRange(min = 0.1, max = 3.9) double upper,
      @ForAll @DoubleRange(min = -10, max = 30) double x) {
    SoilProfile split =
        SoilProfile.builder()
            .layer(metres(2), SAND)
            .layer(metres(upper), CLAY)
            .layerTo(metres(6), CLAY)
            .layer(metres(3), SAND)
            .waterTable(metres(2))
            .build();
    GroundLoad levee =
        GroundLoad.embankment(kNPerM3(19), Polyline.ofMetres(0, 0, 8, 4, 12, 4, 20, 0), metres(0));
    double[] settlements =
        Stream.of(SITE, split)
            .mapToDouble(
                profile ->
                    Consolidation.builder(profile, levee)
                        .compressible(CLAY, INDEX.withRate(cm2PerDay(100)))
                        .build()
                        .at(metres(x), days(90))
                        .amount()
                        .metres())
            .toArray();
    assertNear(settlements[1], settlements[0]);
  }

  @Test
  void anOldFillAddsWhatItHasYetToSettle() {
    assertNear(settlement(site(100, INDEX).existing(wide(50), 1)), 0.8 * Math.log10(2));
    assertNear(settlement(site(100, INDEX).existing(wide(50), 0.7)), 0.8 * Math.log10(2) * 1.3);
    assertNear(settlement(site(100, INDEX).existing(wide(50), 0)), 0.8 * Math.log10(4));
  }

  /** Explicit finite differences on the diffusion equation, drained at one face. */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.04, 0.197, 0.848, 2})
  void theDegreeAgreesWithFiniteDifferences(double timeFactor) {
    double[] u = new double[100];
    Arrays.fill(u, 1);
    for (long step = Math.round(timeFactor / 2.5e-5); step > 0; step--) {
      double above = -u[0];
      for (int i = 0; i < 100; i++) {
        double here = u[i];
        u[i] += 0.25 * (above - 2 * here + (i == 99 ? here : u[i + 1]));
        above = here;
      }
    }
    double degree = DegreeOfConsolidation.at(timeFactor);
    assertNear(degree, 1 - Arrays.stream(u).average().orElseThrow(), 5e-4);
    assertNear(DegreeOfConsolidation.timeFactorFor(degree), timeFactor);
  }

  @Test
  void aSealedFaceQuadruplesTheTime() {
    assertNear(site(50, LINEAR).build().timeToReach(Length.ZERO, 0.9).days(), 0.848 * 200, 2e-4);
    assertNear(settlement(site(50, LINEAR), 0.197 * 200), 0.1, 1e-3);
    assertNear(settlement(site(50, LINEAR), 2), 0.2 * 2 * sqrt(0.01 / Math.PI));
    SoilProfile onRock = SoilProfile.builder().layer(metres(4), CLAY).build();
    Consolidation.Builder sealed =
        Consolidation.builder(onRock, wide(50)).compressible(CLAY, LINEAR);
    assertNear(sealed.build().timeToReach(Length.ZERO, 0.9).days(), 0.848 * 800, 2e-4);
    assertNear(
        sealed.drainedBase().build().timeToReach(Length.ZERO, 0.9).days(), 0.848 * 200, 2e-4);
  }

  @Test
  void touchingClaysDrainAsOneAndSandSettlesAtOnce() {
    SoilProfile profile =
        SoilProfile.builder()
            .layer(metres(2), CLAY)
            .layer(metres(4), SILT)
            .layer(metres(3), SAND)
            .build();
    Consolidation.Builder layers =
        Consolidation.builder(profile, wide(50)).compressible(CLAY, LINEAR);
    assertThat(layers.build().at(Length.ZERO).warnings().toString())
        .contains("silt has no consolidation constants");
    layers
        .compressible(SILT, LINEAR.withRate(cm2PerDay(800)))
        .compressible(SAND, SoilCompression.of(Compressibility.m2PerKN(1e-4)));
    assertNear(settlement(layers, 0.848 * 200), 0.9 * 0.3 + 0.015, 1e-4);
    assertThat(layers.build().timeToReach(Length.ZERO, 0.04)).isEqualTo(Time.ZERO);
  }

  @Test
  void aPreloadTakesOutWhatItSettlesAndCreepAddsMore() {
    assertNear(
        settlement(site(50, LINEAR).preload(wide(40), days(0.848 * 200))), 0.2 - 0.9 * 0.16, 1e-3);
    assertThat(settlement(site(50, LINEAR).preload(wide(80), days(200)))).isZero();
    Consolidation.Builder creeping =
        site(50, LINEAR.withSecondary(0.01)).designLife(days(0.848 * 200 * 100));
    assertNear(settlement(creeping), 0.2 + 0.04 * 2, 1e-4);
    assertNear(settlement(creeping, 0.197 * 200), 0.1, 1e-3);
  }

  @Test
  void aBlockCarriesItsLoadPastTheClayBesideIt() {
    Consolidation.Builder block =
        Consolidation.builder(SITE, wide(50).loweredBy(metres(4.7))).compressible(CLAY, LINEAR);
    assertNear(settlement(block), 0.05 * 1.3);
  }

  @Test
  void whatIsMissingIsNamed() {
    assertRefused(() -> Consolidation.builder(SITE, wide(1)).build(), "no soil is compressible");
    assertRefused(() -> site(1, INDEX).compressible(SILT, INDEX), "silt", "one of the profile's");
    assertRefused(() -> settlement(site(1, INDEX), 10), "cv of the soil \"clay\"");
    assertRefused(() -> site(1, LINEAR.withSecondary(0.01)).build(), "design life");
    assertRefused(
        () -> site(1, INDEX).sublayerThickness(metres(1e-12)).build(), "sublayers", "10000");
    assertRefused(() -> LINEAR.overconsolidated(0.1, kNPerM2(50)), "yield stress");
    assertRefused(
        () -> SoilCompression.curve(Map.of(kNPerM2(10), 1.0, kNPerM2(20), 1.1)),
        "void ratio at 20");
    SoilProfile shut = SoilProfile.builder().layer(metres(1), SILT).layer(metres(4), CLAY).build();
    assertRefused(
        () -> settlement(Consolidation.builder(shut, wide(1)).compressible(CLAY, LINEAR), 10),
        "1 m to 5 m",
        "cannot drain");
  }

  @Test
  void aDepthSettlesByTheSoilBelowItAndDrainsAsTheWholeLayer() {
    Soil soft = Soil.named("Ac").clayey().unitWeight(kNPerM3(15)).build();
    var builder =
        Consolidation.builder(
                SoilProfile.builder().layer(metres(10), soft).build(),
                GroundLoad.strip(kNPerM2(100), metres(-1e6), metres(1e6)))
            .compressible(
                soft,
                SoilCompression.of(Compressibility.parse("0.001 m2/kN")).withRate(cm2PerDay(100)));
    Time whole = builder.build().timeToReach(Length.ZERO, 0.5);
    Consolidation floor = builder.below(metres(3.3)).build();
    assertNear(floor.at(Length.ZERO).amount().metres(), 0.67, 1e-6);
    assertNear(floor.timeToReach(Length.ZERO, 0.5).days(), whole.days());
    Workings.assertSound(floor.at(Length.ZERO));
  }
}
