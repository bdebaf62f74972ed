package io.kasen.dams.apron;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.dams.apron.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The length and thickness of the apron below a sabo dam (水叩き), by the customary empirical
 * formulas. They are recalled, and not checked against their source.
 */
public final class DamApron implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause SOURCE = Standard.titled(WORDS.text("source")).clause("").recalled();
  private static final Criterion LENGTH =
      Criterion.atLeast(WORDS.text("length"), SOURCE).withSymbol("L");
  private static final Criterion THICKNESS =
      Criterion.atLeast(WORDS.text("thickness"), SOURCE).withSymbol("t");

  private final Length drop;
  private final Length overflowDepth;
  private final boolean waterCushion;
  private final Setting<Double> lengthFactor;
  private final @Nullable Length length;
  private final @Nullable Length thickness;

  private DamApron(Builder builder) {
    drop = requirePositive("drop", builder.drop);
    overflowDepth = requirePositive("overflowDepth", builder.overflowDepth);
    waterCushion = builder.waterCushion;
    lengthFactor = Setting.byDefault(2.0, SOURCE).overriddenBy(builder.lengthFactor);
    length = builder.length;
    thickness = builder.thickness;
  }

  public static Builder builder() {
    return new Builder();
  }

  public Length requiredLength() {
    return drop.plus(overflowDepth).times(lengthFactor.get());
  }

  /** Zero for a drop so small that the formula gives none; the assessment then warns. */
  public Length requiredThickness() {
    return metres(
        (waterCushion ? 0.1 : 0.2) * max(0, 0.6 * drop.metres() + 3 * overflowDepth.metres() - 1));
  }

  /** As given, or else the required one rounded up to 0.1 m. */
  public Length length() {
    return length != null ? length : requiredLength().roundedUpTo(metres(0.1));
  }

  /** As given, or else the required one rounded up to 0.1 m. */
  public Length thickness() {
    return thickness != null
        ? thickness
        : requiredThickness().roundedUpTo(metres(0.1)).max(metres(0.1));
  }

  /** The length and the thickness against the required ones. */
  public Assessment assess() {
    List<Warning> warnings =
        new ArrayList<>(
            Warning.ifOutside(
                WORDS.text("factor"), lengthFactor.get(), Interval.of(1.5, 2.0), SOURCE));
    if (requiredThickness().isZero()) {
      warnings.add(new Warning(WORDS.text("small"), SOURCE));
    }
    return Assessment.of(
            LENGTH.judge(length().tidy(), requiredLength().tidy()),
            THICKNESS.judge(thickness().tidy(), requiredThickness().tidy()))
        .named(WORDS.text("title"))
        .withWarnings(warnings)
        .explainedBy(this::explain);
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("H_1", WORDS.text("drop"), drop)
        .input("h_3", WORDS.text("overflowDepth"), overflowDepth)
        .input("c", WORDS.text("factor"), lengthFactor)
        .choice(WORDS.text("cushion"), waterCushion ? WORDS.text("with") : WORDS.text("without"))
        .input("L", LENGTH.name(), length())
        .input("t", THICKNESS.name(), thickness());
    sheet.step("L_a", WORDS.text("requiredLength"), SOURCE).is("c*(H_1 + h_3)", requiredLength());
    sheet
        .step("t_a", WORDS.text("requiredThickness"), SOURCE)
        .is((waterCushion ? "0.1" : "0.2") + "*max(0, 0.6*H_1 + 3*h_3 - 1)", requiredThickness());
  }

  @Override
  public String toString() {
    return "Apron " + length() + " long and " + thickness() + " thick";
  }

  /** Needs the drop and the overflow depth. */
  public static final class Builder {
    private @Nullable Length drop;
    private @Nullable Length overflowDepth;
    private boolean waterCushion;
    private @Nullable Double lengthFactor;
    private @Nullable Length length;
    private @Nullable Length thickness;

    private Builder() {}

    /** From the spillway's crest to the apron's surface (有効落差). */
    public Builder drop(Length drop) {
      this.drop = drop;
      return this;
    }

    /** The flood's depth over the crest (越流水深). */
    public Builder overflowDepth(Length overflowDepth) {
      this.overflowDepth = overflowDepth;
      return this;
    }

    /** Says that a pool covers the apron (水褥池), which halves its thickness. */
    public Builder waterCushion() {
      waterCushion = true;
      return this;
    }

    /** From 1.5 to 2; by default 2, the safe end. */
    public Builder lengthFactor(double lengthFactor) {
      this.lengthFactor = requirePositive("lengthFactor", lengthFactor);
      return this;
    }

    /** A length to check; by default the apron is sized. */
    public Builder length(Length length) {
      this.length = requirePositive("length", length);
      return this;
    }

    /** A thickness to check; by default the apron is sized. */
    public Builder thickness(Length thickness) {
      this.thickness = requirePositive("thickness", thickness);
      return this;
    }

    public DamApron build() {
      return new DamApron(this);
    }
  }
}
