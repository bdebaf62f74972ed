package io.kasen.dams.wing;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Mark;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Step;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.section.ReinforcedSection;
import io.kasen.core.structure.section.ReinforcedSectionCheck;
import io.kasen.dams.debris.DebrisFlow;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WingReportTest {
  private static final DebrisFlow FLOW = DebrisImpactTest.flow(1, 6);

  private static DamWing.Builder wing() {
    return DamWing.builder()
        .section(WingSection.plain(metres(2), Pressure.ZERO))
        .height(metres(2.5))
        .blockLength(metres(10))
        .flow(FLOW);
  }

  @Test
  void theRootUnderTheFluidForce() {
    // W = 22.56 × 5 = 112.8 kN/m; F = 1.4 × 36 = 50.4 kN/m at 0.5 m.
    Sheet.of(wing().jointFriction(0.5).build().assess())
        .has("M", 25.2)
        .has("F_s", (56.4 + 3600) / 50.4)
        .has("σ_t", 0)
        .has("σ_c", 56.4 + 37.8)
        .has("τ", 25.2)
        .lists("σ_ta W_c τ_c")
        .says("not judged");
    Sheet.of(wing().impact(DebrisImpact.of(FLOW)).build().assess()).omits("not judged");
  }

  @Test
  void aBoulderStrikesTheBlock() {
    DamWing wing = wing().addBody(ImpactBody.boulder(metres(0.6))).build();
    Sheet.of(wing.assess()).has("m_1", 1128_000 / 9.8).has("y", 0.7).shows("α β P");
  }

  @Test
  void theNeutralAxisOfASinglyReinforcedWing() {
    WingSection section =
        WingSection.reinforced(
            ReinforcedSectionCheck.builder()
                .section(
                    ReinforcedSection.slab(metres(2)).bottomBars(8, Rebar.D51, metres(0.1)).build())
                .concrete(Concrete.of(nPerMm2(24)))
                .exposure(BarExposure.GENERAL)
                .loads(StressIncrease.NORMAL)
                .build());
    double steel = 15 * 8 * 20.27e-4;
    Sheet.of(wing().section(section).build().assess())
        .under("Limiting")
        .within(1e-6)
        .has("x", sqrt(steel * steel + 3.8 * steel) - steel);
  }

  @Test
  void theImpactWarnsOnlyWhereItIsJudged() {
    DebrisFlow fast = DebrisImpactTest.flow(2, 16);
    assertThat(wing().impact(DebrisImpact.of(fast)).build().assess().warnings().toString())
        .contains("counts as compressible");
    assertThat(wing().flow(fast).build().assess().warnings().toString())
        .doesNotContain("counts as compressible");
  }

  @Test
  void bothRegimesBesideTheFluidForce() {
    DebrisImpact impact =
        DebrisImpact.builder()
            .flow(FLOW)
            .shape(ImpactShape.triangular(1.5))
            .relaxationTime(seconds(0.02))
            .waveSpeed(mPerS(40))
            .build();
    Sheet sheet =
        Sheet.of(impact)
            .has("ρ", 1.4)
            .has("U_c", 10)
            .has("F_m", 0.75)
            .has("F_1", 0.25)
            .has("p_i", 8.4 * 0.75 / 0.02)
            .has("p_c", 8.4 * 40)
            .has("k", 0.1)
            .says("so incompressible", "Triangle, b = 1.5\n", "A tenth of the pressure (default");
    assertThat(sheet.labels("Impact beside", 0))
        .containsExactly(
            "Guideline's fluid force",
            "Incompressible, as a static load",
            "Compressible, as a static load",
            "Incompressible, momentary",
            "Compressible, momentary");
    assertThat(sheet.numbers("Impact beside", 2))
        .containsExactly(new double[] {50.4, 31.5, 33.6, 315, 336}, within(1e-9));
    List<Mark> marks = sheet.figures().get(0).marks();
    assertThat(marks).extracting(Mark::pen).containsExactly(Pen.DIAGRAM, Pen.EMPHASIS, Pen.DASHED);
    assertNear(marks.get(2).x(0), 33.6);
  }

  @Test
  void eachPressureCitesItsEquation() {
    DebrisImpact impact = DebrisImpact.of(FLOW);
    Function<Load, Step> row =
        load -> Sheet.of(LoadCombination.of("Struck", load).resultantOn(metres(2))).step("P_i");
    assertThat(
            Stream.of(impact.incompressible(), impact.compressible(), impact.equivalentStatic())
                .map(row))
        .extracting(step -> step.name() + " " + step.clause().number())
        .containsExactly("Impact (2.9)", "Impact (2.14)", "Impact as a static load (3.1)");
  }

  @Test
  void theDropTestShowsWhatWasMeasured() {
    SandLayerImpact.Builder drop =
        SandLayerImpact.builder().gaugeDepth(metres(0.9)).travelTime(seconds(0.015));
    Sheet.of(drop.build()).has("C_L", 60).lacks("ω σ_0");
    Sheet.of(
            drop.halfPeriod(seconds(0.04))
                .gaugeStress(kNPerM2(20))
                .decayLength(metres(0.3))
                .build())
        .has("ω", 25 * Math.PI)
        .has("σ_0", 20 * Math.exp(3));
  }
}
