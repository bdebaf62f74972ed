package io.kasen.temporary.excavation;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.wall.WallLoading;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One stage of digging, whatever the wall's section.
 *
 * @param number how many levels of support are in place
 * @param level how far the pit is dug, or above the ground pumped
 * @param support the lowest support in place; absent before the first
 */
record Dig(
    Excavation pit,
    boolean tight,
    int number,
    Length level,
    @Nullable Length support,
    WallLoading loading)
    implements Serializable {
  static Dig of(Excavation pit, boolean tight, int number, Length level, @Nullable Length support) {
    return new Dig(pit, tight, number, level, support, pit.pressures(tight, level).build());
  }

  Length base() {
    return level.max(Length.ZERO);
  }

  Pressure waterAtBase() {
    return tight ? pit.ground.waterUnitWeight().times(pit.head(level)) : Pressure.ZERO;
  }

  /** The net water pressure, which falls from the base to nothing at a toe. */
  PressureDiagram water(Length toe) {
    Pressure peak = waterAtBase();
    return peak.isZero()
        ? PressureDiagram.NONE
        : PressureDiagram.from(level.minus(pit.head(level)), Pressure.ZERO)
            .to(level, peak)
            .to(base(), peak)
            .to(toe, Pressure.ZERO)
            .build();
  }
}
