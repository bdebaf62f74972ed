package io.kasen.revetments.sill;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static java.lang.Math.abs;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Length;

/**
 * The clauses of ground sills. The manual names each check and leaves its formula to the design
 * guide.
 */
final class Clauses {
  /** Not opened: whatever cites it is recalled. */
  static final Clause GUIDE =
      Standard.titled(
              Text.of("Guide to the Structural Design of Ground Sills").orInJapanese("床止めの構造設計手引き"))
          .citedAs(Text.of("Ground sill guide").orInJapanese("床止めの手引き"))
          .clause("")
          .recalled();

  static final Clause RAND =
      Standard.titled("W. Rand, Flow Geometry at Straight Drop Spillways, Proc. ASCE 81, paper 791")
          .citedAs(Text.of("Rand"))
          .clause("(1955)")
          .recalled();
  static final Clause CREST = RIVER_MANUAL.clause("Part 2, 10-1-2 5)");
  static final Clause BED = RIVER_MANUAL.clause("Part 2, 10-1-2 6)");
  static final Clause FLOW = RIVER_MANUAL.clause("Part 2, 10-1-3 (2)");
  static final Clause BODY = RIVER_MANUAL.clause("Part 2, 10-1-4 1)");
  static final Clause APRON = RIVER_MANUAL.clause("Part 2, 10-1-4 2)");
  static final Clause PROTECTION = RIVER_MANUAL.clause("Part 2, 10-1-4 3)");
  static final Clause FOUNDATION = RIVER_MANUAL.clause("Part 2, 10-1-4 4)");
  static final Clause WALLS = RIVER_MANUAL.clause("Part 2, 10-1-4 6)");
  static final Clause PLAIN = RIVER_MANUAL.clause("Part 2, 10-1-4 7)");
  static final Clause ENDS = RIVER_MANUAL.clause("Part 2, 10-1-4 8)");
  static final Clause BAND = RIVER_MANUAL.clause("Part 2, 10-1-5");

  private Clauses() {}

  /** A verdict on lengths that are sums of decimals. */
  static Verdict atLeast(Text name, Clause clause, Length given, Length required) {
    return Criterion.atLeast(name, clause).judge(given.tidy(), required.tidy());
  }

  static boolean sameLevel(Length first, Length second) {
    return abs(first.minus(second).millimetres()) < 0.5;
  }
}
