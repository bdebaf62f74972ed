package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.temporary.steel.Timber;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Timber boards between soldier piles (土留板); River manual Part 3, 1-2-4 3)(2). */
public final class Lagging implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = Clauses.of("3)(2)");

  private final Timber timber;
  private final @Nullable Length given;

  private Lagging(Timber timber, @Nullable Length given) {
    this.timber = requirePresent("timber", timber);
    this.given = given;
  }

  /** As thick as it needs to be, in steps of 5 mm. */
  public static Lagging of(Timber timber) {
    return new Lagging(timber, null);
  }

  public Lagging withThickness(Length thickness) {
    return new Lagging(timber, requirePositive("the lagging's thickness", thickness));
  }

  /**
   * The thickness that bending, shear and the least of 30 mm need, over the clear span between
   * flanges.
   */
  public Length requiredThickness(Pressure pressure, Length clearSpan) {
    double w = requireNonNegative("the pressure", pressure).nPerMm2();
    double l = requireNonNegative("the clear span", clearSpan).millimetres();
    return millimetres(
        max(
            30,
            max(
                l * sqrt(0.75 * w / timber.bending().value().nPerMm2()),
                w * l / (2 * timber.shear().value().nPerMm2()))));
  }

  Length thickness(Pressure pressure, Length clearSpan) {
    return given != null
        ? given
        : requiredThickness(pressure, clearSpan).roundedUpTo(millimetres(5));
  }

  /** Between piles of a section at a spacing, whose flanges must have room for the boards' ends. */
  public Assessment assess(Pressure pressure, RolledSection pile, Length spacing) {
    Length span =
        requireWithin(
                "the piles' spacing", spacing, requirePresent("pile", pile).width(), metres(100))
            .minus(pile.width());
    Length required = requiredThickness(pressure, span);
    Length thickness = thickness(pressure, span);
    Length seat = thickness.max(millimetres(40));
    return new RuleList(CLAUSE)
        .require(
            WORDS.text("boardThickness"),
            thickness.tidy(),
            Comparison.AT_LEAST,
            required.tidy(),
            "mm")
        .require(
            WORDS.text("boardSeat"),
            seat,
            Comparison.AT_MOST,
            pile.width().minus(pile.webThickness()).dividedBy(2),
            "mm")
        .explain(
            sheet -> {
              sheet
                  .input("w", WORDS.text("boardPressure"), pressure)
                  .let("s", spacing)
                  .let("B_f", pile.width());
              timber.bending().explain(sheet);
              timber.shear().explain(sheet);
              sheet.step("l_2", WORDS.text("clearSpan"), CLAUSE).is("s - B_f", span);
              sheet
                  .step("M", WORDS.text("moment"), CLAUSE)
                  .is("w*l_2^2/8", pressure.times(span).times(span).dividedBy(8));
              sheet
                  .step("Q", WORDS.text("shear"), CLAUSE)
                  .is("w*l_2/2", pressure.times(span).dividedBy(2));
              sheet
                  .step("t_req", WORDS.text("required", WORDS.text("boardThickness")), CLAUSE)
                  .is("max(sqrt(6000*M/σ_a), Q/τ_a, 30)", required.in("mm"));
              if (given == null) {
                sheet
                    .step("t", WORDS.text("boardThickness"), CLAUSE)
                    .is("roundup(t_req, 5)", thickness.in("mm"));
              } else {
                sheet.input("t", WORDS.text("boardThickness"), thickness.in("mm"));
              }
              sheet.step("a", WORDS.text("boardSeat"), CLAUSE).is("max(t, 40)", seat.in("mm"));
            })
        .named(WORDS.text("lagging"));
  }
}
