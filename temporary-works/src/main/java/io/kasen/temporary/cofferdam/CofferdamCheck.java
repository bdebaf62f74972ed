package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;

/** The checks of a {@link DoubleWallCofferdam} that require a safety factor (安全率). */
public enum CofferdamCheck {
  /** Shear deformation of the body (せん断変形破壊): 1.2, or 1.0 in an earthquake. */
  SHEAR("Part 3, Table 1-2-25", "Part 3, Eq. 1-2-8", "Part 4, 1-5 (8)"),
  /** Sliding (滑動): 1.2, or 1.0 in an earthquake. */
  SLIDING("Part 3, Table 1-2-26", "Part 3, Eq. 1-2-16", "Part 4, 1-5 (6)"),
  /** Bearing (支持力), and a pile's own under liquefaction: 1.2, or 1.0 in an earthquake. */
  BEARING("Part 3, Table 1-2-27", "Part 3, Eq. 1-2-17", "Part 4, 1-5 (7)"),
  /** Circular slip (円弧すべり): 1.2, or 1.0 in an earthquake. */
  SLIP("Part 3, Table 1-2-28", "Part 3, Eq. 1-2-19", ""),
  /** The balance of the piles about the tie (根入長): 1.5, or 1.2 in clay or in an earthquake. */
  EMBEDMENT("Part 3, Table 1-2-29", "Part 3, Eq. 1-2-20", ""),
  /** The seepage path over the head, at high water (遮水効果): 3.5, or 3.0 in clay. */
  SEEPAGE("Part 3, Table 1-2-30", "Part 3, Eq. 1-2-29", "");

  private final String table;
  private final String equation;
  private final String liquefied;

  CofferdamCheck(String table, String equation, String liquefied) {
    this.table = table;
    this.equation = equation;
    this.liquefied = liquefied;
  }

  public Text label() {
    return WORDS.text(name());
  }

  boolean appliesTo(CofferdamCase loadCase) {
    return loadCase == CofferdamCase.HIGH_WATER
        || (loadCase == CofferdamCase.EARTHQUAKE ? this != SEEPAGE : !liquefied.isEmpty());
  }

  Clause clause(CofferdamCase loadCase) {
    return RIVER_MANUAL.clause(loadCase == CofferdamCase.LIQUEFACTION ? liquefied : equation);
  }

  Setting<Double> standard(CofferdamCase loadCase, boolean clay) {
    boolean normal = loadCase == CofferdamCase.HIGH_WATER;
    double factor =
        switch (this) {
          case EMBEDMENT -> normal && !clay ? 1.5 : 1.2;
          case SEEPAGE -> clay ? 3.0 : 3.5;
          default -> normal ? 1.2 : 1.0;
        };
    return Setting.byDefault(factor, RIVER_MANUAL.clause(table));
  }
}
