package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Measures.cm2PerM;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.m2PerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.StressIncrease;
import io.kasen.testing.Workings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReinforcedSectionCheckTest {
  /** d = 400 mm and pt = 0.5067 %. */
  private static final ReinforcedSection SLAB =
      ReinforcedSection.slab(millimetres(500))
          .bottomBars(Rebar.D25.at(millimetres(250)), millimetres(100))
          .build();

  private static final double CORRECTED = 0.23 * (1.4 - 0.4 / 7) * (1.2 + 0.6 * 0.0067);

  private static ReinforcedSectionCheck.Builder check() {
    return ReinforcedSectionCheck.builder()
        .section(SLAB)
        .concrete(Concrete.of(nPerMm2(24)))
        .exposure(BarExposure.SUBMERGED)
        .loads(StressIncrease.NORMAL);
  }

  private static SectionForces forces(double moment, double axial, double shear) {
    return SectionForces.of(kNm(moment)).withCompression(kN(axial)).withShear(kN(shear));
  }

  private static double allowableShear(ReinforcedSectionCheck.Builder check, SectionForces forces) {
    Assessment assessment = check.build().assess(forces);
    assertSound(assessment);
    return verdictOf(assessment, "Shear of concrete").limit().number();
  }

  @Test
  void theBarsGovernAtTheirResistingMoment() {
    double np = 15 * 0.005067;
    double resisting = 160 * 2026.8 * 400 * (1 - (sqrt(2 * np + np * np) - np) / 3) / 1e6;
    assertThat(check().build().assess(forces(0.999 * resisting, 0, 0)).passed()).isTrue();
    Assessment over = check().build().assess(forces(1.001 * resisting, 0, 0));
    assertThat(over.failures()).extracting(Verdict::symbol).containsExactly("σ_s");
    assertSound(over);
    Assessment seismic =
        check().build().toBuilder()
            .loads(StressIncrease.EARTHQUAKE)
            .build()
            .assess(forces(resisting, 0, 0));
    assertThat(seismic.verdicts())
        .extracting(verdict -> verdict.limit().number())
        .containsExactly(12.0, 300.0);
    assertSound(seismic);
  }

  @Test
  void axialCompressionHasItsOwnLimit() {
    ReinforcedSection column =
        ReinforcedSection.circle(metres(1)).ring(16, Rebar.D25, metres(0.15)).build();
    double limit = 6.5 * (Math.PI * 250_000 + 15 * 16 * 506.7) / 1000;
    assertThat(check().section(column).build().assess(forces(0, 0.999 * limit, 0)).passed())
        .isTrue();
    assertThat(check().section(column).build().assess(forces(0, 1.001 * limit, 0)).failures())
        .extracting(Verdict::symbol)
        .containsExactly("σ_n");
    assertRefused(() -> check().section(column).build().perMetre(), "circle");
  }

  @Test
  void aMomentOnTheBareFaceFailsAndWarns() {
    Assessment reversed = check().build().assess(forces(-60, 0, 50));
    assertThat(reversed.failures()).extracting(Verdict::symbol).contains("σ_c", "σ_s");
    assertThat(stepValue(reversed, "d")).isEqualTo(100);
    assertThat(reversed.warnings()).singleElement().asString().contains("no bars");
  }

  @Test
  void shearIsCorrectedForDepthSteelAndAxialForce() {
    assertNear(allowableShear(check(), forces(50, 0, 100)), CORRECTED);
    assertNear(allowableShear(check(), forces(50, 120, 100)), CORRECTED * (1 + 10.0 / 50));
    assertNear(allowableShear(check(), forces(5, 120, 100)), CORRECTED * 2);
    assertNear(allowableShear(check(), forces(0, 120, 100)), CORRECTED * 2);
    assertNear(allowableShear(check(), forces(50, -20, 100)), CORRECTED);
    assertNear(
        allowableShear(check().loads(StressIncrease.EARTHQUAKE), forces(50, 0, 100)),
        CORRECTED * 1.5);
    assertThat(check().build().assess(forces(50, -20, 100)).warnings())
        .singleElement()
        .asString()
        .contains("axial tension");
    assertThat(check().build().assess(forces(50, 0, -399 * CORRECTED)).passed()).isTrue();
    assertThat(check().build().assess(forces(50, 0, -401 * CORRECTED)).passed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "200,0.05,1.4,0.7",
    "1000,0.2,1,0.9",
    "2000,0.4,0.85,1.1",
    "5000,0.3,0.6,1",
    "7500,0.15,0.55,0.8",
    "12000,2,0.5,1.5"
  })
  void theCorrectionsAreInterpolatedAndHeldAtTheirEnds(
      double d, double percent, double byDepth, double byRatio) {
    ReinforcedSection section =
        ReinforcedSection.slab(millimetres(d + 100))
            .topBars(m2PerM(percent * d / 1e5), millimetres(100))
            .build();
    assertNear(
        allowableShear(check().section(section), forces(-10, 0, 10)), 0.23 * byDepth * byRatio);
  }

  @Test
  void withNoMomentTheWeakerFaceCounts() {
    ReinforcedSection both =
        ReinforcedSection.slab(millimetres(500))
            .bottomBars(4, Rebar.D25, millimetres(100))
            .topBars(4, Rebar.D13, millimetres(100))
            .build();
    assertNear(stepValue(check().section(both).build().assess(forces(0, 0, 50)), "A_t"), 506.8);
    assertNear(allowableShear(check(), forces(-1e-13, 0, 50)), CORRECTED);
  }

  @Test
  void aCircleShearsAsItsEqualSquare() {
    Assessment pile =
        check()
            .section(ReinforcedSection.circle(metres(1)).ring(16, Rebar.D25, metres(0.15)).build())
            .build()
            .assess(forces(300, 800, 200));
    assertNear(stepValue(pile, "τ"), 200e3 / (886.227 * 758.224), 1e-5);
    assertNear(stepValue(pile, "c_N"), 1 + 100.0 / 300);
    assertSound(pile);
  }

  @Test
  void stirrupsCarryTheRestUpToTheSecondLimit() {
    ReinforcedSectionCheck tied = check().stirrups(2, Rebar.D13, millimetres(200)).build();
    double capacity = 400 * CORRECTED + 253.4 * 160 * 400 / (1.15 * 200) / 1000;
    assertThat(tied.assess(forces(50, 0, capacity - 0.1)).passed()).isTrue();
    assertThat(tied.assess(forces(50, 0, capacity + 0.1)).failures())
        .extracting(Verdict::symbol)
        .containsExactly("A_w");
    assertSound(tied.assess(forces(50, 0, capacity)));
    ReinforcedSectionCheck heavy = check().stirrups(8, Rebar.D22, millimetres(100)).build();
    assertThat(heavy.assess(forces(50, 0, 679)).passed()).isTrue();
    assertThat(heavy.assess(forces(50, 0, 681)).failures())
        .extracting(Verdict::symbol)
        .containsExactly("τ");
    assertThat(
            check()
                .stirrups(8, Rebar.D22, millimetres(201))
                .build()
                .assess(forces(50, 0, 300))
                .failures())
        .extracting(Verdict::symbol)
        .containsExactly("s");
  }

  @Test
  void forcesPerMetreGiveTheSameStressesOnAnyWidth() {
    StripForces strip =
        StripForces.of(kNmPerM(80)).withCompression(kNPerM(60)).withShear(kNPerM(90));
    ReinforcedSection narrow =
        ReinforcedSection.rectangle(millimetres(500))
            .width(millimetres(250))
            .bottomBars(1, Rebar.D25, millimetres(100))
            .build();
    Assessment quarter = check().section(narrow).build().perMetre().assess(strip);
    Assessment whole = check().build().assess(forces(80, 60, 90));
    for (String symbol : List.of("σ_c", "σ_s", "τ", "τ_a")) {
      assertNear(stepValue(quarter, symbol), stepValue(whole, symbol));
    }
    assertSound(quarter);
  }

  @Test
  void shearCanBeJudgedAlone() {
    var web =
        ReinforcedSection.slab(millimetres(1100)).bottomBars(cm2PerM(30), millimetres(100)).build();
    Assessment shear =
        ReinforcedSectionCheck.builder()
            .section(web)
            .concrete(Concrete.of(nPerMm2(24)))
            .exposure(BarExposure.SUBMERGED)
            .loads(StressIncrease.NORMAL)
            .build()
            .assessShear(SectionForces.of(kNm(9000)).withShear(kN(200)));
    assertThat(shear.verdicts()).hasSize(1);
    assertNear(shear.governing().demand().number(), 0.2);
    Workings.assertSound(shear);
  }
}
