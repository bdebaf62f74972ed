package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import org.jspecify.annotations.Nullable;

/**
 * A level, uniform aquifer (帯水層) on a tight base. Every level in this package is a height above
 * that base.
 */
public final class Aquifer implements Explanation {
  private static final long serialVersionUID = 1L;
  private final Permeability permeability;
  private final @Nullable GradingPermeability grading;
  final double head;
  final double top;

  private Aquifer(
      Permeability permeability,
      @Nullable GradingPermeability grading,
      Length waterLevel,
      double top) {
    this.permeability = requirePositive("the aquifer's permeability", permeability);
    this.grading = grading;
    this.head = requirePositive("the natural water level", waterLevel).metres();
    this.top = min(top, head);
  }

  /** An unconfined aquifer (不圧帯水層), with its natural water level. */
  public static Aquifer of(Permeability permeability, Length waterLevel) {
    return new Aquifer(permeability, null, waterLevel, Double.POSITIVE_INFINITY);
  }

  /** Likewise, with the estimate of its permeability on the report. */
  public static Aquifer of(GradingPermeability grading, Length waterLevel) {
    return new Aquifer(
        requirePresent("grading", grading).permeability(),
        grading,
        waterLevel,
        Double.POSITIVE_INFINITY);
  }

  /** This aquifer under a tight cover (被圧帯水層); its water level is then the piezometric one. */
  public Aquifer confinedTo(Length thickness) {
    if (!requirePositive("the confined aquifer's thickness", thickness).isLessThan(waterLevel())) {
      throw InvalidInputException.of(
          "the confined aquifer's thickness",
          thickness,
          "less than its water level, " + waterLevel());
    }
    return new Aquifer(permeability, grading, waterLevel(), thickness.metres());
  }

  public Permeability permeability() {
    return permeability;
  }

  public Length waterLevel() {
    return metres(head);
  }

  /** The saturated thickness before pumping. */
  public Length thickness() {
    return metres(top);
  }

  public boolean isConfined() {
    return top < head;
  }

  /**
   * The fall of the discharge potential, in m³/s, that lowers the water to a level. Wells add up in
   * it.
   */
  double potentialDrop(double level) {
    return potential(head) - potential(level);
  }

  private double potential(double level) {
    return permeability.mPerS() * (level < top ? level * level / 2 : top * (level - top / 2));
  }

  /** The inverse of {@link #potentialDrop}; zero where the aquifer is drained. */
  double levelAfter(double drop) {
    double left = (potential(head) - drop) / permeability.mPerS();
    return drop <= 0 ? head : left < top * top / 2 ? sqrt(2 * max(0, left)) : left / top + top / 2;
  }

  /** Defines {@code k} in m/s, {@code H} and the saturated thickness {@code D}. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(
            WORDS.text("aquifer"), isConfined() ? WORDS.text("confined") : WORDS.text("unconfined"))
        .input("H", WORDS.text("naturalLevel"), waterLevel())
        .let("D", thickness());
    if (isConfined()) {
      sheet.input("D", WORDS.text("aquiferThickness"), thickness());
    }
    if (grading == null) {
      sheet.input("k", WORDS.text("permeability"), permeability.in("m/s"));
    } else {
      sheet.include(grading).let("k", permeability.in("m/s"));
    }
  }

  @Override
  public String toString() {
    return (isConfined() ? "Confined" : "Unconfined")
        + " aquifer "
        + thickness()
        + " thick, k "
        + permeability;
  }
}
