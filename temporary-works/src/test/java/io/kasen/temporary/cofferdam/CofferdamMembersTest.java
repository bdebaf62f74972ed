package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMillimetres;
import static io.kasen.temporary.cofferdam.SampleCofferdam.ROD;
import static io.kasen.temporary.cofferdam.SampleCofferdam.WALING;
import static io.kasen.temporary.cofferdam.SampleCofferdam.demand;
import static io.kasen.temporary.cofferdam.SampleCofferdam.piles;
import static io.kasen.temporary.cofferdam.SampleCofferdam.wall;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.report.Report;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CofferdamMembersTest {
  @ParameterizedTest
  @CsvSource({
    "SS400, 40, 94, 141",
    "SS400, 41, 86, 129",
    "SS490, 40, 110, 165",
    "SS490, 42, 102, 153",
    "HIGH_TENSILE_490, 30, 125, 195",
    "HIGH_TENSILE_490, 50, 125, 195",
    "HIGH_TENSILE_590, 30, 155, 235",
    "HIGH_TENSILE_590, 50, 155, 235",
    "HIGH_TENSILE_690, 30, 175, 265",
    "HIGH_TENSILE_690, 50, 175, 265"
  })
  void rodsFollowTheTable(TieRodSteel steel, double diameter, double normal, double seismic) {
    assertNear(
        steel.tension(millimetres(diameter), CofferdamCase.HIGH_WATER).value().nPerMm2(), normal);
    assertNear(
        steel.tension(millimetres(diameter), CofferdamCase.LIQUEFACTION).value().nPerMm2(),
        seismic);
  }

  @ParameterizedTest
  @CsvSource({
    "SY295, 180, 270",
    "SY390, 235, 353",
    "SKY400, 140, 210",
    "SKY490, 185, 278",
    "SS400, 140, 210",
    "SM490, 185, 277.5"
  })
  void pilesFollowTheTable(SteelGrade grade, double normal, double seismic) {
    CofferdamMembers members =
        CofferdamMembers.builder(piles().addTie(metres(5), ROD, WALING).build().section, grade)
            .addTie(metres(5), ROD, WALING)
            .tieSpacing(metres(2))
            .build();
    assertNear(members.pileStress(CofferdamCase.HIGH_WATER).value().nPerMm2(), normal);
    assertNear(members.pileStress(CofferdamCase.EARTHQUAKE).value().nPerMm2(), seismic);
  }

  @Test
  void stressesComeFromTheResponse() {
    CofferdamPileResponse response =
        wall().build().response(CofferdamCase.HIGH_WATER).orElseThrow();
    double tension = response.tieTensions().get(0).kN();
    double modulus = 2 * WALING.channel().sectionModulus().in("cm³").number();
    Assessment plain =
        piles().addTie(metres(5), ROD, WALING).build().assess(response, CofferdamCase.HIGH_WATER);
    assertNear(demand(plain), response.moment().peak().kNmPerM() / 1.62);
    assertNear(verdictOf(plain, "in the rod").demand().number(), 1000 * tension / (625 * Math.PI));
    assertNear(verdictOf(plain, "in the waling").demand().number(), 180 * tension / modulus);
    Assessment other =
        piles()
            .addTie(
                metres(5),
                CofferdamTie.rod(TieRodSteel.SS400, millimetres(50), squareMillimetres(1500)),
                WALING.inLengthsOf(metres(5.39)))
            .build()
            .assess(response, CofferdamCase.EARTHQUAKE);
    assertNear(verdictOf(other, "in the rod").utilisation(), tension / 1.5 / 129);
    assertNear(verdictOf(other, "in the waling").utilisation(), 450 * tension / modulus / 210);
  }

  @Test
  void aWireTakesItsBreakingLoadOverAFactor() {
    CofferdamTie wire = CofferdamTie.wire(kN(950), squareMillimetres(500), nPerMm2(186_000));
    assertNear(wire.assess(kN(250), CofferdamCase.HIGH_WATER).utilisation(), 1);
    assertNear(wire.assess(kN(190), CofferdamCase.EARTHQUAKE).utilisation(), 0.5);
    assertNear(wire.stiffness(metres(6), metres(2)).kNPerM(), 15_500);
  }

  private static Assessment details(
      CofferdamMembers.Builder members, double level, CofferdamTie tie, double width) {
    return members
        .addTie(metres(level), tie, WALING)
        .build()
        .details(metres(width), metres(6), metres(4));
  }

  @Test
  void detailsHoldAtTheirLimits() {
    Assessment good =
        details(
            piles().tieSpacing(metres(3)),
            4,
            CofferdamTie.rod(TieRodSteel.SS400, millimetres(25)),
            6);
    assertThat(good.passed()).isTrue();
    assertThat(good.warnings()).isEmpty();
    assertThat(details(piles().tieSpacing(metres(3.01)), 4, ROD, 6).passed()).isFalse();
    assertThat(
            details(piles(), 4, CofferdamTie.rod(TieRodSteel.SS400, millimetres(24)), 6).passed())
        .isFalse();
    assertThat(details(piles(), 3.99, ROD, 6).warnings())
        .hasSize(2)
        .asString()
        .contains("top tie", "seal");
    Assessment narrow =
        details(
            CofferdamMembers.builder(
                    SheetPileType.IV.section(JointEfficiency.PERMANENT, SheetPileCorrosion.NONE),
                    SteelGrade.SY295)
                .tieSpacing(metres(2.5)),
            5,
            ROD,
            6);
    assertNear(narrow.governing().limit().number(), 2.4);
    assertThat(narrow.warnings()).singleElement().asString().contains("80 %");
  }

  @Test
  void aRodsLengthSetsItsJoints() {
    CofferdamTie threaded =
        CofferdamTie.rod(TieRodSteel.SS400, millimetres(50), squareMillimetres(1500));
    assertThat(details(piles().publicTraffic(), 5, threaded, 5).warnings()).isEmpty();
    assertThat(details(piles().publicTraffic(), 5, ROD, 5.5).warnings()).isEmpty();
    assertThat(details(piles(), 5, threaded, 5.5).warnings()).isEmpty();
    assertThat(Report.of(details(piles().publicTraffic(), 5, threaded, 6)).markdown())
        .contains("upset ends", "compact the top")
        .doesNotContain("needs a joint");
    assertThat(Report.of(details(piles(), 5, threaded, 10)).markdown())
        .contains("needs a joint")
        .doesNotContain("turnbuckle", "compact the top");
    assertThat(Report.of(details(piles(), 5, ROD, 10.5)).markdown()).contains("turnbuckle");
  }

  @Test
  void refusesImpossibleMembers() {
    assertRefused(() -> piles().build(), "tie levels", "1 or 2");
    assertRefused(
        () ->
            piles()
                .addTie(metres(5), ROD, WALING)
                .addTie(metres(4), ROD, WALING)
                .addTie(metres(3), ROD, WALING)
                .build(),
        "1 or 2");
    assertRefused(
        () -> piles().addTie(metres(5), ROD, WALING).addTie(metres(5), ROD, WALING).build(),
        "lower tie");
    assertRefused(
        () -> CofferdamTie.rod(TieRodSteel.SS400, millimetres(30), squareMillimetres(710)),
        "effective area");
  }
}
