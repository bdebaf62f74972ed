package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Guards.requireEach;

import java.util.Collection;
import java.util.List;

/** The kinds of dredger (浚渫船種). */
public enum DredgerType {
  PUMP,
  /** A grab for ordinary ground. */
  GRAB,
  HARD_GROUND_GRAB,
  ROCK_GRAB,
  BACKHOE;

  /**
   * Whether Table 5-3-1 lists this kind for a job in these soils. The hardest decides between the
   * grabs; a pump or a backhoe must suit them all. The table's rows for rock are printed one column
   * to the left.
   */
  public boolean suits(Collection<DredgedSoil> soils) {
    List<DredgedSoil> all = requireEach("soils", soils);
    if (all.isEmpty() || all.stream().anyMatch(soil -> soil.nValue >= 50)) {
      return false;
    }
    if (this == PUMP || this == BACKHOE) {
      return all.stream().allMatch(soil -> this == PUMP ? soil.isPumpable() : !soil.isRock());
    }
    if (all.stream().anyMatch(soil -> soil.kind == DredgedSoil.Kind.HARD_ROCK)) {
      return this == ROCK_GRAB;
    }
    return this
        == (all.stream().anyMatch(soil -> soil.isRock() || soil.nValue >= 30)
            ? HARD_GROUND_GRAB
            : GRAB);
  }
}
