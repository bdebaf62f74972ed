package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A flap gate (起伏式ゲート) of steel or rubber; River manual Part 2, 8-3-3, 8-3-5 and 8-3-14. */
public final class FlapGate implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause GATE = GateRules.clause("8-3-5");
  private static final Clause FLAP = GateRules.clause("8-3-14 3)");
  private static final Length HIGHEST = metres(3);

  final Length height;
  private final Length collapsedTop;
  private final Length allowance;
  private final boolean rubber;
  private final boolean jamProof;
  private final boolean tideWeir;
  private final @Nullable Length inland;

  private FlapGate(Builder builder) {
    height = requirePositive("height", builder.height);
    collapsedTop = requirePresent("collapsedTop", builder.collapsedTop);
    allowance = requireNonNegative("pierAllowance", builder.allowance);
    rubber = builder.rubber;
    jamProof = builder.jamProof;
    tideWeir = builder.tideWeir;
    if (builder.secured) {
      requirePresent("landsideGroundLevel", builder.inland);
    }
    inland = jamProof || builder.secured ? builder.inland : null;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The highest level to which the gate may rise in this river; empty for a tide weir. */
  public Optional<Length> highestTop(CrossedRiver river) {
    Length midway = river.section.bedLevel().plus(river.highWater).dividedBy(2);
    return tideWeir
        ? Optional.empty()
        : Optional.of(inland == null ? midway : midway.max(inland.min(river.highWater)));
  }

  Assessment assess(CrossedRiver river, GateSpans spans, GateBody body) {
    Length sill = body.sill;
    Length top = sill.plus(height);
    RuleList rules = new RuleList(GATE);
    highestTop(river)
        .ifPresent(
            limit -> GateRules.level(rules, "flapTop", top, Comparison.AT_MOST, limit, sill));
    if (!rubber) {
      rules.require(
          WORDS.text("aboveBed"),
          top.minus(river.section.bedLevel()).tidy(),
          Comparison.AT_MOST,
          HIGHEST);
    }
    GateRules.level(rules, "collapsed", collapsedTop, Comparison.AT_MOST, sill, sill);
    if (!jamProof) {
      rules.citing(FLAP).require(WORDS.text("gateHeight"), height, Comparison.AT_MOST, HIGHEST);
    }
    GateRules.level(
        rules.citing(GateRules.clause("8-3-3")),
        "pierTop",
        body.pierTop,
        Comparison.AT_LEAST,
        top.plus(allowance),
        sill);
    Length widest =
        IntStream.range(0, spans.spans().size())
            .mapToObj(spans::clearWidth)
            .reduce(Length.ZERO, Length::max);
    double slenderness = Digits.tidy(widest.over(height));
    return rules
        .citing(GateRules.clause("8-3-14 2)"))
        .require(WORDS.text("slenderness"), slenderness, Comparison.BELOW, 15)
        .warnIf(slenderness > 10, WORDS.text("slender", slenderness))
        .explain(sheet -> explain(sheet, river, body))
        .named(WORDS.text("flap"));
  }

  private void explain(Worksheet sheet, CrossedRiver river, GateBody body) {
    sheet.choice(WORDS.text("flap"), WORDS.text(rubber ? "rubber" : "steel"));
    if (jamProof) {
      sheet.note(WORDS.text("jamProof"));
    }
    if (!jamProof && inland != null) {
      sheet.note(WORDS.text("secured"));
    }
    if (tideWeir) {
      sheet.note(WORDS.text("tideWeir"));
    }
    sheet
        .let("z_s", body.sill)
        .input("h_g", WORDS.text("gateHeight"), height)
        .input("h_a", WORDS.text("pierAllowance"), allowance)
        .input("z_b", WORDS.text("plannedBed"), river.section.bedLevel())
        .input("HWL", WORDS.text("highWater"), river.highWater);
    if (inland != null) {
      sheet.input("z_i", WORDS.text("inland"), inland);
    }
    highestTop(river)
        .ifPresent(
            limit ->
                sheet
                    .step("z_max", WORDS.text("highestTop"), FLAP)
                    .is(
                        inland == null ? "(z_b + HWL)/2" : "max((z_b + HWL)/2, min(z_i, HWL))",
                        limit));
    sheet
        .step("z_p", WORDS.text("leastPierTop"), GateRules.clause("8-3-3"))
        .is("z_s + h_g + h_a", body.sill.plus(height).plus(allowance));
  }

  @Override
  public String toString() {
    return "Flap gate " + height + " high";
  }

  /** Needs the height, the collapsed top and the pier's allowance. */
  public static final class Builder {
    private @Nullable Length height;
    private @Nullable Length collapsedTop;
    private @Nullable Length allowance;
    private boolean rubber;
    private boolean jamProof;
    private boolean secured;
    private boolean tideWeir;
    private @Nullable Length inland;

    private Builder() {}

    /** Above the sill when raised (直高). */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** The level of its highest point when it lies flat. */
    public Builder collapsedTop(Length collapsedTop) {
      this.collapsedTop = collapsedTop;
      return this;
    }

    /** What operation and the seats need of the pier above the raised gate. */
    public Builder pierAllowance(Length pierAllowance) {
      allowance = pierAllowance;
      return this;
    }

    /** An inflatable gate (ゴム引布製), which may rise more than 3 m above the bed. */
    public Builder rubber() {
      rubber = true;
      return this;
    }

    /**
     * Debris cannot stop it collapsing, so it may be over 3 m high and rise toward the inland
     * ground.
     */
    public Builder jamProof() {
      jamProof = true;
      return this;
    }

    /** Other accepted measures let it rise toward the inland ground. */
    public Builder floodSafetySecured() {
      secured = true;
      return this;
    }

    /** The level of the ground behind the levees, for either of those cases. */
    public Builder landsideGroundLevel(Length landsideGroundLevel) {
      inland = requirePresent("landsideGroundLevel", landsideGroundLevel);
      return this;
    }

    /** It keeps out the tide (潮止堰), so the high water does not limit its top. */
    public Builder tideWeir() {
      tideWeir = true;
      return this;
    }

    public FlapGate build() {
      return new FlapGate(this);
    }
  }
}
