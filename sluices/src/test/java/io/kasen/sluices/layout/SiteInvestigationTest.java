package io.kasen.sluices.layout;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SiteInvestigationTest {
  private static final Soil SAND =
      Soil.named("As").sandy().unitWeight(kNPerM3(18)).nValue(10).build();
  private static final Soil CLAY =
      Soil.named("Ac").clayey().unitWeight(kNPerM3(16)).nValue(3).build();

  private static SoilProfile log(double foot, double n) {
    return SoilProfile.builder()
        .layerTo(metres(5), SAND)
        .layerTo(metres(15), CLAY)
        .layerTo(
            metres(foot), Soil.named("Dg").gravelly().unitWeight(kNPerM3(20)).nValue(n).build())
        .build();
  }

  private static SiteBoring tested(SoilTestKind without) {
    SiteBoring boring = SiteBoring.of(log(18, 30), 18);
    for (SoilTestKind test : SoilTestKind.values()) {
      boring =
          test == without
              ? boring
              : boring.with(test, metres(3), metres(8), metres(12), metres(16));
    }
    return boring;
  }

  private static SiteInvestigation.Builder site(SiteBoring first) {
    SiteBoring plain = SiteBoring.of(log(18.5, 50), 18);
    return SiteInvestigation.builder()
        .baseDepth(metres(2))
        .excavationWidth(metres(5))
        .add(first)
        .add(plain)
        .add(plain);
  }

  private static SiteInvestigation.Builder complete() {
    return site(
        tested(SoilTestKind.GRADING).with(SoilTestKind.GRADING, metres(3), metres(8), metres(16)));
  }

  @Test
  void aFullInvestigationPasses() {
    Assessment result = complete().build().assess();
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertNear(stepValue(result, "z_p"), 17);
    assertSound(result);
  }

  @Test
  void boringsMustBeEnoughAndDeepEnough() {
    assertThat(
            SiteInvestigation.builder()
                .baseDepth(metres(2))
                .excavationWidth(metres(5))
                .add(tested(SoilTestKind.GRADING))
                .add(tested(SoilTestKind.GRADING))
                .build()
                .assess()
                .failures())
        .hasSize(1);
    for (SiteBoring poor :
        List.of(
            SiteBoring.of(log(17.9, 30), 18),
            SiteBoring.of(log(25, 29), 25),
            SiteBoring.of(log(19, 30), 18))) {
      assertThat(complete().add(poor).build().assess().failures())
          .singleElement()
          .asString()
          .contains("boring 4");
    }
    assertThat(complete().bearingThickness(metres(3.5)).build().assess().failures()).hasSize(1);
    assertThat(complete().baseDepth(metres(15.1)).build().assess().failures()).hasSize(1);
    assertThat(complete().excavationWidth(metres(5.6)).build().assess().warnings())
        .singleElement()
        .asString()
        .contains("18.8 m");
  }

  @Test
  void requiredTestsFailAndGuideNumbersWarn() {
    assertThat(site(tested(SoilTestKind.PRESSUREMETER)).build().assess().failures())
        .singleElement()
        .asString()
        .contains("Pressuremeter tests in As");
    Assessment firm = site(tested(SoilTestKind.PRESSUREMETER)).looseSand(9).build().assess();
    assertThat(firm.passed()).isTrue();
    assertThat(firm.warnings()).hasSize(3);
    assertThat(
            site(tested(SoilTestKind.PRESSUREMETER))
                .baseDepth(metres(5))
                .excavationWidth(metres(3))
                .build()
                .assess()
                .warnings())
        .hasSize(1);
    assertThat(site(tested(SoilTestKind.CONSOLIDATION)).build().assess().failures())
        .singleElement()
        .asString()
        .contains("Consolidation tests in Ac");
    Assessment once =
        site(tested(SoilTestKind.CONSOLIDATION).with(SoilTestKind.CONSOLIDATION, metres(9)))
            .build()
            .assess();
    assertThat(once.passed()).isTrue();
    assertThat(once.warnings()).singleElement().asString().contains("1, where the guide is 2");
    assertThat(
            Stream.of(SoilTestKind.values())
                .map(test -> site(tested(test)).build().assess().warnings().size()))
        .containsExactly(3, 3, 3, 3, 1, 1, 1, 1);
    assertRefused(
        () -> tested(SoilTestKind.GRADING).with(SoilTestKind.GRADING, metres(19)),
        "Grading",
        "19 m");
  }
}
