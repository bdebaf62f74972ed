package io.kasen.core.wall;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.EarthPressure;
import io.kasen.core.soil.SoilLayer;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * The wall's active plane and the anchor's passive plane, which should not cross below a ceiling:
 * the ground for a plate, and the tie for a pile.
 */
record AnchorWedges(
    WallLoading loading,
    Length activeFoot,
    EarthPressure passive,
    Length passiveFoot,
    Length ceiling,
    Length distance)
    implements Serializable {
  private Optional<Length> activeRun(Length depth) {
    return loading.behind.failurePlaneRun(depth, activeFoot);
  }

  private Optional<Length> passiveRun(Length depth) {
    return passive.failurePlaneRun(depth, passiveFoot);
  }

  /**
   * The distance at which the planes would cross at a depth; empty if the ground has no such
   * planes.
   */
  private Optional<Length> spread(Length depth) {
    return activeRun(depth).flatMap(active -> passiveRun(depth).map(active::plus));
  }

  /**
   * The depth of the crossing, or the ceiling if they clear it; empty if one plane passes under the
   * other's foot.
   */
  Optional<Length> crossing() {
    Length floor = activeFoot.min(passiveFoot);
    return spread(ceiling)
        .flatMap(
            clear -> {
              if (!clear.isGreaterThan(distance)) {
                return Optional.of(ceiling);
              }
              DoubleUnaryOperator overlap =
                  depth -> spread(metres(depth)).orElseThrow().minus(distance).metres();
              return floor.isGreaterThan(ceiling) && overlap.applyAsDouble(floor.metres()) < 0
                  ? Optional.of(
                      metres(
                          Roots.between(
                              "the crossing of the failure planes",
                              overlap,
                              ceiling.metres(),
                              floor.metres())))
                  : Optional.empty();
            });
  }

  /** The failure of an anchor that has no {@link #crossing}. */
  Assessment misplaced(Clause clause) {
    Text reason =
        spread(ceiling)
            .map(clear -> WORDS.text("anchorTooNear", clear))
            .orElse(WORDS.text("noPlanes"));
    return Assessment.of(Criterion.rule(WORDS.text("anchorPosition"), clause, false, reason));
  }

  /** Writes the clear distance, of wedges that have a crossing. */
  void explain(Worksheet sheet, Clause clause) {
    sheet
        .step("x_A", WORDS.text("activeRun", activeFoot, ceiling), clause)
        .fromTable(activeRun(ceiling).orElseThrow());
    sheet
        .step("x_P", WORDS.text("passiveRun", passiveFoot, ceiling), clause)
        .fromTable(passiveRun(ceiling).orElseThrow());
    sheet
        .step("L_0", WORDS.text("clearDistance"), clause)
        .is("x_A + x_P", spread(ceiling).orElseThrow());
  }

  void draw(Figure.Builder drawing) {
    if (spread(Length.ZERO).isPresent()) {
      drawing
          .line(
              corners(activeFoot)
                  .map(depth -> Point.of(activeRun(depth).orElseThrow(), depth.negate()))
                  .toList(),
              Pen.DASHED)
          .legend(WORDS.text("of", WORDS.text("planes"), loading.name()))
          .line(
              corners(passiveFoot)
                  .map(
                      depth ->
                          Point.of(distance.minus(passiveRun(depth).orElseThrow()), depth.negate()))
                  .toList(),
              Pen.DASHED);
    }
  }

  private Stream<Length> corners(Length foot) {
    return Stream.concat(
        Stream.of(Length.ZERO, Length.ZERO),
        loading.ground.splitAtWaterTable(Length.ZERO, foot).stream().map(SoilLayer::bottom));
  }
}
