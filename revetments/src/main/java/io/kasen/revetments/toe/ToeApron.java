package io.kasen.revetments.toe;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.toe.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.List;

/**
 * The width of toe protection (根固工の敷設幅) that keeps a flat before the foundation after the rest has
 * draped into the scour; River manual Part 2, 3-4-2 3).
 */
public final class ToeApron implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-4-2 3)");
  private static final long serialVersionUID = 1L;
  private static final Criterion WIDTH =
      Criterion.atLeast(WORDS.text("width"), CLAUSE).withSymbol("B");
  private static final Criterion OVERLAP =
      Criterion.atLeast(WORDS.text("overlap"), CLAUSE).withSymbol("l_o");

  final Setting<Length> flat;
  final Setting<Angle> scourSlope;
  private final Length drop;

  ToeApron(Length drop, Setting<Length> flat, Setting<Angle> scourSlope) {
    this.drop = requireNonNegative("the drop from the apron to the deepest bed", drop);
    this.flat = flat;
    this.scourSlope = scourSlope;
  }

  /** An apron laid this far above the deepest bed. */
  public static ToeApron above(Length drop) {
    return new ToeApron(
        drop, Setting.byDefault(metres(2), CLAUSE), Setting.byDefault(degrees(30), CLAUSE));
  }

  /** With a flat Ln other than 2 m, such as one row of larger blocks. */
  public ToeApron withFlatWidth(Length width) {
    return new ToeApron(drop, Setting.given(requirePositive("the flat width", width)), scourSlope);
  }

  /** With a slope of the scour other than 30°. */
  public ToeApron withScourSlope(Angle angle) {
    return new ToeApron(
        drop,
        flat,
        Setting.given(requireWithin("the slope of the scour", angle, degrees(1), degrees(90))));
  }

  public Length requiredWidth() {
    return metres(flat.get().metres() + drop.metres() / scourSlope.get().sin()).tidy();
  }

  /** The required width, rounded up to 0.1 m. */
  public Length leastWidth() {
    return requiredWidth().roundedUpTo(metres(0.1));
  }

  /** Checks an apron of this width. */
  public Assessment assess(Length width) {
    return check(width).explainedBy(sheet -> sheet.input("ΔZ_a", WORDS.text("drop"), drop));
  }

  /** The working needs ΔZ_a. */
  Assessment check(Length width) {
    return Assessment.of(
            WIDTH.judge(requirePositive("the apron's width", width), requiredWidth()),
            sheet ->
                sheet
                    .input("B", WORDS.text("width"), width)
                    .input("L_n", WORDS.text("flat"), flat)
                    .input("θ_s", WORDS.text("scourSlope"), scourSlope)
                    .step("B_req", WORDS.text("requiredWidth"), CLAUSE)
                    .is("L_n + ΔZ_a/sin(θ_s)", requiredWidth()))
        .withWarnings(
            flat.get().isLessThan(metres(2))
                ? List.of(new Warning(WORDS.text("narrowFlat", flat.get()), CLAUSE))
                : List.of());
  }

  /** Mattresses (沈床) of this width, stepped down into a hole, must overlap by a third of it. */
  public static Check<Length> overlapOfMattresses(Length mattressWidth) {
    Length least =
        metres(requirePositive("the mattress's width", mattressWidth).metres() / 3).tidy();
    return overlap ->
        Assessment.of(
                OVERLAP.judge(
                    requireWithin("the overlap", overlap, Length.ZERO, mattressWidth), least),
                sheet ->
                    sheet
                        .input("b_m", WORDS.text("mattressWidth"), mattressWidth)
                        .input("l_o", WORDS.text("overlap"), overlap)
                        .step("l_req", WORDS.text("requiredOverlap"), CLAUSE)
                        .is("b_m/3", least))
            .withWarnings(
                Warning.ifOutside(
                    WORDS.text("mattressWidth"),
                    mattressWidth,
                    Interval.of(metres(3), metres(6)),
                    CLAUSE));
  }

  @Override
  public String toString() {
    return "Apron at least " + requiredWidth() + " wide";
  }
}
