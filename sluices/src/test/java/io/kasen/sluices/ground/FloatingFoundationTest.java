package io.kasen.sluices.ground;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.sluices.ground.SluiceGroundTest.CLAY;
import static io.kasen.sluices.ground.SluiceGroundTest.stressArea;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.settlement.EquivalentModulus;
import io.kasen.testing.Workings;
import org.junit.jupiter.api.Test;

class FloatingFoundationTest {
  private static FloatingFoundation.Builder laid(FloatingFoundation.Builder kind, double ratio) {
    return kind.diameter(metres(1))
        .area(squareMetres(2 * ratio))
        .spacing(metres(1), metres(2))
        .length(metres(12))
        .cushion(metres(0.5))
        .modulus(kNPerM2(105_000))
        .allowableCompression(kNPerM2(400))
        .allowableShear(kNPerM2(100));
  }

  private static FloatingFoundation.Builder slender(double ratio) {
    return laid(FloatingFoundation.slenderPiles(), ratio).soilShare(0.25).allowableLoad(kN(48));
  }

  private static Assessment on(FloatingFoundation.Builder foundation) {
    Assessment result =
        SluiceGroundTest.strip(CLAY)
            .compressible(CLAY, SluiceGroundTest.mv(0.0002))
            .floating(foundation.build())
            .build()
            .assess();
    Workings.assertStepsHold(result.steps());
    return result;
  }

  @Test
  void aBlockMovesTheFillToItsBase() {
    Assessment result = on(laid(FloatingFoundation.solidifiedBlock(), 0.3));
    assertNear(
        Workings.stepValue(result, "S_i"),
        3 * 50 * 10 / (2 * Math.PI * 5000) * log(1 + 0.75 * 0.75));
    assertNear(Workings.stepValue(result, "S_c"), 0.0002 * stressArea(7.5), 1e-4);
    assertNear(Workings.stepValue(result, "w_0"), 76.845 + 0.2 * stressArea(20), 1e-4);
    assertThat(result.passed()).isTrue();
    Workings.assertSound(result);
  }

  @Test
  void columnsStiffenTheGroundAndSpreadFromAThirdAboveTheirTips() {
    Assessment result = on(laid(FloatingFoundation.largeColumns(), 0.2));
    assertNear(Workings.stepValue(result, "E_m0"), 25_000);
    assertNear(
        Workings.stepValue(result, "E_m"),
        EquivalentModulus.builder(metres(20), metres(16))
            .layer(metres(0.5), kNPerM2(5000))
            .layer(metres(12), kNPerM2(25_000))
            .layer(metres(7.5), kNPerM2(5000))
            .build()
            .modulus()
            .kNPerM2());
    assertNear(Workings.stepValue(result, "S_c"), 0.0002 * stressArea(11.5), 1e-4);
  }

  @Test
  void theSoilBetweenSlenderPilesSettlesUnderItsShare() {
    assertNear(
        Workings.stepValue(on(slender(0.04)), "S_c"),
        0.0002 * (0.25 * stressArea(20) + 0.75 * stressArea(7.5)),
        1e-4);
  }

  @Test
  void eachKindHasItsRatio() {
    assertThat(on(laid(FloatingFoundation.solidifiedBlock(), 0.299)).passed()).isFalse();
    assertThat(on(laid(FloatingFoundation.largeColumns(), 0.299)).passed()).isTrue();
    assertThat(on(laid(FloatingFoundation.largeColumns(), 0.3)).passed()).isFalse();
    assertThat(on(slender(0.1)).passed()).isTrue();
    assertThat(on(slender(0.101)).passed()).isFalse();
    assertThat(on(slender(0.06)).warnings().toString()).contains("Improvement ratio");
    assertThat(on(slender(0.05).length(metres(10))).warnings().toString())
        .doesNotContain("Improvement ratio", "less than half");
    assertThat(on(slender(0.05).length(metres(9.9))).warnings().toString())
        .contains("less than half");
    assertThat(on(slender(0.05).cushion(metres(0.49))).passed()).isFalse();
    assertThat(on(slender(0.05).cushion(metres(0.3)).leastCushion(metres(0.3))).passed()).isTrue();
    assertNear(
        FloatingFoundation.solidifiedBlock()
            .diameter(metres(1))
            .spacing(metres(1), metres(2))
            .length(metres(5))
            .cushion(metres(1))
            .allowableCompression(kNPerM2(1))
            .allowableShear(kNPerM2(1))
            .build()
            .improvementRatio(),
        Math.PI / 8);
  }

  @Test
  void tipsMustNotSettleOntoTheBearingLayer() {
    var site =
        SluiceGroundTest.strip(CLAY)
            .profile(
                SoilProfile.builder()
                    .layer(metres(12.51), CLAY)
                    .layer(metres(8), SluiceGroundTest.GRAVEL)
                    .build(),
                metres(3))
            .compressible(CLAY, SluiceGroundTest.mv(0.0002));
    assertThat(site.floating(slender(0.05).build()).build().assess().failures())
        .singleElement()
        .asString()
        .contains("after settling");
    assertThat(site.floating(slender(0.05).length(metres(11)).build()).build().assess().passed())
        .isTrue();
    assertRefused(
        () -> site.floating(slender(0.05).length(metres(21)).build()).build(),
        "21.5 m",
        "influence");
  }

  @Test
  void headsCarryTheLoadOfTheirWholeArea() {
    FloatingFoundation block =
        laid(FloatingFoundation.solidifiedBlock(), 0.4)
            .negativeFriction(kNPerM2(10), metres(4))
            .build();
    Assessment result = block.assessHeads(kNPerM2(100), kNPerM(-60), metres(3));
    assertNear(result.verdicts().get(0).demand().number(), 250);
    assertNear(result.verdicts().get(1).demand().number(), 50);
    assertNear(result.verdicts().get(2).demand().number(), 250 + 50 * Math.PI);
    assertThat(result.failures()).hasSize(1);
    Workings.assertSound(result);
  }

  @Test
  void spacingIsTheRootOfCapacityOverLoad() {
    FloatingFoundation piles = slender(0.05).build();
    Assessment result = piles.assessHeads(kNPerM2(16), LineLoad.ZERO, metres(3));
    assertNear(Workings.stepValue(result, "l_max"), 2);
    assertNear(Workings.stepValue(result, "σ"), 240);
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings().toString()).contains("negative friction: not checked");
    assertThat(piles.assessHeads(kNPerM2(16.1), LineLoad.ZERO, metres(3)).passed()).isFalse();
    Workings.assertSound(result);
    assertRefused(() -> laid(FloatingFoundation.slenderPiles(), 0.05).build(), "Fig. 6-5-5");
    assertRefused(
        () -> laid(FloatingFoundation.largeColumns(), 0.2).soilShare(0.2).build(),
        "only to slender");
  }
}
