package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.overtopping.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Value;
import io.kasen.core.soil.Soil;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A wall at the landside toe (法留工) against sliding and overturning, with the thrust of any blocks
 * that slide; the note, 5.4.4. The note's arms are those of a rectangle; a battered wall takes its
 * true ones.
 */
public final class OverflowToeWall implements Serializable {
  static final Clause STABILITY = TechnicalNote.clause("5.4.4(3)");
  static final Clause FLOW = TechnicalNote.clause("5.4.4(2)③④");
  private static final long serialVersionUID = 1L;

  final Length height;
  final Length topWidth;
  final Slope front;
  final Slope back;
  final UnitWeight unitWeight;
  final @Nullable ProtectedGround ground;
  final Setting<Double> friction;
  final Setting<Double> roughness;
  final Setting<Double> required;
  private final @Nullable Length scour;

  private OverflowToeWall(Builder builder) {
    height = requirePositive("the toe wall's height", builder.height);
    topWidth = requirePositive("the toe wall's topWidth", builder.topWidth);
    front = batter("frontBatter", builder.frontBatter);
    back = batter("backBatter", builder.backBatter);
    unitWeight = requirePresent("the toe wall's unitWeight", builder.unitWeight);
    if (unitWeight.kNPerM3() <= TechnicalNote.WATER) {
      throw InvalidInputException.of(
          "the toe wall's unitWeight", unitWeight, "more than that of water");
    }
    ground = builder.protectedGround;
    if (ground != null) {
      requireWithin("the protected ground's depth", ground.depth, Length.ZERO, height);
    }
    friction = Setting.byDefault(0.6, STABILITY).overriddenBy(builder.friction);
    roughness = Setting.byDefault(0.015, FLOW).overriddenBy(builder.roughness);
    required = Setting.byDefault(1.5, STABILITY).overriddenBy(builder.safetyFactor);
    scour = builder.expectedScour;
  }

  private static Slope batter(String name, Slope face) {
    if (requirePresent(name, face).run() > 1) {
      throw InvalidInputException.of(name, face, "from vertical to 1:1");
    }
    return face;
  }

  public static Builder builder() {
    return new Builder();
  }

  public Length baseWidth() {
    return topWidth.plus(height.times(front.run() + back.run()));
  }

  /** Checks the shape and the stability, below these blocks and against this body of the levee. */
  public Assessment assess(OverflowBlockSliding blocks, Soil body) {
    RuleList rules =
        new RuleList(TechnicalNote.clause("5.4.4(1)②"))
            .require(WORDS.text("topWidth"), topWidth, Comparison.AT_LEAST, metres(0.3))
            .require(WORDS.text("wallHeight"), height, Comparison.AT_LEAST, metres(0.5));
    if (scour == null) {
      rules.unchecked(WORDS.text("belowScour"));
    } else {
      rules.require(WORDS.text("belowScour"), height, Comparison.ABOVE, scour);
    }
    rules.citing(STABILITY);
    if (requirePresent("body", body).frictionAngle().isLessThan(blocks.flow.angle)) {
      Text reason = WORDS.text("noWedge", body.frictionAngle());
      for (Text name : List.of(WORDS.text("sliding"), WORDS.text("overturning"))) {
        rules.add(Criterion.atLeast(name, STABILITY).fail(Value.of(required.get()), reason));
      }
    } else {
      new ToeWallLoads(this, blocks, body).judge(rules);
    }
    return rules.named(WORDS.text("wall"));
  }

  /** The outline on a drawing with the land to the right, from the foot of the slope. */
  List<Point> outline(Point foot) {
    double x = foot.x().metres();
    double y = foot.y().metres();
    double d = height.metres();
    return Point.listOfMetres(
        x,
        y,
        x + topWidth.metres(),
        y,
        x + topWidth.metres() + d * front.run(),
        y - d,
        x - d * back.run(),
        y - d);
  }

  /** Needs the height, the top width and the unit weight. */
  public static final class Builder {
    private @Nullable Length height;
    private @Nullable Length topWidth;
    private Slope frontBatter = Slope.VERTICAL;
    private Slope backBatter = Slope.VERTICAL;
    private @Nullable UnitWeight unitWeight;
    private @Nullable ProtectedGround protectedGround;
    private @Nullable Length expectedScour;
    private @Nullable Double friction;
    private @Nullable Double roughness;
    private @Nullable Double safetyFactor;

    private Builder() {}

    /** D; at least 0.5 m. */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** B1; at least 0.3 m. */
    public Builder topWidth(Length topWidth) {
      this.topWidth = topWidth;
      return this;
    }

    /** The face to the land, widening downward; vertical by default. */
    public Builder frontBatter(Slope frontBatter) {
      this.frontBatter = frontBatter;
      return this;
    }

    /** The face to the levee, widening downward; vertical by default. */
    public Builder backBatter(Slope backBatter) {
      this.backBatter = backBatter;
      return this;
    }

    /** In air. */
    public Builder unitWeight(UnitWeight unitWeight) {
      this.unitWeight = unitWeight;
      return this;
    }

    /** Ground in front that cannot scour; without it, no passive thrust counts. */
    public Builder protectedGround(ProtectedGround protectedGround) {
      this.protectedGround = protectedGround;
      return this;
    }

    /** Below the wall's top. The note has no formula, and saw 0.3 to 0.4 m in tests. */
    public Builder expectedScour(Length expectedScour) {
      this.expectedScour = requireNonNegative("expectedScour", expectedScour);
      return this;
    }

    /** Under the base; 0.6 by default. */
    public Builder friction(double friction) {
      this.friction = requirePositive("friction", friction);
      return this;
    }

    /** Manning's n of the top; 0.015 by default. */
    public Builder roughness(double roughness) {
      this.roughness = requirePositive("roughness", roughness);
      return this;
    }

    /** Against sliding and overturning; 1.5 by default. */
    public Builder safetyFactor(double safetyFactor) {
      this.safetyFactor = requirePositive("safetyFactor", safetyFactor);
      return this;
    }

    public OverflowToeWall build() {
      return new OverflowToeWall(this);
    }
  }
}
