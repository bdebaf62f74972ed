package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A movable weir (可動堰) with lift or flap gates; River manual Part 2, chapter 8. The front is
 * upstream. The least level of a raised lift gate is recalled from Article 41 of the structure
 * order, and not checked against it.
 */
public final class MovableWeir implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double USUAL_OBSTRUCTION = 0.1;

  private final CrossedRiver river;
  private final GateSpans spans;
  private final @Nullable LiftGate lift;
  private final @Nullable FlapGate flap;
  private final Length gateHeight;
  private final GateBody body;
  private final Length pond;
  private final Length tail;
  private final Length ineffective;
  private final Length bridgePiers;
  private final @Nullable WeirBackwater backwater;
  private final @Nullable Boolean square;
  private final boolean raisedSill;
  private final List<CrossRiverWork.Trait> traits;
  private final @Nullable GateBanks banks;
  private final List<Assessment> members;
  private final List<GateCase> cases;

  private MovableWeir(Builder builder) {
    river = requirePresent("river", builder.river);
    spans = requirePresent("spans", builder.spans);
    lift = builder.lift;
    flap = builder.flap;
    gateHeight = lift != null ? lift.height : requirePresent("gate", flap).height;
    if (lift != null) {
      river.levees();
    }
    body = requirePresent("body", builder.body);
    body.requireCarries(spans);
    pond = requirePresent("pondLevel", builder.pond);
    tail = requirePresent("tailwaterLevel", builder.tail);
    requirePositive(
        "the pond level above the tailwater and the sill", pond.minus(tail.max(body.sill)));
    ineffective = builder.ineffective;
    requirePositive("the river's width less ineffectiveWidth", riverWidth());
    bridgePiers = builder.bridgePiers;
    backwater = builder.backwater;
    if (backwater != null) {
      backwater.stage(river);
    }
    square = builder.square;
    raisedSill = builder.raisedSill;
    traits = builder.traits;
    banks = builder.banks;
    members = List.copyOf(builder.members);
    cases =
        body.cases(
            GateCase.normal(WORDS.text("ponded"))
                .frontWaterLevel(pond)
                .backWaterLevel(tail)
                .build(),
            pond,
            tail);
  }

  public static Builder builder() {
    return new Builder();
  }

  private Length riverWidth() {
    return river.surfaceWidth().minus(ineffective);
  }

  /** The end piers count as far as the river is wider than the gates. */
  private Length pierWidths() {
    return spans
        .middlePiers()
        .plus(bridgePiers)
        .plus(
            riverWidth()
                .minus(spans.innerWidth())
                .max(Length.ZERO)
                .min(spans.endPierWidth.times(2)));
  }

  /** The piers' share of the river's effective width at high water (河積阻害率). */
  public double obstructionRatio() {
    return Digits.tidy(pierWidths().over(riverWidth()));
  }

  /** The cases of the stability check; {@link GateBody#baseForces} takes them. */
  public List<GateCase> cases() {
    return cases;
  }

  /** Every check. The strength of members is only what was added with {@link Builder#addMember}. */
  public Assessment assess() {
    Clause revetment = GateRules.clause("8-3-10");
    return Assessment.all(
            List.of(
                siting(),
                spans.assess(river.flood, flap == null ? null : flap.height),
                obstruction(),
                lift != null
                    ? lift.assess(river, body.sill, true)
                    : requirePresent("gate", flap).assess(river, spans, body),
                body.floor.assess(body, pond.minus(tail), true),
                body.assess(cases),
                GateRules.members(members, GateRules.clause("8-3-1")),
                GateRules.orUnchecked(
                    banks == null ? null : banks.assess(river, body.sill, revetment),
                    "banks",
                    revetment)))
        .explainedBy(this::explain)
        .named(WORDS.text(lift != null ? "liftWeir" : "flapWeir"));
  }

  private Assessment siting() {
    Length aboveBed = body.sill.minus(river.section.bedLevel()).tidy();
    CrossRiverWork work =
        CrossRiverWork.of(body.thickness, traits.toArray(CrossRiverWork.Trait[]::new));
    RuleList rules =
        new RuleList(GateRules.clause("8-1-1"))
            .require(
                WORDS.text("fixedHeight"),
                body.thickness.tidy(),
                Comparison.BELOW,
                CrossRiverWork.DAM_HEIGHT)
            .warnIf(work == CrossRiverWork.UNDECIDED, WORDS.text("undecided"))
            .citing(GateRules.clause("8-2-1"))
            .requireStated(WORDS.text("straight"), square)
            .citing(GateRules.clause("8-2-2"));
    if (!raisedSill) {
      rules.require(WORDS.text("sillAboveBed"), aboveBed, Comparison.AT_MOST, Length.ZERO);
    }
    rules
        .warnIf(
            raisedSill ? !aboveBed.isZero() : aboveBed.isNegative(),
            WORDS.text("sillOffBed", aboveBed))
        .citing(GateRules.clause("8-3-5"))
        .warnIf(
            pond.tidy().isLessThan(body.sill.plus(gateHeight).tidy()),
            WORDS.text("lowPond", body.sill.plus(gateHeight)));
    if (lift != null) {
      GateRules.level(
          rules.citing(GateRules.clause("8-3-3")),
          "pierTop",
          body.pierTop,
          Comparison.AT_LEAST,
          body.sill.plus(gateHeight),
          body.sill);
    }
    return rules.named(WORDS.text("siting"));
  }

  /** Above 10 %, the backwater decides; without one, the ratio fails. */
  private Assessment obstruction() {
    Length beside =
        riverWidth()
            .minus(spans.innerWidth())
            .minus(spans.endPierWidth.times(2))
            .tidy()
            .max(Length.ZERO);
    RuleList rules =
        new RuleList(PierBackwater.CLAUSE)
            .warnIf(beside.isPositive(), WORDS.text("beside", beside))
            .explain(
                sheet -> {
                  sheet
                      .input("T", WORDS.text("surfaceWidth"), river.surfaceWidth())
                      .input("T_0", WORDS.text("ineffective"), ineffective)
                      .input("b_b", WORDS.text("bridgePiers"), bridgePiers)
                      .let("n", spans.spans().size())
                      .let("b_m", spans.pierWidth)
                      .let("b_e", spans.endPierWidth)
                      .let("L", spans.length());
                  sheet
                      .step("Σb", WORDS.text("pierWidths"), PierBackwater.CLAUSE)
                      .is(
                          "(n - 1)*b_m + b_b + min(2*b_e, max(0, T - T_0 - (L - b_e)))",
                          pierWidths());
                  sheet
                      .step("ρ", WORDS.text("obstruction"), PierBackwater.CLAUSE)
                      .is("Σb/(T - T_0)", pierWidths().over(riverWidth()));
                });
    Verdict ratio =
        Criterion.atMost(WORDS.text("obstruction"), PierBackwater.CLAUSE)
            .withSymbol("ρ")
            .judge(obstructionRatio(), USUAL_OBSTRUCTION);
    if (ratio.passed() || backwater == null) {
      rules.add(ratio.passed() ? ratio : ratio.because(WORDS.text("needsBackwater")));
    } else {
      rules.warnIf(true, WORDS.text("obstructed", Digits.fixed(100 * obstructionRatio(), 1)));
    }
    if (backwater != null) {
      rules.add(
          backwater.assess(river, ineffective, riverWidth().minus(pierWidths()).minus(beside)));
    }
    return rules.named(WORDS.text("obstruction"));
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("z_s", WORDS.text("sill"), body.sill)
        .input("", WORDS.text("pond"), pond)
        .input("", WORDS.text("tail"), tail)
        .figure(GateDrawing.elevation(river, spans, body, gateHeight, lift))
        .figure(GateDrawing.section(body, gateHeight, lift, pond, tail));
  }

  @Override
  public String toString() {
    return "Movable weir of " + spans.spans().size() + " span(s), ponded to " + pond;
  }

  /** Needs the river, the spans, a gate, the body and both water levels. */
  public static final class Builder {
    private @Nullable CrossedRiver river;
    private @Nullable GateSpans spans;
    private @Nullable LiftGate lift;
    private @Nullable FlapGate flap;
    private @Nullable GateBody body;
    private @Nullable Length pond;
    private @Nullable Length tail;
    private Length ineffective = Length.ZERO;
    private Length bridgePiers = Length.ZERO;
    private @Nullable WeirBackwater backwater;
    private @Nullable Boolean square;
    private boolean raisedSill;
    private List<CrossRiverWork.Trait> traits = List.of();
    private @Nullable GateBanks banks;
    private final List<Assessment> members = new ArrayList<>();

    private Builder() {}

    /** The river and its design flood. */
    public Builder river(CrossedRiver river) {
      this.river = river;
      return this;
    }

    /** The spans and piers. */
    public Builder spans(GateSpans spans) {
      this.spans = spans;
      return this;
    }

    /** Lift gates. */
    public Builder gate(LiftGate gate) {
      lift = gate;
      flap = null;
      return this;
    }

    /** Flap gates. */
    public Builder gate(FlapGate gate) {
      flap = gate;
      lift = null;
      return this;
    }

    /** A pier with its slab, the floor and the foundation. */
    public Builder body(GateBody body) {
      this.body = body;
      return this;
    }

    /** The highest level held upstream (湛水位), with any overflow. */
    public Builder pondLevel(Length pondLevel) {
      pond = pondLevel;
      return this;
    }

    /** The lowest level downstream while it is held; the apron's top, if that runs dry. */
    public Builder tailwaterLevel(Length tailwaterLevel) {
      tail = tailwaterLevel;
      return this;
    }

    /** The part of the river's width that carries no flow (無効河積); none by default. */
    public Builder ineffectiveWidth(Length ineffectiveWidth) {
      ineffective = requireNonNegative("ineffectiveWidth", ineffectiveWidth);
      return this;
    }

    /** The sum of the widths of any service-bridge piers besides the weir's. */
    public Builder bridgePierWidth(Length bridgePierWidth) {
      bridgePiers = requireNonNegative("bridgePierWidth", bridgePierWidth);
      return this;
    }

    /** Needed where the piers take more than 10 % of the river. */
    public Builder backwater(WeirBackwater backwater) {
      this.backwater = backwater;
      return this;
    }

    /** Whether the weir is straight and square to the flood's current. */
    public Builder square(boolean square) {
      this.square = square;
      return this;
    }

    /** A sill above the planned bed has been accepted; it then only gives a warning. */
    public Builder sillAboveBedAccepted() {
      raisedSill = true;
      return this;
    }

    /** The bed protection and revetment. */
    public Builder banks(GateBanks banks) {
      this.banks = banks;
      return this;
    }

    /** What decides between weir and dam; by default it does not store water. */
    public Builder traits(CrossRiverWork.Trait... traits) {
      this.traits = requireEach("traits", Arrays.asList(traits));
      return this;
    }

    /**
     * Adds the checks of a member, such as the gate columns, or an end pier as a retaining wall.
     */
    public Builder addMember(Assessment checks) {
      members.add(GateRules.member(checks));
      return this;
    }

    public MovableWeir build() {
      return new MovableWeir(this);
    }
  }
}
