package io.kasen.sluices.ground;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.ground.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;

/**
 * How far above its planned level a barrel is laid (キャンバー); River manual Part 2, 6-3-3 2)(3) and
 * 6-4-3 3)(4). Its joints are laid straight and then bent, unless {@link #builtToAngle}.
 */
public final class Camber implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-3-3 2)(3)");

  private final Polyline heights;
  private final boolean bends;

  private Camber(Polyline heights, boolean bends) {
    this.heights = heights;
    this.bends = bends;
  }

  /** The height at distances from the river end, usually at the ends and the joints. */
  public static Camber of(Polyline heights) {
    requireNonNegative("the least camber", requirePresent("the camber", heights).lowest());
    return new Camber(heights, true);
  }

  /** With the spans built to the angle, so that it does not load the joints. */
  public Camber builtToAngle() {
    return new Camber(heights, false);
  }

  public Polyline heights() {
    return heights;
  }

  /** True if the camber's angles count as movements of the joints. */
  public boolean bendsJoints() {
    return bends;
  }

  /** Refuses a camber that does not run from one end of a barrel to the other. */
  public Camber requireLength(Length barrel) {
    if (heights.left().abs().plus(heights.right().minus(barrel).abs()).metres() > 0.001) {
      throw new InvalidInputException(
          "the camber runs from "
              + heights.left()
              + " to "
              + heights.right()
              + "; it must run the barrel's length, from 0 m to "
              + barrel);
    }
    return this;
  }

  public Text name() {
    return WORDS.text(bends ? "camber.bent" : "camber.built");
  }

  @Override
  public String toString() {
    return "Camber of up to " + heights.highest().in("mm");
  }
}
