package io.kasen.core.hydraulics.creep;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.hydraulics.creep.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Piping by Lane's weighted creep ratio (加重クリープ比); River manual Part 2, 6-4-8. The manual prints
 * the level length without Lane's third, although its table holds his weighted ratios.
 *
 * <p>Water short-cuts between rows of piles that stand close, so no cut-off may be deeper than half
 * their spacing.
 */
public final class WeightedCreep implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-8 (1)");
  private static final Criterion PIPING =
      Criterion.atLeast(WORDS.text("piping"), CLAUSE).withSymbol("C");
  private static final Criterion ROWS =
      Criterion.atMost(WORDS.text("rows"), RIVER_MANUAL.clause("Part 2, 6-4-8 (3)"));

  private final Setting<Double> required;
  private final @Nullable CreepSoil soil;

  private WeightedCreep(Setting<Double> required, @Nullable CreepSoil soil) {
    this.required = required;
    this.soil = soil;
  }

  public static WeightedCreep in(CreepSoil soil) {
    return new WeightedCreep(
        Setting.byDefault(
            requirePresent("soil", soil).ratio(), RIVER_MANUAL.clause("Part 2, Table 6-4-13")),
        soil);
  }

  public static WeightedCreep requiring(double ratio) {
    return new WeightedCreep(Setting.given(requirePositive("the creep ratio", ratio)), null);
  }

  /** The least ratio. */
  public double requiredRatio() {
    return required.get();
  }

  /** The depth of cut-off that this path lacks; zero if it passes. */
  public Length furtherCutoff(CreepPath path, Length head) {
    return CreepMethod.LANE.furtherCutoff(path, head, required.get());
  }

  /** The check of a path under this difference of water levels. */
  public Check<CreepPath> under(Length head) {
    requireNonNegative("head", head);
    return path -> assess(path, head);
  }

  private Assessment assess(CreepPath path, Length head) {
    double ratio = CreepMethod.LANE.ratio(path, head);
    List<Verdict> verdicts = new ArrayList<>(List.of(PIPING.judge(ratio, required.get())));
    path.rows().forEach(row -> verdicts.add(ROWS.judge(row.depth(), row.spacing().dividedBy(2))));
    return Assessment.of(verdicts)
        .explainedBy(
            sheet -> {
              if (soil != null) {
                sheet.choice(WORDS.text("soil"), soil.label());
              }
              sheet
                  .input("C_a", WORDS.text("required"), required)
                  .input("ΔH", WORDS.text("head"), head)
                  .input("L", WORDS.text("horizontal"), path.horizontalLength())
                  .input("Σl", WORDS.text("vertical"), path.verticalLength());
              sheet.step("C", PIPING.name(), CLAUSE).is("(L/3 + Σl)/ΔH", ratio);
              sheet
                  .step("Δd", WORDS.text("more"), CLAUSE)
                  .is("max(0, (C_a*ΔH - L/3 - Σl)/2)", furtherCutoff(path, head));
            });
  }

  @Override
  public String toString() {
    return "Weighted creep ratio of at least " + required;
  }
}
