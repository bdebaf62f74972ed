package io.kasen.temporary.cofferdam;

import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Text;

/** How far the works open the levee (堤防開削); River manual Part 3, 1-2-3 1)(3). */
public enum LeveeCut {
  /** The whole section (全面開削). */
  FULL,
  /** A part, so that the standard section no longer stands at the design water level (部分開削). */
  PARTIAL,
  /** Not at all, or so little that the standard section remains. */
  NONE;

  public Text label() {
    return WORDS.text("cut." + name());
  }
}
