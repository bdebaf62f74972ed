package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.Sites.BOARDS;
import static io.kasen.temporary.excavation.Sites.GRAVEL;
import static io.kasen.temporary.excavation.Sites.H300;
import static io.kasen.temporary.excavation.Sites.SAND;
import static io.kasen.temporary.excavation.Sites.layered;
import static io.kasen.temporary.excavation.Sites.pit;
import static io.kasen.temporary.excavation.Sites.strutted;
import static io.kasen.temporary.excavation.Sites.uniform;
import static io.kasen.temporary.excavation.Sites.warnings;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.temporary.bearing.PileInstallation;
import io.kasen.temporary.steel.BoltedJoint;
import io.kasen.temporary.steel.TemporaryBolt;
import io.kasen.temporary.steel.TemporarySteel;
import io.kasen.temporary.steel.Timber;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupportMembersTest {
  private static SupportLoad piles(double pitch) {
    return new SupportLoad(kNPerM(100), metres(pitch), false, ShoringCheck.TEMPERATURE);
  }

  @Test
  void aWaleIsASimpleBeam() {
    Assessment result =
        Wale.builder().span(metres(4)).axialWidth(metres(3)).build().assess(kNPerM(100));
    assertThat(Stream.of("M", "S", "N").map(symbol -> stepValue(result, symbol)))
        .containsExactly(200.0, 200.0, 450.0);
    assertThat(result.passed()).isTrue();
    assertSound(result);
    Wale.Builder light = Wale.builder().span(metres(2)).sections(RolledSection.named("H-294x200"));
    assertThat(light.build().assess(kNPerM(10)).failures())
        .extracting(verdict -> verdict.name().toString())
        .containsExactly("Least member, H-300×300");
    assertThat(warnings(light.build().assess(kNPerM(10)))).contains("axialWidth");
    assertThat(light.sections(H300).steel(TemporarySteel.SM490).build().assess(kNPerM(10)).passed())
        .isTrue();
    assertRefused(() -> light.steel(TemporarySteel.SY295), "SY295");
  }

  @Property(tries = 40, seed = "8")
  void movingLoadsMatchASweep(
      @ForAll @IntRange(min = 3, max = 70) int decimetres,
      @ForAll @IntRange(min = 8, max = 22) int pitchDecimetres) {
    double span = decimetres / 10.0;
    double pitch = pitchDecimetres / 10.0;
    double moment = 0;
    double shear = 0;
    for (int i = 0; i < 2000; i++) {
      double reaction = 0;
      for (double x = pitch * i / 2000; x < span; x += pitch) {
        reaction += 1 - x / span;
      }
      shear = max(shear, reaction);
      double running = reaction * pitch * i / 2000;
      for (; running > moment || reaction > 0; running += reaction * pitch) {
        moment = max(moment, pitch * i / 2000 < span ? running : 0);
        reaction -= 1;
      }
    }
    assertNear(Wale.movingMoment(span, pitch), moment, 1e-4);
    assertNear(Wale.movingShear(span, pitch), shear);
  }

  @Test
  void twinWalesShareSoldierPilesAndOneTakesTheAnchorsPull() {
    Assessment result =
        Wale.builder()
            .count(2)
            .axialWidth(metres(1))
            .bracketSpacing(metres(1.2))
            .build()
            .select(piles(1.5), metres(3), kN(100))
            .assessment();
    assertNear(stepValue(result, "M"), 75 * 2 * 1.125 * 1.125 / 3);
    assertNear(stepValue(result, "S"), 112.5);
    assertNear(stepValue(result, "N"), 125);
    assertNear(stepValue(result, "M_z"), 30);
    assertSound(result);
  }

  @ParameterizedTest
  @CsvSource({"4,0,550", "3,1.5,450", "4,1.5,600", "5,1.5,650"})
  void aStrutTakesItsShareAndTemperature(double spacing, double pitch, double force) {
    Assessment result =
        Strut.builder()
            .spacing(metres(spacing))
            .verticalBucklingLength(metres(8))
            .horizontalBucklingLength(metres(4))
            .build()
            .select(piles(pitch))
            .assessment();
    assertNear(stepValue(result, "N"), force);
    assertNear(stepValue(result, "M"), 40);
    assertNear(stepValue(result, "λ_z"), 400 / 7.55, 1e-3);
    assertThat(result.passed()).isTrue();
    assertStepsHold(result.steps());
  }

  @Test
  void aStrutsOwnLoadsAndSpacing() {
    Assessment result =
        Strut.builder()
            .spacing(metres(5.01))
            .bucklingLength(metres(4))
            .verticalLoad(LineLoad.ZERO)
            .temperatureForce(kN(99))
            .sections(H300)
            .build()
            .assess(kNPerM(100));
    assertNear(stepValue(result, "N"), 600);
    assertNear(stepValue(result, "M"), 2 * 77 * 0.01184, 1e-3);
    assertThat(result.failures())
        .extracting(verdict -> verdict.name().toString())
        .containsExactly("Spacing of the struts");
    assertThat(
            Strut.builder()
                .spacing(metres(5))
                .bucklingLength(metres(30))
                .build()
                .assess(kNPerM(100))
                .passed())
        .isFalse();
  }

  @Test
  void aBraceAndItsJoint() {
    KneeBrace.Builder brace =
        KneeBrace.builder()
            .length(metres(3))
            .waleSpans(metres(2), metres(3))
            .angle(degrees(60))
            .sections(H300);
    Assessment bare = brace.build().assess(kNPerM(100));
    assertNear(stepValue(bare, "N"), 650);
    assertNear(stepValue(bare, "M"), 77 * 0.01184 * 0.75, 1e-3);
    assertThat(warnings(bare)).contains("Joint").doesNotContain("45°");
    BoltedJoint bolts =
        BoltedJoint.builder()
            .bolt(TemporaryBolt.HIGH_STRENGTH)
            .diameter(millimetres(22))
            .plateThickness(millimetres(15))
            .count(4)
            .build();
    Assessment bolted = brace.atCorner().joint(bolts).build().select(piles(1.5), 1).assessment();
    assertNear(stepValue(bolted, "N"), 750);
    assertNear(stepValue(bolted, "S_j"), 750 * sqrt(0.75));
    assertThat(bolted.passed()).isFalse();
    assertThat(warnings(bolted)).contains("45°");
    assertSound(bare.and(bolted));
    assertThat(
            Strut.builder()
                .spacing(metres(4))
                .bucklingLength(metres(4))
                .addBrace(brace.build())
                .build()
                .assess(kNPerM(100))
                .passed())
        .isFalse();
  }

  @Test
  void laggingByBendingShearOrItsLeast() {
    assertNear(
        BOARDS.requiredThickness(kNPerM2(36), metres(1.2)).millimetres(),
        sqrt(6 * 36 * 1200 * 1200 / 8.0 / 13500));
    assertNear(BOARDS.requiredThickness(kNPerM2(300), metres(0.5)).millimetres(), 75 / 1.05);
    assertNear(BOARDS.requiredThickness(kNPerM2(5), metres(1.2)).millimetres(), 30);
    Assessment sized = Lagging.of(Timber.PINE).assess(kNPerM2(36), H300, metres(1.5));
    assertNear(stepValue(sized, "t"), 55);
    assertThat(sized.passed()).isTrue();
    Assessment thin = BOARDS.withThickness(millimetres(53)).assess(kNPerM2(36), H300, metres(1.5));
    assertThat(thin.passed()).isFalse();
    assertSound(sized.and(thin));
    assertNear(
        verdictOf(
                BOARDS.assess(kNPerM2(5), RolledSection.named("H-100x100"), metres(1)),
                "on the flange")
            .utilisation(),
        40 / 47.0);
  }

  private static KingPost.Builder post() {
    return KingPost.builder()
        .spacing(metres(6))
        .eccentricity(metres(0.3))
        .installation(PileInstallation.DRIVEN);
  }

  private static SupportedExcavation design(SoilProfile ground, KingPost.Builder post) {
    return strutted(pit(ground, 7), ShoringWall.sheetPiles(), 1, 4).kingPost(post.build()).build();
  }

  @Test
  void aKingPostByHand() {
    SupportedExcavation design =
        design(
            uniform(SAND),
            post().crossSpacing(metres(4)).deckLoad(kN(100)).tipDepth(metres(15)).sections(H300));
    Assessment result = Objects.requireNonNull(design.post).assessment();
    // The struts carry 36 × 4 × 4 + 150 and 36 × 3 × 4 + 150 kN.
    double own = 77 * H300.area().squareMetres() * 15;
    assertNear(stepValue(result, "N"), (726 + 582) / 25.0 + 100 + own + 100);
    assertNear(stepValue(result, "N_t"), (726 + 582) / 25.0 - 100 - own);
    assertNear(stepValue(result, "M"), (726 / 25.0 + 50) * 0.3);
    double beta = 1;
    for (int i = 0; i < 40; i++) {
      beta =
          pow(
              42000
                  / 0.3
                  * pow(sqrt(0.3 / beta) / 0.3, -0.75)
                  * 0.3
                  / (8e8 * H300.weakSecondMoment().m4()),
              0.25);
    }
    assertNear(stepValue(result, "l_k"), 3 + 1 / beta);
    assertThat(result.passed()).isTrue();
    assertThat(warnings(result)).contains("cannot settle");
    assertSound(result);
  }

  @Test
  void aKingPostGoesDownUntilItBears() {
    SoilProfile ground = layered(SAND, 12, GRAVEL);
    SupportedExcavation sized = design(ground, post().deckLoad(kN(400)));
    Length tip = sized.kingPostTipDepth().orElseThrow();
    assertThat(sized.kingPost()).contains(H300);
    assertThat(sized.assess().passed()).isTrue();
    assertThat(
            design(ground, post().deckLoad(kN(400)).sections(H300).tipDepth(tip.minus(metres(0.5))))
                .assess()
                .passed())
        .isFalse();
    assertThat(design(ground, post().sections(RolledSection.named("H-250x250"))).assess().passed())
        .isFalse();
    assertThat(
            verdictOf(design(ground, post().tipDepth(metres(7.5))).assess(), "against 1/β")
                .passed())
        .isFalse();
    assertThat(warnings(design(ground, post().spacing(metres(10.1))).assess()))
        .contains("king posts' spacing");
    Assessment pulled =
        design(ground, post().spacing(metres(0.1)).crossSpacing(metres(0.1))).assess();
    assertThat(pulled.verdicts()).anyMatch(verdict -> verdict.symbol().equals("P_t"));
    assertRefused(() -> design(ground, post().tipDepth(metres(7))), "tipDepth", "7 m");
    assertRefused(() -> design(ground, post().tipDepth(metres(31))), "profile", "king post");
  }
}
