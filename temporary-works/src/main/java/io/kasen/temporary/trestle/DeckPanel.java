package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.kNPerM2;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;

/** A kind of deck panel (覆工板); River manual Part 3, Table 1-5-3. */
public enum DeckPanel {
  STEEL(2, 2),
  /** Steel, paved with asphalt. */
  PAVED_STEEL(2.5, 2.6),
  /** Steel and concrete. */
  COMPOSITE(2.8, 3.3);

  private final double shorter;
  private final double longer;

  DeckPanel(double shorter, double longer) {
    this.shorter = shorter;
    this.longer = longer;
  }

  /** That of a 2 m panel up to this length, and of a 3 m panel beyond. */
  public Pressure weight(Length length) {
    return kNPerM2(
        requirePositive("the panel's length", length).tidy().metres() <= 2 ? shorter : longer);
  }
}
