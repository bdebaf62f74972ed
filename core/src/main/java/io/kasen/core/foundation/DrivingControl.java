package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic capacity of a driven pile against its design load (打止め管理); River manual Part 2, 11-11
 * ②.
 */
public final class DrivingControl implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The manual's four formulas. */
  public enum Formula {
    /**
     * From the wave equation, in the first of its two printed forms, which alone suits Table
     * 11-11-2.
     */
    WAVE_EQUATION("a"),
    /** Gives an ultimate capacity, so it needs a safety factor. */
    HILEY("b"),
    /**
     * F/(5S + 0.1). The manual prints 2F, which counts a diesel hammer's factor twice; this is the
     * lower reading.
     */
    BUILDING_NOTICE("c"),
    /** Gives an ultimate capacity, so it needs a safety factor. */
    SIMPLIFIED_HILEY("d");

    private final String item;

    Formula(String item) {
      this.item = item;
    }
  }

  private record Follower(Force weight, Length length, boolean matches) implements Serializable {}

  private record Capacity(Force allowable, Explanation steps) implements Serializable {}

  private final Pile pile;
  private final PileHammer hammer;
  private final Formula formula;
  private final boolean chosen;
  private final Force designLoad;
  private final Follower follower;
  private final boolean abnormal;
  private final Capacity capacity;

  private DrivingControl(Builder builder) {
    pile = requirePresent("the pile", builder.pile);
    if (!pile.method.isDriven() && pile.method != PilingMethod.INNER_EXCAVATION) {
      throw InvalidInputException.of(
          "the piling method", pile.method, "one that ends with a hammer's blows");
    }
    hammer = requirePresent("the hammer", builder.hammer);
    formula = Objects.requireNonNullElse(builder.formula, Formula.WAVE_EQUATION);
    chosen = builder.formula != null;
    designLoad = requirePositive("the design load", builder.designLoad);
    follower = builder.follower;
    abnormal = builder.abnormal;
    capacity =
        switch (formula) {
          case WAVE_EQUATION -> wave(builder);
          case BUILDING_NOTICE -> notice(builder);
          case HILEY, SIMPLIFIED_HILEY -> hiley(builder);
        };
  }

  public static Builder builder() {
    return new Builder();
  }

  private Clause clause() {
    return PileClauses.of("11-11 ②" + formula.item);
  }

  /** The pile in air, with any follower. */
  private Force drivenWeight() {
    return kN(pile.segments.stream()
            .mapToDouble(part -> part.body().weight() * (part.to() - part.from()))
            .sum())
        .plus(follower.weight());
  }

  private Capacity wave(Builder builder) {
    Clause clause = clause();
    Length rebound = requireNonNegative("the rebound", builder.rebound);
    boolean steel = pile.body() instanceof SteelPipePile;
    boolean bored = pile.method == PilingMethod.INNER_EXCAVATION;
    boolean hydraulic = hammer.type == PileHammer.Type.HYDRAULIC && !bored;
    Force weight = drivenWeight();
    double factor = steel || hydraulic ? 1.5 : bored ? 4 : 2;
    double e0 = pow(factor * hammer.ram.over(weight), hydraulic ? 1.0 / 3 : 1);
    double ef = bored && !steel ? 1 : 0.25;
    Length struck = pile.length().plus(follower.length());
    Setting<Length> gauge = Setting.byDefault(struck, clause).overriddenBy(builder.gauge);
    double lm =
        requireWithin(
                "the length from the tip to the rebound gauge", gauge.get(), millimetres(1), struck)
            .metres();
    double l1 = min(struck.metres(), max(lm, lm / e0));
    Length driven = metres(pile.tip - pile.top);
    double n = pile.ground.average(metres(pile.top), metres(pile.tip), Soil::requireNValue);
    Length perimeter = pile.diameter().times(Math.PI);
    Force stiffness =
        pile.segments.stream()
            .map(part -> part.body().modulus().get().times(part.body().newArea()))
            .reduce(Force::min)
            .orElseThrow();
    Force allowable =
        kN(
            (stiffness.kN() * rebound.metres() / (e0 * l1)
                    + n * perimeter.metres() * driven.metres() / ef)
                / 3);
    return new Capacity(
        allowable,
        sheet -> {
          sheet
              .input("K", WORDS.text("rebound"), rebound)
              .input("AE", WORDS.text("axialStiffness"), stiffness)
              .input("W_P", WORDS.text("drivenWeight"), weight)
              .input("l", WORDS.text("struck"), struck)
              .input("l_m", WORDS.text("gauge"), gauge)
              .input("l_2", WORDS.text("embedded"), driven)
              .input("N", WORDS.text("meanN"), n)
              .input("U", WORDS.text("perimeter"), perimeter);
          Clause table = PileClauses.of("Table 11-11-2");
          sheet
              .step("e_0", WORDS.text("correction"), table)
              .is(hydraulic ? "(1.5*W_H/W_P)^(1/3)" : factor + "*W_H/W_P", e0);
          sheet.step("e_f", WORDS.text("correction"), table).fromTable(ef);
          sheet
              .step("l_1", WORDS.text("correctedLength"), PileClauses.of("Table 11-11-1"))
              .is("min(l, max(l_m, l_m/e_0))", metres(l1));
          sheet
              .step("R_a", WORDS.text("dynamic"), clause)
              .is("(AE*K/(e_0*l_1) + N*U*l_2/e_f)/3", allowable);
        });
  }

  private Capacity notice(Builder builder) {
    Clause clause = clause();
    PileHammer blow = hammer;
    Length set = requireNonNegative("the set", builder.set);
    Force allowable = kN(blow.energy().kJ() / (5 * set.metres() + 0.1));
    return new Capacity(
        allowable,
        sheet -> {
          blow.explainEnergy(
              sheet.input("S", WORDS.text("set"), set).note(WORDS.text("noticeErratum")));
          sheet.step("R_a", WORDS.text("dynamic"), clause).is("F/(5*S + 0.1)", allowable);
        });
  }

  private Capacity hiley(Builder builder) {
    Clause clause = clause();
    PileHammer blow = hammer;
    Length set = requireNonNegative("the set", builder.set);
    Length rebound = requireNonNegative("the rebound", builder.rebound);
    Length travel =
        requirePositive("the set plus half the rebound", set.plus(rebound.dividedBy(2)));
    double safety =
        requireWithin(
            "the safety factor",
            requirePresent("the safety factor on Hiley's ultimate capacity", builder.safetyFactor),
            1,
            100);
    boolean full = formula == Formula.HILEY;
    boolean tabled =
        !full || blow.type == PileHammer.Type.DIESEL || blow.type == PileHammer.Type.DROP;
    Setting<Double> efficiency =
        tabled
            ? Setting.byDefault(full && blow.type == PileHammer.Type.DIESEL ? 0.7 : 0.5, clause)
                .overriddenBy(builder.efficiency)
            : Setting.given(
                requirePresent("the efficiency of a " + blow.type + " hammer", builder.efficiency));
    double restitution =
        (pile.body() instanceof SteelPipePile ? 0.8 : 0.25) * (follower.matches() ? 1 : 0.8);
    Force weight = drivenWeight();
    double kept =
        full ? 1 - weight.over(weight.plus(blow.ram)) * (1 - restitution * restitution) : 1;
    Force ultimate = kN(efficiency.get() * blow.energy().kJ() * kept / travel.metres());
    return new Capacity(
        ultimate.dividedBy(safety),
        sheet -> {
          blow.explainEnergy(
              sheet
                  .input("S", WORDS.text("set"), set)
                  .input("K", WORDS.text("rebound"), rebound)
                  .input("e_f", WORDS.text("efficiency"), efficiency)
                  .input("n", WORDS.text("pushFactor"), safety));
          if (full) {
            sheet
                .input("W_P", WORDS.text("drivenWeight"), weight)
                .step("e", WORDS.text("restitution"), clause)
                .fromTable(restitution);
          }
          sheet
              .step("R_u", WORDS.text("ultimate"), clause)
              .is(
                  full ? "e_f*F*(1 - W_P/(W_H + W_P)*(1 - e^2))/(S + K/2)" : "e_f*F/(S + K/2)",
                  ultimate);
          sheet.step("R_a", WORDS.text("dynamic"), clause).is("R_u/n", ultimate.dividedBy(safety));
        });
  }

  /** The allowable dynamic capacity (動的許容支持力). */
  public Force allowableCapacity() {
    return capacity.allowable();
  }

  /** The capacity against the design load. */
  public Assessment assess() {
    Criterion criterion =
        Criterion.atLeast(WORDS.text("dynamic"), PileClauses.of("11-11 ②e")).withSymbol("R_a");
    Text name = WORDS.text("formula." + formula);
    boolean unlisted =
        formula != Formula.WAVE_EQUATION
            && (hammer.type == PileHammer.Type.HYDRAULIC
                || (hammer.type == PileHammer.Type.DOUBLE_ACTING
                    && formula != Formula.SIMPLIFIED_HILEY));
    return Assessment.of(
            abnormal && formula == Formula.WAVE_EQUATION
                ? criterion.fail(designLoad, WORDS.text("abnormalRebound"))
                : criterion.judge(allowableCapacity(), designLoad))
        .withWarnings(
            unlisted ? List.of(new Warning(WORDS.text("unlistedHammer"), clause())) : List.of())
        .explainedBy(
            sheet -> {
              sheet
                  .input(
                      "",
                      WORDS.text("formula"),
                      chosen ? Setting.given(name) : Setting.byDefault(name, clause()))
                  .choice(WORDS.text("body"), pile.body().label())
                  .input("P", WORDS.text("designLoad"), designLoad);
              hammer.list(sheet);
              capacity.steps().explain(sheet);
            })
        .named(WORDS.text("driving"));
  }

  /** Needs the pile, the hammer, the design load, and the readings that the formula uses. */
  public static final class Builder {
    private @Nullable Pile pile;
    private @Nullable PileHammer hammer;
    private @Nullable Formula formula;
    private @Nullable Force designLoad;
    private @Nullable Length set;
    private @Nullable Length rebound;
    private @Nullable Length gauge;
    private @Nullable Double safetyFactor;
    private @Nullable Double efficiency;
    private Follower follower = new Follower(Force.ZERO, Length.ZERO, true);
    private boolean abnormal;

    private Builder() {}

    /** The pile as it stands at the last blows; for a test pile, with its own length and head. */
    public Builder pile(Pile pile) {
      this.pile = pile;
      return this;
    }

    /** The hammer. */
    public Builder hammer(PileHammer hammer) {
      this.hammer = hammer;
      return this;
    }

    /** The wave equation by default. */
    public Builder formula(Formula formula) {
      this.formula = formula;
      return this;
    }

    /** What the pile must carry. */
    public Builder designLoad(Force designLoad) {
      this.designLoad = designLoad;
      return this;
    }

    /** The mean penetration of the last blows (貫入量). */
    public Builder set(Length set) {
      this.set = set;
      return this;
    }

    /** The rebound (リバウンド量). */
    public Builder rebound(Length rebound) {
      this.rebound = rebound;
      return this;
    }

    /** From the tip to where the rebound is read; by default to where the hammer strikes. */
    public Builder gaugeLength(Length gaugeLength) {
      gauge = gaugeLength;
      return this;
    }

    /** For Hiley's formulas; the manual gives none. */
    public Builder safetyFactor(double safetyFactor) {
      this.safetyFactor = safetyFactor;
      return this;
    }

    /** The hammer's efficiency in Hiley's formulas. */
    public Builder efficiency(double efficiency) {
      this.efficiency = requireWithin("the efficiency", efficiency, 0, 1);
      return this;
    }

    /**
     * A closed tip whose rebound is swollen by pore pressure, for which the wave equation must not
     * be used.
     */
    public Builder abnormalRebound() {
      abnormal = true;
      return this;
    }

    /** A follower (ヤットコ) whose material or section differs from the pile's. */
    public Builder follower(Force weight, Length length) {
      return follower(weight, length, false);
    }

    /** A follower with the pile's own material and section. */
    public Builder followerOfSamePipe(Force weight, Length length) {
      return follower(weight, length, true);
    }

    private Builder follower(Force weight, Length length, boolean samePipe) {
      follower =
          new Follower(
              requirePositive("the follower's weight", weight),
              requirePositive("the follower's length", length),
              samePipe);
      return this;
    }

    public DrivingControl build() {
      return new DrivingControl(this);
    }
  }
}
