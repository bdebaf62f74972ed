package io.kasen.core.material;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.material.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.List;

/**
 * The lap of two bars (重ね継手長), and a run of bars in stock lengths; River manual Part 1, 4-3 2)(7).
 * The bar's diameter is the number in its name, by a custom that is recalled and not checked.
 */
public final class LapSplice implements Check<Length>, Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 1, 4-3 2)(7)");
  private static final double SHORTEST = 3.5;
  private static final double LONGEST = 12;
  private static final double STEP = 0.5;

  private final Rebar bar;
  private final AllowableStress steel;
  private final AllowableStress bond;
  private final Setting<Length> diameter;
  private final boolean prefabricated;

  private LapSplice(
      Rebar bar,
      AllowableStress steel,
      AllowableStress bond,
      Setting<Length> diameter,
      boolean prefabricated) {
    this.bar = bar;
    this.steel = steel;
    this.bond = bond;
    this.diameter = diameter;
    this.prefabricated = prefabricated;
  }

  /** Bars that are tied on site. */
  public static LapSplice of(Rebar bar, RebarGrade grade, Concrete concrete) {
    return new LapSplice(
        requirePresent("bar", bar),
        requirePresent("grade", grade).forLaps(),
        requirePresent("concrete", concrete).bond(StressIncrease.NORMAL),
        Setting.byDefault(bar.namedDiameter(), CLAUSE.recalled()),
        false);
  }

  /** Between prefabricated units of bars (ユニット鉄筋), where the lap is 1.3 times as long. */
  public LapSplice inPrefabricatedUnits() {
    return new LapSplice(bar, steel, bond, diameter, true);
  }

  /** With the bar's nominal diameter in place of the number in its name. */
  public LapSplice byNominalDiameter() {
    return new LapSplice(bar, steel, bond, Setting.given(bar.diameter()), prefabricated);
  }

  /** The least lap, rounded up to 10 mm. */
  public Length length() {
    return diameter
        .get()
        .times((prefabricated ? 1.3 : 1) * steel.value().over(bond.value()) / 4)
        .roundedUpTo(millimetres(10));
  }

  /** The fewest bars of 3.5 to 12 m, in steps of 0.5 m, that make a run of up to 1 km. */
  public List<Length> stockLengths(Length run) {
    double whole =
        requireWithin("run", requirePositive("run", run), Length.ZERO, metres(1000)).metres();
    double lap = length().metres();
    if (lap >= SHORTEST) {
      throw InvalidInputException.of(
          "the lap", length(), "less than the shortest stock bar, 3.5 m");
    }
    int count = (int) max(1, Math.ceil(Digits.tidy((whole - lap) / (LONGEST - lap))));
    double left = max(SHORTEST, Digits.roundUp(whole + (count - 1) * lap, STEP));
    List<Length> bars = new ArrayList<>();
    for (int after = count - 1; after >= 0; after--) {
      double next = min(LONGEST, left - after * SHORTEST);
      bars.add(metres(next));
      left -= next;
    }
    return List.copyOf(bars);
  }

  /**
   * Each lap of {@link #stockLengths}, lengthened to take up the surplus; zero for a single bar.
   */
  public Length lapIn(Length run) {
    List<Length> bars = stockLengths(run);
    return bars.size() == 1
        ? Length.ZERO
        : metres(
                (bars.stream().mapToDouble(Length::metres).sum() - run.metres())
                    / (bars.size() - 1))
            .tidy();
  }

  @Override
  public Assessment assess(Length lap) {
    return Assessment.of(
        Criterion.atLeast(WORDS.text("lap"), CLAUSE)
            .shownIn("mm")
            .judge(requireNonNegative("lap", lap), length()),
        this);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet.input("φ", WORDS.text("barDiameter", bar.name()), diameter);
    steel.explain(sheet);
    bond.explain(sheet);
    sheet
        .step("l_a", WORDS.text("lap"), CLAUSE)
        .is("roundup(" + (prefabricated ? "1.3*" : "") + "σ_sa/(4*τ_0a)*φ, 0.01)", length());
  }

  @Override
  public String toString() {
    return "Lap of " + bar + ": " + length();
  }
}
