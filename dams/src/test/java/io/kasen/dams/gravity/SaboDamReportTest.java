package io.kasen.dams.gravity;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Slope;
import io.kasen.dams.debris.DepositionGradient;
import io.kasen.dams.spillway.Spillway;
import io.kasen.dams.spillway.SpillwayNotch;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class SaboDamReportTest {
  private static Sheet sheet(SaboDam.Builder dam) {
    return Sheet.of(dam.build().assess());
  }

  @Test
  void aLowDamByHand() {
    // α = 0.15, β = 0.3, n = 0.2 in (2-1-38).
    double gamma = 22.56 / 11.77;
    double b = 1 + 0.2 * (0.6 + gamma) + 0.09;
    double c = -1.45 + 0.045 * 1.1 + gamma * 0.31;
    Sheet sheet = sheet(Dams.low()).has("A", 60).has("τ", 765.05 / 9).lacks("h_1 d");
    sheet.within(1e-6).has("σ_c", 1712.585 / 9 * (1 + 1.482787 / 1.5));
    sheet
        .under("Batter by equation")
        .has("a", 1.15)
        .has("b", b)
        .has("c", c)
        .has("m", (sqrt(b * b - 4.6 * c) - b) / 2.3)
        .says("Upstream batter that")
        .lacks("δ");
  }

  @Test
  void aHighDamShowsEachHeadAndIteratesZangar() {
    Sheet sheet = sheet(Dams.high().cutoff(Cutoff.atHeel(metres(2)))).lists("d a C_e");
    sheet.under("Overflow section", "earthquake").has("h_1", 20);
    sheet.under("Overflow section", "Flood").has("h_1", 22);
    sheet
        .under("Batter by equation", "earthquake")
        .has("ε", 0.8)
        .has("ω", 0.1)
        .shows("a b c m m a b c m");
  }

  @Test
  void aReversedSectionHasItsOwnEquationAndATransition() {
    Sheet sheet =
        sheet(Dams.low().wingHeight(metres(2)).nonOverflowSection(Dams.section(10, 0.1, 0.4)));
    sheet
        .under("Batter by equation", "Non-overflow")
        .has("a", 22.56 / 11.77)
        .shows("b c n")
        .says("Downstream batter that");
    sheet.has("V", (9 + 4) * 10.0 / 6).has("ΔA", 5);
    assertThat(
            sheet(Dams.low().wingHeight(metres(2)))
                .lacks("ΔA")
                .under("Batter by equation", "Non-overflow")
                .steps())
        .isEmpty();
  }

  @Test
  void aLowerWingListsItsOwnLevels() {
    Sheet sheet =
        sheet(Dams.high().wingHeight(metres(3)).nonOverflowSection(Dams.section(12, 0.2, 0.7)))
            .lacks("ΔA");
    sheet.under("Non-overflow").lists("h_2 h_e");
    sheet.under("Batter by equation", "Non-overflow").shows("a b c n");
  }

  @Test
  void aProtectedCrestNeedsFourMetresAndTheNarrowerCrestIsJudged() {
    SaboDam.Builder dam = Dams.low().boulderSize(metres(2.5));
    assertNear(verdictOf(dam.build().assess(), "Width of the crest").limit().number(), 5);
    assertNear(
        verdictOf(dam.protectedCrest().build().assess(), "Width of the crest").limit().number(), 4);
    for (double crest : new double[] {2.5, 3.5}) {
      dam.wingHeight(metres(2))
          .nonOverflowSection(
              Dams.section(10, 0.4, 0.2).toBuilder().crestWidth(metres(crest)).build());
      assertNear(
          verdictOf(dam.build().assess(), "Width of the crest").demand().number(),
          Math.min(crest, 3));
    }
  }

  @Test
  void theSpillwayIsJudgedWithTheDamButNotWithItsStability() {
    Spillway spillway =
        Spillway.builder()
            .notch(SpillwayNotch.of(metres(10)))
            .designFlood(m3PerS(18))
            .deposition(DepositionGradient.of(Slope.oneIn(12)))
            .boulderSize(metres(1))
            .build();
    SaboDam dam =
        SaboDam.builder()
            .section(Dams.section(10, 0.6, 0.2))
            .foundation(DamFoundation.BOULDERS)
            .spillway(spillway)
            .withoutDebrisFlow()
            .build();
    List<Text> names = spillway.assess().verdicts().stream().map(Verdict::name).toList();
    assertThat(dam.assess().verdicts()).extracting(Verdict::name).containsAll(names);
    assertThat(dam.assessStability().verdicts())
        .extracting(Verdict::name)
        .doesNotContainAnyElementsOf(names);
    assertThat(dam.assess().warnings().toString())
        .doesNotContain("no flow velocity", "under the non-overflow");
  }

  @Test
  void aSafetyFactorBelowTheGuidelinesWarns() {
    DoubleFunction<List<Warning>> warnings =
        factor ->
            Dams.high()
                .boulderSize(metres(1))
                .foundation(
                    FoundationStrength.of(DamFoundation.SOFT_ROCK_II)
                        .withSlidingSafetyFactor(factor))
                .build()
                .assess()
                .warnings();
    assertThat(warnings.apply(3.99)).hasSize(1);
    assertThat(warnings.apply(4)).isEmpty();
    assertThat(warnings.apply(5)).isEmpty();
  }

  @Test
  void sectionsAreEqualInAllTheirDimensions() {
    GravitySection section = Dams.section(10, 0.4, 0.2);
    assertThat(section)
        .isEqualTo(Dams.section(10, 0.4, 0.2))
        .hasSameHashCodeAs(Dams.section(10, 0.4, 0.2))
        .isNotIn(
            Dams.section(11, 0.4, 0.2),
            Dams.section(10, 0.5, 0.2),
            Dams.section(10, 0.4, 0.3),
            section.toBuilder().crestWidth(metres(4)).build(),
            section.toBuilder().wingHeight(metres(1)).build());
  }

  @Test
  void theUpstreamEquationRefusesAWing() {
    assertRefused(
        () ->
            BatterEquations.builder()
                .section(Dams.section(10, 0.4, 0.2).toBuilder().wingHeight(metres(1)).build())
                .waterUnitWeight(kNPerM3(9.8))
                .build()
                .upstream(),
        "wingHeight");
  }

  @Test
  void theNoteOnAReversedSectionGivesAPercentage() {
    Sheet.of(SectionTransition.worthNote(metres(50), 0.12)).says("12 %", "is worth");
    Sheet.of(SectionTransition.worthNote(metres(50), 0.08)).says("8 %", "is not worth");
  }
}
