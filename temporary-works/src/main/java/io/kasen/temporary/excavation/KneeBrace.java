package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.temporary.steel.BoltedJoint;
import io.kasen.temporary.steel.TemporarySteel;
import org.jspecify.annotations.Nullable;

/**
 * A knee or corner brace (火打ち) as a beam-column with fixed ends under its own weight, and the shear
 * at its joints; River manual Part 3, 1-2-4 3)(4) and 4)(3). As a check it takes the reaction of a
 * continuous wall.
 */
public final class KneeBrace implements Check<LineLoad> {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = Clauses.of("4)(3)");
  private static final Clause DETAIL = Clauses.of("3)(4)");

  final boolean corner;
  private final RolledChoice choice;
  private final Length length;
  private final Length before;
  private final Length after;
  private final Setting<Angle> angle;
  private final @Nullable BoltedJoint joint;

  private KneeBrace(Builder builder) {
    corner = builder.corner;
    choice = builder.choice;
    length = requirePositive("the brace's length", builder.length);
    before = requirePositive("the wale's span beside the brace", builder.before);
    after = requirePositive("the wale's span beside the brace", builder.after);
    angle = builder.angle;
    joint = builder.joint;
  }

  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Assessment assess(LineLoad reaction) {
    return select(SupportLoad.of(reaction), 1).assessment();
  }

  Selection<RolledSection> select(SupportLoad load, int number) {
    Length half = before.plus(after).dividedBy(2);
    Length share = load.pitch().isZero() ? half : half.roundedUpTo(load.pitch());
    Force thrust =
        load.reaction().along(share).dividedBy(angle.get().cos()).plus(load.temperature().get());
    Force slip = thrust.times(max(angle.get().sin(), angle.get().cos()));
    Selection<RolledSection> found =
        choice.select(
            null,
            section -> {
              Moment moment =
                  RolledChoice.weight(section).along(length).times(length).dividedBy(12);
              return choice
                  .member(section)
                  .bucklingLength(length)
                  .build()
                  .assess(SectionForces.of(moment).withCompression(thrust))
                  .explainedBy(
                      sheet ->
                          sheet
                              .let("w", RolledChoice.weight(section))
                              .step("M", WORDS.text("ownMoment"), DETAIL)
                              .is("w*l^2/12", moment));
            });
    RuleList rules =
        new RuleList(DETAIL)
            .add(found.assessment())
            .explain(
                sheet -> {
                  load.listOn(sheet);
                  sheet
                      .input("l", WORDS.text("braceLength"), length)
                      .input("θ", WORDS.text("braceAngle"), angle)
                      .input("l_1", WORDS.text("spanBeside"), before)
                      .input("l_2", WORDS.text("spanBeside"), after);
                  sheet
                      .step("N", WORDS.text("axialForce"), load.pitch().isZero() ? CLAUSE : DETAIL)
                      .is(
                          load.pitch().isZero()
                              ? "R*(l_1 + l_2)/(2*cos(θ)) + N_t"
                              : "R*roundup((l_1 + l_2)/2, s)/cos(θ) + N_t",
                          thrust);
                  sheet
                      .step("S_j", WORDS.text("jointShear"), DETAIL)
                      .is("N*max(sin(θ), cos(θ))", slip);
                });
    if (joint == null) {
      rules.unchecked(WORDS.text("braceJoint"));
    } else {
      rules.add(joint.assess(slip).named(WORDS.text("braceJoint")));
    }
    rules.warnIf(corner && Digits.tidy(angle.get().degrees()) != 45, WORDS.text("cornerAngle"));
    return found.with(
        rules.named(corner ? WORDS.text("cornerBrace", number) : WORDS.text("kneeBrace", number)));
  }

  /** Needs the length and the wale's spans. */
  public static final class Builder {
    private RolledChoice choice = RolledChoice.STANDARD;
    private @Nullable Length length;
    private @Nullable Length before;
    private @Nullable Length after;
    private Setting<Angle> angle = Setting.byDefault(degrees(45), DETAIL);
    private @Nullable BoltedJoint joint;
    private boolean corner;

    private Builder() {}

    /** The wale's spans on the two sides of the brace, in either order. */
    public Builder waleSpans(Length one, Length other) {
      before = one;
      after = other;
      return this;
    }

    /** The sections to pick from, or the one to check; by default the listed H sections. */
    public Builder sections(RolledSection... sections) {
      choice = choice.among(sections);
      return this;
    }

    /** SS400 by default. */
    public Builder steel(TemporarySteel steel) {
      choice = choice.of(steel);
      return this;
    }

    /** Between its joints. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** From the normal to the wale; 45° by default. */
    public Builder angle(Angle angle) {
      this.angle =
          Setting.given(requireWithin("the brace's angle", angle, Angle.ZERO, degrees(75)));
      return this;
    }

    /** The bolts at each end. */
    public Builder joint(BoltedJoint joint) {
      this.joint = requirePresent("joint", joint);
      return this;
    }

    /** Marks a corner brace (隅火打ち). */
    public Builder atCorner() {
      corner = true;
      return this;
    }

    public KneeBrace build() {
      return new KneeBrace(this);
    }
  }
}
