package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Measures.cm2PerDay;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.assertNumbers;
import static io.kasen.testing.Pages.inputSymbols;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.stepValues;
import static io.kasen.testing.Pages.totals;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Step;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Compressibility;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SettlementReportTest {
  private static final ElasticGround GROUND = ElasticGround.of(kNPerM2(5000), metres(20));
  private static final GroundLoad STRIP = GroundLoad.strip(kNPerM2(50), metres(-5), metres(15));
  private static final Soil CLAY = Soil.named("clay").clayey().unitWeight(kNPerM3(15)).build();
  private static final GroundLoad WIDE = GroundLoad.strip(kNPerM2(50), metres(-1e5), metres(1e5));

  @Test
  void aLoadThatSpreadsAt45DegreesWeighsItsLayersSo() {
    // Under a 4 m square the stress is (2/(2 + z))², whose integrals to 2 m and from 2 m to 6 m are
    // 1 and 1/2.
    EquivalentModulus layers =
        EquivalentModulus.builder(metres(4), metres(4))
            .spreadAngle(degrees(45))
            .layer(metres(2), kNPerM2(1000))
            .layer(metres(4), kNPerM2(4000))
            .build();
    assertNear(layers.modulus().kNPerM2(), 1.5 / (1 / 1000.0 + 0.5 / 4000));
    Assessment shown = page(ElasticGround.of(layers));
    Sheet.of(shown).shows("w w_sum f_sum E_m");
    Sheet.of(shown).tabulates("moduli", 4, 1, 0.125);
    assertNumbers(totals(shown, "moduli"), 1.5, 1.125);
  }

  @Test
  void elasticMovementsShowTheirStrips() {
    Assessment shaped = page(ImmediateSettlement.of(GROUND, STRIP).at(metres(9)));
    Sheet.of(shaped).shows("S_0 r I_1 r I_2 S S_i");
    Sheet.of(shaped).tabulates("strips", 0, 1);
    Sheet.of(shaped).tabulates("strips", 3, 4);
    Sheet.of(shaped).tabulates("strips", 4, 1000 * stepValue(shaped, "S"));
    assertNumbers(totals(shaped, "strips"), 1000 * stepValue(shaped, "S"));
    assertThat(shaped.steps().get(0).name().toString()).startsWith("Strip 1:");
    Assessment mixed =
        page(
            ImmediateSettlement.integrated(
                    GROUND,
                    STRIP.plus(GroundLoad.rectangle(kNPerM2(20), metres(0), metres(4), metres(3))))
                .at(metres(9)));
    Sheet.of(mixed).shows("I_1 I_2 S S_s S_r S_i");
    Sheet.of(mixed).tabulates("Load", 2, 50, 20);
    Assessment lateral = page(LateralDisplacement.of(GROUND, STRIP, metres(16), 0.3).at(metres(9)));
    Sheet.of(lateral).shows("I_1 I_2 R R_x");
    assertNumbers(totals(lateral, "strips"), 1000 * stepValue(lateral, "R"));
    assertThat(lateral.steps().get(0).name().toString()).startsWith("Strip 1:");
  }

  @Test
  void aSlopeIsCutIntoTwentyStrips() {
    List<LoadStrip> strips =
        LoadStrip.of(
            GroundLoad.embankment(
                kNPerM3(20), Polyline.ofMetres(10, 0, 20, 5, 24, 5, 24, 0), Length.ZERO));
    assertNumbers(
        strips.stream().map(LoadStrip::halfWidth).toList(),
        IntStream.range(0, 20).mapToDouble(i -> (14 - (i + 0.5) / 2) / 2).toArray());
  }

  private static Consolidation.Builder clay(SoilCompression compression) {
    return Consolidation.builder(SoilProfile.builder().layer(metres(4), CLAY).build(), WIDE)
        .compressible(CLAY, compression)
        .sublayerThickness(metres(2));
  }

  @Test
  void consolidationShowsItsSublayersAndItsCourse() {
    Consolidation.Builder site =
        clay(SoilCompression.of(Compressibility.m2PerKN(1e-3))
                .withRate(cm2PerDay(200))
                .withSecondary(0.01))
            .designLife(days(10_000))
            .preload(WIDE.times(0.4), days(8))
            .existing(WIDE.times(0.1), 1);
    Assessment timed = page(site.build().at(Length.ZERO, days(400)));
    Sheet.of(timed).shows("S S_f H_d S_p T_v U_w T_v U t_90 S_α S_1 S_c");
    assertNumbers(stepValues(timed, "T_v"), 0.01, 0.5);
    Sheet.of(timed).tabulates("Settlement of the sublayers", 5, 100, 100);
    assertNumbers(totals(timed, "Settlement of the sublayers"), 200);
    Sheet.of(timed).tabulates("Existing load", 2, 5);
    Sheet.of(timed).tabulates("Preload", 2, 20);
    assertThat(inputSymbols(timed)).containsExactly("x", "U_0", "t_w", "t", "m_v", "c_v", "ε_α");
    assertThat(timed.steps().get(2).name().toString()).contains("whole thickness");
  }

  @Test
  void eachLawListsItsConstants() {
    SoilCompression index = SoilCompression.index(0.6).voidRatio(2);
    assertThat(inputSymbols(page(clay(index).build().at(Length.ZERO))))
        .containsExactly("x", "C_c", "e_0");
    assertThat(
            inputSymbols(
                page(clay(index.overconsolidated(0.06, kNPerM2(60))).build().at(Length.ZERO))))
        .containsExactly("x", "C_c", "e_0", "C_s", "p_c");
    Assessment curve =
        page(
            clay(SoilCompression.curve(Map.of(kNPerM2(10), 2.0, kNPerM2(100), 1.5)))
                .build()
                .at(Length.ZERO));
    assertThat(curve.steps())
        .extracting(Step::symbol)
        .containsExactly("e_0", "e_1", "S", "S_f", "S_1", "S_c");
    Sheet.of(curve).tabulates("clay", 1, 2, 1.5);
  }

  @Test
  void aRectangleSpreadsAlongAndAcross() {
    // At 3 m it has spread √3 m each way.
    GroundLoad block =
        GroundLoad.rectangle(kNPerM2(100), metres(2), metres(8), metres(4))
            .spreadingAt(degrees(30));
    double inside = 2400 / ((6 + 2 * sqrt(3)) * (4 + 2 * sqrt(3)));
    assertNumbers(
        Point.listOfMetres(0.3, 0, 0.2, 0, 5, 3.7, 5, 3.8).stream()
            .map(at -> block.stressAt(at.x(), at.y(), metres(3)).kNPerM2())
            .toList(),
        inside,
        0,
        inside,
        0);
    assertNumbers(
        Point.listOfMetres(2, 2, 8, 0, 1.9, 0).stream()
            .map(at -> block.spreadingAt(Angle.ZERO).stressAt(at.x(), at.y(), metres(3)).kNPerM2())
            .toList(),
        100,
        100,
        0);
  }

  @Test
  void creepAddsOnceThePrimarySettlementIsOver() {
    SoilCompression linear = SoilCompression.of(Compressibility.m2PerKN(1e-3));
    assertNear(
        clay(linear.withRate(cm2PerDay(200)).withSecondary(0.01))
            .designLife(days(1e5))
            .build()
            .at(Length.ZERO, days(0.848 * 800 * 10))
            .amount()
            .metres(),
        0.24,
        1e-4);
    assertRefused(clay(linear).preload(WIDE, days(10))::build, "cv");
    assertRefused(clay(linear).below(metres(4))::build, "no soil is compressible");
    SoilProfile crust =
        SoilProfile.builder()
            .layer(metres(1), CLAY.toBuilder().nValue(9).build())
            .layer(metres(3), CLAY)
            .build();
    assertThat(
            Consolidation.builder(crust, WIDE)
                .compressible(CLAY, linear)
                .below(metres(1))
                .build()
                .at(Length.ZERO)
                .warnings())
        .isEmpty();
  }
}
