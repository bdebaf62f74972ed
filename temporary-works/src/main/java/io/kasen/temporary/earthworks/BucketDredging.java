package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Volume;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dredging by grab or backhoe (グラブ・バックホウ浚渫), with barges or compressed air to take the soil away;
 * River manual Part 2, 5-3-5.
 */
public final class BucketDredging implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause OUTPUT = RIVER_MANUAL.clause("Part 2, Table 5-3-15, Table 5-3-16");
  private static final Clause BARGES = RIVER_MANUAL.clause("Part 2, Table 5-3-17");
  private static final Clause AIR = RIVER_MANUAL.clause("Part 2, Table 5-3-19");

  private record Pipe(ConveyedSoil soil, Length distance) implements Serializable {}

  private final DredgingCut cut;
  private final Dredger dredger;
  private final Setting<Volume> daily;
  private final Length overDredge;
  private final @Nullable Pipe pipe;
  private final @Nullable Length routeDepth;
  private final @Nullable Integer daysAllowed;

  private BucketDredging(Builder builder) {
    cut = requirePresent("cut", builder.cut);
    dredger = requirePresent("dredger", builder.dredger);
    if (dredger.type() == DredgerType.PUMP) {
      throw InvalidInputException.of("the dredger", dredger, "a grab or a backhoe");
    }
    daily =
        builder.dailyOutput != null
            ? Setting.given(builder.dailyOutput)
            : Setting.byDefault(
                requirePresent(
                        "dailyOutput, which the manual does not give for " + dredger + ",",
                        dredger.dailyOutput().orElse(null))
                    .least(),
                OUTPUT);
    overDredge = builder.overDredge;
    pipe = builder.pipe;
    routeDepth = builder.routeDepth;
    daysAllowed = builder.daysAllowed;
  }

  public static Builder builder() {
    return new Builder();
  }

  public int workingDays() {
    return (int) Digits.roundUp(cut.handledVolume(overDredge).over(daily.get()), 1);
  }

  /** Empty if the soil goes by pipe, or is more than the table covers. */
  public Optional<BargeFleet> barges() {
    return pipe == null ? BargeFleet.forDaily(daily.get()) : Optional.empty();
  }

  /**
   * Checks the dredger, the cut's slope, the transport, the draughts, and the days if they are
   * limited.
   */
  public Assessment assess() {
    RuleList rules = cut.rulesFor(dredger, false).citing(OUTPUT);
    RiverCraft.of(dredger)
        .ifPresent(
            row ->
                rules
                    .warn(
                        Warning.ifOutside(
                            WORDS.text("dailyOutput"), daily.get(), row.output(), OUTPUT))
                    .warnIf(
                        cut.depth.isGreaterThan(row.workingDepth()),
                        WORDS.text("deepForOutput", row.workingDepth())));
    if (daysAllowed != null) {
      rules.require(WORDS.text("days"), (double) workingDays(), Comparison.AT_MOST, daysAllowed);
    }
    Optional<Length> draught =
        Stream.concat(dredger.hull().stream(), barges().map(BargeFleet::barge).stream())
            .map(VesselHull::draught)
            .max(Comparator.naturalOrder());
    rules.require(
        WORDS.text("draught"),
        routeDepth == null ? null : draught.orElse(null),
        Comparison.BELOW,
        routeDepth == null ? Length.ZERO : routeDepth);
    rules.warnIf(
        routeDepth != null && draught.isPresent() && dredger.hull().isEmpty(),
        WORDS.text("noHull"));
    if (pipe == null) {
      rules
          .citing(BARGES)
          .require(WORDS.text("byBarge"), daily.get(), Comparison.AT_MOST, cubicMetres(645));
    } else {
      rules.citing(AIR);
      pipe.soil
          .dailyCapacity(pipe.distance)
          .ifPresentOrElse(
              range ->
                  rules
                      .require(WORDS.text("byAir"), daily.get(), Comparison.AT_MOST, range.most())
                      .warnIf(
                          daily.get().isGreaterThan(range.least()),
                          WORDS.text("largeAirPlant", range)),
              () -> rules.rule(WORDS.text("byAir"), false, WORDS.text("notTabulated")));
    }
    return rules.explain(this::explain).named(WORDS.text("bucketDredging"));
  }

  private void explain(Worksheet sheet) {
    cut.explain(sheet, Setting.given(overDredge));
    sheet
        .input("Q", WORDS.text("dailyOutput"), daily)
        .step("N", WORDS.text("days"), OUTPUT)
        .is("roundup(V/Q, 1)", workingDays());
    if (pipe != null) {
      sheet.input(
          "", WORDS.text("airDistance", WORDS.text("conveyed." + pipe.soil)), pipe.distance);
    }
    Table.Builder hulls =
        Table.titled(WORDS.text("hulls"))
            .column(WORDS.text("vessel"))
            .column(WORDS.text("hullLength"), "m", 1)
            .column(WORDS.text("beam"), "m", 1)
            .column(WORDS.text("hullDepth"), "m", 1)
            .column(WORDS.text("draught"), "m", 1);
    Map<Text, VesselHull> fleet = new LinkedHashMap<>();
    dredger.hull().ifPresent(hull -> fleet.put(dredger.label(), hull));
    barges()
        .ifPresent(
            size -> {
              fleet.put(WORDS.text("barge." + size), size.barge());
              fleet.put(WORDS.text("tug." + size), size.tug());
            });
    fleet.forEach(
        (name, hull) -> hulls.row(name, hull.length(), hull.beam(), hull.depth(), hull.draught()));
    if (!fleet.isEmpty()) {
      sheet.table(hulls.build());
    }
  }

  @Override
  public String toString() {
    return dredger + " working " + workingDays() + " days";
  }

  /** Needs the cut and the dredger. The soil goes by barge unless it is conveyed by air. */
  public static final class Builder {
    private @Nullable DredgingCut cut;
    private @Nullable Dredger dredger;
    private @Nullable Volume dailyOutput;
    private @Nullable Length routeDepth;
    private @Nullable Integer daysAllowed;

    private Length overDredge = Length.ZERO;
    private @Nullable Pipe pipe;

    private Builder() {}

    /** What is dredged. */
    public Builder cut(DredgingCut cut) {
      this.cut = cut;
      return this;
    }

    /** A grab or a backhoe. */
    public Builder dredger(Dredger dredger) {
      this.dredger = dredger;
      return this;
    }

    /** By default the least of the table's range. */
    public Builder dailyOutput(Volume dailyOutput) {
      this.dailyOutput = requirePositive("dailyOutput", dailyOutput);
      return this;
    }

    /** None by default; the manual gives it for pumps only. */
    public Builder overDredge(Length overDredge) {
      this.overDredge = requireNonNegative("overDredge", overDredge);
      return this;
    }

    /** The least water on the vessels' route. */
    public Builder routeDepth(Length routeDepth) {
      this.routeDepth = requirePositive("routeDepth", routeDepth);
      return this;
    }

    /** Working days. */
    public Builder daysAllowed(int daysAllowed) {
      this.daysAllowed = (int) requirePositive("daysAllowed", daysAllowed);
      return this;
    }

    /** Sends the soil through a pipe. */
    public Builder conveyedByAir(ConveyedSoil soil, Length distance) {
      pipe =
          new Pipe(
              requirePresent("soil", soil), requirePositive("the distance conveyed", distance));
      return this;
    }

    public BucketDredging build() {
      return new BucketDredging(this);
    }
  }
}
