package io.kasen.sluices.gates;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Length;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clauses of floodgates and weirs, and the comparison of levels. */
final class GateRules {
  static final Clause SPANS = clause("8-2-5");
  static final Clause BODY = clause("7-2-2 1)");

  /** Not opened; the manual has this rule for floodgates only. */
  static final Clause WEIR_LIFT =
      Standard.titled(
              Text.of("Cabinet Order on Structural Standards for River Facilities")
                  .orInJapanese("河川管理施設等構造令"))
          .citedAs(Text.of("Structure order").orInJapanese("構造令"))
          .clause("41")
          .recalled();

  /** Not opened; the manual names the check without a formula. */
  static final Clause UPLIFT = clause("8-3-8").recalled();

  private GateRules() {}

  static Clause clause(String number) {
    return RIVER_MANUAL.clause("Part 2, " + number);
  }

  /** Judges two levels as heights above the sill, whose ratio does not depend on the datum. */
  static void level(
      RuleList rules,
      String key,
      @Nullable Length level,
      Comparison comparison,
      Length limit,
      Length sill) {
    rules.require(
        WORDS.text("aboveSill", WORDS.text(key)),
        level == null ? null : level.minus(sill).tidy(),
        comparison,
        limit.minus(sill).tidy());
  }

  /** An assessment without verdicts would hide that the member is unchecked. */
  static Assessment member(Assessment checks) {
    requirePositive(
        "the number of the member's verdicts", requirePresent("checks", checks).verdicts().size());
    return checks;
  }

  /** One added member must not make the rest look checked. */
  static Assessment members(List<Assessment> added, Clause clause) {
    return Assessment.all(added).withWarning(new Warning(WORDS.text("members"), clause));
  }

  /** A part's checks, or a warning that it was not given. */
  static Assessment orUnchecked(@Nullable Assessment part, String key, Clause clause) {
    return part != null
        ? part
        : Assessment.of().withWarning(new Warning(WORDS.text("notGiven", WORDS.text(key)), clause));
  }
}
