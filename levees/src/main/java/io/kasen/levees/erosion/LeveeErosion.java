package io.kasen.levees.erosion;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.erosion.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.Manning;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Velocity;
import io.kasen.levees.geometry.LeveeShape;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The check of an unrevetted levee against erosion (侵食に対する照査): of its grass by the flow, and of its
 * flood plain by the low channel. River manual Part 2, 2-3-2 5).
 */
public final class LeveeErosion implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = GrassCover.CLAUSE;

  private final LeveeShape shape;
  private final List<RepresentativeVelocity> stages;
  private final @Nullable Double roughness;
  private final @Nullable GrassCover grass;
  private final Time duration;
  private final Setting<Double> meanRatio;
  private final boolean revettedSlope;
  private final Length plainWidth;
  private final @Nullable FloodPlainLoss loss;
  private final RepresentativeVelocity governing;

  private LeveeErosion(Builder builder) {
    shape = builder.shape;
    stages = List.copyOf(builder.stages);
    requirePositive("the number of velocities", stages.size());
    roughness = builder.roughness;
    grass = builder.grass;
    duration = builder.duration;
    meanRatio = builder.meanRatio;
    revettedSlope = builder.revettedSlope;
    plainWidth = builder.plainWidth;
    loss =
        builder.revettedBank
            ? builder.loss
            : requirePresent("floodPlain, unless revettedBank,", builder.loss);
    if (revettedSlope && loss == null) {
      throw new InvalidInputException(
          "both the slope and the bank are revetted, so nothing is left to check; check them as revetments");
    }
    governing =
        Collections.max(
            stages,
            Comparator.comparing(
                grass == null ? RepresentativeVelocity::velocity : this::peakFriction));
  }

  public static Builder builder(LeveeShape shape) {
    return new Builder(requirePresent("shape", shape));
  }

  private double roughness(RepresentativeVelocity stage) {
    return roughness != null
        ? roughness
        : requirePresent(
                "for a velocity given directly, roughness (Fig. 3-1-6)", stage.flow().orElse(null))
            .roughness();
  }

  private Velocity peakFriction(RepresentativeVelocity stage) {
    return stage.velocity().dividedBy(Manning.velocityCoefficient(roughness(stage), stage.depth()));
  }

  /** The stage that loads the grass most; without grass, the fastest. */
  public RepresentativeVelocity velocity() {
    return governing;
  }

  /** The mean friction velocity over the flood (侵食外力の平均値). */
  public Velocity frictionVelocity() {
    return peakFriction(governing).times(meanRatio.get());
  }

  /** Checks the slope and the flood plain, and warns of whichever is revetted instead. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(RIVER_MANUAL.clause("Part 2, 2-3-2 5)(3)"))
            .explain(shape)
            .explain(sheet -> sheet.figure(drawing()))
            .warnIf(revettedSlope, WORDS.text("revetted"))
            .warnIf(loss == null, WORDS.text("protectedBank"));
    if (!revettedSlope) {
      rules.add(surface());
    }
    if (loss != null) {
      rules.add(loss.assess(plainWidth));
    }
    return rules.named(WORDS.text("erosion"));
  }

  private Assessment surface() {
    RuleList rules = new RuleList(CLAUSE).explain(governing);
    stages.forEach(stage -> rules.warn(stage.warnings()));
    if (stages.size() > 1) {
      rules.explain(sheet -> sheet.note(WORDS.text("stages", stages.size())));
    }
    GrassCover cover = grass;
    if (cover == null) {
      rules
          .require(WORDS.text("screen"), governing.velocity(), Comparison.AT_MOST, mPerS(2))
          .warnIf(true, WORDS.text("rough"));
    } else {
      rules
          .add(
              Criterion.of(WORDS.text("mean"), Comparison.BELOW, CLAUSE)
                  .withSymbol("u_∗ave")
                  .judge(frictionVelocity(), cover.resistance(duration)))
          .warn(cover.warnings(duration))
          .explain(sheet -> explain(cover, sheet));
    }
    return rules.named(WORDS.text("surface"));
  }

  private void explain(GrassCover cover, Worksheet sheet) {
    if (roughness != null) {
      sheet.input("n", WORDS.text("roughness"), roughness.doubleValue());
    }
    sheet.let("n", roughness(governing)).input("r_u", WORDS.text("meanRatio"), meanRatio);
    sheet
        .step("φ", WORDS.text("velocityCoefficient"), CLAUSE)
        .is(
            "H_d^(1/6)/(n*sqrt(9.8))",
            Manning.velocityCoefficient(roughness(governing), governing.depth()));
    sheet.step("u_∗max", WORDS.text("peak"), CLAUSE).is("V_0/φ", peakFriction(governing));
    sheet.step("u_∗ave", WORDS.text("mean"), CLAUSE).is("r_u*u_∗max", frictionVelocity());
    cover.explain(duration, sheet);
    double end = max(2 * duration.hours(), 2);
    double[] times = IntStream.rangeClosed(1, 60).mapToDouble(i -> end * i / 60).toArray();
    double load = frictionVelocity().mPerS();
    sheet.figure(
        Figure.chart(
                WORDS.text("chart"),
                Figure.Axis.of(WORDS.text("duration"), "h"),
                Figure.Axis.of(WORDS.text("frictionVelocity"), "m/s"))
            .line(
                times,
                Arrays.stream(times).map(time -> cover.resistance(hours(time)).mPerS()).toArray(),
                Pen.SOLID)
            .legend(WORDS.text("resistance"))
            .line(new double[] {0, duration.hours()}, new double[] {load, load}, Pen.EMPHASIS)
            .legend(WORDS.text("mean"))
            .dot(
                duration.hours(),
                cover.resistance(duration).mPerS(),
                Text.of(cover.resistance(duration).asValue().format(3)))
            .build());
  }

  private Figure drawing() {
    Figure.Builder figure = shape.drawOn(Figure.drawing(WORDS.text("drawing")));
    double plain = shape.riversideGroundLevel().metres();
    double edge = -plainWidth.metres();
    double left = -0.15 * shape.outline().get(3).x().metres();
    if (loss != null) {
      double bank = loss.bankHeight.metres();
      double after = edge + loss.width().metres();
      left = edge - 3 * bank;
      figure
          .line(
              Point.listOfMetres(
                  left, plain - bank, edge - bank, plain - bank, edge, plain, 0, plain),
              Pen.SOLID)
          .line(
              Point.listOfMetres(
                  edge - bank, plain - bank, after - bank, plain - bank, after, plain),
              Pen.EMPHASIS)
          .legend(WORDS.text("eroded"));
      if (edge < 0) {
        figure.dimension(
            Point.ofMetres(edge, plain - 1.6 * bank), Point.ofMetres(0, plain - 1.6 * bank));
      }
    }
    Length depth = Collections.max(stages.stream().map(RepresentativeVelocity::depth).toList());
    // A depth beyond the levee's height is the low channel's, and gives no level here.
    if (!depth.isGreaterThan(shape.riversideHeight())) {
      figure
          .line(shape.waterLine(metres(plain).plus(depth), metres(left)), Pen.WATER)
          .legend(WORDS.text("water"));
    }
    return figure.build();
  }

  @Override
  public String toString() {
    return "Erosion check with " + governing;
  }

  /** Needs a velocity, and the flood plain unless its bank is revetted. */
  public static final class Builder {
    private final LeveeShape shape;
    private final List<RepresentativeVelocity> stages = new ArrayList<>();
    private @Nullable Double roughness;
    private @Nullable GrassCover grass;
    private Time duration = Time.ZERO;
    private Setting<Double> meanRatio = Setting.byDefault(0.82, CLAUSE);
    private boolean revettedSlope;
    private boolean revettedBank;
    private Length plainWidth = Length.ZERO;
    private @Nullable FloodPlainLoss loss;

    private Builder(LeveeShape shape) {
      this.shape = shape;
    }

    /** The velocity at the high-water level; add any lower stage that may be faster. */
    public Builder addVelocity(RepresentativeVelocity addVelocity) {
      stages.add(requirePresent("velocity", addVelocity));
      return this;
    }

    /** Manning's n at the slope, from Fig. 3-1-6; by default that of the velocity's flow. */
    public Builder roughness(double roughness) {
      this.roughness = requirePositive("roughness", roughness);
      return this;
    }

    /** Takes the peak for the whole duration, where the flood is not roughly triangular. */
    public Builder sustainedPeak() {
      meanRatio = Setting.given(1.0);
      return this;
    }

    /** Leaves the slope to the revetment's checks. */
    public Builder revettedSlope() {
      revettedSlope = true;
      return this;
    }

    /** Leaves the low bank to the revetment's checks. */
    public Builder revettedBank() {
      revettedBank = true;
      return this;
    }

    /**
     * The grass, and how long the flow acts on it. Without it, only the rough limit of 2 m/s is
     * applied.
     */
    public Builder grass(GrassCover cover, Time duration) {
      grass = requirePresent("grass", cover);
      cover.resistance(duration);
      this.duration = duration;
      return this;
    }

    /** The flood plain's width (高水敷幅), and what a flood takes of it. */
    public Builder floodPlain(Length width, FloodPlainLoss loss) {
      plainWidth = requireNonNegative("the flood plain's width", width);
      this.loss = requirePresent("loss", loss);
      return this;
    }

    public LeveeErosion build() {
      return new LeveeErosion(this);
    }
  }
}
