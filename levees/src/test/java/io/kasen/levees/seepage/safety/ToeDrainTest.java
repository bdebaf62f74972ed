package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Progress;
import io.kasen.core.geometry.Point;
import io.kasen.core.soil.section.SectionRegion;
import io.kasen.levees.seepage.SeepageRun;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToeDrainTest {
  private static ToeDrain drain(double width, double thickness) {
    return ToeDrain.builder().width(metres(width)).thickness(metres(thickness)).build();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theMeanGradientLimitsTheWidth(int sense) {
    LeveeSeepage levee = Levees.check(Levees.section(sense, Levees.FILL, 0, Levees.SAND)).build();
    // The water's edge is at x = 13.5, 16.5 m from the toe, and 3 m of head need 10 m.
    assertNear(drain(4, 1).widthLimit(levee).metres(), 6.5);
    assertThat(drain(6.49, 0.5).assessShape(levee).passed()).isTrue();
    assertThat(drain(6.5, 0.5).assessShape(levee).passed()).isFalse();
    assertThat(drain(4, 0.49).assessShape(levee).passed()).isFalse();
    assertThat(drain(1, 1).assessShape(levee).passed()).as("the slope leaves only 0.4 m").isFalse();
    assertThat(drain(17, 1).assessShape(levee).passed()).isFalse();
    assertSound(drain(17, 1).assessShape(levee));
    SectionRegion stone =
        drain(4, 1)
            .appliedTo(levee)
            .section()
            .ground()
            .regionAt(Point.ofMetres(27 * sense, 0.5))
            .orElseThrow();
    assertNear(stone.area().squareMetres(), 4 - 1.25);
    assertNear(stone.soil().permeability().orElseThrow().cmPerS(), 1e-2);
    ToeDrain sunk =
        ToeDrain.builder().width(metres(4)).thickness(metres(1.5)).embedment(metres(0.5)).build();
    assertNear(
        sunk.appliedTo(levee)
            .section()
            .ground()
            .regionAt(Point.ofMetres(27 * sense, 0.5))
            .orElseThrow()
            .area()
            .squareMetres(),
        6 - 1.25);
    assertNear(stepValue(sunk.assessShape(levee), "i"), 3.5 / 12.5);
  }

  @Test
  @Tag("slow")
  void itLowersTheWaterAndRaisesTheSafetyFactor() {
    LeveeSeepage levee = Levees.check(Levees.section(1, Levees.FILL, 0, Levees.CLAY)).build();
    LeveeSeepageResult before = levee.analyse();
    assertThat(verdictOf(before.assess(), "Landside slope / Safety factor against a slip").passed())
        .isFalse();
    Assessment after = drain(6, 1).assess(levee);
    assertThat(verdictOf(after, "Landside slope / Safety factor against a slip").passed()).isTrue();
    assertThat(after.verdicts()).hasSize(4);
    assertSound(after);
    Function<SeepageRun, Double> table =
        run -> run.at(hours(20)).waterTable(metres(26)).orElseThrow().metres();
    assertThat(table.apply(drain(6, 1).appliedTo(levee).flow(Progress.NONE)))
        .isLessThan(table.apply(before.run()) - 0.3);
  }

  @Test
  void warnsOfABodyThatItDoesNotSuit() {
    assertThat(
            DoubleStream.of(9e-5, 1e-4, 9e-3, 1e-2)
                .mapToObj(
                    k ->
                        drain(4, 1)
                            .assessShape(
                                Levees.check(
                                        Levees.section(1, Levees.sand("Fill", k), 0, Levees.CLAY))
                                    .build())
                            .warnings()
                            .size()))
        .containsExactly(1, 0, 0, 1);
  }
}
