package io.kasen.core.hydraulics.creep;

import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The line of contact between a structure and the ground (浸透経路), from the high water to the low.
 */
public final class CreepPath implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A stretch that advances by {@code run}; a cut-off has a depth. */
  private record Leg(double run, double length, boolean steep, double depth)
      implements Serializable {}

  /** A cut-off's depth and its distance from the next row. */
  record Row(Length depth, Length spacing) {}

  private final List<Leg> legs;

  private CreepPath(List<Leg> legs) {
    this.legs = List.copyOf(legs);
    requirePositive("the length of the creep path", length());
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The contacts flatter than 45°. */
  public Length horizontalLength() {
    return sum(false);
  }

  /** The contacts at 45° or steeper, with both faces of each cut-off. */
  public Length verticalLength() {
    return sum(true);
  }

  private Length sum(boolean steep) {
    return metres(legs.stream().filter(leg -> leg.steep == steep).mapToDouble(Leg::length).sum());
  }

  /** The whole path, unweighted. */
  public Length length() {
    return horizontalLength().plus(verticalLength());
  }

  /**
   * The length of the path up to a horizontal distance from its start, short of any step or cut-off
   * there.
   */
  public Length lengthBefore(Length distance) {
    return lengthTo(distance, -1e-9);
  }

  /**
   * The length of the path up to a horizontal distance from its start, past any step or cut-off
   * there.
   */
  public Length lengthPast(Length distance) {
    return lengthTo(distance, 1e-9);
  }

  private Length lengthTo(Length distance, double reach) {
    double left =
        requireWithin(
                "distance",
                distance,
                Length.ZERO,
                metres(legs.stream().mapToDouble(Leg::run).sum() + 1e-9))
            .metres();
    double length = 0;
    for (Leg leg : legs) {
      length +=
          leg.length * (leg.run > 0 ? max(0, min(1, left / leg.run)) : left + reach > 0 ? 1 : 0);
      left -= leg.run;
    }
    return metres(length);
  }

  /** The share of the head that is left after this length of path, if it is lost evenly. */
  public double headShareAfter(Length travelled) {
    return max(0, 1 - requireNonNegative("travelled", travelled).over(length()));
  }

  /** For each pair of neighbouring cut-offs, the deeper one. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    double depth = 0;
    double spacing = 0;
    for (Leg leg : legs) {
      spacing += leg.run;
      if (leg.depth > 0) {
        if (depth > 0) {
          rows.add(new Row(metres(max(depth, leg.depth)), metres(spacing).tidy()));
        }
        depth = leg.depth;
        spacing = 0;
      }
    }
    return rows;
  }

  @Override
  public String toString() {
    return "Creep path, " + horizontalLength() + " level and " + verticalLength() + " vertical";
  }

  /** Takes the contacts in the order that the water meets them. */
  public static final class Builder {
    private final List<Leg> legs = new ArrayList<>();

    private Builder() {}

    /** Adds a level contact. */
    public Builder horizontal(Length horizontal) {
      double run = requireNonNegative("a level contact", horizontal).metres();
      legs.add(new Leg(run, run, false, 0));
      return this;
    }

    /** Adds a vertical contact, which the water passes once. */
    public Builder vertical(Length vertical) {
      legs.add(new Leg(0, requireNonNegative("a vertical contact", vertical).metres(), true, 0));
      return this;
    }

    /** Adds a cut-off (しゃ水工) of this depth, which the water goes down and up. */
    public Builder cutoff(Length cutoff) {
      double depth = requireNonNegative("a cut-off's depth", cutoff).metres();
      legs.add(new Leg(0, 2 * depth, true, depth));
      return this;
    }

    /** Adds an inclined contact of this horizontal extent. */
    public Builder inclined(Length run, Slope slope) {
      double across = requireNonNegative("an inclined contact's run", run).metres();
      legs.add(
          new Leg(
              across,
              requireFinite(
                  "an inclined contact's length",
                  hypot(across, across * requirePresent("slope", slope).gradient())),
              slope.run() <= 1,
              0));
      return this;
    }

    public CreepPath build() {
      return new CreepPath(legs);
    }
  }
}
