package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static java.lang.Math.hypot;

import io.kasen.core.hydraulics.Manning;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.io.Serializable;
import java.util.List;

/**
 * A U-shaped ditch (U型側溝), flowing full as a trapezoid. The manual's chart of capacities is lost,
 * and the listed sizes of type PU1 are recalled and not checked, except for 300B.
 */
public final class PrecastDitch implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final List<PrecastDitch> LISTED =
      List.of(
          listed("240", 240, 220, 240),
          listed("300A", 300, 260, 240),
          listed("300B", 300, 260, 300),
          listed("300C", 300, 260, 360),
          listed("360A", 360, 310, 300),
          listed("360B", 360, 310, 360),
          listed("450", 450, 400, 450),
          listed("600", 600, 540, 600));

  private final String name;
  final Length top;
  final Length bottom;
  private final Length depth;

  private PrecastDitch(String name, Length top, Length bottom, Length depth) {
    this.name = requirePresent("name", name);
    this.top = requirePositive("the ditch's width", top);
    this.bottom = requireWithin("the ditch's bottom width", bottom, Length.ZERO, top);
    this.depth = requirePositive("the ditch's depth", depth);
  }

  private static PrecastDitch listed(String name, double top, double bottom, double depth) {
    return new PrecastDitch(name, millimetres(top), millimetres(bottom), millimetres(depth));
  }

  /** The sizes of type PU1, by rising capacity. */
  public static List<PrecastDitch> all() {
    return LISTED;
  }

  /** A listed size, such as {@code 300B}. */
  public static PrecastDitch named(String name) {
    return LISTED.stream()
        .filter(size -> size.name.equals(name))
        .findFirst()
        .orElseThrow(
            () -> InvalidInputException.of("the ditch", String.valueOf(name), "one of " + LISTED));
  }

  /**
   * A square ditch of your own, to reshape with {@link #withDepth} and {@link #withBottomWidth}.
   */
  public static PrecastDitch of(String name, Length width) {
    return new PrecastDitch(name, width, width, width);
  }

  public PrecastDitch withDepth(Length other) {
    return new PrecastDitch(name, top, bottom, other);
  }

  public PrecastDitch withBottomWidth(Length other) {
    return new PrecastDitch(name, top, other, depth);
  }

  public Length depth() {
    return depth;
  }

  Area area() {
    return top.plus(bottom).dividedBy(2).times(depth);
  }

  Length hydraulicRadius() {
    return area()
        .dividedBy(bottom.plus(metres(hypot(top.minus(bottom).metres(), 2 * depth.metres()))));
  }

  /** By Manning's formula. */
  public Discharge capacity(Slope gradient, double roughness) {
    return Manning.velocity(roughness, hydraulicRadius(), gradient).times(area());
  }

  @Override
  public String toString() {
    return name;
  }
}
