package io.kasen.core.wall.retaining;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.wall.retaining.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.stability.BasePressure;
import io.kasen.core.stability.Bearing;
import io.kasen.core.stability.Overturning;
import io.kasen.core.stability.Sliding;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The ground under a spread base (支持地盤), with the checks of a rigid body on it: overturning,
 * sliding and bearing.
 *
 * <p>The limits are recalled from the road retaining-wall guideline, and not checked against it:
 * the resultant within a sixth of the base from its middle and a safety factor of 1.5, or a third
 * and 1.2 in an earthquake.
 */
public final class FootingGround implements Serializable {
  /** The guideline to which the river manual leaves retaining walls. */
  static final Clause GUIDELINE =
      Standard.titled(
              Text.of("Road Earthwork: Retaining Wall Guideline").orInJapanese("道路土工 擁壁工指針"))
          .citedAs(Text.of("Retaining wall guideline").orInJapanese("擁壁工指針"))
          .clause("")
          .recalled();

  private static final long serialVersionUID = 1L;
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 1, Table 4-5-4");

  private final @Nullable BearingGround kind;
  private final Setting<Double> friction;
  private final Pressure adhesion;
  private final Clause bearingClause;
  private final Setting<Pressure> normal;
  private final Setting<Pressure> seismic;
  private final Setting<Double> normalSafety;
  private final Setting<Double> seismicSafety;

  private FootingGround(Builder builder) {
    kind = builder.kind;
    friction =
        requirePresent(
            "friction, which Table 4-5-4 gives only for some grounds,", builder.friction);
    adhesion = builder.adhesion;
    bearingClause = builder.bearingClause;
    normal = requirePresent("allowableBearing", builder.normal);
    seismic = builder.seismic == null ? normal : builder.seismic;
    normalSafety = builder.normalSafety;
    seismicSafety = builder.seismicSafety;
  }

  /** With the values of River manual Part 1, Table 4-5-4. */
  public static FootingGround of(BearingGround ground) {
    return builder().ground(ground).build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The three checks. Only {@link StressIncrease#EARTHQUAKE} takes the seismic limits. */
  public Check<Resultant> stability(StressIncrease loads) {
    return stability(loads, true);
  }

  Check<Resultant> stability(StressIncrease loads, boolean slides) {
    boolean shaken = requirePresent("loads", loads) == StressIncrease.EARTHQUAKE;
    Setting<Pressure> allowable = shaken ? seismic : normal;
    Setting<Double> safety = shaken ? seismicSafety : normalSafety;
    Overturning overturning =
        shaken
            ? Overturning.middleTwoThirds(GUIDELINE)
            : Overturning.middleThird().citing(GUIDELINE);
    return resultant ->
        Assessment.all(
            List.of(
                overturning.assess(resultant),
                slides ? sliding(resultant, safety.get()) : Assessment.of(),
                Bearing.allowing(allowable.get()).citing(bearingClause).assess(resultant)));
  }

  /** Lists what {@link #stability} takes under these loads. */
  public Explanation explanation(StressIncrease loads) {
    boolean shaken = requirePresent("loads", loads) == StressIncrease.EARTHQUAKE;
    return sheet -> {
      if (kind != null) {
        sheet.choice(WORDS.text("ground"), kind.label());
      }
      sheet
          .input("f", WORDS.text("friction"), friction)
          .input("q_a", WORDS.text("allowable"), shaken ? seismic : normal)
          .input("F_a", WORDS.text("safety"), shaken ? seismicSafety : normalSafety);
      if (adhesion.isPositive()) {
        sheet.input("c_B", WORDS.text("adhesion"), adhesion);
      }
    };
  }

  /** Adhesion acts on B − 2e, which is less than the length in contact. */
  private Assessment sliding(Resultant resultant, double safety) {
    Sliding.Resistance resistance = Sliding.withFriction(friction.get());
    Optional<BasePressure> pressure = BasePressure.of(resultant);
    if (adhesion.isZero() || pressure.isEmpty()) {
      return resistance.requiring(safety).citing(GUIDELINE).assess(resultant);
    }
    Length contact = pressure.get().contactLength();
    Pressure spread =
        adhesion.times(
            resultant.baseWidth().minus(resultant.eccentricity().abs().times(2)).over(contact));
    return resistance
        .andShearStrength(spread)
        .requiring(safety)
        .citing(GUIDELINE)
        .assess(resultant)
        .explainedBy(
            sheet ->
                resultant
                    .defineOn(sheet)
                    .let("c_B", adhesion)
                    .let("l", contact)
                    .step("τ_0", WORDS.text("effectiveAdhesion"), GUIDELINE)
                    .is("c_B*(B - 2*abs(e))/l", spread));
  }

  @Override
  public String toString() {
    return "Footing ground with friction " + friction + ", allowing " + normal;
  }

  /** Needs the friction and the allowable bearing, from a class of ground or by themselves. */
  public static final class Builder {
    private @Nullable BearingGround kind;
    private @Nullable Setting<Double> friction;
    private Pressure adhesion = Pressure.ZERO;
    private Clause bearingClause = TABLE;
    private @Nullable Setting<Pressure> normal;
    private @Nullable Setting<Pressure> seismic;
    private Setting<Double> normalSafety = Setting.byDefault(1.5, GUIDELINE);
    private Setting<Double> seismicSafety = Setting.byDefault(1.2, GUIDELINE);

    private Builder() {}

    /** Takes from Table 4-5-4 whatever is not given. */
    public Builder ground(BearingGround ground) {
      kind = requirePresent("ground", ground);
      if (friction == null || friction.isDefault()) {
        friction =
            ground.friction().isPresent()
                ? Setting.byDefault(ground.friction().getAsDouble(), TABLE)
                : null;
      }
      if (normal == null || normal.isDefault()) {
        normal = Setting.byDefault(ground.allowableBearing(StressIncrease.NORMAL), TABLE);
        if (seismic == null || seismic.isDefault()) {
          seismic = Setting.byDefault(ground.allowableBearing(StressIncrease.EARTHQUAKE), TABLE);
        }
      }
      return this;
    }

    /** The allowable pressure; in an earthquake too, unless that is given. */
    public Builder allowableBearing(Pressure allowableBearing) {
      normal = Setting.given(requirePositive("allowableBearing", allowableBearing));
      if (seismic != null && seismic.isDefault()) {
        seismic = null;
      }
      return this;
    }

    /** The clause that the bearing verdict cites, where another sets the allowable pressure. */
    public Builder bearingClause(Clause bearingClause) {
      this.bearingClause = requirePresent("bearingClause", bearingClause);
      return this;
    }

    /** The allowable pressure in an earthquake. */
    public Builder seismicBearing(Pressure seismicBearing) {
      seismic = Setting.given(requirePositive("seismicBearing", seismicBearing));
      return this;
    }

    /** The coefficient of friction on the base. */
    public Builder friction(double friction) {
      this.friction = Setting.given(requireWithin("friction", friction, 0, 1.5));
      return this;
    }

    /** The adhesion on the base (付着力); none by default. */
    public Builder adhesion(Pressure adhesion) {
      this.adhesion = requireNonNegative("adhesion", adhesion);
      return this;
    }

    /** The safety factor against sliding; 1.5 by default. */
    public Builder slidingSafetyFactor(double slidingSafetyFactor) {
      normalSafety =
          Setting.given(requireWithin("slidingSafetyFactor", slidingSafetyFactor, 1, 10));
      return this;
    }

    /** The same in an earthquake; 1.2 by default. */
    public Builder seismicSlidingSafetyFactor(double seismicSlidingSafetyFactor) {
      seismicSafety =
          Setting.given(
              requireWithin("seismicSlidingSafetyFactor", seismicSlidingSafetyFactor, 1, 10));
      return this;
    }

    public FootingGround build() {
      return new FootingGround(this);
    }
  }
}
