package io.kasen.core.hydraulics;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.hydraulics.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The velocity V0 (代表流速) that acts on a bank: Manning's mean velocity, corrected for a bend, scour,
 * toe protection and the low channel's flow; River manual Part 2, 3-1-4 1). Nothing is rounded,
 * although the manual's examples round the correction.
 */
public final class RepresentativeVelocity implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-1-4 1)");
  private static final Clause RELIEF = RIVER_MANUAL.clause("Part 2, Eq. 3-3");

  private enum Position {
    LOW_WATER,
    HIGH_WATER,
    CREST_WORK
  }

  private final Length depth;
  private final Velocity mean;
  private final double correction;
  private final @Nullable UniformFlow flow;
  private final List<Warning> warnings;
  private final Explanation working;

  private RepresentativeVelocity(
      Length depth,
      Velocity mean,
      double correction,
      @Nullable UniformFlow flow,
      List<Warning> warnings,
      Explanation working) {
    this.depth = depth;
    this.mean = mean;
    this.correction = correction;
    this.flow = flow;
    this.warnings = List.copyOf(warnings);
    this.working = working;
  }

  /** A velocity found otherwise, as by a two-dimensional model, and the design depth. */
  public static RepresentativeVelocity of(Velocity velocity, Length depth) {
    requirePositive("the representative velocity", velocity);
    requirePositive("the design depth", depth);
    return new RepresentativeVelocity(
        depth,
        velocity,
        1,
        null,
        List.of(),
        sheet ->
            sheet
                .input("V_0", WORDS.text("representative"), velocity)
                .input("H_d", WORDS.text("depth"), depth));
  }

  /** For a low-water revetment (低水護岸), a levee revetment (堤防護岸) or toe protection. */
  public static Builder lowWater(UniformFlow lowChannel) {
    return new Builder(Position.LOW_WATER, lowChannel, null, Length.ZERO);
  }

  /**
   * For a levee behind a flood plain (高水護岸) too wide to feel the low channel; the report says so.
   */
  public static Builder highWater(UniformFlow floodPlain) {
    return new Builder(Position.HIGH_WATER, floodPlain, null, Length.ZERO);
  }

  /** For a levee behind a flood plain of this width. */
  public static Builder highWater(ChannelInterference flows, Length floodPlainWidth) {
    return new Builder(
        Position.HIGH_WATER,
        requirePresent("flows", flows).plain,
        flows,
        requireNonNegative("the flood plain's width", floodPlainWidth));
  }

  /** For the crest work of a low-water revetment (天端工・天端保護工). */
  public static Builder crestWork(ChannelInterference flows) {
    return new Builder(
        Position.CREST_WORK, requirePresent("flows", flows).plain, flows, Length.ZERO);
  }

  /** The usual correction for crest work, from Table 3-1-5; the table has none for segment M. */
  public static Optional<Interval<Double>> usualCrestCorrection(RiverSegment segment) {
    return switch (requirePresent("segment", segment)) {
      case MOUNTAIN -> Optional.empty();
      case ONE -> Optional.of(Interval.of(1.3, 1.4));
      case TWO_ONE, TWO_TWO -> Optional.of(Interval.of(1.5, 1.6));
      case THREE -> Optional.of(Interval.of(1.6, 1.7));
    };
  }

  /** V0. */
  public Velocity velocity() {
    return mean.times(correction);
  }

  /** The design depth Hd. */
  public Length depth() {
    return depth;
  }

  /** Vm, before correction. */
  public Velocity meanVelocity() {
    return mean;
  }

  /** The whole correction α (補正係数). */
  public double correction() {
    return correction;
  }

  /** The flow that it came from; empty if the velocity was given. */
  public Optional<UniformFlow> flow() {
    return Optional.ofNullable(flow);
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Defines {@code V_0} and {@code H_d}, and no other symbol. */
  @Override
  public void explain(Worksheet sheet) {
    working.explain(sheet.scope());
    sheet.let("V_0", velocity()).let("H_d", depth);
  }

  @Override
  public String toString() {
    return "V0 = " + velocity() + " at a depth of " + depth;
  }

  /** One factor of the correction, with the working that defines its symbol. */
  private record Factor(String symbol, double value, Explanation working) implements Serializable {}

  /** The reach is straight, without scour or toe protection, unless told. */
  public static final class Builder {
    private final Position position;
    private final UniformFlow flow;
    private final @Nullable ChannelInterference interference;
    private final Length plainWidth;
    private @Nullable Velocity meanVelocity;
    private @Nullable RiverBend bend;
    private @Nullable ScourDepth scour;
    private @Nullable RiverSegment movableBed;
    private @Nullable Length apronWidth;
    private @Nullable Length apronDepth;

    private Builder(
        Position position,
        UniformFlow flow,
        @Nullable ChannelInterference interference,
        Length plainWidth) {
      this.position = position;
      this.flow = requirePresent("the flow", flow);
      this.interference = interference;
      this.plainWidth = plainWidth;
    }

    /** Vm from non-uniform flow, as near a ground sill or a sudden contraction. */
    public Builder meanVelocity(Velocity meanVelocity) {
      this.meanVelocity = requirePositive("the mean velocity", meanVelocity);
      return this;
    }

    /** The bend, whose correction applies however gentle it is. */
    public Builder bend(RiverBend bend) {
      this.bend = requirePresent("bend", bend);
      return this;
    }

    /** The scour in front of a low-water work; an outer bank needs it. */
    public Builder scour(ScourDepth scour) {
      this.scour = requirePresent("scour", scour);
      return this;
    }

    /** Caps a low-water bend's correction: at 2.0 in segment 1, and 1.6 in 2 and 3. */
    public Builder movableBed(RiverSegment movableBed) {
      this.movableBed = requirePresent("the segment", movableBed);
      return this;
    }

    /** The width bw of even toe protection (根固工) that stays flat over 2 m or a row of blocks. */
    public Builder toeProtectionWidth(Length toeProtectionWidth) {
      apronWidth = requirePositive("the toe protection's width", toeProtectionWidth);
      return this;
    }

    /** The depth H1 of water over the toe protection. */
    public Builder depthOverToeProtection(Length depthOverToeProtection) {
      apronDepth = requirePositive("the depth over the toe protection", depthOverToeProtection);
      return this;
    }

    /** Refuses scour or toe protection on a flood plain, whose formulas have neither. */
    public RepresentativeVelocity build() {
      boolean apron = apronWidth != null || apronDepth != null;
      if (position != Position.LOW_WATER && (scour != null || apron)) {
        throw new InvalidInputException(
            "scour and toe protection correct only the low channel's velocity; leave them out on a flood plain");
      }
      List<Warning> warnings = new ArrayList<>(flow.warnings());
      List<Factor> factors = new ArrayList<>();
      if (position == Position.LOW_WATER) {
        lowChannel(factors, warnings);
      } else {
        floodPlain(factors, warnings);
      }
      if (apron) {
        factors.add(relief(warnings));
      }
      double alpha = factors.stream().mapToDouble(Factor::value).reduce(1, (a, b) -> a * b);
      Velocity mean = meanVelocity == null ? flow.meanVelocity() : meanVelocity;
      return new RepresentativeVelocity(
          flow.depth(),
          mean,
          alpha,
          flow,
          warnings,
          working(position, flow, meanVelocity, List.copyOf(factors), mean.times(alpha)));
    }

    private static Explanation working(
        Position position,
        UniformFlow flow,
        @Nullable Velocity given,
        List<Factor> factors,
        Velocity result) {
      return sheet -> {
        sheet.choice(WORDS.text("position"), WORDS.text(position.name()));
        if (given == null) {
          flow.explain(sheet);
        } else {
          flow.defineOn(sheet);
          sheet.input("V_m", WORDS.text("nonUniform"), given);
        }
        factors.forEach(factor -> factor.working().explain(sheet));
        sheet
            .step("V_0", WORDS.text("representative"), CLAUSE)
            .is(
                factors.stream().map(factor -> factor.symbol() + "*").collect(Collectors.joining())
                    + "V_m",
                result);
      };
    }

    private void lowChannel(List<Factor> factors, List<Warning> warnings) {
      RiverBend curve = bend;
      RiverSegment segment = movableBed;
      boolean inner = curve != null && !curve.isOuterBank();
      ScourDepth hole =
          inner
              ? null
              : curve == null ? scour : requirePresent("the scour at an outer bank", scour);
      Clause clause = RIVER_MANUAL.clause(curve == null ? "Part 2, Eq. 3-2" : "Part 2, Eq. 3-5");
      if (inner && scour != null) {
        warnings.add(new Warning(WORDS.text("innerScour"), clause));
      }
      if (curve == null && hole == null) {
        warnings.add(new Warning(WORDS.text("noScour"), clause));
        return;
      }
      if (hole != null && segment != null) {
        warnings.addAll(hole.warningsIn(segment));
      }
      double cap =
          curve == null || segment == RiverSegment.ONE
              ? 2
              : segment == null || segment == RiverSegment.MOUNTAIN
                  ? Double.POSITIVE_INFINITY
                  : 1.6;
      double alpha =
          min(
              cap,
              (curve == null ? 1 : curve.correction())
                  + (hole == null ? 0 : hole.depth().over(flow.depth()) / 2));
      factors.add(
          new Factor(
              "α_1",
              alpha,
              sheet -> {
                if (segment != null) {
                  sheet.choice(WORDS.text("segment"), segment.label());
                }
                if (curve != null) {
                  curve.defineOn(sheet);
                }
                if (hole != null) {
                  sheet.include(hole).let("ΔZ", hole.depth());
                }
                String sum =
                    "1"
                        + (curve == null ? "" : " + B/(2*r)")
                        + (hole == null ? "" : " + ΔZ/(2*H_d)");
                sheet
                    .step("α_1", WORDS.text("reachCorrection"), clause)
                    .is(Double.isFinite(cap) ? "min(" + sum + ", " + cap + ")" : sum, alpha);
              }));
    }

    private void floodPlain(List<Factor> factors, List<Warning> warnings) {
      RiverBend curve = bend;
      ChannelInterference flows = interference;
      Length y = plainWidth;
      if (curve != null) {
        factors.add(
            new Factor(
                "α_1",
                curve.correction(),
                sheet -> {
                  curve.defineOn(sheet);
                  sheet
                      .step(
                          "α_1",
                          WORDS.text("bendCorrection"),
                          RIVER_MANUAL.clause("Part 2, Eq. 3-6"))
                      .is("1 + B/(2*r)", curve.correction());
                }));
      }
      if (flows == null) {
        warnings.add(new Warning(WORDS.text("noInterference"), ChannelInterference.CLAUSE));
        return;
      }
      warnings.addAll(flows.channel.warnings());
      double ratio = Digits.tidy(y.over(flow.depth()));
      if (position == Position.HIGH_WATER && ratio < 3) {
        warnings.add(
            new Warning(WORDS.text("narrowPlain", Value.of(ratio)), ChannelInterference.CLAUSE));
      }
      factors.add(new Factor("α_i", flows.correctionAt(y), sheet -> flows.explain(y, sheet)));
    }

    private Factor relief(List<Warning> warnings) {
      Length width = requirePresent("toeProtectionWidth", apronWidth);
      Length over = requirePresent("depthOverToeProtection", apronDepth);
      if (width.isLessThan(metres(2))) {
        warnings.add(new Warning(WORDS.text("narrowApron", width), RELIEF));
      }
      double alpha = Digits.tidy(width.over(over)) > 1 ? 0.9 : 1;
      return new Factor(
          "α_2",
          alpha,
          sheet ->
              sheet
                  .input("b_w", WORDS.text("apronWidth"), width)
                  .input("H_1", WORDS.text("apronDepth"), over)
                  .step("α_2", WORDS.text("relief"), RELIEF)
                  .fromTable(alpha));
    }
  }
}
