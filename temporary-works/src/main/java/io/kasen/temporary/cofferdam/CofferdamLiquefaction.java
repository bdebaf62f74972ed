package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;

import io.kasen.core.check.Setting;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.LiquefactionMethod;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the check of a {@link DoubleWallCofferdam} under liquefaction needs (液状化時の検討); River manual
 * Part 4, 1-5. It is called for where the cofferdam guards low land on liquefiable sand.
 */
public final class CofferdamLiquefaction implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A resistance factor FL between two depths below the ground. */
  record Span(double top, double bottom, double factor) implements Serializable {}

  final double seismicCoefficient;
  final double reduction;
  final @Nullable LiquefactionMethod method;
  final List<Span> spans;
  final Setting<Pressure> residualStrength;
  final boolean thickBearingLayer;

  private CofferdamLiquefaction(Builder given) {
    seismicCoefficient =
        requirePositive(
            "seismicCoefficient", requirePresent("seismicCoefficient", given.seismicCoefficient));
    reduction = requirePresent("gradualReduction (β1, from Part 4, Fig. 1-5-10)", given.reduction);
    method = given.method;
    spans = List.copyOf(given.spans);
    residualStrength = given.residualStrength;
    thickBearingLayer = given.thickBearingLayer;
    if (method == null && spans.isEmpty()) {
      throw new InvalidInputException(
          "the resistance factors FL are missing; give a method or addFactor");
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  @Override
  public String toString() {
    return "Liquefaction at a seismic coefficient of " + seismicCoefficient;
  }

  /** Needs the seismic coefficient, the reduction, and a method or factors of your own. */
  public static final class Builder {
    private final List<Span> spans = new ArrayList<>();
    private @Nullable Double seismicCoefficient;
    private @Nullable Double reduction;
    private @Nullable LiquefactionMethod method;
    private Setting<Pressure> residualStrength =
        Setting.byDefault(Pressure.ZERO, RIVER_MANUAL.clause("Part 4, 1-5 (7)① b"));
    private boolean thickBearingLayer;

    private Builder() {}

    /** The coefficient ks with which liquefaction is judged. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      this.seismicCoefficient = seismicCoefficient;
      return this;
    }

    /** β1 of the gradual pressure (土圧漸増成分), from Fig. 1-5-10; 1 is on the safe side. */
    public Builder gradualReduction(double gradualReduction) {
      reduction =
          requireWithin(
              "gradualReduction", requirePositive("gradualReduction", gradualReduction), 0, 1);
      return this;
    }

    /**
     * Judges the level ground metre by metre, at the higher of the ordinary and the inner water
     * level.
     */
    public Builder method(LiquefactionMethod method) {
      this.method = requirePresent("method", method);
      return this;
    }

    /** The strength Clq of liquefied soil under the bearing layer; zero by default. */
    public Builder residualStrength(Pressure residualStrength) {
      this.residualStrength =
          Setting.given(requireNonNegative("residualStrength", residualStrength));
      return this;
    }

    /**
     * States that the bearing layer is thick enough to bear by itself, although soil below it
     * liquefies.
     */
    public Builder thickBearingLayer() {
      thickBearingLayer = true;
      return this;
    }

    /**
     * Gives FL between two depths below the ground. The least of all that are given or judged
     * counts.
     */
    public Builder addFactor(Length top, Length bottom, double factor) {
      requirePositive(
          "the thickness with a given FL",
          requirePresent("bottom", bottom).minus(requireNonNegative("top", top)));
      spans.add(new Span(top.metres(), bottom.metres(), requireNonNegative("FL", factor)));
      return this;
    }

    public CofferdamLiquefaction build() {
      return new CofferdamLiquefaction(this);
    }
  }
}
