package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kNm2PerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.ShoringWall.sheetPiles;
import static io.kasen.temporary.excavation.Sites.H300;
import static io.kasen.temporary.excavation.Sites.SAND;
import static io.kasen.temporary.excavation.Sites.clay;
import static io.kasen.temporary.excavation.Sites.pit;
import static io.kasen.temporary.excavation.Sites.soldiers;
import static io.kasen.temporary.excavation.Sites.uniform;
import static io.kasen.temporary.excavation.Sites.warnings;
import static io.kasen.temporary.excavation.Sites.wet;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.BeamSolution;
import io.kasen.core.structure.ElasticBeam;
import io.kasen.core.structure.SpringBed;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.wall.CantileverResponse;
import io.kasen.core.wall.SlipBelowToe;
import io.kasen.temporary.steel.TemporarySteel;
import org.junit.jupiter.api.Test;

class CantileverExcavationTest {
  private static CantileverExcavation design(Excavation.Builder pit, ShoringWall.Builder wall) {
    return CantileverExcavation.of(pit.build(), wall.build());
  }

  @Test
  void soldierPilesTakeDrainedGroundAndTheLightestSection() {
    CantileverExcavation design = design(pit(wet(1), 3), soldiers());
    RolledSection pile = design.soldierPile().orElseThrow();
    Assessment result = design.assess();
    assertThat(result.passed()).isTrue();
    assertNear(
        design.response().orElseThrow().force().kNPerM(), 37 * 1.5 / (4 * pile.width().metres()));
    assertNear(
        verdictOf(result, "Bending stress").limit().number(),
        1.5 * (140 - 2.4 * (3 / pile.width().metres() - 4.5)));
    assertThat(design.laggingThickness().orElseThrow())
        .isEqualTo(
            Sites.BOARDS
                .requiredThickness(kNPerM2(64 / 3.0), metres(1.5).minus(pile.width()))
                .roundedUpTo(millimetres(5)));
    assertThat(RolledSection.hSections().stream().takeWhile(section -> !section.equals(pile)))
        .isNotEmpty()
        .noneMatch(
            section -> design(pit(wet(1), 3), soldiers().sections(section)).assess().passed());
    assertSound(result);
    assertThat(
            verdictOf(
                    design(
                            pit(uniform(SAND), 3.1),
                            soldiers().sections(RolledSection.named("H-100x100")))
                        .assess(),
                    "flange's width")
                .passed())
        .isFalse();
  }

  @Test
  void changMatchesABeamOnSprings() {
    CantileverResponse response =
        design(
                pit(uniform(SAND), 3),
                sheetPiles()
                    .types(SheetPileType.III)
                    .subgradeModulus(SubgradeModulus.kNPerM3(12000)))
            .response()
            .orElseThrow();
    BeamSolution<LineLoad, LineMoment> beam =
        ElasticBeam.perMetre(metres(25), kNm2PerM(2 * 16800 * 0.45))
            .load(Length.ZERO, metres(3), kNPerM2(10 / 3.0), kNPerM2(64 / 3.0))
            .bed(SpringBed.between(metres(3), metres(25), SubgradeModulus.kNPerM3(12000)))
            .build()
            .solve();
    assertNear(response.greatestMoment().kNmPerM(), beam.moment().peak().abs().kNmPerM(), 1e-4);
    assertNear(
        response.displacementAt(metres(3)).metres(),
        beam.displacement().at(metres(3)).metres(),
        1e-4);
    // The manual bends the free part under a triangle of the same moment.
    assertNear(
        response.headDisplacement().metres(), beam.displacement().at(Length.ZERO).metres(), 0.015);
  }

  @Test
  void aSingleCofferdamIsEmbeddedAgainstBoiling() {
    Excavation.Builder river =
        pit(uniform(SAND.toBuilder().unitWeight(kNPerM3(16)).build()).withWaterTable(metres(-3)), 0)
            .rectangle(metres(2), metres(20));
    CantileverExcavation design =
        design(river, sheetPiles().steel(TemporarySteel.SY390).types(SheetPileType.II));
    // Fs is 33/26.9 with 5.5 m of embedment and 30/26.4 with 5 m; 2.5/β is only 4.1 m.
    assertNear(design.length().metres(), 8.5);
    assertThat(verdictOf(design.assess(), "Bending stress").limit().number()).isEqualTo(355);
    assertThat(design.sheetPile()).contains(SheetPileType.II);
    assertThat(warnings(design.assess())).doesNotContain("oiling");
    assertSound(design.assess());
    assertThat(
            verdictOf(design(river, sheetPiles().length(metres(8))).assess(), "against boiling")
                .passed())
        .isFalse();
  }

  @Test
  void limitsAndBadInput() {
    assertThat(design(pit(uniform(SAND), 4), sheetPiles()).assess().warnings()).isEmpty();
    assertThat(warnings(design(pit(uniform(SAND), 4.1), sheetPiles()).assess()))
        .contains("exceeds the 4 m");
    Assessment soft =
        design(pit(uniform(clay(8, 1)), 3), sheetPiles().steel(TemporarySteel.LIGHT_SHEET_PILE))
            .withSlip(SlipBelowToe.NEVER)
            .assess();
    assertThat(verdictOf(soft, "against heave").passed()).isFalse();
    assertThat(
            design(pit(uniform(clay(8, 0)), 3), sheetPiles())
                .withSlip(SlipBelowToe.NEVER)
                .assess()
                .passed())
        .isFalse();
    assertRefused(
        () ->
            design(
                pit(SoilProfile.builder().layer(metres(6.2), SAND).build(), 3),
                soldiers().sections(H300)),
        "profile's depth",
        "2.5/β");
    assertRefused(() -> design(pit(uniform(SAND), 3), soldiers().deckLoad(kN(1))), "deckLoad");
  }
}
