package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.sill.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitDischarge;
import io.kasen.core.quantity.Velocity;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the flow asks of a drop (落差工の水理), over every discharge up to the design flood: the lengths
 * of its apron and bed protection, and the velocity on each. River manual Part 2, 10-1-3 (2) and
 * 10-1-4 2), 3).
 *
 * <p>The length of the jump and the zones' velocities are recalled from the design guide, and not
 * checked against it.
 */
public final class DropHydraulics implements Serializable {
  private static final long serialVersionUID = 1L;

  final FlowSweep sweep;
  final double roughness;
  final double jumpFactor;
  private final double tailFactor;

  private DropHydraulics(Builder builder) {
    double pool = requireNonNegative("poolDepth", builder.pool).metres();
    sweep =
        new FlowSweep(
            builder.river,
            requireWithin("bedDifference", builder.bedDifference, centimetres(1), metres(50))
                    .metres()
                + pool,
            pool);
    roughness =
        requirePositive(
            "protectionRoughness", requirePresent("protectionRoughness", builder.roughness));
    jumpFactor =
        requirePositive(
            "jumpFactor", requirePresent("jumpFactor, which is 4.5 to 6,", builder.jumpFactor));
    tailFactor =
        requirePositive(
            "zoneBFactor", requirePresent("zoneBFactor, which is 3 to 5,", builder.tailFactor));
  }

  public static Builder builder(SillRiver river) {
    return new Builder(river);
  }

  /** The flow at any discharge. */
  public DropFlow flowAt(UnitDischarge discharge) {
    return sweep.at(requirePositive("discharge", discharge).m3PerSPerM());
  }

  /** The free flow whose nappe reaches furthest. */
  public DropFlow apronFlow() {
    return sweep.worst(flow -> flow.nappeLength().metres());
  }

  /** The least apron of a vertical drop (水叩き長). */
  public Length apronLength() {
    return apronFlow().nappeLength();
  }

  /** The flow whose run and jump reach furthest. */
  public DropFlow zoneAFlow() {
    return sweep.worst(this::zoneA);
  }

  private double zoneA(DropFlow flow) {
    return flow.supercriticalRun(roughness).metres() + jumpLength(flow);
  }

  double jumpLength(DropFlow flow) {
    return flow.isFree() ? jumpFactor * flow.tail : 0;
  }

  /** The least zone A, from the end of the apron; empty if at some discharge no jump forms. */
  public Optional<Length> zoneALength() {
    return unstilled().isPresent() ? Optional.empty() : Optional.of(metres(zoneA(zoneAFlow())));
  }

  private Optional<DropFlow> unstilled() {
    return sweep.flows.stream()
        .filter(flow -> flow.regime() == OverflowRegime.NO_JUMP)
        .reduce((first, last) -> last);
  }

  /** The longest supercritical run, which the heaviest blocks must cover. */
  public Length longestRun() {
    return sweep
        .worst(flow -> flow.supercriticalRun(roughness).metres())
        .supercriticalRun(roughness);
  }

  /** The least zone B, which is needed even if the flood drowns the drop. */
  public Length zoneBLength() {
    return metres(tailFactor * sweep.flood().tail);
  }

  /** The least protection upstream: the depth at the planned high-water level. */
  public Length upstreamLength() {
    return sweep.river.floodDepth();
  }

  /** The greatest difference of heads, with or without flow. */
  public Length greatestHead() {
    return metres(sweep.worstWater(SillWater::head).head());
  }

  /** The greatest velocity on a zone. */
  public Velocity velocity(ProtectionZone zone) {
    requirePresent("zone", zone);
    return mPerS(velocity(zone, sweep.worst(flow -> velocity(zone, flow))));
  }

  private double velocity(ProtectionZone zone, DropFlow flow) {
    double leaving = flow.q / sweep.river.tailwater(flow.discharge()).metres();
    return switch (zone) {
      case UPSTREAM -> max(flow.q / flow.onCrest(), flow.q / sweep.river.floodDepth().metres());
      case RUN -> max(leaving, flow.fastest());
      case JUMP -> max(leaving, (flow.fastest() + flow.q / flow.tail) / 2);
      case TAIL -> leaving;
    };
  }

  Assessment blocks(ProtectionZone zone, BedProtection protection) {
    DropFlow flow = sweep.worst(each -> velocity(zone, each));
    Velocity velocity = mPerS(velocity(zone, flow));
    return protection
        .assess(velocity)
        .explainedBy(
            sheet -> {
              flow.explain(sheet);
              String depth = flow.isFree() ? "h_c" : "(h_2 - D)";
              String fastest = flow.isFree() ? "q/min(h_1a, h_2)" : "q/(h_2 - D)";
              sheet
                  .let("h_0", sweep.river.floodDepth())
                  .let("h_t", sweep.river.tailwater(flow.discharge()))
                  .step("V", WORDS.text("velocity"), Clauses.GUIDE)
                  .is(
                      switch (zone) {
                        case UPSTREAM -> "max(q/" + depth + ", q/h_0)";
                        case RUN -> "max(" + fastest + ", q/h_t)";
                        case JUMP -> "max((" + fastest + " + q/h_2)/2, q/h_t)";
                        case TAIL -> "q/h_t";
                      },
                      velocity);
            });
  }

  Assessment apron(Length length) {
    DropFlow flow = apronFlow();
    return Assessment.of(
        Criterion.atLeast(WORDS.text("apronLength"), Clauses.APRON)
            .judge(length, flow.nappeLength()),
        sheet -> {
          flow.explain(sheet);
          if (flow.isFree()) {
            sheet
                .step("W", WORDS.text("nappe"), Clauses.RAND)
                .is("4.3*D*(h_c/D)^0.81", flow.nappeLength());
          }
        });
  }

  Assessment zoneA(Length length) {
    Optional<DropFlow> unstilled = unstilled();
    if (unstilled.isPresent()) {
      return Assessment.of(
          Criterion.rule(
              WORDS.text("length"),
              Clauses.PROTECTION,
              false,
              WORDS.text("noJump", unstilled.get().discharge())),
          unstilled.get());
    }
    DropFlow flow = zoneAFlow();
    return Assessment.of(
        Clauses.atLeast(WORDS.text("length"), Clauses.PROTECTION, length, metres(zoneA(flow))),
        sheet -> {
          flow.explain(sheet);
          if (flow.isFree()) {
            flow.jump().ifPresent(jump -> jump.explain(sheet));
            boolean runs = flow.regime() == OverflowRegime.COMPLETE_JUMP;
            sheet
                .let("n", roughness)
                .let("k_j", jumpFactor)
                .step("L_1", WORDS.text("run"), Clauses.PROTECTION)
                .is(
                    runs
                        ? "(3/4*h_c^3*(h_1^(4/3) - h_1a^(4/3)) - 3/13*(h_1^(13/3) - h_1a^(13/3)))/(n*q)^2"
                        : "0",
                    flow.supercriticalRun(roughness));
            sheet
                .step("L_2", WORDS.text("jump"), Clauses.GUIDE)
                .is("k_j*h_2", metres(jumpLength(flow)));
            sheet
                .step("L_A", WORDS.text("requiredLength"), Clauses.PROTECTION)
                .is("L_1 + L_2", metres(zoneA(flow)));
          }
        });
  }

  Assessment zoneB(Length length) {
    return Assessment.of(
        Clauses.atLeast(WORDS.text("length"), Clauses.PROTECTION, length, zoneBLength()),
        sheet ->
            sheet
                .let("k_B", tailFactor)
                .let("h_2", sweep.flood().tailwaterDepth())
                .step("L_B", WORDS.text("requiredLength"), Clauses.GUIDE)
                .is("k_B*h_2", zoneBLength()));
  }

  /** Says if a factor lies outside its usual range. */
  public List<Warning> warnings() {
    return Stream.concat(
            Warning.ifOutside(
                WORDS.text("jumpFactor"), jumpFactor, Interval.of(4.5, 6.0), Clauses.GUIDE)
                .stream(),
            Warning.ifOutside(
                WORDS.text("tailFactor"), tailFactor, Interval.of(3.0, 5.0), Clauses.GUIDE)
                .stream())
        .toList();
  }

  void explain(Worksheet sheet) {
    sheet
        .include(sweep.river)
        .input("D", WORDS.text("drop"), metres(sweep.drop))
        .input("d_p", WORDS.text("pool"), metres(sweep.pool))
        .input("n", WORDS.text("protectionRoughness"), roughness)
        .input("k_j", WORDS.text("jumpFactor"), jumpFactor)
        .input("k_B", WORDS.text("tailFactor"), tailFactor);
    sweep.explain(sheet);
  }

  @Override
  public String toString() {
    return "Drop of "
        + metres(sweep.drop)
        + "; at the design flood, "
        + sweep.flood().regime().label();
  }

  /** All but the pool is required. */
  public static final class Builder {
    private final SillRiver river;
    private @Nullable Length bedDifference;
    private Length pool = Length.ZERO;
    private @Nullable Double roughness;
    private @Nullable Double jumpFactor;
    private @Nullable Double tailFactor;

    private Builder(SillRiver river) {
      this.river = requirePresent("river", river);
    }

    /** From the crest down to the bed downstream (落差). */
    public Builder bedDifference(Length bedDifference) {
      this.bedDifference = bedDifference;
      return this;
    }

    /** How far the apron and zone A are sunk below the bed downstream (水褥池). */
    public Builder poolDepth(Length poolDepth) {
      pool = poolDepth;
      return this;
    }

    /** Manning's roughness of zone A. */
    public Builder protectionRoughness(double protectionRoughness) {
      roughness = protectionRoughness;
      return this;
    }

    /** The length of the jump over the tailwater depth: 4.5 to 6. */
    public Builder jumpFactor(double jumpFactor) {
      this.jumpFactor = jumpFactor;
      return this;
    }

    /** The length of zone B over the design flood's tailwater depth: 3 to 5. */
    public Builder zoneBFactor(double zoneBFactor) {
      tailFactor = zoneBFactor;
      return this;
    }

    public DropHydraulics build() {
      return new DropHydraulics(this);
    }
  }
}
