package io.kasen.core.hydraulics;

import static io.kasen.core.hydraulics.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;

import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One bank of a bend (湾曲部); River manual Part 2, 3-1-4 1)(5)②. The width is the low channel's for
 * works in it, and that of the flow between the levees for a high-water revetment.
 */
public final class RiverBend implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Length width;
  private final Length radius;
  private final boolean outer;

  private RiverBend(Builder builder, boolean outer) {
    width = requirePositive("the width of the bend's channel", builder.width);
    radius = builder.radius;
    if (radius.isLessThan(width.dividedBy(2))) {
      throw InvalidInputException.of(
          "the radius of the bend's centre line",
          radius,
          "at least half the width, " + width.dividedBy(2));
    }
    this.outer = outer;
  }

  /** Starts from the radius of the centre line. */
  public static Builder ofRadius(Length radius) {
    return new Builder(requirePositive("the bend's radius", radius));
  }

  public boolean isOuterBank() {
    return outer;
  }

  /** The radius over the width, against which Fig. 3-1-18 is read. */
  public double radiusOverWidth() {
    return Digits.tidy(radius.over(width));
  }

  /** True from a radius of five widths, which Part 2, 2-3-2 2)(1)② counts as straight. */
  public boolean countsAsStraight() {
    return radiusOverWidth() >= 5;
  }

  /** How far below the bend's end the outer bank keeps its correction: two widths. */
  public Length downstreamReach() {
    return width.times(2);
  }

  /** The correction for the bend alone, 1 + B/2r. */
  public double correction() {
    return 1 + width.over(radius) / 2;
  }

  void defineOn(Worksheet sheet) {
    sheet
        .choice(WORDS.text("bank"), outer ? WORDS.text("outer") : WORDS.text("inner"))
        .input("B", WORDS.text("bendWidth"), width)
        .input("r", WORDS.text("bendRadius"), radius);
  }

  @Override
  public String toString() {
    return (outer ? "Outer" : "Inner") + " bank of a bend " + width + " wide, radius " + radius;
  }

  /** Needs the width, and ends with the bank. */
  public static final class Builder {
    private final Length radius;
    private @Nullable Length width;

    private Builder(Length radius) {
      this.radius = radius;
    }

    /** The channel's width B. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** The outer bank (外岸側), in the bend or up to two widths below it. */
    public RiverBend outerBank() {
      return new RiverBend(this, true);
    }

    /** The inner bank (内岸側). */
    public RiverBend innerBank() {
      return new RiverBend(this, false);
    }
  }
}
