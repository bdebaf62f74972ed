package io.kasen.temporary.excavation;

import static io.kasen.core.check.Standard.RIVER_MANUAL;

import io.kasen.core.check.Clause;

/** Places in the river manual's chapter on temporary works. */
final class Clauses {
  static final Clause METHODS = table(1);
  static final Clause SURCHARGE = general("2)(3)④");
  static final Clause APPARENT = general("2)(5)②");
  static final Clause WATER = general("2)(5)③");
  static final Clause SUBGRADE = general("3)(4)");
  static final Clause SMALL = of("1)(2)");
  static final Clause BOILING = of("4)(4)①");

  private Clauses() {}

  /** An item of 1-2-4, on earth retaining. */
  static Clause of(String item) {
    return RIVER_MANUAL.clause("Part 3, 1-2-4 " + item);
  }

  static Clause general(String item) {
    return RIVER_MANUAL.clause("Part 3, 1-2-2 " + item);
  }

  static Clause table(int number) {
    return RIVER_MANUAL.clause("Part 3, Table 1-2-" + number);
  }
}
