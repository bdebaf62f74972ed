package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How much of an old structure may stay in the ground (構造物撤去); River manual Part 3, 2-4. Whole
 * removal is the rule.
 */
public final class StructureRemoval implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 2-4");

  private enum Zone {
    LEVEE,
    CHANNEL,
    FLOOD_PLAIN
  }

  private final Zone zone;
  private final Length datum;
  private final boolean barred;
  private final @Nullable Length top;

  private StructureRemoval(Builder builder) {
    top = builder.leftUpTo;
    if (builder.leveeBase != null) {
      zone = Zone.LEVEE;
      datum = builder.leveeBase;
    } else if (requirePresent("underLevee or beyondChannelShoulder", builder.beyondChannelShoulder)
        .tidy()
        .isGreaterThan(metres(20))) {
      zone = Zone.FLOOD_PLAIN;
      datum = requirePresent("floodPlainLevel", builder.floodPlainLevel);
    } else {
      zone = Zone.CHANNEL;
      datum =
          requirePresent("plannedBedLevel", builder.plannedBedLevel)
              .min(requirePresent("deepestBedLevel", builder.deepestBedLevel));
    }
    barred = builder.hollow || (zone == Zone.LEVEE && !builder.pipingStudied);
  }

  public static Builder builder() {
    return new Builder();
  }

  private Length cover() {
    return metres(
        switch (zone) {
          case LEVEE -> 0;
          case CHANNEL -> 2;
          case FLOOD_PLAIN -> 1;
        });
  }

  /** The level below which a part may stay; empty if none may. */
  public Optional<Length> levelThatMayStay() {
    return barred ? Optional.empty() : Optional.of(datum.minus(cover()).tidy());
  }

  /** Checks what is left. */
  public Assessment assess() {
    RuleList rules = new RuleList(CLAUSE);
    if (top == null || barred) {
      rules.rule(
          WORDS.text("wholeRemoval"),
          top == null,
          top == null ? WORDS.text("removedWhole") : WORDS.text("mustGo"));
    } else {
      rules
          .require(
              WORDS.text("coverOverRemains"), datum.minus(top).tidy(), Comparison.AT_LEAST, cover())
          .warnIf(true, WORDS.text("onlyIfUnavoidable"));
    }
    return rules
        .explain(
            sheet -> {
              sheet
                  .input("z_0", WORDS.text("datum." + zone), datum)
                  .step("d", WORDS.text("coverNeeded"), CLAUSE)
                  .fromTable(cover());
              levelThatMayStay()
                  .ifPresent(
                      level -> sheet.step("z", WORDS.text("mayStay"), CLAUSE).is("z_0 - d", level));
            })
        .named(WORDS.text("removalOfStructure"));
  }

  /**
   * Needs the place: under a levee, or a distance from the channel with the levels that hold there.
   */
  public static final class Builder {
    private @Nullable Length beyondChannelShoulder;
    private @Nullable Length plannedBedLevel;
    private @Nullable Length deepestBedLevel;
    private @Nullable Length floodPlainLevel;
    private @Nullable Length leftUpTo;

    private @Nullable Length leveeBase;
    private boolean hollow;
    private boolean pipingStudied;

    private Builder() {}

    /** The level of the levee body's base (堤体), at the structure. */
    public Builder underLevee(Length underLevee) {
      leveeBase = requirePresent("underLevee", underLevee);
      return this;
    }

    /**
     * Seepage along what stays under a levee has been studied. Without this, nothing may stay
     * there.
     */
    public Builder pipingStudied() {
      pipingStudied = true;
      return this;
    }

    /**
     * How far onto the flood plain its nearest part lies; zero or less in the low-water channel.
     */
    public Builder beyondChannelShoulder(Length beyondChannelShoulder) {
      this.beyondChannelShoulder = beyondChannelShoulder;
      return this;
    }

    /** Needed within 20 m of the channel. */
    public Builder plannedBedLevel(Length plannedBedLevel) {
      this.plannedBedLevel = plannedBedLevel;
      return this;
    }

    /** Likewise. */
    public Builder deepestBedLevel(Length deepestBedLevel) {
      this.deepestBedLevel = deepestBedLevel;
      return this;
    }

    /** Needed beyond 20 m. */
    public Builder floodPlainLevel(Length floodPlainLevel) {
      this.floodPlainLevel = floodPlainLevel;
      return this;
    }

    /** It is a manhole or a culvert, which must go whole. */
    public Builder hollow() {
      hollow = true;
      return this;
    }

    /** The top level of what stays; by default nothing does. */
    public Builder leftUpTo(Length leftUpTo) {
      this.leftUpTo = leftUpTo;
      return this;
    }

    public StructureRemoval build() {
      return new StructureRemoval(this);
    }
  }
}
