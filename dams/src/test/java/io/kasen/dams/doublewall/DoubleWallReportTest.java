package io.kasen.dams.doublewall;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Mark;
import io.kasen.core.check.Text;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.Load;
import io.kasen.core.quantity.LineMoment;
import io.kasen.dams.gravity.DamFoundation;
import io.kasen.dams.gravity.Sediment;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DoubleWallReportTest {
  private static final double TAN = tan(Math.toRadians(35));
  private static final double SATURATED = 15 + 9.80665 * 0.75 / 1.75;
  private static final WallFill FILL = fill(18).waterContent(0.2).voidRatio(0.75).build();

  private static WallFill.Builder fill(double weight) {
    return WallFill.builder().unitWeight(kNPerM3(weight)).frictionAngle(degrees(35));
  }

  private static DoubleWallDam.Builder dam(double height) {
    return DoubleWallDam.builder()
        .height(metres(height))
        .width(metres(1.5 * height))
        .fill(FILL)
        .shear(FillShear.kitajima())
        .shearSafetyFactor(1.2)
        .overflowDepth(metres(1))
        .foundation(DamFoundation.GRAVEL)
        .sediment(Sediment.submerged(kNPerM3(8), 0.3))
        .fillWaterDepth(metres(height / 2));
  }

  @Test
  void aLowDamByHand() {
    Sheet sheet = Sheet.of(dam(4).build().assess());
    double moment = 11.77 * (64.0 / 6 + 8);
    sheet
        .has("ν", 1.5)
        .has("f", 0.6)
        .has("ρ_sat", SATURATED)
        .has("ρ'", SATURATED - 9.80665)
        .has("M_d", moment)
        .has("ρ_m", 18)
        .has("F_r", sheet.value("M_ro") / moment)
        .says("on the crest: Not counted")
        .lacks("h_w K h_e");
    assertThat(sheet.numbers("Deforming", 2))
        .containsOnly(new double[] {11.77 * 8, 11.77 * 4}, within(1e-9));
    assertThat(sheet.labels("each formula", 0))
        .containsExactly(
            "Terzaghi's formula, C = 0.5",
            "Cummings's formula",
            "Schneebeli's formula",
            "Kitajima's formula");
    assertNear(sheet.numbers("each formula", 2)[0], 0.5 * 1.5 / 3 * 18 * 64 * TAN);
  }

  @Test
  void theLeastWidths() {
    // Sliding needs 1.2 × 11.77 × 12/(0.4 × 72) = 5.89 m, and shear 1.0587 × 4 m.
    Sheet.of(dam(4).baseFriction(0.4).build().assess())
        .has("B_1", 5.9)
        .has("B_2", 4.3)
        .has("B_min", 5.9);
    // The fill alone presses 72 kN/m².
    Sheet.of(dam(4).allowableBearing(kNPerM2(70)).build().assess())
        .lacks("B_1 B_min")
        .says("external stability: none", "both: none");
  }

  @Test
  void formulasAreComparedInTheWorstCase() {
    // The earthquake's moment is over 2000 kN·m/m; with sediment and the flood it is 1586.
    Sheet sheet =
        Sheet.of(dam(8).waterOnCrest().build().assess())
            .lists("h_w K h_e C_e")
            .says("on the crest: Counted");
    assertThat(sheet.under("Comparison", "earthquake").numbers("each formula", 2)).hasSize(4);
    sheet.under("earthquake").has("ρ_m", (18 + SATURATED - 9.80665) / 2);
  }

  @Test
  void theEstimateAndItsWallPressures() {
    double a = 1.6 * pow(0.75, -6.7);
    double b = 0.064 * pow(0.75, -6.3);
    double r = a * 0.04 + b * pow(0.04, 0.2);
    double active = 72 * pow(tan(Math.toRadians(27.5)), 2);
    double perR = 2.0 / 3 * 18 * 64 * TAN * 1.75;
    Sheet sheet =
        Sheet.of(dam(4).shear(FillShear.compacted(0.04)).build().assess())
            .has("a", a)
            .has("b", b)
            .has("M_ro", perR * r)
            .has("p_1", active)
            .has("p_2", active + 0.25 * 4 * r * 72 * TAN);
    Mark curve = sheet.under("Comparison").figures().get(0).marks().get(0);
    assertNear(curve.x(curve.size() - 1), 0.1);
    assertNear(curve.y(curve.size() - 1), perR * (a * 0.1 + b * pow(0.1, 0.2)));
    Sheet.of(dam(4).shear(FillShear.compacted(0.04)).width(metres(3.9)).build().assess())
        .lacks("F_r p_1");
  }

  @Test
  void krynineByHand() {
    // sin 30° = 1/2, so C = 0.75/1.25.
    FillResistance resistance =
        FillShear.krynine().resistanceOf(fill(18).frictionAngle(degrees(30)).build(), metres(2), 1);
    Sheet.of(resistance).has("C", 0.6).has("M_ro", 0.2 * 18 * 8 / sqrt(3));
    Sheet.of(resistance.assess(LineMoment.ZERO, 1.2)).lacks("F_r");
  }

  @Test
  void aCallersLoadActsInItsOwnCaseAlone() {
    Load push = () -> List.of(AppliedForce.horizontal(Text.of("Ice"), kNPerM(10), metres(4)));
    DoubleWallDam dam = dam(6).addLoad(DoubleWallCase.SEDIMENT, push).build();
    assertNear(dam.resultant(DoubleWallCase.FLOOD).horizontal().kNPerM(), 11.77 * 24);
    assertNear(
        dam.resultant(DoubleWallCase.SEDIMENT).horizontal().kNPerM(), 11.77 * 24 + 2.4 * 18 + 10);
  }

  @Test
  void givenWaterSedimentAndShakingReplaceTheDefaults() {
    DoubleWallDam dam =
        dam(10)
            .waterUnitWeight(kNPerM3(10))
            .sedimentDepth(metres(5))
            .seismicCoefficient(0.2)
            .build();
    assertNear(
        dam.resultant(DoubleWallCase.EARTHQUAKE).horizontal().kNPerM(),
        500 + 2.4 * 12.5 + 0.2 * 75 * (18 + SATURATED) + 7.0 / 12 * 10 * 0.2 * 100);
  }

  @Test
  void anExcessiveWidthWarnsUnderItsOwnClause() {
    assertThat(FillShear.kitajima().resistanceOf(FILL, metres(4), 5).warnings()).isNotEmpty();
    assertThat(FillShear.compacted(0.04).resistanceOf(FILL, metres(4), 3).warnings())
        .singleElement()
        .asString()
        .contains("Eq. (21)");
  }

  @Test
  void aFitWithItsReadingsAndItsError() {
    // R is 1 and 4 at strains of 0.05 and 0.1. The best line has a = 0.45/0.0125, and is off by 0.8
    // and 0.4.
    double unit = 18 * TAN * 0.3;
    FillShearFit fit =
        ShearFrame.PUBLISHED.fit(
            FILL,
            List.of(
                new ShearReading(centimetres(5), kN(unit)),
                new ShearReading(centimetres(10), kN(4 * unit))));
    assertNear(fit.rmsError(), sqrt(0.4));
    Sheet sheet = Sheet.of(fit).has("P_1", unit).has("a", 36).has("b", 0).has("s", sqrt(0.4));
    assertThat(sheet.numbers("Readings", 4)).containsExactly(new double[] {1.8, 3.6}, within(1e-9));
    // The void ratio decides where both fills have one, and otherwise the weight.
    Function<WallFill.Builder, String> warnings =
        designed ->
            FillShear.fitted(fit, 0.04)
                .resistanceOf(designed.build(), metres(4), 1)
                .warnings()
                .toString();
    assertThat(warnings.apply(fill(19).voidRatio(0.76))).contains("looser");
    assertThat(warnings.apply(fill(17).voidRatio(0.75))).doesNotContain("looser");
    assertThat(warnings.apply(fill(17.9))).contains("looser");
    assertThat(warnings.apply(fill(18))).doesNotContain("looser");
  }
}
