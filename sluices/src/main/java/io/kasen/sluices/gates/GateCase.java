package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.foundation.PileLoads;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One load case of a {@link GateBody} (荷重ケース). The front is the high-water side, where positions
 * start; for a case across the flow, it is either side of the pier.
 */
public final class GateCase implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A force on the whole body; a vertical one has a position, a horizontal one a level. */
  record Added(Text name, Force force, Length place, boolean vertical) implements Serializable {}

  final Text name;
  final PileLoads.Kind kind;
  final double kh;
  final @Nullable Length front;
  final @Nullable Length rear;
  final boolean across;
  final boolean bare;
  final List<Added> added;

  private GateCase(Builder builder) {
    name = builder.name;
    kind = builder.kind;
    kh = builder.kh;
    front = builder.front;
    rear = builder.rear;
    across = builder.across;
    bare = builder.bare;
    added = List.copyOf(builder.added);
  }

  /** Starts a normal case (常時), dry. */
  public static Builder normal(Text name) {
    return new Builder(name, PileLoads.Kind.NORMAL, 0);
  }

  /** Starts a case with wind (暴風時). Only piles take other limits for it. */
  public static Builder storm(Text name) {
    return new Builder(name, PileLoads.Kind.STORM, 0);
  }

  /** Starts a Level 1 earthquake, which is checked both ways. */
  public static Builder seismic(Text name, double seismicCoefficient) {
    return new Builder(name, PileLoads.Kind.LEVEL_1, coefficient(seismicCoefficient));
  }

  static double coefficient(double kh) {
    return requireWithin("seismicCoefficient", requirePositive("seismicCoefficient", kh), 0, 1);
  }

  /**
   * The bare pier as part of a half-river cofferdam, with water on one side; River manual Part 2,
   * 8-3-2.
   */
  public static GateCase cofferdam(Length waterLevel) {
    return normal(WORDS.text("cofferdam"))
        .acrossFlow()
        .withoutAddedWeights()
        .frontWaterLevel(waterLevel)
        .build();
  }

  public Text name() {
    return name;
  }

  @Override
  public String toString() {
    return "Gate case: " + name;
  }

  /** A side whose water is not given is dry down to the slab's underside. */
  public static final class Builder {
    private final Text name;
    private final PileLoads.Kind kind;
    private final double kh;
    private @Nullable Length front;
    private @Nullable Length rear;
    private boolean across;
    private boolean bare;
    private final List<Added> added = new ArrayList<>();

    private Builder(Text name, PileLoads.Kind kind, double kh) {
      this.name = requirePresent("name", name);
      this.kind = kind;
      this.kh = kh;
    }

    /** The water level in front. */
    public Builder frontWaterLevel(Length frontWaterLevel) {
      front = requirePresent("frontWaterLevel", frontWaterLevel);
      return this;
    }

    /** The water level behind. */
    public Builder backWaterLevel(Length backWaterLevel) {
      rear = requirePresent("backWaterLevel", backWaterLevel);
      return this;
    }

    /** The loads act across the flow, on one pier in the middle of its slab. */
    public Builder acrossFlow() {
      across = true;
      return this;
    }

    /** Only the slab and the piers stand, as during construction. */
    public Builder withoutAddedWeights() {
      bare = true;
      return this;
    }

    /**
     * Adds a downward force, such as snow or a vehicle, at a distance from the front edge. It has
     * no inertia.
     */
    public Builder addVertical(Text name, Force force, Length position) {
      added.add(
          new Added(
              requirePresent("name", name),
              requirePresent("force", force),
              requirePresent("position", position),
              true));
      return this;
    }

    /**
     * Adds a force toward the rear at a level, such as earth, silt, wind or a bridge's thermal
     * force.
     */
    public Builder addHorizontal(Text name, Force force, Length level) {
      added.add(
          new Added(
              requirePresent("name", name),
              requirePresent("force", force),
              requirePresent("level", level),
              false));
      return this;
    }

    public GateCase build() {
      return new GateCase(this);
    }
  }
}
