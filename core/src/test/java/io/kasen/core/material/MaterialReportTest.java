package io.kasen.core.material;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.notes;
import static io.kasen.testing.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Step;
import io.kasen.core.check.Text;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SteelStresses;
import io.kasen.testing.Sheet;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MaterialReportTest {
  private static final Concrete CONCRETE = Concrete.of(nPerMm2(24));

  @Test
  void tablesShowWhatTheyGive() {
    Sheet.of(Elasticity.STEEL).shows("E G ν α");
    Sheet.of(CONCRETE.elasticity()).shows("E G ν α");
    assertThat(page(Elasticity.CAST_IRON).steps())
        .extracting(Step::symbol)
        .containsExactly("E", "ν");
    assertThat(
            Stream.of(Elasticity.STEEL, Elasticity.EMBEDDED_STEEL, CONCRETE.elasticity())
                .map(each -> page(each).steps().get(3).clause().number()))
        .containsExactly("Part 1, Table 4-1-2", "Part 1, 4-1 3)", "Part 1, 4-1 3)");
    assertThat(page(ConcreteUse.PILE_UNDER_WATER).steps())
        .extracting(Step::symbol)
        .containsExactly("f", "SL", "G_max", "C");
    assertThat(page(ConcreteUse.REINFORCED_STRUCTURE).working().inputs().toString())
        .contains("SD345");
    Sheet.of(ConcreteUse.REINFORCED_STRUCTURE).shows("f SL G_max A");
    Sheet.of(ConcreteMember.REINFORCED.assess(nPerMm2(24), 0.5)).shows("σ_min r_max");
    Sheet.of(LapSplice.of(Rebar.D19, RebarGrade.SD345, CONCRETE)).shows("σ_sa τ_0a l_a");
    Sheet.of(
            LocalBearing.builder()
                .concrete(CONCRETE)
                .loads(StressIncrease.WIND)
                .plateWidth(metres(0.2))
                .plateLength(metres(0.3))
                .faceWidth(metres(0.4))
                .faceLength(metres(0.5))
                .build()
                .assess(kN(100)))
        .shows("A_b A_c k σ_ba σ_b");
    Sheet.of(TieMaterial.STRAND.rated(kN(380), StressIncrease.NORMAL).assess(kN(50))).shows("T_a");
    assertThat(page(CONCRETE).working().notes()).isEmpty();
    assertThat(page(Concrete.of(nPerMm2(25))).working().notes()).hasSize(1);
    assertThat(page(Concrete.placedUnderWater(nPerMm2(30))).working().inputs()).hasSize(2);
  }

  @Test
  void aCallersOwnStressCanShowItsFormula() {
    Clause clause = Standard.titled("Own").clause("1");
    AllowableStress own =
        AllowableStress.of(Text.of("Bearing"), nPerMm2(120), clause)
            .withSymbol("σ_b")
            .derivedBy("0.6*f", sheet -> sheet.let("f", 200));
    Sheet.of(own).shows("σ_b");
    assertThat(page(own).steps().get(0).formula()).contains("0.6*f");
    assertThat(own.symbol()).isEqualTo("σ_b");
    Assessment beam =
        SteelStresses.allowedFor(SteelGrade.SS400, StressIncrease.NORMAL)
            .withTension(own)
            .in(RolledSection.named("H300x300"))
            .assess(SectionForces.of(kNm(10)).withShear(kN(5)));
    assertThat(beam.verdicts())
        .extracting(verdict -> verdict.limit().number())
        .containsExactly(140.0, 120.0, 80.0);
    Sheet.of(beam).shows("σ_c σ_t τ");
    assertThat(notes(beam)).contains("Buckling");
  }

  @Test
  void eachTabulatedValueIsAStepWithItsTable() {
    Map.<Explanation, String>of(
            PileMaterial.PHC,
            "E",
            PrestressingBar.D23,
            "A_p",
            Rebar.D19,
            "a_s",
            ReportedQuantity.PILE_FORCE,
            "Δ",
            StructuralMaterial.STONE,
            "γ")
        .forEach((source, symbol) -> Sheet.of(source).shows(symbol));
    Sheet.of(ConcreteMember.Blinding.ON_POOR_GROUND.assess(metres(0.2))).shows("t");
    Sheet.of(
            PlainConcrete.of(nPerMm2(18))
                .withTensileStrength(nPerMm2(1.4))
                .bendingTension(StressIncrease.EARTHQUAKE))
        .shows("k σ_ta");
    assertThat(
            Stream.of(CONCRETE, Concrete.placedUnderWater(nPerMm2(30)))
                .map(each -> each.shear(StressIncrease.NORMAL).clause().number()))
        .containsExactly("Part 1, Table 4-3-3", "Part 1, Table 4-3-4");
    assertThat(
            Stream.of(SteelGrade.SM400, SteelGrade.SY295)
                .map(each -> each.tension(StressIncrease.NORMAL).clause().number()))
        .containsExactly("Part 1, Table 4-3-11", "Part 1, Table 4-3-12");
    assertThat(
            Stream.of(PrestressedConcrete.Loading.NORMAL, PrestressedConcrete.Loading.TEMPERATURE)
                .map(
                    each ->
                        PrestressedConcrete.of(nPerMm2(40)).bendingTension(each).clause().number()))
        .containsExactly("Part 1, Table 4-3-9", "Part 1, Table 4-3-24");
    assertThat(
            Stream.of(Elasticity.STEEL, CONCRETE.elasticity())
                .map(each -> Sheet.of(each).step("E").clause().number()))
        .containsExactly("Part 1, Table 4-1-2", "Part 1, Table 4-1-4");
    assertThat(
            Stream.of(ConcreteUse.GRAVITY_WALL, ConcreteUse.PILE_IN_AIR)
                .map(each -> Sheet.of(each).step("SL").clause().number()))
        .containsExactly("Part 1, Table 4-3-1", "Part 1, Table 4-3-21");
    assertNear(Tendon.SBPR930_1080.yieldStrength().nPerMm2(), 930);
    assertNear(PrestressingBar.D23.threadPitch().millimetres(), 2);
  }
}
