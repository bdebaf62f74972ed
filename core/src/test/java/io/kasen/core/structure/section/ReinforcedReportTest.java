package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class ReinforcedReportTest {
  private static final SlabMaterials MATERIALS =
      SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED, millimetres(100));
  private static final SectionForces FORCES =
      SectionForces.of(kNm(200)).withCompression(kN(900)).withShear(kN(500));

  private static Assessment checked(ReinforcedSection section) {
    return MATERIALS
        .check(section, StressIncrease.NORMAL)
        .stirrups(4, Rebar.D16, millimetres(150))
        .build()
        .assess(FORCES);
  }

  @Test
  void aCrackedSectionShowsEveryStep() {
    ReinforcedSection slab =
        ReinforcedSection.slab(millimetres(500))
            .bottomBars(8, Rebar.D25, millimetres(100))
            .topBars(4, Rebar.D25, millimetres(80))
            .build();
    assertNear(slab.barArea().squareMillimetres(), 12 * 506.7);
    Sheet.of(checked(slab))
        .shows(
            "x A_e e I_e g σ_0 x σ_c σ_s σ'_s σ_ca σ_n σ_sa d A_t τ p_t c_e c_pt M_0 c_N τ_a1 τ_a τ_a2 σ_wa A_req");
    assertThat(checked(slab).working().inputs().toString()).contains("8", "D25", "Design strength");
    assertThat(checked(slab).steps().get(0).name().toString()).contains("from the top");
    Sheet.of(
            checked(
                ReinforcedSection.circle(metres(0.8)).ring(16, Rebar.D25, metres(0.15)).build()))
        .shows("x φ A_e σ_s σ'_s b r_s d A_t");
    Sheet.of(
            MATERIALS
                .checkOfSlab(slab, StressIncrease.NORMAL)
                .assessShear(FORCES.withCompression(Force.ZERO)))
        .shows("d τ c_N τ_a");
  }

  @Test
  void aSlabNamesItsFacesAndWhereItsForcesGovern() {
    SlabDesign.Builder slab =
        SlabDesign.builder(Text.of("Slab"), metres(0.5), MATERIALS)
            .bottomFace(Text.of("inside"))
            .topFace(Text.of("outside"))
            .addBending(Text.of("span"), StripForces.of(kNmPerM(80)), StressIncrease.NORMAL)
            .addBending(Text.of("end"), StripForces.of(kNmPerM(-20)), StressIncrease.NORMAL)
            .addShear(
                Text.of("low"),
                StripForces.of(kNmPerM(10)).withShear(kNPerM(20)),
                StressIncrease.NORMAL)
            .addShear(
                Text.of("face"),
                StripForces.of(kNmPerM(10)).withShear(kNPerM(60)),
                StressIncrease.NORMAL);
    Assessment all = slab.build().assess();
    assertThat(all.verdicts().stream().map(verdict -> verdict.context().toString()).distinct())
        .containsExactly("[Bending, inside stretched]", "[Bending, outside stretched]", "[Shear]");
    assertThat(all.working().inputs().toString())
        .containsSubsequence(
            "D13@250 – D32@125",
            "Main bars, inside: D22@250, the least",
            "Main bars, outside: D13@250, the least",
            "loads: span",
            "loads: end",
            "loads: face");
    SlabBars given = new SlabBars(Rebar.D25, millimetres(125));
    assertThat(slab.bars(given, given).build().assess().working().inputs().toString())
        .doesNotContain("choose from", "the least");
    assertThat(MATERIALS.choices()).hasSize(14);
    assertThat(MATERIALS.grade()).isEmpty();
    assertThat(MATERIALS.exposure()).isEqualTo(BarExposure.SUBMERGED);
    assertNear(MATERIALS.concrete().designStrength().nPerMm2(), 24);
  }

  @Test
  void aTieWithOneRowOfBarsNeedsNoConcrete() {
    // The pull acts along the bars, 150 mm below the middle.
    CrackedStresses stresses =
        ReinforcedSection.slab(millimetres(500))
            .bottomBars(4, Rebar.D25, millimetres(100))
            .build()
            .stressesUnder(SectionForces.of(kNm(30)).withCompression(kN(-200)));
    assertThat(stresses.state()).isEqualTo(CrackedStresses.State.TENSIONED);
    assertNear(stresses.barTension().nPerMm2(), 200e3 / 2026.8);
    assertNear(stresses.barStressAt(Length.ZERO).nPerMm2(), -200e3 / 2026.8);
  }

  @Test
  void barsAtMidDepthServeEitherFace() {
    ReinforcedSectionCheck check =
        MATERIALS.checkOfSlab(
            ReinforcedSection.slab(millimetres(300))
                .bottomBars(4, Rebar.D16, millimetres(150))
                .build(),
            StressIncrease.NORMAL);
    assertThat(check.assess(SectionForces.of(kNm(-10))).warnings()).isEmpty();
    Sheet.of(check.assessShear(SectionForces.of(Moment.ZERO).withShear(kN(10))))
        .has("d", 150)
        .lacks("M_0");
    assertThat(
            checked(ReinforcedSection.circle(metres(0.8)).ring(16, Rebar.D25, metres(0.15)).build())
                .warnings())
        .isEmpty();
  }
}
