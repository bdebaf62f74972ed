package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.levees.seepage.safety.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.levees.seepage.LocalGradient;
import io.kasen.levees.seepage.SeepageField;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The greatest local gradients in the uncovered, pervious foundation near the landside toe. The
 * manual prints the vertical one with a density where none belongs; it is the total head's.
 */
final class ToeGradients implements Serializable {
  static final double LIMIT = 0.5;

  private static final long serialVersionUID = 1L;

  /** The greatest of one component at each time, and where and when it was greatest of all. */
  static final class Peak implements Serializable {
    private static final long serialVersionUID = 1L;

    final double[] history;
    double value;
    Time time = Time.ZERO;
    @Nullable LocalGradient element;

    Peak(int times) {
      history = new double[times];
    }

    void offer(int index, Time when, LocalGradient at, double gradient) {
      history[index] = max(history[index], gradient);
      if (gradient > value) {
        value = gradient;
        time = when;
        element = at;
      }
    }
  }

  final Peak vertical;
  final Peak horizontal;
  final boolean applies;
  private final Peak further;
  private final boolean rigidToe;
  private final Length window;

  ToeGradients(SeepageSection section, Length window, List<SeepageField> fields) {
    this.window = window;
    rigidToe = section.rigidToe;
    vertical = new Peak(fields.size());
    horizontal = new Peak(fields.size());
    further = new Peak(fields.size());
    Length toe = section.landsideToe().x();
    Length inner = toe.minus(window.times(section.landward));
    Function<SeepageField, List<LocalGradient>> landside =
        field -> field.gradientsBetween(inner.min(section.landEnd()), inner.max(section.landEnd()));
    List<LocalGradient> elements = landside.apply(fields.get(0));
    int[] exposed =
        IntStream.range(0, elements.size())
            .filter(i -> isExposed(section, elements.get(i)))
            .toArray();
    IntPredicate near = i -> !elements.get(i).centre().x().minus(toe).abs().isGreaterThan(window);
    applies = Arrays.stream(exposed).anyMatch(near);
    for (int index = 0; exposed.length > 0 && index < fields.size(); index++) {
      List<LocalGradient> now = landside.apply(fields.get(index));
      Time time = fields.get(index).time();
      for (int i : exposed) {
        LocalGradient element = now.get(i);
        if (element.isWet() && near.test(i)) {
          vertical.offer(index, time, element, element.upward());
          horizontal.offer(index, time, element, abs(element.rightward()));
        } else if (element.isWet()) {
          further.offer(index, time, element, element.upward());
        }
      }
    }
  }

  /** Under the levee, the ground just outside the toe says what is covered and how deep it lies. */
  private boolean isExposed(SeepageSection section, LocalGradient element) {
    Point centre = element.centre();
    if (element.soil().isClayey() || section.isLined(centre.x())) {
      return false;
    }
    Length toe = section.landsideToe().x();
    List<SeepageSection.Bed> beds =
        section.bedsAt(
            section.beyond(toe, centre.x()).isPositive()
                ? centre.x()
                : toe.plus(millimetres(section.landward)));
    double depth = beds.get(0).top() - centre.y().metres();
    return depth >= 0
        && depth <= window.metres()
        && beds.stream().noneMatch(bed -> bed.soil().isClayey() && bed.top() > centre.y().metres());
  }

  Assessment assess() {
    Assessment all =
        Assessment.of()
            .explainedBy(
                sheet ->
                    sheet
                        .input("w", WORDS.text("gradient.window"), window)
                        .note(
                            WORDS.text(
                                !applies
                                    ? "gradient.none"
                                    : rigidToe ? "gradient.rigid" : "gradient.where")));
    if (applies) {
      all = all.and(judge("v", vertical));
    }
    if (applies && !rigidToe) {
      all = all.and(judge("h", horizontal));
    }
    return further.element == null || further.value < LIMIT
        ? all
        : all.withWarning(
            new Warning(
                WORDS.text(
                    "gradient.further",
                    Digits.fixed(further.value, 2),
                    further.element.centre().x()),
                Clauses.GRADIENT));
  }

  private static Assessment judge(String way, Peak peak) {
    Criterion criterion =
        Criterion.of(WORDS.text("gradient." + way), Comparison.BELOW, Clauses.GRADIENT)
            .withSymbol("i_" + way);
    Verdict verdict = criterion.judge(peak.value, LIMIT);
    LocalGradient element = peak.element;
    if (element == null) {
      return Assessment.of(verdict.because(WORDS.text("gradient.dry")));
    }
    Length spacing = way.equals("v") ? element.height() : element.width();
    return Assessment.of(
        verdict.because(
            WORDS.text(
                "when.where",
                LeveeSeepageResult.hoursOf(peak.time),
                element.centre().x(),
                element.centre().y())),
        sheet -> {
          sheet
              .step("d_" + way, WORDS.text("gradient.spacing"), Clauses.GRADIENT)
              .fromSolver(spacing);
          sheet
              .step("Δψ", WORDS.text("gradient.drop"), Clauses.GRADIENT)
              .fromSolver(spacing.times(peak.value));
          sheet.step("i_" + way, criterion.name(), Clauses.GRADIENT).is("Δψ/d_" + way, peak.value);
        });
  }
}
