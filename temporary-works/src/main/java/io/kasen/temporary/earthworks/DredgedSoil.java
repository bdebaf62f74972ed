package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Interval;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A soil of the river bed as the dredging tables class it (浚渫土質); River manual Part 2, 5-3. */
public final class DredgedSoil implements Serializable {
  private static final long serialVersionUID = 1L;

  enum Kind {
    CLAY,
    SILTY_SAND,
    SAND,
    GRAVEL,
    SOFT_ROCK,
    HARD_ROCK
  }

  final Kind kind;
  final double nValue;

  private DredgedSoil(Kind kind, double nValue) {
    this.kind = kind;
    this.nValue = requireNonNegative("the N value", nValue);
  }

  /** Clay or silt. */
  public static DredgedSoil clay(double nValue) {
    return new DredgedSoil(Kind.CLAY, nValue);
  }

  /** Silty fine sand, which is sand in every table but that of the pipeline. */
  public static DredgedSoil siltySand(double nValue) {
    return new DredgedSoil(Kind.SILTY_SAND, nValue);
  }

  public static DredgedSoil sand(double nValue) {
    return new DredgedSoil(Kind.SAND, nValue);
  }

  /** Gravel, or soil with gravel in it. */
  public static DredgedSoil gravel(double nValue) {
    return new DredgedSoil(Kind.GRAVEL, nValue);
  }

  /** Soft or medium rock. */
  public static DredgedSoil softRock() {
    return new DredgedSoil(Kind.SOFT_ROCK, 0);
  }

  public static DredgedSoil hardRock() {
    return new DredgedSoil(Kind.HARD_ROCK, 0);
  }

  boolean isRock() {
    return kind == Kind.SOFT_ROCK || kind == Kind.HARD_ROCK;
  }

  boolean isPumpable() {
    return !isRock() && kind != Kind.GRAVEL;
  }

  /**
   * The usual run of a cut slope for a rise of 1, by Table 5-3-6; empty for clay from N = 40 and
   * sand from N = 50.
   */
  public Optional<Interval<Double>> usualCutRun() {
    if (!isPumpable()) {
      return Optional.of(Interval.of(1.0, isRock() ? 1 : 1.5));
    }
    double[] runs = {5, 3, 2, 1.5, 1};
    int row =
        kind == Kind.CLAY
            ? Rows.classOf(nValue, 4, 8, 20, 40)
            : Rows.classOf(nValue, 0, 10, 30, 50);
    return row == 4 ? Optional.empty() : Optional.of(Interval.of(runs[row + 1], runs[row]));
  }

  /** The volume in the pond over that in the bed (膨らみ率); empty for gravel and rock. */
  public OptionalDouble bulking() {
    return isPumpable() ? OptionalDouble.of(kind == Kind.CLAY ? 1.3 : 0.9) : OptionalDouble.empty();
  }

  Text label() {
    return isRock()
        ? WORDS.text("bed." + kind)
        : WORDS.text("withN", WORDS.text("bed." + kind), nValue);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DredgedSoil soil && kind == soil.kind && nValue == soil.nValue;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), nValue);
  }

  @Override
  public String toString() {
    return label().toString();
  }
}
