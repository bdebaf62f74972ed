package io.kasen.core.structure.section;

import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A row of bars, or a ring of them, in millimetres.
 *
 * @param level of its centre above the middle of the section
 * @param radius zero for a row
 * @param bar the size, unless only an area was given
 */
record BarGroup(double area, double level, double radius, @Nullable Rebar bar)
    implements Serializable {
  /** About the middle. Three or more evenly spaced bars have exactly that of a thin ring. */
  double secondMoment() {
    return area * (level * level + radius * radius / 2);
  }

  double count() {
    return bar == null ? 0 : Digits.tidy(area / bar.area().squareMillimetres());
  }
}
