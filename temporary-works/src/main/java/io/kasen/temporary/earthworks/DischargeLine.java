package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import java.util.Map;
import java.util.Optional;

/**
 * The pipeline of a pump dredger (排砂管); River manual Part 2, 5-3-3 3)(5). What the tables do not
 * list comes back empty.
 */
public final class DischargeLine implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause SPACING = RIVER_MANUAL.clause("Part 2, Table 5-3-8");
  private static final Clause SIZES = RIVER_MANUAL.clause("Part 2, Table 5-3-9, Table 5-3-10");

  private record Floating(double pipe, double floater, double joint, int floaters) {}

  private final Dredger dredger;
  private final DredgingCut cut;

  DischargeLine(Dredger dredger, DredgingCut cut) {
    this.dredger = dredger;
    this.cut = cut;
  }

  /**
   * The swing radius (環動半径) of any floating line. The manual's formula prints its 0.9 on the hull
   * alone, but its table does not.
   */
  public static Length swingRadius(Length pipeWithSleeve, int floaters, Length hull) {
    return requirePositive("pipeWithSleeve", pipeWithSleeve)
        .times(requirePositive("floaters", floaters))
        .plus(requirePositive("hull", hull))
        .times(0.9);
  }

  /** With the floaters of Table 5-3-11. */
  public Optional<Length> swingRadius() {
    return floating().map(line -> swingRadius(metres(6.5), line.floaters, metres(40)));
  }

  /**
   * Xm, the spacing of branch lines averaged by volume. The soil spreads half of that from an
   * outlet.
   */
  public Optional<Length> branchSpacing() {
    int[][] rows = {{40, 30, 20}, {60, 50, 40}, {}, {100, 80, 60}, {}, {150, 100, 80}};
    int[] row = rows[Rows.classOf(dredger.size(), 500, 1001, 2000, 3001, 4000)];
    if (row.length == 0 || !cut.shares.keySet().stream().allMatch(DredgedSoil::isPumpable)) {
      return Optional.empty();
    }
    return Optional.of(
        metres(
            cut.mean(
                soil ->
                    row[
                        soil.kind == DredgedSoil.Kind.CLAY
                            ? 0
                            : soil.kind == DredgedSoil.Kind.SAND ? 2 : 1])));
  }

  private Optional<Floating> floating() {
    return Optional.ofNullable(
        Map.of(
                Dredger.PUMP_D1350,
                new Floating(560, 1100, 1300, 40),
                Dredger.PUMP_D2250,
                new Floating(660, 1300, 1500, 50),
                Dredger.PUMP_D4000,
                new Floating(710, 1400, 1600, 55))
            .get(dredger));
  }

  /** One size for a large dredger, and a range for a small one. */
  public Optional<Interval<Length>> pipeDiameter() {
    if (floating().isPresent() || !dredger.isSmallPump()) {
      return floating().map(line -> Interval.of(millimetres(line.pipe), millimetres(line.pipe)));
    }
    return Optional.of(
        dredger.size() <= 250
            ? Interval.of(millimetres(200), millimetres(300))
            : Interval.of(millimetres(350), millimetres(560)));
  }

  public Optional<Length> floaterDiameter() {
    return floating().map(line -> millimetres(line.floater));
  }

  /** The length of a rubber joint. */
  public Optional<Length> jointLength() {
    return floating().map(line -> millimetres(line.joint));
  }

  @Override
  public void explain(Worksheet sheet) {
    branchSpacing()
        .ifPresentOrElse(
            spacing -> {
              sheet.step("X_m", WORDS.text("branchSpacing"), SPACING).fromTable(spacing);
              sheet.step("X_s", WORDS.text("spread"), SPACING).is("X_m/2", spacing.dividedBy(2));
            },
            () -> sheet.choice(WORDS.text("branchSpacing"), WORDS.text("notTabulated")));
    sheet.choice(
        WORDS.text("pipeDiameter"),
        pipeDiameter().map(range -> Text.of(range.toString())).orElse(WORDS.text("notTabulated")));
    floating()
        .ifPresent(
            line -> {
              sheet.step("D_f", WORDS.text("floater"), SIZES).fromTable(millimetres(line.floater));
              sheet.step("l_j", WORDS.text("joint"), SIZES).fromTable(millimetres(line.joint));
              sheet
                  .let("n_f", line.floaters)
                  .step(
                      "R_s", WORDS.text("swingRadius"), RIVER_MANUAL.clause("Part 2, Table 5-3-11"))
                  .is("0.9*(6.5*n_f + 40)", swingRadius().orElseThrow());
            });
  }
}
