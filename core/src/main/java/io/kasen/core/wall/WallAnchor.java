package io.kasen.core.wall;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The anchor of a {@link TiedWall} (控え工); River manual Part 4, 1-3 (9). */
public abstract sealed class WallAnchor implements Serializable
    permits AnchorPlate, AnchorPile, AnchorSheetPile {
  private static final long serialVersionUID = 1L;

  final Length distance;
  final Length top;
  final Length bottom;

  WallAnchor(@Nullable Length distance, @Nullable Length top, @Nullable Length bottom) {
    this.distance = requirePositive("the anchor's distance", distance);
    this.top = requireNonNegative("the depth of the anchor's top", top);
    this.bottom = requirePresent("the depth of the anchor's bottom", bottom);
    requirePositive("the anchor's height", this.bottom.minus(this.top));
  }

  /** The horizontal distance from the wall. */
  public Length distance() {
    return distance;
  }

  abstract Text name();

  abstract Assessment check(AnchorPull pull);

  abstract Optional<AnchorWedges> wedges(AnchorPull pull);

  void list(Worksheet sheet) {
    sheet
        .input("L_a", WORDS.text("anchorDistance"), distance)
        .input("z_1", WORDS.text("anchorTop"), top)
        .input("z_2", WORDS.text("anchorBottom"), bottom);
  }

  void requireFit(AnchorPull pull) {
    requireWithin(
        "the depth of the anchor's bottom in the soil profile",
        bottom.tidy(),
        Length.ZERO,
        pull.loading().ground.depth().tidy());
    requireWithin(
        "the tie's depth at the anchor",
        pull.tieDepth(),
        top.tidy(),
        bottom.minus(millimetres(1)).tidy());
  }

  Assessment assess(AnchorPull pull) {
    return check(pull)
        .explainedBy(
            sheet ->
                sheet
                    .let("L_a", distance)
                    .let("z_1", top)
                    .let("z_2", bottom)
                    .let("z_a", pull.tieDepth()))
        .named(name());
  }

  void draw(Figure.Builder drawing, AnchorPull pull) {
    wedges(pull).ifPresent(planes -> planes.draw(drawing));
    WallFigures.member(drawing, distance.metres(), -top.metres(), -bottom.metres());
  }

  @Override
  public String toString() {
    return name() + " " + distance + " behind the wall, from " + top + " to " + bottom + " deep";
  }
}
