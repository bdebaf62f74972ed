package io.kasen.dams.debris.planning;

import static io.kasen.core.quantity.Measures.mPerS2;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Acceleration;

/** The national planning manual that the guideline's Part 1 follows. Neither has been opened. */
public final class DebrisPlanning {
  /** The source of the design flood and debris-flow formulas, which are not checked against it. */
  public static final Clause CLAUSE =
      Standard.titled(
              Text.of("砂防基本計画策定指針（土石流・流木対策編）解説, NILIM Technical Note 904")
                  .orInJapanese("砂防基本計画策定指針（土石流・流木対策編）解説（国総研資料 第904号）"))
          .citedAs(Text.of("NILIM Note 904").orInJapanese("国総研資料 第904号"))
          .clause("")
          .recalled();

  /** The acceleration of gravity that the guideline prints. */
  public static final Acceleration GRAVITY = mPerS2(9.8);

  private DebrisPlanning() {}
}
