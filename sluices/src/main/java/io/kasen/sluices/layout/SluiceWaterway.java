package io.kasen.sluices.layout;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.layout.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.channel.OpenChannel;
import io.kasen.core.hydraulics.channel.WaterProfile;
import io.kasen.core.hydraulics.runoff.DrainageBasin;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The inner size of a barrel (函体断面) against its design discharge; River manual Part 2, 6-2-1 1)(2).
 * The water profile runs upstream from critical depth at the outlet, without an entrance loss.
 */
public final class SluiceWaterway implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-2-1 1)(2)");
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-2-4");
  private static final Length STEP = metres(0.1);
  private static final int STATIONS = 30;

  final Length length;
  final Length width;
  final Length height;
  final int cells;
  final boolean round;
  private final Discharge discharge;
  private final @Nullable DrainageBasin basin;
  private final OpenChannel cell;
  private final Setting<Double> fall;
  private final @Nullable Length outletDepth;
  private final @Nullable Length channelDepth;
  private final @Nullable Length settlement;
  private final Length camber;
  private final Length subsidence;
  private final @Nullable Velocity pipeVelocity;
  private final WaterProfile profile;
  private final Interval<Length> depths;

  private SluiceWaterway(Builder builder) {
    basin = builder.basin;
    discharge = requirePositive("discharge", builder.discharge);
    length = requirePositive("length", builder.length);
    width = requirePositive("clearWidth or diameter", builder.width);
    height = requirePositive("clearHeight", builder.height);
    round = builder.round;
    if (round && !width.equals(height)) {
      throw new InvalidInputException(
          "the barrel has a diameter and another size too; give one or the other");
    }
    cells = builder.cells;
    double roughness = requirePresent("roughness", builder.roughness);
    cell =
        round ? OpenChannel.circular(width, roughness) : OpenChannel.rectangular(width, roughness);
    fall = builder.fall;
    outletDepth = builder.outletDepth;
    channelDepth = builder.channelDepth;
    settlement = builder.settlement;
    camber = builder.camber;
    subsidence = builder.subsidence;
    pipeVelocity = builder.pipeVelocity;
    WaterProfile.Builder stations = WaterProfile.builder(discharge.dividedBy(cells));
    // The surface is steepest at the outlet, so the stations crowd there.
    List<Length> toGo =
        IntStream.rangeClosed(0, STATIONS)
            .mapToObj(i -> length.times(pow(1 - (double) i / STATIONS, 2)))
            .toList();
    toGo.forEach(
        left -> stations.addStation(Point.of(length.minus(left), left.times(fall.get())), cell));
    Length critical = cell.criticalDepth(discharge.dividedBy(cells));
    WaterProfile solved =
        stations.subcriticalFrom(outletDepth == null ? critical : outletDepth.max(critical));
    profile = solved;
    List<Length> all = toGo.stream().map(left -> solved.depthAt(length.minus(left))).toList();
    Length least = Collections.min(all);
    if (fall.get() > 0 && !least.isGreaterThan(critical)) {
      // In a steep barrel the flow runs on below critical depth, toward uniform depth.
      least = least.min(cell.uniformDepth(discharge.dividedBy(cells), Slope.oneIn(1 / fall.get())));
    }
    depths = Interval.of(least, Collections.max(all));
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The profile in one cell, from the inlet, with the outlet's invert at level 0. */
  public WaterProfile profile() {
    return profile;
  }

  /** The greatest depth in the barrel, or the channel's high water if that is higher. */
  public Length designDepth() {
    return channelDepth == null ? depths.most() : depths.most().max(channelDepth);
  }

  /** Of Table 6-2-4 (余裕高), before allowances and rounding. */
  public Length freeboard() {
    return isSmall()
        ? cell.area(designDepth()).dividedBy(width).times(0.1)
        : metres(Digits.tidy(discharge.m3PerS()) < 50 ? 0.3 : 0.6);
  }

  private boolean isSmall() {
    return Digits.tidy(discharge.m3PerS()) < 20;
  }

  /** The freeboard with its allowances is rounded up to 0.1 m, and so is the whole. */
  public Length requiredHeight() {
    Length spare =
        freeboard()
            .plus(settlement == null ? Length.ZERO : settlement)
            .plus(camber)
            .plus(subsidence);
    return designDepth().plus(spare.roundedUpTo(STEP)).roundedUpTo(STEP);
  }

  /** At the shallowest station; in a steep barrel, that of uniform flow. */
  public Velocity greatestVelocity() {
    return discharge.dividedBy(cells).dividedBy(leastArea());
  }

  private Area leastArea() {
    return cell.area(depths.least().min(height));
  }

  /** The clear height, the least size and, at a pump station, the velocity. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(CLAUSE)
            .explain(this::explainFlow)
            .explain(this::explainHeight)
            .require(WORDS.text("clearHeight"), height, Comparison.AT_LEAST, requiredHeight())
            .require(WORDS.text("innerSize"), width.min(height), Comparison.AT_LEAST, metres(1))
            .warn(basin == null ? List.of() : basin.warnings())
            .warn(profile.warnings())
            .warnIf(settlement == null, WORDS.text("noSettlement"));
    if (pipeVelocity != null) {
      rules.require(WORDS.text("velocity"), greatestVelocity(), Comparison.AT_MOST, pipeVelocity);
    }
    return rules.named(WORDS.text("barrel"));
  }

  private void explainFlow(Worksheet sheet) {
    if (basin == null) {
      sheet.input("Q", WORDS.text("discharge"), discharge);
    } else {
      sheet.section(WORDS.text("discharge")).include(basin);
    }
    sheet
        .let("Q", discharge)
        .input("N", WORDS.text("cells"), cells)
        .input("B", WORDS.text(round ? "diameter" : "clearWidth"), width)
        .input("H", WORDS.text("clearHeight"), height)
        .input("L", WORDS.text("barrelLength"), length)
        .input("I", WORDS.text("gradient"), fall)
        .input("n", WORDS.text("roughness"), cell.roughness());
    if (outletDepth != null) {
      sheet.input("h_o", WORDS.text("outletDepth"), outletDepth);
    }
    Worksheet.PendingStep critical = sheet.step("h_c", WORDS.text("critical"), CLAUSE);
    if (round) {
      critical.fromSolver(cell.criticalDepth(discharge.dividedBy(cells)));
    } else {
      critical.is("((Q/(N*B))^2/9.8)^(1/3)", cell.criticalDepth(discharge.dividedBy(cells)));
    }
  }

  private void explainHeight(Worksheet sheet) {
    sheet
        .input("s", WORDS.text("settlement"), settlement == null ? Length.ZERO : settlement)
        .input("c", WORDS.text("camber"), camber)
        .input("s_g", WORDS.text("subsidence"), subsidence);
    sheet
        .step(channelDepth == null ? "h" : "h_b", WORDS.text("profileDepth"), CLAUSE)
        .fromSolver(depths.most());
    if (channelDepth != null) {
      sheet
          .input("h_w", WORDS.text("channelDepth"), channelDepth)
          .step("h", WORDS.text("designDepth"), CLAUSE)
          .is("max(h_b, h_w)", designDepth());
    }
    if (isSmall()) {
      sheet.step("A", WORDS.text("flowArea"), CLAUSE).fromSolver(cell.area(designDepth()));
      sheet.step("Δh", WORDS.text("freeboard"), TABLE).is("0.1*A/B", freeboard());
    } else {
      sheet.step("Δh", WORDS.text("freeboard"), TABLE).fromTable(freeboard());
    }
    sheet
        .step("H_req", WORDS.text("requiredHeight"), TABLE)
        .is("roundup(h + roundup(Δh + s + c + s_g, 0.1), 0.1)", requiredHeight());
    sheet.step("A_min", WORDS.text("leastArea"), CLAUSE).fromSolver(leastArea());
    sheet.step("V", WORDS.text("velocity"), CLAUSE).is("Q/(N*A_min)", greatestVelocity());
    sheet.section(WORDS.text("oneCell")).include(profile);
  }

  @Override
  public String toString() {
    return "Barrel of "
        + cells
        + " cell(s), "
        + width
        + (round ? " across" : " by " + height)
        + ", for "
        + discharge;
  }

  /** Needs the discharge or a basin, the size, the length and the roughness. */
  public static final class Builder {
    private @Nullable Discharge discharge;
    private @Nullable DrainageBasin basin;
    private @Nullable Length length;
    private @Nullable Length width;
    private @Nullable Length height;
    private boolean round;
    private int cells = 1;
    private @Nullable Double roughness;
    private Setting<Double> fall =
        Setting.byDefault(0.0, RIVER_MANUAL.clause("Part 2, 6-2-1 1)(4)"));
    private @Nullable Length outletDepth;
    private @Nullable Length channelDepth;
    private @Nullable Length settlement;
    private Length camber = Length.ZERO;
    private Length subsidence = Length.ZERO;
    private @Nullable Velocity pipeVelocity;

    private Builder() {}

    /** Through all the cells. */
    public Builder discharge(Discharge discharge) {
      this.discharge = discharge;
      basin = null;
      return this;
    }

    /** Takes the discharge from the basin, and shows its working. */
    public Builder basin(DrainageBasin basin) {
      this.basin = requirePresent("basin", basin);
      discharge = basin.peakDischarge();
      return this;
    }

    /** From inlet to outlet. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** Of one rectangular cell. */
    public Builder clearWidth(Length clearWidth) {
      width = clearWidth;
      return this;
    }

    /** Of a rectangular cell. */
    public Builder clearHeight(Length clearHeight) {
      height = clearHeight;
      return this;
    }

    /** Of a round barrel, instead of a width and height. */
    public Builder diameter(Length diameter) {
      width = diameter;
      height = diameter;
      round = true;
      return this;
    }

    /** Equal cells side by side; one by default. */
    public Builder cells(int cells) {
      this.cells = (int) requireWithin("cells", cells, 1, 100);
      return this;
    }

    /** Manning's n. */
    public Builder roughness(double roughness) {
      this.roughness = roughness;
      return this;
    }

    /** The fall toward the outlet; level by default. */
    public Builder gradient(Slope gradient) {
      fall =
          Setting.given(
              requireWithin("gradient", requirePresent("gradient", gradient).gradient(), 0, 0.1));
      return this;
    }

    /** The depth at the outlet, where the water outside stands above critical depth. */
    public Builder outletDepth(Length outletDepth) {
      this.outletDepth = requirePositive("outletDepth", outletDepth);
      return this;
    }

    /** The design high water of the channel served, above the invert. */
    public Builder channelDepth(Length channelDepth) {
      this.channelDepth = requirePositive("channelDepth", channelDepth);
      return this;
    }

    /** The allowance for residual settlement. */
    public Builder settlement(Length settlement) {
      this.settlement = requireNonNegative("settlement", settlement);
      return this;
    }

    /** The allowance for camber. */
    public Builder camber(Length camber) {
      this.camber = requireNonNegative("camber", camber);
      return this;
    }

    /** The allowance for regional subsidence. */
    public Builder subsidence(Length subsidence) {
      this.subsidence = requireNonNegative("subsidence", subsidence);
      return this;
    }

    /** In a pump station's discharge pipes, which the barrel's must not exceed. */
    public Builder pumpPipeVelocity(Velocity pumpPipeVelocity) {
      pipeVelocity = requirePositive("pumpPipeVelocity", pumpPipeVelocity);
      return this;
    }

    /** Solves the profile. */
    public SluiceWaterway build() {
      return new SluiceWaterway(this);
    }
  }
}
