package io.kasen.levees.geometry;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.geometry.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;

/**
 * A parapet (胸壁) on the riverside shoulder; River manual Part 2, 2-5. Its own stability is not
 * checked.
 */
public final class LeveeParapet implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 2-5");

  private final Length height;
  private final Length stem;

  private LeveeParapet(Length height, Length stem) {
    this.height = height;
    this.stem = requirePositive("the width of the parapet's stem", stem);
  }

  /** Starts from the height above the earth crest. */
  public static Builder ofHeight(Length height) {
    return new Builder(requirePositive("the parapet's height", height));
  }

  public Length height() {
    return height;
  }

  public Length stemWidth() {
    return stem;
  }

  /**
   * Checks the wall's height and the earth crest under it.
   *
   * @param allowance the freeboard, or the height that waves need above the water level
   */
  public Assessment assess(LeveeShape levee, Length waterLevel, Length allowance) {
    return new RuleList(CLAUSE)
        .require(WORDS.text("parapetAllowance"), height, Comparison.BELOW, allowance)
        .require(WORDS.text("parapetHeight"), height, Comparison.AT_MOST, metres(1))
        .require(
            WORDS.text("earthCrest"),
            levee.crestLevel().minus(waterLevel).tidy(),
            Comparison.AT_LEAST,
            Length.ZERO)
        .warnIf(Digits.tidy(height.metres()) > 0.8, WORDS.text("tallParapet", height))
        .named(WORDS.text("parapet"));
  }

  /** Lists the wall, defining {@code h_p} and {@code b_p}. */
  public void defineOn(Worksheet sheet) {
    sheet.input("h_p", WORDS.text("parapetHeight"), height).input("b_p", WORDS.text("stem"), stem);
  }

  /** The wall's outline on a levee's drawing. */
  public List<Point> outlineOn(LeveeShape levee) {
    double x = levee.outline().get(1).x().metres();
    double y = levee.crestLevel().metres();
    double top = y + height.metres();
    return Point.listOfMetres(x, y, x, top, x + stem.metres(), top, x + stem.metres(), y);
  }

  /** Ends with the stem. */
  public static final class Builder {
    private final Length height;

    private Builder(Length height) {
      this.height = height;
    }

    /** The width of the upright part. */
    public LeveeParapet withStem(Length width) {
      return new LeveeParapet(height, width);
    }
  }
}
