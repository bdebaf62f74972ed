package io.kasen.revetments.groyne;

import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.hydraulics.ChannelRoughness;
import io.kasen.core.hydraulics.UniformFlow;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Velocity;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroyneReportTest {
  private static GroyneField.Builder field() {
    return GroyneField.builder()
        .channel(
            UniformFlow.of(
                metres(7), Slope.oneIn(5000), ChannelRoughness.lowChannel(millimetres(0.5), 11)))
        .riverWidth(metres(200))
        .length(metres(20))
        .height(metres(2))
        .spacing(metres(30));
  }

  private static GroyneField.Builder strips() {
    return field().stripRoughness(metres(5));
  }

  private static String warnings(GroyneField.Builder field) {
    return field.build().assess().warnings().toString();
  }

  @Test
  void theRatiosTheRecessionAndTheWidthNeeded() {
    Velocity atBank = strips().build().flow().orElseThrow().bankVelocity();
    Sheet sheet =
        Sheet.of(
                strips()
                    .thickness(metres(2))
                    .barLength(metres(120))
                    .allowedBankVelocity(atBank)
                    .recession(BankRecession.atBarLength(), metres(8))
                    .build()
                    .assess())
            .within(1e-7);
    sheet
        .has("r_l", 0.1)
        .has("r_h", 2.0 / 7)
        .has("r_c", 14)
        .has("r_s", 0.25)
        .has("ΔY", 7.5)
        .has("b_req", 20)
        .shows("u_b α U_w")
        .says("Impermeable and submerged");
    assertThat(sheet.step("r_s").clause().number()).endsWith("4-2 4)(3)");
    assertNear(BankRecession.atBarLength().apex(metres(30)), 22.5);
  }

  @Test
  void smoothStripsLeaveTheFieldsOwnVelocity() {
    Sheet.of(field().stripRoughness(metres(0.06)).allowedBankVelocity(mPerS(5)).build().assess())
        .has("U_w", 17.5 * sqrt(9.8 * 6 / 5000))
        .lacks("b_req");
  }

  @Test
  void deflectingGroynesAnswerOnlyToTheBars() {
    Assessment result =
        field().deflecting().height(metres(7)).barLength(metres(90)).build().assess();
    Sheet.of(result).has("r_s", 1.0 / 3).lacks("r_l").says("groyne: Deflecting");
    assertThat(verdictOf(result, "Spacing over bar length").clause().number())
        .endsWith("4-2 3)(2)");
  }

  @Test
  void eachKindWarnsOfWhatItLeavesOut() {
    assertThat(warnings(strips()))
        .contains("stone or blocks", "mean annual flood")
        .doesNotContain("piles' strength", "uniform flow");
    assertThat(warnings(field().piles(GroynePiles.of(80, metres(0.15)))))
        .contains("piles' strength")
        .doesNotContain("stone or blocks", "mean annual flood");
    assertThat(warnings(strips().onConcaveBank().spacing(metres(40))))
        .contains("uniform flow")
        .doesNotContain("twice the length", "Clear spacing");
    assertRefused(
        () -> GroynePiles.of(80, metres(0.15)).spacedAt(metres(0.15)), "more than their diameter");
  }

  @ParameterizedTest
  @CsvSource({"19.9,true", "20,false", "100,false", "101,true"})
  void theCrestFallsOneIn20To100(double run, boolean warns) {
    assertThat(warnings(strips().crestSlope(Slope.oneIn(run))).contains("crest falls"))
        .isEqualTo(warns);
  }
}
