package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import java.io.Serializable;

/** The hydraulic gradient in one element (局所動水勾配), from the total heads at its nodes. */
public final class LocalGradient implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Point centre;
  private final Soil soil;
  private final double rightward;
  private final double upward;
  private final double width;
  private final double height;
  private final boolean wet;

  LocalGradient(
      Point centre,
      Soil soil,
      double rightward,
      double upward,
      double width,
      double height,
      boolean wet) {
    this.centre = centre;
    this.soil = soil;
    this.rightward = rightward;
    this.upward = upward;
    this.width = width;
    this.height = height;
    this.wet = wet;
  }

  public Point centre() {
    return centre;
  }

  public Soil soil() {
    return soil;
  }

  /** Positive where the water flows to the right. */
  public double rightward() {
    return rightward;
  }

  /** Positive where the water flows up; zero in still water. */
  public double upward() {
    return upward;
  }

  public Length width() {
    return metres(width);
  }

  public Length height() {
    return metres(height);
  }

  /** True if the element's centre is saturated. */
  public boolean isWet() {
    return wet;
  }

  @Override
  public String toString() {
    return "Gradient "
        + Digits.fixed(rightward, 3)
        + " rightward and "
        + Digits.fixed(upward, 3)
        + " upward at "
        + centre;
  }
}
