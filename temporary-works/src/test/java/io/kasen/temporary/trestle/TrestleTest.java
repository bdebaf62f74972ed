package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.squareCentimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.atan;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.SecondMoment;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.temporary.bearing.PileInstallation;
import io.kasen.temporary.steel.BoltedJoint;
import io.kasen.temporary.steel.TemporaryBolt;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TrestleTest {
  private static final RolledSection H400 = RolledSection.named("H-400x400");
  private static final RolledSection H300 = RolledSection.named("H-300x300");

  private static SoilProfile sand(double n) {
    return SoilProfile.builder()
        .layer(metres(20), Soil.named("sand").sandy().unitWeight(kNPerM3(18)).nValue(n).build())
        .build();
  }

  private static TrestleDeck.Builder deck() {
    return MovingLoadTest.deck(6).traffic(TLoad.CLASS_A).panelRating(kN(140));
  }

  private static TrestleBent.Builder bent() {
    return TrestleBent.builder()
        .ground(sand(30))
        .height(metres(4))
        .installation(PileInstallation.DRIVEN)
        .braced(metres(1.5), 1);
  }

  private static Trestle.Builder trestle(TrestleDeck.Builder deck, TrestleBent.Builder bent) {
    return Trestle.builder().deck(deck.build()).bent(bent.build());
  }

  private static Assessment fixed(TrestleDeck.Builder deck, TrestleBent.Builder bent) {
    Assessment result = trestle(deck, bent).girder(H400).pile(H300).build().assess();
    assertStepsHold(result.steps());
    return result;
  }

  private static double demand(Assessment result, String ending) {
    return verdictOf(result, ending).demand().number();
  }

  /** β of the H-300 in N = 30, from the closed form that uniform ground allows. */
  private static double beta(SecondMoment moment) {
    return pow(84_000 / 0.3 * pow(0.3, 1.375) / (4 * 2e8 * moment.m4()), 8.0 / 29);
  }

  @Test
  void matchesAHandCalculation() {
    Assessment result = fixed(deck(), bent().embedment(metres(6)));
    double dead = 4 + 218.7e-4 * 7.85 * 9.8;
    assertNear(stepValue(result, "M"), dead * 4.5 + 316.875, 1e-5);
    assertNear(stepValue(result, "S"), dead * 3 + 211.25, 1e-5);
    assertNear(
        demand(result, "Girder / Deflection under live load"),
        1000 * 162.5 * 216 / (48 * 2e8 * 66_600e-8),
        1e-3);
    assertNear(verdictOf(result, "Girder / Deflection under live load").limit().number(), 15);
    double reaction = dead * 6 + 211.25 + 4 * 44.07e-4 * 7.85 * 9.8;
    assertNear(stepValue(result, "R_p"), reaction, 1e-4);
    assertNear(
        demand(result, "Vertical load on the pile"), reaction + 4 * 118.5e-4 * 7.85 * 9.8, 1e-4);
    assertNear(
        demand(result, "Bearer / Shear stress (SS400)"),
        1000 * (reaction - 0.678) / 2 / (9 * 224),
        1e-4);
    assertNear(stepValue(result, "H_0"), 10);
    double beta = beta(H300.weakSecondMoment());
    assertNear(stepValue(result, "M_d"), 10 * (1 + 4 * beta) / (2 * beta));
    assertNear(
        stepValue(result, "δ_d"),
        1e4
            * (pow(1 + 4 * beta, 3) + 2)
            / (12 * 2e8 * H300.weakSecondMoment().m4() * pow(beta, 3)));
    assertNear(stepValue(result, "l_a"), 2.5 + 1 / beta);
    assertNear(stepValue(result, "λ_z"), (2.5 + 1 / beta) / H300.weakRadiusOfGyration().metres());
    assertNear(
        stepValue(result, "λ_y"),
        (4 + 1 / beta(H300.secondMoment())) / H300.radiusOfGyration().metres());
    assertNear(demand(result, "Tie / Axial compressive stress (SS400)"), 40_000 / 3800.0);
    assertNear(
        demand(result, "Diagonal / Axial compressive stress (SS400)"), 40_000 / (5700 * 0.8));
    assertNear(
        verdictOf(result, "Diagonal / Axial compressive stress (SS400)").limit().number(),
        1.8e6 / (6700 + pow(250 / 1.95, 2)));
    assertNear(stepValue(result, "n_req"), 4);
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertSound(result);
  }

  @Test
  void marksUpAShortPileAndFailsAShorterOne() {
    double beta = beta(H300.weakSecondMoment());
    for (double relative : new double[] {1.99, 2.01, 2.49, 2.51}) {
      Assessment braced = fixed(deck(), bent().embedment(metres(relative / beta)));
      Assessment free = fixed(deck(), bent().unbraced().embedment(metres(relative / beta)));
      assertThat(verdictOf(braced, "Embedment βl").passed()).isEqualTo(relative > 2);
      assertThat(
              Stream.of(braced, free)
                  .flatMap(result -> Stream.of(stepValue(result, "k_M"), stepValue(result, "k_δ"))))
          .isEqualTo(relative < 2.5 ? List.of(1.1, 1.2, 1.0, 1.25) : List.of(1.0, 1.0, 1.0, 1.0));
    }
  }

  @Test
  void anUnbracedPileIsACantileverFromTheScouredBed() {
    TrestleBent.Builder bent =
        bent().unbraced().strongAxisAcross().scour(metres(1)).embedment(metres(8));
    Assessment result = fixed(deck(), bent);
    double beta = beta(H300.secondMoment());
    assertNear(
        stepValue(result, "M_d"),
        10 / (2 * beta) * hypot(1 + 10 * beta, 1) * exp(-atan(1 / (1 + 10 * beta))));
    assertNear(stepValue(result, "λ_y"), 2 * (5 + 1 / beta) / H300.radiusOfGyration().metres());
    assertNear(stepValue(result, "R_f"), 1.2 * 7 * 60);
    assertThat(result.warnings().toString()).contains("Bracing across", "Displacement of the head");
    double sway =
        1e4 * (pow(1 + 5 * beta, 3) + 0.5) / (3 * 2e8 * H300.secondMoment().m4() * pow(beta, 3));
    assertNear(
        verdictOf(
                fixed(deck(), bent.displacementLimit(millimetres(10))), "Displacement of the head")
            .utilisation(),
        sway / 10);
    assertSound(result);
  }

  @Test
  void aBearerCarriesGirdersBetweenItsPiles() {
    // Girders at 0, 2, 4 and 6 m on piles at 0, 3 and 6 m.
    Assessment result = fixed(deck(), bent().piles(3));
    assertNear(stepValue(result, "c_M"), 2 / 9.0, 1e-8);
    assertNear(stepValue(result, "c_S"), 4 / 3.0);
    assertNear(stepValue(result, "c_R"), 4 / 3.0);
    Trestle onH = trestle(deck(), bent().piles(3)).bearer(H300).build();
    assertNear(
        demand(onH.assess(), "Bearer / Deflection under live load"),
        1000 * 162.5 * 2 / 3 * 9 / (9.6 * 2e8 * H300.secondMoment().m4()),
        1e-8);
    assertThat(onH.bolts()).isEmpty();
  }

  @Test
  void addsEachHorizontalLoad() {
    assertNear(
        trestle(
                deck().crawlerCrane(MovingLoadTest.crawler().build()),
                bent().otherHorizontalForce(kN(7)))
            .build()
            .horizontalForce()
            .kN(),
        97);
    assertNear(
        trestle(deck().grade(Slope.oneIn(100 / 6.0)), bent()).build().horizontalForce().kN(), 40);
    Assessment steep = fixed(deck().grade(Slope.oneIn(10)), bent());
    assertNear(stepValue(steep, "H"), 40 + 0.1 * (400 + 24 * stepValue(steep, "w_d")));
    assertThat(steep.warnings().toString()).contains("over 6 %");
  }

  @Test
  void addsACrowdAndOtherLoads() {
    Assessment result =
        trestle(
                deck().footway(metres(1.5)).otherDeadLoad(kNPerM2(1)).panelWeight(kNPerM2(3)),
                bent())
            .girder(H400)
            .crossBeams(1)
            .build()
            .assess();
    double dead = 8 + (218.7e-4 + 48.57e-4 * 2 / 3) * 7.85 * 9.8;
    assertNear(stepValue(result, "M"), (dead + 7.5) * 4.5 + 316.875, 1e-4);
    assertNear(
        stepValue(result, "δ"),
        1000 * (243.75 + 7.5 * 4.5) * 36 / (9.6 * 2e8 * H400.secondMoment().m4()));
    assertNear(stepValue(result, "λ_b"), 7.5);
    assertStepsHold(result.steps());
    assertThat(
            Stream.of(DeckPanel.values())
                .flatMap(
                    panel -> Stream.of(2, 3).map(length -> panel.weight(metres(length)).kNPerM2())))
        .containsExactly(2.0, 2.0, 2.5, 2.6, 2.8, 3.3);
  }

  private static <T> void assertLighterFails(
      List<T> listed, T sized, Function<T, Trestle.Builder> with) {
    int place = listed.indexOf(sized);
    if (place > 0) {
      assertThat(with.apply(listed.get(place - 1)).build().assess().passed())
          .as("lighter than %s", sized)
          .isFalse();
    }
  }

  @Property(tries = 5, seed = "66")
  void aSizedMemberPassesAndTheNextLighterFails(
      @ForAll @DoubleRange(min = 4, max = 9) double span,
      @ForAll @DoubleRange(min = 300, max = 800) double weight,
      @ForAll @DoubleRange(min = 3, max = 6) double height) {
    TrestleDeck deck =
        deck()
            .span(metres(span))
            .crawlerCrane(MovingLoadTest.crawler().weight(kN(weight)).build())
            .build();
    TrestleBent.Builder bent = bent().height(metres(height)).braced(metres(3), 1);
    Supplier<Trestle.Builder> start =
        () -> Trestle.builder().deck(deck).bent(bent.build()).crossBeams(1);
    Trestle sized = start.get().build();
    assertThat(sized.assess().failures()).isEmpty();
    assertLighterFails(
        RolledSection.hSections(), sized.girder(), section -> start.get().girder(section));
    assertLighterFails(
        sized.bearer().isChannel() ? RolledSection.channels() : RolledSection.hSections(),
        sized.bearer(),
        section -> start.get().bearer(section));
    assertLighterFails(
        RolledSection.hSections(), sized.pile(), section -> start.get().pile(section));
    assertLighterFails(
        BraceSection.angles(),
        sized.diagonal().orElseThrow(),
        section -> start.get().diagonal(section));
    assertLighterFails(
        BraceSection.angles(), sized.tie().orElseThrow(), section -> start.get().tie(section));
    bent.embedment(sized.embedment().minus(metres(0.5)));
    assertThat(start.get().pile(sized.pile()).build().assess().passed()).isFalse();
  }

  @Test
  void failsWhereNothingIsEnough() {
    Assessment soft = trestle(deck(), bent().ground(sand(2))).build().assess();
    assertThat(soft.failures()).singleElement().asString().contains("Vertical load");
    Assessment mud = fixed(deck(), bent().ground(sand(0)));
    assertThat(verdictOf(mud, "Embedment βl").toString()).contains("NG", "no stiffness");
    Assessment long20 = trestle(deck().span(metres(20)), bent()).build().assess();
    assertThat(long20.passed()).isFalse();
    assertNear(verdictOf(long20, "Girder / Deflection under live load").limit().number(), 25);
    assertThat(long20.warnings().toString()).contains("15 m");
    assertRefused(() -> bent().embedment(metres(21)).build(), "soil profile's depth", "21 m");
    assertRefused(() -> bent().braced(metres(5), 1).build(), "braced depth");
  }

  @Test
  void checksTheLayoutAndWhatIsGiven() {
    assertThat(verdictOf(fixed(deck().girders(3), bent()), "Width of the deck").passed()).isTrue();
    assertThat(
            verdictOf(
                    fixed(deck().girders(3).girderSpacing(metres(1.9)), bent()),
                    "Width of the deck")
                .passed())
        .isFalse();
    assertThat(fixed(deck().panelRating(kN(139)), bent()).failures())
        .singleElement()
        .asString()
        .contains("panel");
    Assessment loose =
        trestle(
                MovingLoadTest.deck(13)
                    .traffic(TLoad.CLASS_B)
                    .trafficAcrossGirders()
                    .twoWay()
                    .grade(Slope.oneIn(40))
                    .truckCrane(MovingLoadTest.truckCrane().build()),
                bent())
            .girder(RolledSection.named("H-900"))
            .soffit(metres(0.5), metres(0.6))
            .build()
            .assess();
    assertThat(loose.warnings().toString())
        .contains("two-way", "12 m", "toppling", "soffit", "on a panel");
    assertStepsHold(loose.steps());
    Assessment light =
        trestle(deck(), bent())
            .crossBeams(1)
            .crossBeam(RolledSection.named("[-200x90"))
            .pile(RolledSection.named("H-250x250"))
            .tie(BraceSection.of("L-90×90×10", squareCentimetres(17), centimetres(1.74)))
            .diagonal(BraceSection.of(RolledSection.named("[-200x90")))
            .bolts(
                BoltedJoint.builder()
                    .bolt(TemporaryBolt.HIGH_STRENGTH)
                    .diameter(millimetres(22))
                    .plateThickness(millimetres(9))
                    .count(3)
                    .build())
            .build()
            .assess();
    assertThat(light.failures().toString())
        .contains(
            "Least section of a cross beam",
            "Pile / Least section",
            "Tie / Least section",
            "Bolts of the bearer")
        .doesNotContain("Diagonal");
    assertStepsHold(light.steps());
  }

  @Test
  void listedAnglesAgreeWithTheirOutlines() {
    for (BraceSection angle : BraceSection.angles()) {
      String[] size = angle.toString().split("×", -1);
      double leg = Double.parseDouble(size[1]);
      double thickness = Double.parseDouble(size[2]);
      assertNear(angle.area().squareMillimetres(), thickness * (2 * leg - thickness), 0.01);
      assertNear(angle.leastRadiusOfGyration().millimetres(), 0.196 * leg, 0.015);
    }
  }
}
