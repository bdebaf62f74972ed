package io.kasen.levees.erosion;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.levees.erosion.Words.WORDS;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The resistance of grass to erosion (植生の表面侵食耐力); River manual Part 2, 2-3-2 5)(2)①. It holds for
 * unbroken grass on silt or silty sand. Nothing is credited beyond the formula's range: a root mass
 * of 0.12 g/cm³, and a friction velocity of 0.27 m/s.
 */
public final class GrassCover implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 2-3-2 5)(2)①");
  private static final long serialVersionUID = 1L;
  private static final double MOST = 0.27;

  private final Density rootMass;
  private final Setting<Length> depth;

  private GrassCover(Density rootMass, Setting<Length> depth) {
    this.rootMass = requirePositive("the root mass", rootMass);
    this.depth = depth;
  }

  /** From the mean root mass (平均根毛量) in the top 3 cm; 0.10 g/cm³ is 100 kg/m³. */
  public static GrassCover ofRootMass(Density rootMass) {
    return new GrassCover(rootMass, Setting.byDefault(centimetres(2), CLAUSE));
  }

  /** From the roots washed out of three or more cores, each 3 cm deep. */
  public static GrassCover ofCores(Length diameter, List<Mass> roots) {
    if (requireEach("the cores' roots", roots).size() < 3) {
      throw InvalidInputException.of("the number of cores", roots.size(), "3 or more");
    }
    double volume =
        Math.PI / 4 * pow(requirePositive("the cores' diameter", diameter).metres(), 2) * 0.03;
    return ofRootMass(
        kgPerM3(
            roots.stream()
                    .mapToDouble(mass -> requireNonNegative("a core's roots", mass).kilograms())
                    .sum()
                / roots.size()
                / volume));
  }

  /** With another allowed depth of erosion than 2 cm; the roots lie in the top 2 to 3 cm. */
  public GrassCover withAllowedDepth(Length allowed) {
    return new GrassCover(
        rootMass, Setting.given(requirePositive("the allowed depth of erosion", allowed)));
  }

  public Density rootMass() {
    return rootMass;
  }

  private double roots() {
    return Digits.tidy(rootMass.kgPerM3() / 1000);
  }

  private double erodibility() {
    return 9 - 50 * min(roots(), 0.12);
  }

  private double formula(Time duration) {
    if (!(requirePresent("duration", duration).minutes() > 1)) {
      throw InvalidInputException.of(
          "the duration of the flow over grass", duration, "more than 1 min");
    }
    return depth.get().centimetres() / (erodibility() * Math.log10(duration.minutes()));
  }

  /** The friction velocity that the grass bears for this long. */
  public Velocity resistance(Time duration) {
    return mPerS(min(formula(duration), MOST));
  }

  /** How long the roots last (耐久時間) under a friction velocity; at most 10⁹ minutes. */
  public Time endurance(Velocity frictionVelocity) {
    return minutes(
        pow(
            10,
            min(
                9,
                depth.get().centimetres()
                    / (erodibility()
                        * requirePositive("the friction velocity", frictionVelocity).mPerS()))));
  }

  /** Where the formula is at or beyond its range. */
  public List<Warning> warnings(Time duration) {
    List<Warning> warnings =
        new ArrayList<>(
            Warning.ifOutside(WORDS.text("rootRange"), roots(), Interval.of(0.02, 0.12), CLAUSE));
    warnings.addAll(
        Warning.ifOutside(
            WORDS.text("rootDepth"),
            depth.get(),
            Interval.of(centimetres(2), centimetres(3)),
            CLAUSE));
    if (roots() > 0.12) {
      warnings.add(new Warning(WORDS.text("denseRoots"), CLAUSE));
    }
    if (formula(duration) > MOST) {
      warnings.add(new Warning(WORDS.text("capped", mPerS(formula(duration))), CLAUSE));
    }
    return List.copyOf(warnings);
  }

  /**
   * Writes the resistance, defining {@code Z_brk} in cm, {@code a}, {@code t} in minutes and {@code
   * u_∗c}.
   */
  public void explain(Time duration, Worksheet sheet) {
    sheet
        .note(WORDS.text("grassScope"))
        .input("σ_0", WORDS.text("rootMass"), Value.of(roots(), "g/cm³"))
        .input("Z_brk", WORDS.text("rootDepth"), depth)
        .let("Z_brk", depth.get().in("cm"))
        .input("t", WORDS.text("duration"), Value.of(duration.minutes(), "min"));
    sheet
        .step("a", WORDS.text("erodibility"), CLAUSE)
        .is(roots() > 0.12 ? "9 - 50*min(σ_0, 0.12)" : "9 - 50*σ_0", erodibility());
    sheet
        .step("u_∗c", WORDS.text("resistance"), CLAUSE)
        .is(
            formula(duration) > MOST ? "min(Z_brk/(a*log10(t)), 0.27)" : "Z_brk/(a*log10(t))",
            resistance(duration));
  }

  @Override
  public String toString() {
    return "Grass with " + Value.of(roots(), "g/cm³") + " of roots";
  }
}
