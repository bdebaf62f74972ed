package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.sluices.gates.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A floodgate (水門) with lift gates, from its place in the levee to its revetment; River manual Part
 * 2, chapter 7. The front is the main river's side.
 */
public final class Floodgate implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause WIDTH = GateRules.clause("7-1-5");
  private static final Clause TOP = GateRules.clause("7-2-1 4)");
  private static final Clause LEVELS = GateRules.clause("Table 7-2-1");

  private final FloodgateKind kind;
  private final CrossedRiver river;
  private final JoinedLevee levee;
  private final GateSpans spans;
  private final LiftGate gate;
  private final GateBody body;
  private final Setting<Length> inner;
  private final @Nullable Interval<Length> curtain;
  private final boolean deductPiers;
  private final @Nullable FloodgateWalls walls;
  private final @Nullable GateBanks banks;
  private final List<Assessment> members;
  private final List<GateCase> cases;

  private Floodgate(Builder builder) {
    kind = requirePresent("kind", builder.kind);
    river = requirePresent("tributary", builder.river);
    levee = requirePresent("levee", builder.levee);
    spans = requirePresent("spans", builder.spans);
    gate = requirePresent("gate", builder.gate);
    body = requirePresent("body", builder.body);
    body.requireCarries(spans);
    river.levees();
    requirePositive("the tributary's high water above the sill", river.highWater.minus(body.sill));
    if (kind == FloodgateKind.DIVERSION && builder.inner != null) {
      throw InvalidInputException.of(
          "innerLowWaterLevel",
          builder.inner,
          "left out at a diversion, where the inner level is the sill");
    }
    inner = Setting.byDefault(body.sill, LEVELS).overriddenBy(builder.inner);
    requirePositive(
        "the outer high water above the inner level and the sill",
        levee.highWater.minus(inner.get().max(body.sill)));
    curtain = builder.curtain;
    deductPiers = builder.deductPiers;
    walls = builder.walls;
    banks = builder.banks;
    members = List.copyOf(builder.members);
    Length ordinary =
        body.isShaken()
            ? requirePresent("ordinaryWaterLevel, for the earthquake,", builder.ordinary)
            : body.sill;
    cases =
        body.cases(
            GateCase.normal(WORDS.text("shutAtFlood"))
                .frontWaterLevel(levee.highWater)
                .backWaterLevel(inner.get())
                .build(),
            ordinary,
            ordinary);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The outer high water over the inner level of Table 7-2-1. */
  public Length head() {
    return levee.highWater.minus(inner.get());
  }

  private Length outerDepth() {
    return levee.highWater.minus(body.sill);
  }

  private Length innerDepth() {
    return inner.get().minus(body.sill).max(Length.ZERO);
  }

  /** The net hydrostatic thrust on a metre of the shut gate. */
  public LineLoad gateThrust() {
    return kNPerM(
        body.water.get().kNPerM3()
            * (pow(outerDepth().metres(), 2) - pow(innerDepth().metres(), 2))
            / 2);
  }

  /** The height of that thrust above the sill. */
  public Length thrustHeight() {
    return kNmPerM(
            body.water.get().kNPerM3()
                * (pow(outerDepth().metres(), 3) - pow(innerDepth().metres(), 3))
                / 6)
        .dividedBy(gateThrust());
  }

  /** The cases of the stability check; {@link GateBody#baseForces} takes them. */
  public List<GateCase> cases() {
    return cases;
  }

  /** Every check. The strength of members is only what was added with {@link Builder#addMember}. */
  public Assessment assess() {
    return Assessment.all(
            List.of(
                levee.assessPosition(),
                width(),
                spans.assess(river.flood),
                closedTop(),
                gate.assess(river, body.sill, false),
                GateRules.orUnchecked(
                    walls == null ? null : walls.assess(), "walls", GateRules.clause("7-2-2 6)")),
                body.floor.assess(body, head(), false),
                body.assess(cases),
                GateRules.members(members, GateRules.BODY),
                GateRules.orUnchecked(
                    banks == null
                        ? null
                        : banks.assess(river, body.sill, GateRules.clause("7-2-10")),
                    "banks",
                    GateRules.clause("7-2-10")),
                levee.assessRevetment()))
        .explainedBy(this::explain)
        .named(WORDS.text("floodgate"));
  }

  private Assessment width() {
    if (kind == FloodgateKind.DIVERSION) {
      return Assessment.of().explainedBy(sheet -> sheet.note(WORDS.text("diversionWidth")));
    }
    Length depth = river.highWater.minus(body.sill);
    Length width = deductPiers ? spans.innerWidth().minus(spans.middlePiers()) : spans.innerWidth();
    Length least = river.leastFloodgateWidth(body.sill);
    Area open = spans.innerWidth().minus(spans.middlePiers()).times(depth);
    return new RuleList(WIDTH)
        .require(
            WORDS.text(deductPiers ? "netWidth" : "innerWidth"), width, Comparison.AT_LEAST, least)
        .warnIf(
            Digits.tidy(open.over(river.area())) < 1,
            WORDS.text("smallOpening", open, river.area()))
        .explain(
            sheet -> {
              sheet.input("HWL", WORDS.text("highWater"), river.highWater).let("z_s", body.sill);
              sheet.step("T", WORDS.text("surfaceWidth"), WIDTH).fromSolver(river.surfaceWidth());
              sheet.step("A", WORDS.text("channelArea"), WIDTH).fromSolver(river.area());
              sheet
                  .step("B_min", WORDS.text("leastWidth"), WIDTH)
                  .is("min(T, 1.3*A/(HWL - z_s))", least);
            })
        .named(WORDS.text("width"));
  }

  private Assessment closedTop() {
    Length gateTop = body.sill.plus(gate.height);
    Length least = levee.leastClosedTop();
    RuleList rules =
        new RuleList(TOP)
            .explain(sheet -> levee.explainClosedTop(sheet, TOP))
            .warn(levee.warnings());
    GateRules.level(
        rules,
        curtain == null ? "gateTop" : "curtainTop",
        curtain == null ? gateTop : curtain.most(),
        Comparison.AT_LEAST,
        least,
        body.sill);
    if (curtain != null) {
      GateRules.level(
          rules.citing(WIDTH), "gateTop", gateTop, Comparison.AT_LEAST, curtain.least(), body.sill);
      GateRules.level(
          rules.citing(GateRules.clause("7-2-1 5)")),
          "curtainUnderside",
          curtain.least(),
          Comparison.AT_LEAST,
          river.leastRaisedLevel(),
          body.sill);
    }
    GateRules.level(
        rules.citing(GateRules.clause("7-2-2 3)")),
        "pierTop",
        body.pierTop,
        Comparison.AT_LEAST,
        least,
        body.sill);
    Length usual = levee.crest.governing().plus(levee.extraFill).tidy();
    return rules
        .warnIf(
            body.pierTop.tidy().isGreaterThan(usual), WORDS.text("highPier", body.pierTop, usual))
        .named(WORDS.text("closedTop"));
  }

  private void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("kind"), kind.label())
        .input("z_s", WORDS.text("sill"), body.sill)
        .figure(GateDrawing.elevation(river, spans, body, gate.height, gate))
        .figure(GateDrawing.section(body, gate.height, gate, levee.highWater, inner.get()));
    Worksheet water =
        sheet
            .section(WORDS.text("designWater"))
            .input("z_o", WORDS.text("outerWater"), levee.highWater)
            .input("z_i", WORDS.text("innerWater"), inner)
            .let("γ_w", body.water.get());
    water.step("h_1", WORDS.text("outerDepth"), LEVELS).is("z_o - z_s", outerDepth());
    water.step("h_2", WORDS.text("innerDepth"), LEVELS).is("max(0, z_i - z_s)", innerDepth());
    water.step("P", WORDS.text("thrust"), LEVELS).is("γ_w*(h_1^2 - h_2^2)/2", gateThrust());
    water
        .step("y", WORDS.text("thrustHeight"), LEVELS)
        .is("γ_w*(h_1^3 - h_2^3)/(6*P)", thrustHeight());
  }

  @Override
  public String toString() {
    return "Floodgate " + spans.innerWidth() + " wide, under a head of " + head();
  }

  /** Needs the kind, the tributary, the levee, the spans, the gate and the body. */
  public static final class Builder {
    private @Nullable FloodgateKind kind;
    private @Nullable CrossedRiver river;
    private @Nullable JoinedLevee levee;
    private @Nullable GateSpans spans;
    private @Nullable LiftGate gate;
    private @Nullable GateBody body;
    private @Nullable Length inner;
    private @Nullable Length ordinary;
    private @Nullable Interval<Length> curtain;
    private boolean deductPiers;
    private @Nullable FloodgateWalls walls;
    private @Nullable GateBanks banks;
    private final List<Assessment> members = new ArrayList<>();

    private Builder() {}

    /** Sets the inner water level, and whether the rule on width applies. */
    public Builder kind(FloodgateKind kind) {
      this.kind = kind;
      return this;
    }

    /** The river that the gate crosses. */
    public Builder tributary(CrossedRiver tributary) {
      river = tributary;
      return this;
    }

    /** The levee that it joins. */
    public Builder levee(JoinedLevee levee) {
      this.levee = levee;
      return this;
    }

    /** The spans and piers. */
    public Builder spans(GateSpans spans) {
      this.spans = spans;
      return this;
    }

    /** The gate and its posts. */
    public Builder gate(LiftGate gate) {
      this.gate = gate;
      return this;
    }

    /** The slab, piers, floor and foundation. */
    public Builder body(GateBody body) {
      this.body = body;
      return this;
    }

    /** The inner level against the outer high water; the sill by default. */
    public Builder innerLowWaterLevel(Length innerLowWaterLevel) {
      inner = requirePresent("innerLowWaterLevel", innerLowWaterLevel);
      return this;
    }

    /** The level on both sides in an earthquake. */
    public Builder ordinaryWaterLevel(Length ordinaryWaterLevel) {
      ordinary = ordinaryWaterLevel;
      return this;
    }

    /** Holds the clear width to the rule on width, instead of that between the end piers. */
    public Builder deductingMiddlePiers() {
      deductPiers = true;
      return this;
    }

    /** The breast and wing walls. */
    public Builder walls(FloodgateWalls walls) {
      this.walls = walls;
      return this;
    }

    /** The tributary's bed protection and revetment. */
    public Builder banks(GateBanks banks) {
      this.banks = banks;
      return this;
    }

    /** A curtain wall above the gate, between these levels. */
    public Builder curtainWall(Length underside, Length top) {
      curtain = Interval.of(underside, top);
      return this;
    }

    /**
     * Adds the checks of a member, such as the gate columns, or an end pier as a retaining wall.
     */
    public Builder addMember(Assessment checks) {
      members.add(GateRules.member(checks));
      return this;
    }

    public Floodgate build() {
      return new Floodgate(this);
    }
  }
}
