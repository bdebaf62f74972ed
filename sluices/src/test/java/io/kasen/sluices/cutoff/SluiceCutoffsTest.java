package io.kasen.sluices.cutoff;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.hydraulics.creep.CreepSoil;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SluiceCutoffsTest {
  private static CutoffRow row(double x, double depth, double side) {
    return CutoffRow.at(metres(x)).withDepth(metres(depth)).withSideWidth(metres(side));
  }

  private static SluiceCutoffs.Builder design(CutoffRow... rows) {
    CutoffLayout.Builder layout = CutoffLayout.builder().length(metres(30));
    Stream.of(rows).forEach(layout::add);
    return SluiceCutoffs.builder()
        .layout(layout.build())
        .ground(PipingGround.of(CreepSoil.SOFT_CLAY))
        .head(metres(3))
        .sandDepth(metres(3.1))
        .excavationReach(metres(2))
        .wallHeight(metres(1))
        .wallWidth(metres(1))
        .wallThickness(metres(0.6))
        .pileEmbedment(metres(0.2));
  }

  private static SluiceCutoffs.Builder sound() {
    return design(row(0, 3, 2), row(15, 3, 2));
  }

  private static void fails(SluiceCutoffs.Builder design, String name) {
    assertThat(design.build().assess().failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.name().toString().contains(name));
  }

  private static void warns(SluiceCutoffs.Builder design, String words) {
    Assessment result = design.build().assess();
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings()).singleElement().asString().contains(words);
  }

  @Test
  void passesOnEveryLimit() {
    Assessment result = sound().build().assess();
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertSound(result);
  }

  @Test
  void failsJustPastEach() {
    fails(sound().head(metres(6.1)), "creep ratio");
    fails(sound().wallHeight(metres(0.99)), "Height");
    fails(sound().wallWidth(metres(0.99)), "Width of the cut-off wall");
    fails(sound().wallThickness(metres(0.59)), "Thickness");
    fails(sound().pileEmbedment(metres(0.19)), "Embedment");
    fails(sound().sandDepth(metres(3)), "sand");
    fails(sound().excavationReach(metres(2.1)), "side cut-off at");
    fails(sound().newLevee(), "side cut-off at");
    fails(design(row(0, 3, 2)), "Number");
    fails(design(row(0, 3, 2.1), row(15, 3, 2)), "Flexible piles in the side cut-off at 0 m");
  }

  @Test
  void relaxations() {
    assertThat(
            design(row(0, 3, 3), row(15, 3, 3))
                .directFoundation()
                .newLevee()
                .build()
                .assess()
                .passed())
        .isTrue();
    assertThat(design(row(0, 3, 3).withFlexiblePiles(), row(15, 3, 2)).build().assess().passed())
        .isTrue();
    assertThat(sound().sandDepth(metres(1)).noSandLayer().build().assess().warnings()).isEmpty();
    assertThat(sound().isolatedPiles().build().assess().warnings()).isEmpty();
    assertThat(
            design(row(0, 1, 2).ofConcrete(), row(15, 1, 2).ofConcrete())
                .wallThickness(metres(0.4))
                .build()
                .assess()
                .passed())
        .isTrue();
  }

  @Test
  void preferencesAndOmissionsWarn() {
    warns(sound().sandDepth(metres(3)).isolatedPiles(), "reach the sand");
    warns(design(row(0, 3, 2), row(15, 2, 2)), "differ in depth");
    warns(design(row(0, 3, 2), row(15, 2, 2).ofConcrete()), "concrete cut-off at 15 m");
    warns(design(row(0, 3, 0), row(15, 3, 2), row(30, 3, 2)), "nearest the river");
    assertThat(
            SluiceCutoffs.builder()
                .layout(sound().build().layout())
                .ground(PipingGround.of(CreepSoil.SOFT_CLAY))
                .head(metres(3))
                .build()
                .assess()
                .warnings())
        .hasSize(6);
  }
}
