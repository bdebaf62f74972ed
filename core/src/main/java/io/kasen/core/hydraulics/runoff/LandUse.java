package io.kasen.core.hydraulics.runoff;

import static io.kasen.core.hydraulics.runoff.Words.WORDS;

import io.kasen.core.check.Text;

/** Land uses and their runoff coefficients (流出係数); River manual Part 2, Table 6-2-1. */
public enum LandUse {
  DENSE_URBAN(0.9),
  URBAN(0.8),
  FIELD(0.6),
  PADDY(0.7),
  MOUNTAIN(0.7);

  private final double coefficient;

  LandUse(double coefficient) {
    this.coefficient = coefficient;
  }

  public double runoffCoefficient() {
    return coefficient;
  }

  public Text label() {
    return WORDS.text(name());
  }
}
