package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineArea;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;

/** The main bars at one face of a slab or wall (配筋): one size at one spacing. */
public record SlabBars(Rebar bar, Length spacing) implements Serializable {
  /** Refuses bars that would overlap. */
  public SlabBars {
    requirePresent("bar", bar).at(spacing);
  }

  public LineArea area() {
    return bar.at(spacing);
  }

  /** As on a drawing: {@code D16@250}. */
  @Override
  public String toString() {
    return bar + "@" + Digits.significant(spacing.millimetres(), 4);
  }
}
