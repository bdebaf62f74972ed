package io.kasen.sluices.layout;

import io.kasen.core.check.Text;

/**
 * How well a structure suits a condition (概略適合性), from best to worst; River manual Part 2, Table
 * 6-4-2.
 */
public enum BarrelGrade {
  /** Generally suits. */
  A,
  A_TO_B,
  /** Suits after careful study. */
  B,
  B_TO_C,
  /** Often does not suit. */
  C;

  public Text label() {
    return Text.of(name().replace("_TO_", "–"));
  }
}
