package io.kasen.dams.wing;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.tonnes;
import static io.kasen.dams.wing.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.load.ForceFormula;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Mass;
import io.kasen.core.structure.section.StripForces;
import io.kasen.dams.debris.DebrisFlow;
import io.kasen.dams.debris.planning.DebrisPlanning;
import io.kasen.dams.gravity.DamConcrete;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One block of a dam's wing (袖部), struck by a debris flow that runs on sediment level with its
 * root: its sliding and its stresses there.
 *
 * <p>The guideline's fluid force acts together with each boulder or log in turn, as recalled from
 * NILIM Technical Note 905. Daido's impact is a further case, if it is asked for.
 */
public final class DamWing implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause MANUAL = ImpactBody.MANUAL;
  private static final Clause SHEAR_FRICTION = SABO_GUIDELINE.clause("(2-1-29)");
  private static final Criterion SLIDING =
      Criterion.atLeast(WORDS.text("sliding"), SHEAR_FRICTION).withSymbol("F_s");
  private static final Criterion DEPTH =
      Criterion.of(WORDS.text("flowDepth"), Comparison.BELOW, DebrisImpact.PAPER.clause("(3.4)"))
          .withSymbol("h");
  private static final ForceFormula WEIGHT =
      ForceFormula.of(
              "W",
              WORDS.text("selfWeight"),
              ForceFormula.Direction.DOWN,
              SABO_GUIDELINE.clause("(2-1-3)"))
          .is("W_c*B*H_2")
          .at("B/2");
  private static final ForceFormula FLUID =
      ForceFormula.of(
              "F",
              WORDS.text("fluidForce"),
              ForceFormula.Direction.TOWARD_TOE,
              SABO_GUIDELINE.clause("(2-1-21)"))
          .is("α*γ_d/g*h*U^2")
          .at("h/2");

  private final WingSection section;
  private final Length height;
  private final @Nullable Length blockLength;
  private final DamConcrete concrete;
  private final DebrisImpact impact;
  private final boolean judgesImpact;
  private final List<ImpactBody> bodies;
  private final Setting<Double> friction;
  private final Setting<Double> slidingFactor;

  private DamWing(Builder builder) {
    section = requirePresent("section", builder.section);
    height = requirePositive("height", builder.height);
    concrete = builder.concrete;
    judgesImpact = builder.impact != null;
    impact =
        builder.impact != null
            ? builder.impact
            : DebrisImpact.of(requirePresent("flow (or impact)", builder.flow));
    bodies = List.copyOf(builder.bodies);
    blockLength = bodies.isEmpty() ? null : requirePositive("blockLength", builder.blockLength);
    friction = Setting.byDefault(0.7, MANUAL).overriddenBy(builder.jointFriction);
    slidingFactor =
        Setting.byDefault(4.0, SHEAR_FRICTION).overriddenBy(builder.slidingSafetyFactor);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The depth at which Daido's impact reaches the section's resisting moment (限界流動深). */
  public Length limitingDepth() {
    return impact.limitingDepth(section.resistingMoment());
  }

  private LineLoad weight() {
    return concrete.unitWeight().times(section.thickness().times(height));
  }

  private Length length() {
    return requirePresent("blockLength", blockLength);
  }

  private Mass blockMass() {
    return tonnes(weight().along(length()).kN() / DebrisPlanning.GRAVITY.mPerS2());
  }

  /** The blow of each boulder and log, in the order that they were added. */
  public List<BodyImpact> blows() {
    return bodies.stream()
        .map(
            body ->
                BodyImpact.builder()
                    .body(body)
                    .velocity(impact.flow().velocity())
                    .struckMass(blockMass())
                    .build())
        .toList();
  }

  private Worksheet defineOn(Worksheet sheet) {
    return ImpactSteps.defineOn(impact, sheet)
        .let("α", impact.flow().forceCoefficient())
        .let("W_c", concrete.unitWeight())
        .let("B", section.thickness())
        .let("H_2", height);
  }

  /** Sliding and stresses in each case, and the limiting depth if Daido's impact was asked for. */
  public Assessment assess() {
    Length depth = impact.flow().depth();
    Load fluid =
        () -> List.of(FLUID.force(impact.flow().fluidForce(), depth.dividedBy(2), this::defineOn));
    List<Assessment> parts = new ArrayList<>();
    List<BodyImpact> blows = blows();
    if (bodies.isEmpty()) {
      parts.add(atRoot(WORDS.text("fluidForce"), SABO_GUIDELINE.clause("3.5.5 (4)"), fluid));
    }
    for (int i = 0; i < bodies.size(); i++) {
      Length diameter = bodies.get(i).diameter;
      Length level = depth.max(diameter).minus(diameter.dividedBy(2));
      parts.add(
          atRoot(
                  WORDS.text("withFluid", bodies.get(i).name()),
                  MANUAL,
                  fluid,
                  blows.get(i).spreadOver(length()).at(level))
              .explainedBy(
                  sheet ->
                      sheet
                          .let("D", diameter)
                          .step("y", WORDS.text("blowHeight"), MANUAL)
                          .is("max(h, D) - D/2", level)));
    }
    Assessment limit = Assessment.of().explainedBy(this::explainLimit);
    if (judgesImpact) {
      parts.add(
          atRoot(
              WORDS.text("staticImpact"),
              DebrisImpact.PAPER.clause("3.2"),
              impact.equivalentStatic()));
      limit = Assessment.of(DEPTH.judge(depth, limitingDepth()), this::explainLimit);
    }
    parts.add(limit.named(WORDS.text("limit")));
    return Assessment.all(parts)
        .named(section.title())
        .withWarnings(warnings())
        .explainedBy(this::explainInputs);
  }

  private Assessment atRoot(Text name, Clause clause, Load... loads) {
    List<Load> all = new ArrayList<>(List.of(loads));
    all.add(
        0, () -> List.of(WEIGHT.force(weight(), section.thickness().dividedBy(2), this::defineOn)));
    Resultant sum = LoadCombination.of(name, all).citing(clause).resultantOn(section.thickness());
    LineMoment bending = sum.moment().minus(sum.vertical().times(section.thickness().dividedBy(2)));
    // The whole joint resists: where it cracks with no bars across it, its stresses fail.
    double factor =
        sum.vertical()
            .times(friction.get())
            .plus(concrete.shearStrength().times(section.thickness()))
            .over(sum.horizontal());
    return Assessment.of(SLIDING.judge(factor, slidingFactor.get()))
        .and(
            section.assess(
                StripForces.of(bending).withCompression(sum.vertical()).withShear(sum.horizontal()),
                concrete))
        .named(name)
        .explainedBy(
            sheet -> {
              sum.defineOn(sheet).let("τ_c", concrete.shearStrength());
              sheet.step("M", WORDS.text("rootMoment"), clause).is("ΣM - ΣV*B/2", bending);
              sheet
                  .step("F_s", WORDS.text("slidingFactor"), SHEAR_FRICTION)
                  .is("(f*ΣV + τ_c*B)/ΣH", factor);
            });
  }

  private List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(impact.flow().warnings());
    if (judgesImpact) {
      all.addAll(impact.warnings());
    }
    if (bodies.isEmpty()) {
      all.add(new Warning(WORDS.text("noBodies"), SABO_GUIDELINE.clause("3.5.5 (1)")));
    }
    if (impact.flow().depth().isGreaterThan(height)) {
      all.add(
          new Warning(
              WORDS.text("overtopped", impact.flow().depth(), height),
              SABO_GUIDELINE.clause("3.5.5 (4)")));
    }
    if (slidingFactor.get() < 4) {
      all.add(new Warning(WORDS.text("lowFactor", slidingFactor.get()), SHEAR_FRICTION));
    }
    return all;
  }

  private void explainInputs(Worksheet sheet) {
    defineOn(sheet)
        .note(WORDS.text("scope"))
        .input("H_2", WORDS.text("height"), height)
        .input("B", WORDS.text("thickness"), section.thickness());
    section.list(sheet);
    concrete.explain(sheet.scope());
    sheet
        .input("f", WORDS.text("friction"), friction)
        .input("F_sa", WORDS.text("requiredFactor"), slidingFactor);
    if (blockLength != null) {
      sheet
          .input("L", WORDS.text("blockLength"), blockLength)
          .step("m_1", WORDS.text("struckMass"), MANUAL)
          .is("1000*W_c*B*H_2*L/g", blockMass().in("kg"));
    }
    sheet.include(impact);
  }

  private void explainLimit(Worksheet sheet) {
    if (!judgesImpact) {
      sheet.note(WORDS.text("notJudged"));
    }
    section.explainResistance(sheet);
    sheet
        .step("h_c", WORDS.text("limit"), DEPTH.clause())
        .is(
            impact.isCompressible() ? "sqrt(2*M_r/(k*ρ*C_L*U))" : "(M_r*Δt/(k*ρ*U*F_1))^(1/3)",
            limitingDepth());
  }

  @Override
  public String toString() {
    return section.title() + " " + height + " high and " + section.thickness() + " thick";
  }

  /**
   * Needs the section, the height and a flow or an impact; with a boulder or a log, the block's
   * length too.
   */
  public static final class Builder {
    private @Nullable WingSection section;
    private @Nullable Length height;
    private @Nullable Length blockLength;
    private DamConcrete concrete = DamConcrete.USUAL;
    private @Nullable DebrisFlow flow;
    private @Nullable DebrisImpact impact;
    private final List<ImpactBody> bodies = new ArrayList<>();
    private @Nullable Double jointFriction;
    private @Nullable Double slidingSafetyFactor;

    private Builder() {}

    /** At the root; the wing is as thick all the way up. */
    public Builder section(WingSection section) {
      this.section = section;
      return this;
    }

    /** The block's mean height above the root (袖高). */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** Between two joints; a blow is spread over it. */
    public Builder blockLength(Length blockLength) {
      this.blockLength = blockLength;
      return this;
    }

    /**
     * For the weight, the joint's shear strength and a plain section's stresses; {@link
     * DamConcrete#USUAL} by default.
     */
    public Builder concrete(DamConcrete concrete) {
      this.concrete = requirePresent("concrete", concrete);
      return this;
    }

    /** The design flow, in place of any impact. Daido's impact is then shown, and not judged. */
    public Builder flow(DebrisFlow flow) {
      this.flow = flow;
      impact = null;
      return this;
    }

    /** The design flow with Daido's impact, which is then judged too. */
    public Builder impact(DebrisImpact impact) {
      this.impact = requirePresent("impact", impact);
      return this;
    }

    /**
     * Adds the case of a boulder or a log, which strikes at the flow's velocity with its top at the
     * surface.
     */
    public Builder addBody(ImpactBody body) {
      bodies.add(requirePresent("body", body));
      return this;
    }

    /** Of concrete on concrete; 0.7 by default. */
    public Builder jointFriction(double jointFriction) {
      this.jointFriction = requireNonNegative("jointFriction", jointFriction);
      return this;
    }

    /** 4 by default. */
    public Builder slidingSafetyFactor(double slidingSafetyFactor) {
      this.slidingSafetyFactor = requireWithin("slidingSafetyFactor", slidingSafetyFactor, 1, 100);
      return this;
    }

    public DamWing build() {
      return new DamWing(this);
    }
  }
}
