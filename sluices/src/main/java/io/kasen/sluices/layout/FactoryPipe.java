package io.kasen.sluices.layout;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;

/** Pipes that are made for barrels, with their joints; River manual Part 2, Table 6-7-1. */
public enum FactoryPipe {
  STEEL_BELLOWS(3000, 3, 3),
  STEEL_RUBBER(3000, 4, 6),
  /** Standardised up to 2,600 mm, and made up to 2,900. */
  DUCTILE_MECHANICAL(2900, 1.5, 1.8),
  FRP(3000, 2.5, 4),
  POLYETHYLENE(2000, 3, 3);

  static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-7-1");

  private final double largest;
  private final double leastBend;
  private final double mostBend;

  FactoryPipe(double largest, double leastBend, double mostBend) {
    this.largest = largest;
    this.leastBend = leastBend;
    this.mostBend = mostBend;
  }

  public Length largestDiameter() {
    return millimetres(largest);
  }

  /** The range of a joint's bend capacity (折れ角) among products. */
  public Interval<Angle> bendCapacity() {
    return Interval.of(degrees(leastBend), degrees(mostBend));
  }

  public Text label() {
    return WORDS.text(name());
  }
}
