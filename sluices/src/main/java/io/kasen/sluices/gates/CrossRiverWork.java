package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Length;
import java.util.List;

/** Whether a work across a river is a weir or a dam (堰とダムの区分); River manual Part 2, 8-1-1. */
public enum CrossRiverWork {
  WEIR,
  DAM,
  /** Under 15 m, storing water and joined to no levee: the manual's three rules leave it open. */
  UNDECIDED;

  static final Length DAM_HEIGHT = metres(15);

  /** What a work does and meets. */
  public enum Trait {
    /** It regulates the flow by storing water. */
    STORES_WATER,
    JOINS_LEVEES
  }

  /**
   * By the height from the foundation to the fixed crest, which comes first, and then by its
   * traits.
   */
  public static CrossRiverWork of(Length fixedHeight, Trait... traits) {
    if (!requireNonNegative("fixedHeight", fixedHeight).tidy().isLessThan(DAM_HEIGHT)) {
      return DAM;
    }
    List<Trait> all = List.of(traits);
    return all.contains(Trait.STORES_WATER) && !all.contains(Trait.JOINS_LEVEES) ? UNDECIDED : WEIR;
  }
}
