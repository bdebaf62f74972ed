package io.kasen.dams.gravity;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.serializedCopy;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Input;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.Load;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.Slope;
import io.kasen.dams.debris.DepositionGradient;
import io.kasen.dams.piping.CreepRatio;
import io.kasen.dams.spillway.Spillway;
import io.kasen.dams.spillway.SpillwayNotch;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected sums are those of the guideline's Tables 2-1-15 to 2-1-17, worked separately. */
class SaboDamTest {
  private static String symbols(Resultant resultant) {
    return resultant.forces().stream().map(AppliedForce::symbol).collect(Collectors.joining(" "));
  }

  private static String warnings(SaboDam.Builder dam) {
    return dam.build().assess().warnings().toString();
  }

  @Test
  void aLowDamHasAFloodAndADebrisFlow() {
    SaboDam dam = Dams.low().build();
    Resultant flood = dam.resultant(SaboLoadCase.FLOOD);
    Resultant debris = dam.resultant(SaboLoadCase.DEBRIS_FLOW);
    assertThat(symbols(flood)).isEqualTo("W_1 W_2 W_3 P_V1 P_V2 P_V3 P_H1 P_H2");
    assertThat(symbols(debris))
        .isEqualTo("W_1 W_2 W_3 P_V1 P_H1 P_H2 P_eV1 P_eH1 P_eH2 P_d1 P_d2 F");
    assertNear(flood.vertical().kNPerM(), 1712.585);
    assertNear(flood.eccentricity().metres(), 1.482787, 1e-6);
    assertNear(debris.horizontal().kNPerM(), 755.9667, 1e-6);
    assertNear(debris.eccentricity().metres(), 1.243903, 1e-6);
    Assessment assessment = dam.assess();
    assertThat(assessment.passed()).isTrue();
    assertNear(verdictOf(assessment, "Flood / Sliding").demand().number(), 0.6 * 1712.585 / 765.05);
    assertNear(
        verdictOf(assessment, "Compressive stress").demand().number(),
        1712.585 / 9 * (1 + 1.482787 / 1.5),
        1e-6);
    assertNear(verdictOf(assessment, "Mean shear stress").demand().number(), 765.05 / 9);
    assertNear(dam.assessStability().utilisation(), 0.988524, 1e-6);
    assertThat(assessment.working().tables()).hasSize(2);
    assertThat(assessment.working().figures()).hasSize(2);
    assertSound(assessment);
    assertRefused(() -> dam.resultant(SaboLoadCase.NORMAL), "NORMAL", "[FLOOD, DEBRIS_FLOW]");
  }

  @Test
  void aHighDamAddsUpliftAndAnEarthquake() {
    SaboDam dam = Dams.high().build();
    Resultant normal = dam.resultant(SaboLoadCase.NORMAL);
    assertThat(symbols(normal))
        .isEqualTo("W_1 W_2 W_3 P_V1 P_H1 P_eV P_eH U_1 U_2 I_1 I_2 I_3 P_dV P_dH");
    assertNear(normal.vertical().kNPerM(), 6720.044, 1e-6);
    assertNear(normal.eccentricity().metres(), 2.866074, 1e-6);
    assertNear(dam.resultant(SaboLoadCase.FLOOD).horizontal().kNPerM(), 2713.344);
    Assessment assessment = dam.assess();
    // Uplift adds 9.8 × 2 at the toe, whatever its triangle.
    assertNear(
        verdictOf(assessment, "earthquake / Without uplift / Bearing").demand().number(),
        6720.044 / 21 * (1 + 2.866074 / 3.5) + 19.6,
        1e-6);
    assertNear(
        verdictOf(assessment, "earthquake / Sliding").demand().number(),
        (0.8 * 6720.044 + 21_000) / (1960 + 361.344 + 649.728 + 170.7254),
        1e-6);
    assertSound(assessment);
  }

  @ParameterizedTest
  @CsvSource({"NORMAL,18", "FLOOD,20", "DEBRIS_FLOW,18"})
  void upliftFollowsEachCasesHead(SaboLoadCase loadCase, double head) {
    assertThat(Dams.high().build().resultant(loadCase).forces())
        .filteredOn(force -> force.symbol().equals("U_1"))
        .singleElement()
        .satisfies(force -> assertNear(force.vertical().kNPerM(), -9.8 / 3 * 21 * head / 2));
  }

  @ParameterizedTest
  @CsvSource({"14.999,2,11.77", "15,3,9.8", "14.999999999999998,3,9.8"})
  void fifteenMetresIsHigh(double height, int cases, double water) {
    SaboDam dam =
        Dams.low().section(Dams.section(height, 0.6, 0.2)).sedimentDepth(metres(10)).build();
    assertThat(dam.loadCases()).hasSize(cases);
    assertThat(SaboLoadCase.waterUnitWeightFor(metres(height))).isEqualTo(kNPerM3(water));
  }

  @Test
  void shearStrengthIsTheWeakerOfRockAndConcrete() {
    assertNear(
        stepValue(Dams.high().foundation(DamFoundation.HARD_ROCK).build().assess(), "τ_0"), 1800);
    assertNear(
        stepValue(Dams.high().foundation(DamFoundation.SOFT_ROCK_I).build().assess(), "τ_0"), 600);
  }

  @Test
  void defaultsAreListedAndCanBeOverridden() {
    Function<SaboDam.Builder, List<String>> defaults =
        dam ->
            dam.build().assess().working().inputs().stream()
                .filter(input -> input.defaultOf().isPresent())
                .map(Input::symbol)
                .toList();
    assertThat(defaults.apply(Dams.high()))
        .containsExactlyInAnyOrder(
            "W_c", "σ_ca", "τ_ca", "τ_c", "W_0", "K", "α", "f", "τ_f", "q_a", "F_sa", "μ");
    SaboDam.Builder measured =
        Dams.high()
            .waterUnitWeight(kNPerM3(10))
            .seismicCoefficient(SaboLoadCase.ARCH_DAM_SEISMIC_COEFFICIENT)
            .debrisFlow(Dams.FLOW.withForceCoefficient(1))
            .concrete(
                DamConcrete.USUAL
                    .withUnitWeight(kNPerM3(23))
                    .withAllowableCompression(kNPerM2(500))
                    .withAllowableShear(kNPerM2(100))
                    .withShearStrength(kNPerM2(900)))
            .foundation(
                FoundationStrength.of(DamFoundation.HARD_ROCK)
                    .withFriction(0.5)
                    .withShearStrength(kNPerM2(50))
                    .withAllowableBearing(kNPerM2(450))
                    .withUpliftCoefficient(0.5)
                    .withSlidingSafetyFactor(3));
    assertThat(defaults.apply(measured)).isEmpty();
    Assessment assessment = measured.build().assess();
    assertThat(assessment.failures().stream().map(verdict -> verdict.limit().number()).distinct())
        .containsExactlyInAnyOrder(3.0, 450.0, 500.0, 100.0);
    assertNear(stepValue(assessment, "I_2"), 0.15 * 23 * 60);
    assertSound(assessment);
  }

  @Test
  void sizingFindsTheSteepestBatterThatPasses() {
    SaboDam sized = Dams.high().build().withLeastUpstreamBatter().orElseThrow();
    assertThat(sized.section().upstreamBatter()).isEqualTo(Slope.oneTo(0.6));
    assertThat(Dams.high().section(Dams.section(20, 0.55, 0.2)).build().assess().passed())
        .isFalse();
    assertThat(sized.assess().working().notes().toString()).contains("steepest");
    assertThat(sized.toBuilder().build().assess().working().notes().toString())
        .doesNotContain("steepest");
    assertThat(Dams.high().foundation(DamFoundation.CLAY).build().withLeastUpstreamBatter())
        .isEmpty();
    assertThat(
            Dams.low()
                .cutoff(Cutoff.atHeel(metres(2)).at(metres(8)))
                .build()
                .withLeastUpstreamBatter()
                .orElseThrow()
                .section()
                .upstreamBatter())
        .isEqualTo(Slope.oneTo(0.4));
  }

  @Test
  void theNonOverflowSectionCarriesItsWing() {
    SaboDam dam = Dams.high().wingHeight(metres(3)).build();
    assertThat(symbols(dam.nonOverflowResultant(SaboLoadCase.EMPTY)))
        .isEqualTo("W_1 W_2 W_3 W_4 I_1 I_2 I_3 I_4");
    assertNear(
        dam.nonOverflowResultant(SaboLoadCase.EMPTY).horizontal().kNPerM(), -0.12 * 22.56 * 249);
    assertThat(symbols(dam.nonOverflowResultant(SaboLoadCase.NORMAL))).endsWith("P_dV P_dH");
    assertNear(
        dam.nonOverflowResultant(SaboLoadCase.DEBRIS_FLOW).vertical().kNPerM(),
        22.56 * 249 + (9.8 + 9.41) * 140 + 17.1 * 1.2 * 14 - 9.8 * 21 * (2 + 19.2 / 6));
    assertSound(dam.assess());
    assertThat(
            verdictOf(Dams.high().wingHeight(metres(1.99)).build().assess(), "Height of the wing")
                .passed())
        .isFalse();
  }

  @Test
  void aReversedSectionTakesWestergaardAndMustStandEmpty() {
    SaboDam.Builder dam = Dams.high().wingHeight(metres(3));
    SaboDam upright = dam.nonOverflowSection(Dams.section(20, 0, 0.9)).build();
    assertNear(
        upright.nonOverflowResultant(SaboLoadCase.NORMAL).horizontal().kNPerM(),
        1960 + 361.344 + 0.12 * 22.56 * 249 + 274.4);
    assertThat(upright.assess().failures())
        .singleElement()
        .asString()
        .contains("Empty", "Overturning");
    assertSound(upright.assess());
    SaboDam sized =
        dam.nonOverflowSection(Dams.section(20, 0.2, 2))
            .build()
            .withLeastNonOverflowBatter()
            .orElseThrow();
    assertThat(sized.assess().passed()).isTrue();
    assertThat(
            dam.nonOverflowSection(
                    Dams.section(
                        20,
                        0.2,
                        sized.nonOverflowSection().orElseThrow().downstreamBatter().run() - 0.05))
                .build()
                .assess()
                .passed())
        .isFalse();
  }

  @Test
  void aWingOnTheBankSeesTheSameLevels() {
    SaboDam dam =
        Dams.high()
            .wingHeight(metres(3))
            .nonOverflowSection(Dams.section(12, 0.7, 0.2))
            .nonOverflowFoundation(FoundationStrength.of(DamFoundation.GRAVEL))
            .build();
    assertNear(
        dam.nonOverflowResultant(SaboLoadCase.FLOOD).horizontal().kNPerM(),
        9.8 * 14 * 14 / 2 + 0.3 * 9.41 * 8 * 8 / 2);
    assertThat(verdictOf(dam.assess(), "Non-overflow section / Flood / Sliding").limit().number())
        .isEqualTo(1.5);
    assertThat(dam.assess().warnings().toString())
        .contains("not checked under the non-overflow section");
    assertSound(dam.assess());
  }

  @Test
  void aSpillwaySuppliesTheDepthTheWingAndTheBoulder() {
    Spillway spillway =
        Spillway.builder()
            .notch(SpillwayNotch.of(metres(10)))
            .designFlood(m3PerS(18))
            .deposition(DepositionGradient.of(Slope.oneIn(12)))
            .boulderSize(metres(2))
            .build();
    SaboDam dam =
        SaboDam.builder()
            .section(Dams.section(10, 0.6, 0.2))
            .foundation(DamFoundation.BOULDERS)
            .spillway(spillway)
            .withoutDebrisFlow()
            .build();
    assertNear(dam.resultant(SaboLoadCase.FLOOD).horizontal().kNPerM(), 11.77 * 60);
    assertThat(dam.nonOverflowSection().orElseThrow().wingHeight()).isEqualTo(metres(2.8));
    assertThat(dam.assess().failures()).singleElement().asString().contains("Width of the crest");
    assertSound(dam.assess());
    assertRefused(
        () -> dam.toBuilder().overflowDepth(metres(0.9)).build(), "overflowDepth", "spillway");
  }

  @Test
  void pipingIsCheckedInTheFlood() {
    SaboDam.Builder dam =
        Dams.low().piping(CreepRatio.bligh(4)).apronLength(metres(21)).tailwaterDepth(metres(1.5));
    assertThat(dam.cutoff(Cutoff.atHeel(metres(5))).build().assess().passed()).isTrue();
    assertThat(dam.cutoff(Cutoff.atHeel(metres(4.99))).build().assess().failures())
        .singleElement()
        .asString()
        .contains("Bligh");
    assertThat(warnings(dam)).doesNotContain("Piping");
  }

  @Test
  void warnsOfWhatIsUncheckedOrUnusual() {
    assertThat(warnings(Dams.low()))
        .contains("Piping is not checked", "not checked against boulders");
    assertThat(warnings(Dams.high().boulderSize(metres(1)))).isEqualTo("[]");
    assertThat(warnings(Dams.high().foundation(DamFoundation.SAND)))
        .contains("15 m or more", "sand or clay");
    assertThat(warnings(Dams.low().waterUnitWeight(kNPerM3(9.8)))).contains("Unit weight of water");
    assertThat(warnings(Dams.low().section(Dams.section(10, 0.4, 0.5)).withoutDebrisFlow()))
        .contains("debris-flow case is not checked", "no flow velocity");
    assertThat(warnings(Dams.low().wingHeight(metres(1))))
        .contains("deeper than the wing", "reinforced instead");
  }

  @Test
  void takesACallersOwnLoadAndCheck() {
    Load lift = () -> List.of(AppliedForce.vertical(Text.of("Artesian"), kNPerM(-5000), metres(4)));
    Criterion thrust =
        Criterion.atMost(Text.of("Thrust"), Standard.titled("Office rules").clause("1"));
    Assessment assessment =
        Dams.low()
            .addLoad(SaboLoadCase.FLOOD, lift)
            .addCheck(resultant -> Assessment.of(thrust.judge(resultant.horizontal(), kNPerM(760))))
            .build()
            .assess();
    assertThat(verdictOf(assessment, "Flood / Bearing").reason().orElseThrow().toString())
        .contains("floats");
    assertThat(verdictOf(assessment, "Compressive stress").passed()).isFalse();
    assertThat(verdictOf(assessment, "Flood / Thrust").passed()).isFalse();
    assertThat(verdictOf(assessment, "Debris flow / Thrust").passed()).isTrue();
    assertSound(assessment);
    assertRefused(() -> Dams.low().addLoad(SaboLoadCase.NORMAL, lift).build(), "NORMAL");
  }

  @Test
  void refusesMissingOrImpossibleInputWhenBuilt() {
    assertRefused(() -> SaboDam.builder().build(), "section is missing");
    assertRefused(() -> Dams.low().debrisFlow(null).build(), "debrisFlow", "withoutDebrisFlow");
    assertRefused(
        () -> Dams.low().section(Dams.section(15, 0.6, 0.2)).build(), "sedimentDepth is missing");
    assertRefused(
        () -> Dams.high().sedimentDepth(metres(21)).build(), "sedimentDepth is 21 m", "20 m");
    assertRefused(() -> Dams.high().tailwaterDepth(metres(-1)).build(), "tailwaterDepth is -1 m");
    assertRefused(() -> Dams.low().section(Dams.section(1, 0.4, 0.2)).build(), "depth is 1.2 m");
    assertRefused(() -> Dams.low().seismicCoefficient(Double.NaN), "seismicCoefficient is NaN");
    assertRefused(
        () -> Dams.low().nonOverflowSection(Dams.section(10, 0.1, 0.6)).build(),
        "wingHeight is missing");
  }

  @Test
  void aBuiltDamIgnoresItsBuilder() {
    SaboDam.Builder builder = Dams.low();
    SaboDam dam = builder.build();
    builder.piping(CreepRatio.bligh(18));
    dam.toBuilder().piping(CreepRatio.bligh(18));
    assertThat(serializedCopy(dam).assess().passed()).isTrue();
  }
}
