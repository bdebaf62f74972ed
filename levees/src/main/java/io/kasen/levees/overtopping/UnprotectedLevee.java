package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.levees.overtopping.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.levees.erosion.GrassCover;
import io.kasen.levees.geometry.LeveeShape;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Screens the turf and the soil of an uncovered landside slope for erosion by overflow; the note,
 * 2.2.2 and 2.3. The note's chart for turf is replaced by the river manual's formula, which
 * reproduces its example.
 */
public final class UnprotectedLevee implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause TURF = TechnicalNote.clause("2.3.4");

  private final LeveeOverflow overflow;
  private final Setting<Double> roughness;
  private final Setting<Double> velocityCoefficient;
  private final SlopeOverflow flow;
  private final @Nullable GrassCover turf;
  private final @Nullable Velocity erosionLimit;

  private UnprotectedLevee(Builder builder) {
    overflow = builder.overflow;
    roughness = Setting.byDefault(0.03, TURF).overriddenBy(builder.roughness);
    velocityCoefficient = Setting.byDefault(15.0, TURF).overriddenBy(builder.velocityCoefficient);
    flow = SlopeOverflow.of(overflow, builder.shape, roughness.get());
    turf = builder.turf;
    erosionLimit =
        turf == null
            ? requirePresent("turf, or erosionLimit (Fig. 2.2-13),", builder.erosionLimit)
            : builder.erosionLimit;
    if (turf != null) {
      turf.resistance(overflow.duration());
    }
  }

  public static Builder builder(LeveeShape shape) {
    return new Builder(requirePresent("shape", shape));
  }

  public SlopeOverflow flow() {
    return flow;
  }

  /** The friction velocity on the turf. */
  public Velocity frictionVelocity() {
    return flow.velocity().dividedBy(velocityCoefficient.get());
  }

  /** How long the turf lasts; empty without turf. */
  public Optional<Time> turfEndurance() {
    return Optional.ofNullable(turf).map(cover -> cover.endurance(frictionVelocity()));
  }

  /** The turf and the soil each have a verdict, and both must pass. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(TechnicalNote.clause("2.2.2"))
            .warn(overflow.warnings())
            .explain(flow.levee)
            .explain(overflow)
            .explain(
                sheet ->
                    flow.explain(
                        sheet
                            .input("n", WORDS.text("roughness"), roughness)
                            .figure(flow.drawing().build())));
    GrassCover cover = turf;
    if (cover == null) {
      rules.unchecked(WORDS.text("turf"));
    } else {
      rules.add(
          Assessment.of(
                  Criterion.of(WORDS.text("frictionVelocity"), Comparison.BELOW, TURF)
                      .withSymbol("u_∗")
                      .judge(frictionVelocity(), cover.resistance(overflow.duration())),
                  sheet -> explain(cover, sheet))
              .withWarnings(cover.warnings(overflow.duration()))
              .named(WORDS.text("turf")));
    }
    Velocity limit = erosionLimit;
    if (limit == null) {
      rules.unchecked(WORDS.text("soil"));
    } else {
      rules.add(
          new RuleList(TechnicalNote.clause("2.2.2(2)"))
              .require(WORDS.text("uniformVelocity"), flow.velocity(), Comparison.AT_MOST, limit)
              .explain(sheet -> sheet.input("v_c", WORDS.text("limitVelocity"), limit))
              .named(WORDS.text("soil")));
    }
    return rules.named(WORDS.text("unprotected"));
  }

  private void explain(GrassCover cover, Worksheet sheet) {
    sheet
        .input("φ", WORDS.text("velocityCoefficient"), velocityCoefficient)
        .step("u_∗", WORDS.text("frictionVelocity"), TURF)
        .is("v_0/φ", frictionVelocity());
    cover.explain(overflow.duration(), sheet);
    sheet
        .step("t_e", WORDS.text("endurance"), TURF)
        .is(
            "10^min(Z_brk/(a*u_∗), 9)",
            Value.of(cover.endurance(frictionVelocity()).minutes(), "min"));
  }

  /** Needs the turf, the soil's limit, or both. */
  public static final class Builder {
    private final LeveeShape shape;
    private LeveeOverflow overflow = LeveeOverflow.REFERENCE;
    private @Nullable GrassCover turf;
    private @Nullable Velocity erosionLimit;
    private @Nullable Double roughness;
    private @Nullable Double velocityCoefficient;

    private Builder(LeveeShape shape) {
      this.shape = shape;
    }

    /** The reference action by default. */
    public Builder overflow(LeveeOverflow overflow) {
      this.overflow = requirePresent("overflow", overflow);
      return this;
    }

    /** The grass on the landside slope. */
    public Builder turf(GrassCover turf) {
      this.turf = turf;
      return this;
    }

    /** The soil's limit (侵食限界流速), read from Fig. 2.2-13 against its tensile failure stress. */
    public Builder erosionLimit(Velocity erosionLimit) {
      this.erosionLimit = requirePositive("erosionLimit (Fig. 2.2-13)", erosionLimit);
      return this;
    }

    /** Manning's n; 0.03 by default. */
    public Builder roughness(double roughness) {
      this.roughness = requirePositive("roughness", roughness);
      return this;
    }

    /** The velocity over the friction velocity; 15 by default. */
    public Builder velocityCoefficient(double velocityCoefficient) {
      this.velocityCoefficient = requirePositive("velocityCoefficient", velocityCoefficient);
      return this;
    }

    public UnprotectedLevee build() {
      return new UnprotectedLevee(this);
    }
  }
}
