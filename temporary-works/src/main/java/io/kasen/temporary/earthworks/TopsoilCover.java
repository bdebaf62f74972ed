package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Length;

/**
 * What grows on the ground, and so how deep it is stripped (表土除去); River manual Part 3, Table
 * 2-3-1.
 */
public enum TopsoilCover {
  /** Bamboo, reeds, bamboo grass or scrub, or the site of a house. */
  ROOTED,
  OTHER;

  public Length strippingDepth() {
    return metres(this == ROOTED ? 0.5 : 0.3);
  }
}
