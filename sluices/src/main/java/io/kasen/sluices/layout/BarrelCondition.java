package io.kasen.sluices.layout;

import static io.kasen.sluices.layout.BarrelGrade.A;
import static io.kasen.sluices.layout.BarrelGrade.A_TO_B;
import static io.kasen.sluices.layout.BarrelGrade.B;
import static io.kasen.sluices.layout.BarrelGrade.B_TO_C;
import static io.kasen.sluices.layout.BarrelGrade.C;
import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Text;

/**
 * The rows of River manual Part 2, Table 6-4-2. From {@link #NEW_FILL} on, they are for 30 cm of
 * residual settlement or less.
 */
public enum BarrelCondition {
  SEVERAL_CELLS(A, A, C, C),
  LARGE_SECTION(A, A, B_TO_C, B_TO_C),
  HIGH_INTERNAL_PRESSURE(B, B, A, A),
  SHALLOW_COVER(A, A, B, B),
  DEEP_COVER(A, A, B, B),
  UPLIFT(A, A, B, B),
  JOINED_TO_SHEET_PILES(A, A_TO_B, B, B),
  JOINED_TO_COLUMNS(A, B, B, B),
  SHORT_WORKS(B, A, A, A),
  RAIN_DURING_WORKS(A, A, B, B),
  NEW_FILL(A, A, A, A),
  WIDENING_FILL(B, B, A, A_TO_B),
  CAMBER(B, B, A, B),
  LARGE_LATERAL_DISPLACEMENT(B, A, B, A),
  UNCERTAIN_SETTLEMENT(B, B, A, B),
  FLOATING_BLOCK(A, A, B_TO_C, B_TO_C),
  FLOATING_PILES(A, A, C, C);

  private final BarrelGrade reinforced;
  private final BarrelGrade prestressed;
  private final BarrelGrade iron;
  private final BarrelGrade steel;

  BarrelCondition(
      BarrelGrade reinforced, BarrelGrade prestressed, BarrelGrade iron, BarrelGrade steel) {
    this.reinforced = reinforced;
    this.prestressed = prestressed;
    this.iron = iron;
    this.steel = steel;
  }

  /** The table's cell. */
  public BarrelGrade gradeOf(BarrelStructure structure) {
    return switch (structure) {
      case REINFORCED_CONCRETE -> reinforced;
      case PRESTRESSED_CONCRETE -> prestressed;
      case DUCTILE_IRON -> iron;
      case STEEL -> steel;
    };
  }

  public Text label() {
    return WORDS.text(name());
  }
}
