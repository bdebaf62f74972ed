package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A notch tank that measures the pumped flow (堰による排水量の測定); River manual Part 3, Table 1-3-4. The
 * table's undefined {@code d} and {@code b} are read as the notch's width and the tank's.
 */
public final class MeasuringWeir implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-3-4 3)");
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 3, Table 1-3-4");

  private enum Shape {
    V_NOTCH,
    RECTANGULAR,
    FULL_WIDTH
  }

  private final Shape shape;
  private final double tank;
  private final double crest;
  private final double notch;

  private MeasuringWeir(Builder builder) {
    shape = builder.shape;
    Length width = requirePositive("tankWidth", builder.tankWidth);
    tank = width.metres();
    crest = requirePositive("crestHeight", builder.crestHeight).metres();
    notch =
        shape == Shape.RECTANGULAR
            ? requireWithin("the notch's width", builder.notch, Length.ZERO, width).metres()
            : tank;
  }

  public static Builder builder() {
    return new Builder();
  }

  private double coefficient(double h) {
    return switch (shape) {
      case V_NOTCH -> 1.35 + 0.004 / h + (0.14 + 0.2 / sqrt(crest)) * pow(h / tank - 0.09, 2);
      case RECTANGULAR ->
          1.785
              + 0.00295 / h
              + 0.237 * h / crest
              - 0.428 * sqrt((tank - notch) * h / (tank * crest))
              + 0.034 * sqrt(tank / crest);
      case FULL_WIDTH -> 1.785 + (0.00295 / h + 0.237 * h / crest) * (1 + 0.55 * max(0, crest - 1));
    };
  }

  /**
   * The flow under a head above the crest, with a warning for each limit of the table that is
   * passed.
   */
  public Inflow flowAt(Length head) {
    double h = requirePositive("the head on the weir", head).metres();
    Discharge flow = m3PerS(coefficient(h) * pow(h, 1.5) * (shape == Shape.V_NOTCH ? h : notch));
    return new Inflow(
        flow,
        warnings(h),
        sheet -> {
          sheet
              .choice(WORDS.text("weir"), WORDS.text(shape.name()))
              .input("B", WORDS.text("tankWidth"), metres(tank))
              .input("W", WORDS.text("crestHeight"), metres(crest))
              .input("h", WORDS.text("weirHead"), head)
              .let("b", metres(notch));
          if (shape == Shape.RECTANGULAR) {
            sheet.input("b", WORDS.text("notchWidth"), metres(notch));
          }
          sheet
              .step("C", WORDS.text("weirCoefficient"), TABLE)
              .is(
                  switch (shape) {
                    case V_NOTCH -> "1.35 + 0.004/h + (0.14 + 0.2/sqrt(W))*(h/B - 0.09)^2";
                    case RECTANGULAR ->
                        "1.785 + 0.00295/h + 0.237*h/W - 0.428*sqrt((B - b)*h/(B*W)) + 0.034*sqrt(B/W)";
                    case FULL_WIDTH -> "1.785 + (0.00295/h + 0.237*h/W)*(1 + 0.55*max(0, W - 1))";
                  },
                  coefficient(h));
          sheet
              .step("Q", WORDS.text("measured"), TABLE)
              .is(shape == Shape.V_NOTCH ? "C*h^(5/2)" : "C*b*h^(3/2)", flow);
        });
  }

  private List<Warning> warnings(double h) {
    List<List<Warning>> limits =
        switch (shape) {
          case V_NOTCH ->
              List.of(
                  range("weirHead", h, 0.07, min(0.26, tank / 3)),
                  range("tankWidth", tank, 0.5, 1.2),
                  range("crestHeight", crest, 0.1, 0.75));
          case RECTANGULAR ->
              List.of(
                  range("weirHead", h, 0.03, 0.45 * sqrt(notch)),
                  range("tankWidth", tank, 0.5, 6.3),
                  range("crestHeight", crest, 0.15, 3.5),
                  range("notchWidth", notch, max(0.15, 0.06 * tank * tank / crest), 5));
          case FULL_WIDTH ->
              List.of(
                  range("weirHead", h, 0.03, min(0.8, min(crest, tank / 4))),
                  range("tankWidth", tank, 0.5, tank),
                  range("crestHeight", crest, 0.3, 2.5));
        };
    return limits.stream().flatMap(List::stream).toList();
  }

  private static List<Warning> range(String key, double value, double least, double most) {
    boolean within = Digits.tidy(value - least) >= 0 && Digits.tidy(most - value) >= 0;
    return within
        ? List.of()
        : List.of(
            new Warning(
                WORDS.text(
                    "weirRange",
                    WORDS.text(key),
                    metres(value),
                    metres(value < least ? least : most)),
                TABLE));
  }

  @Override
  public String toString() {
    return shape + " weir in a tank " + metres(tank) + " wide";
  }

  /**
   * Needs the tank's width and the crest's height. The weir spans the tank unless it is given a
   * notch.
   */
  public static final class Builder {
    private @Nullable Length tankWidth;
    private @Nullable Length crestHeight;

    private Shape shape = Shape.FULL_WIDTH;
    private Length notch = Length.ZERO;

    private Builder() {}

    /** B. */
    public Builder tankWidth(Length tankWidth) {
      this.tankWidth = tankWidth;
      return this;
    }

    /** W, above the tank's floor. */
    public Builder crestHeight(Length crestHeight) {
      this.crestHeight = crestHeight;
      return this;
    }

    /** A right-angled V (直角三角堰). */
    public Builder triangularNotch() {
      shape = Shape.V_NOTCH;
      return this;
    }

    /** A notch of this width (四角堰). */
    public Builder rectangularNotch(Length rectangularNotch) {
      notch = requirePositive("the notch's width", rectangularNotch);
      shape = Shape.RECTANGULAR;
      return this;
    }

    public MeasuringWeir build() {
      return new MeasuringWeir(this);
    }
  }
}
