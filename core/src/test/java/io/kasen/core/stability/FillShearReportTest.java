package io.kasen.core.stability;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Step;
import io.kasen.core.quantity.Angle;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class FillShearReportTest {
  private static final KitajimaShear SAND = KitajimaShear.of(degrees(30));

  @Test
  void theClosedFormShowsItsSteps() {
    Clause own = Standard.titled("Own").clause("1");
    Assessment still = page(sheet -> SAND.citing(own).explain(kNPerM3(18), metres(8), 1, sheet));
    assertThat(still.steps())
        .extracting(Step::symbol)
        .containsExactly("ν_max", "ν_e", "R_m", "M_ro");
    assertThat(still.steps()).extracting(Step::clause).containsOnly(own);
    Sheet.of(sheet -> SAND.withSeismicCoefficient(0.1).explain(kNPerM3(18), metres(8), 1, sheet))
        .shows("θ_0 ΔK ν_max ν_e R_m M_ro");
    assertThat(SAND.warnings(SAND.greatestWidthRatio())).isEmpty();
    assertThat(KitajimaShear.of(Angle.ZERO).warnings(1)).isEmpty();
  }

  @Test
  void layersAreTabulatedByHeightAboveThePlane() {
    Soil sand = Soil.named("S").sandy().unitWeight(kNPerM3(18)).frictionAngle(degrees(30)).build();
    Soil clay = Soil.named("C").clayey().unitWeight(kNPerM3(18)).cohesion(kNPerM2(20)).build();
    LayeredFillShear fill =
        LayeredFillShear.of(
            SoilProfile.builder().layer(metres(6), sand).layer(metres(4), clay).build(), 0);
    // 1 m of clay uses 2 m of the width, and the other 4 m rise √3 m in the sand.
    Assessment layered = page(sheet -> fill.explain(metres(6), metres(7), sheet));
    Sheet.of(layered).shows("γ_m y_0 M_ro");
    assertNear(stepValue(layered, "y_0"), 1 + sqrt(3));
    Sheet.of(layered).tabulates("Wedges", 1, 1, 0);
    Sheet.of(layered).tabulates("Wedges", 2, 1 + sqrt(3), 1);
    Sheet.of(sheet -> fill.explain(metres(6), metres(5), sheet)).shows("γ_m ν ν_max ν_e R_m M_ro");
  }
}
