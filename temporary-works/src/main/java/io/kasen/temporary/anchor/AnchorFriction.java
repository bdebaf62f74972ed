package io.kasen.temporary.anchor;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.temporary.anchor.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilKind;
import java.io.Serializable;

/**
 * The ultimate friction on an anchor's body (周面摩擦抵抗); River manual Part 3, Table 1-2-33. Designs
 * take the low end of its range.
 */
public final class AnchorFriction implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause TABLE = RIVER_MANUAL.clause("Part 3, Table 1-2-33");

  public static final AnchorFriction HARD_ROCK =
      new AnchorFriction(WORDS.text("hardRock"), 1500, 2500, 45);
  public static final AnchorFriction SOFT_ROCK =
      new AnchorFriction(WORDS.text("softRock"), 1000, 1500, 30);
  public static final AnchorFriction WEATHERED_ROCK =
      new AnchorFriction(WORDS.text("weatheredRock"), 600, 1000, 30);

  /** 土丹, whose cone is taken as that of soft rock. */
  public static final AnchorFriction MUDSTONE =
      new AnchorFriction(WORDS.text("mudstone"), 600, 1200, 30);

  private static final int[][] GRAVEL = {
    {0, 0}, {100, 200}, {170, 250}, {250, 350}, {350, 450}, {450, 700}
  };
  private static final int[][] SAND = {
    {0, 0}, {100, 140}, {180, 220}, {230, 270}, {290, 350}, {300, 400}
  };

  private final Text name;
  private final double least;
  private final double most;
  private final double cone;

  private AnchorFriction(Text label, double least, double most, double cone) {
    this.name = label;
    this.least = least;
    this.most = most;
    this.cone = cone;
  }

  /**
   * Clay's cohesion, or the row at or below the N value of sand or gravel; nothing under N = 10.
   */
  public static AnchorFriction of(Soil soil) {
    if (requirePresent("soil", soil).isClayey()) {
      return new AnchorFriction(
          soil.name(), soil.cohesion().kNPerM2(), soil.cohesion().kNPerM2(), 45);
    }
    int[] row =
        (soil.kind().orElseThrow() == SoilKind.GRAVELLY ? GRAVEL : SAND)
            [(int) min(5, soil.requireNValue() / 10)];
    return new AnchorFriction(soil.name(), row[0], row[1], 30);
  }

  public Interval<Pressure> range() {
    return Interval.of(kNPerM2(least), kNPerM2(most));
  }

  /** The angle of the cone of influence (影響円錐), with which the chart of group effect is read. */
  public Angle coneAngle() {
    return degrees(cone);
  }

  public Text name() {
    return name;
  }

  @Override
  public String toString() {
    return name + ": " + range();
  }
}
