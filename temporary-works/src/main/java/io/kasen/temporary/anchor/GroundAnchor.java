package io.kasen.temporary.anchor;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;

import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The anchors of one row (仮設アンカー); River manual Part 3, 1-2-4 5). {@link AnchorRows} sizes and
 * checks them.
 */
public final class GroundAnchor implements Serializable {
  private static final long serialVersionUID = 1L;

  final Angle inclination;
  final Setting<Angle> skew;
  final Length spacing;
  final Length bore;
  final AnchorTendon tendon;
  final Setting<Value> grout;
  final Length bearingDepth;
  final Length margin;
  final @Nullable AnchorFriction rock;
  final @Nullable Pressure friction;
  final @Nullable Length freeLength;
  final @Nullable Length bondLength;
  final @Nullable Double groupFactor;
  final @Nullable Force lockOff;
  final @Nullable Time service;
  final boolean doublyProtected;

  private GroundAnchor(Builder builder) {
    inclination = requireWithin("inclination", builder.inclination, degrees(1), degrees(80));
    skew = builder.skew;
    spacing = requirePositive("the anchors' spacing", builder.spacing);
    bore = requirePositive("boreDiameter", builder.boreDiameter);
    tendon = requirePresent("tendon", builder.tendon);
    grout = builder.grout;
    bearingDepth = requireNonNegative("bearingLayerDepth", builder.bearingLayerDepth);
    margin = builder.margin;
    rock = builder.rock;
    friction = builder.skinFriction;
    freeLength = builder.freeLength;
    bondLength = builder.bondLength;
    groupFactor =
        spacing.tidy().isLessThan(metres(1.5))
            ? requirePresent(
                "groupFactor, from Fig. 1-2-82 for anchors closer than 1.5 m,", builder.groupFactor)
            : builder.groupFactor;
    lockOff = builder.lockOff;
    service = builder.serviceLife;
    doublyProtected = builder.doublyProtected;
  }

  public static Builder builder() {
    return new Builder();
  }

  public Length spacing() {
    return spacing;
  }

  /** Td (設計アンカー力), from the horizontal reaction per metre of wall. */
  public Force designForce(LineLoad reaction) {
    return requireNonNegative("the reaction", reaction)
        .along(spacing)
        .dividedBy(inclination.cos() * skew.get().cos());
  }

  /** What the row pulls down on each metre of wall. */
  public LineLoad verticalLoad(LineLoad reaction) {
    return designForce(reaction).times(inclination.sin()).dividedBy(spacing);
  }

  Pressure groutStrength() {
    return nPerMm2(grout.get().number());
  }

  /** The distance gained from the wall for each metre along the anchor. */
  double run() {
    return inclination.cos() * skew.get().cos();
  }

  /** Needs the inclination, spacing, bore, tendon and bearing layer. */
  public static final class Builder {
    private @Nullable Angle inclination;
    private Setting<Angle> skew =
        Setting.byDefault(Angle.ZERO, RIVER_MANUAL.clause("Part 3, 1-2-4 5)(3)⑤"));
    private @Nullable Length spacing;
    private @Nullable Length boreDiameter;
    private @Nullable AnchorTendon tendon;
    private Setting<Value> grout =
        Setting.byDefault(Value.of(18, "N/mm²"), RIVER_MANUAL.clause("Part 3, 1-2-4 5)(5)①"));
    private @Nullable Length bearingLayerDepth;
    private Length margin = Length.ZERO;
    private @Nullable AnchorFriction rock;
    private @Nullable Pressure skinFriction;
    private @Nullable Length freeLength;
    private @Nullable Length bondLength;
    private @Nullable Double groupFactor;
    private @Nullable Force lockOff;
    private @Nullable Time serviceLife;
    private boolean doublyProtected;

    private Builder() {}

    /** Below the horizontal (アンカー傾角). */
    public Builder inclination(Angle inclination) {
      this.inclination = inclination;
      return this;
    }

    /** In plan, from the wall's normal (水平角); zero by default. */
    public Builder skew(Angle skew) {
      this.skew = Setting.given(requireWithin("skew", skew, Angle.ZERO, degrees(60)));
      return this;
    }

    /** Along the wall. */
    public Builder spacing(Length spacing) {
      this.spacing = spacing;
      return this;
    }

    /** The diameter of the anchor's body (削孔径). */
    public Builder boreDiameter(Length boreDiameter) {
      this.boreDiameter = boreDiameter;
      return this;
    }

    /** The tendon of one anchor. */
    public Builder tendon(AnchorTendon tendon) {
      this.tendon = tendon;
      return this;
    }

    /** By default the least allowed, 18 N/mm². */
    public Builder groutStrength(Pressure groutStrength) {
      grout = Setting.given(requirePositive("groutStrength", groutStrength).in("N/mm²"));
      return this;
    }

    /** The depth of the top of the layer that the body is to lie in (定着層). */
    public Builder bearingLayerDepth(Length bearingLayerDepth) {
      this.bearingLayerDepth = bearingLayerDepth;
      return this;
    }

    /** How far the free length must pass the active plane; the manual gives no margin. */
    public Builder marginBeyondWedge(Length marginBeyondWedge) {
      margin = requireNonNegative("marginBeyondWedge", marginBeyondWedge);
      return this;
    }

    /** The bearing layer's row of the table, as for rock; by default each soil's own. */
    public Builder bearingGround(AnchorFriction bearingGround) {
      rock = requirePresent("bearingGround", bearingGround);
      return this;
    }

    /** Your own ultimate friction in the bearing layer, in place of the table's low end. */
    public Builder skinFriction(Pressure skinFriction) {
      this.skinFriction = requirePositive("skinFriction", skinFriction);
      return this;
    }

    /** By default the least multiple of 0.5 m that passes (自由長). */
    public Builder freeLength(Length freeLength) {
      this.freeLength = requirePositive("freeLength", freeLength);
      return this;
    }

    /** By default the least multiple of 0.5 m that passes (定着長). */
    public Builder bondLength(Length bondLength) {
      this.bondLength = requirePositive("bondLength", bondLength);
      return this;
    }

    /** ψ on the pull-out force, read from Fig. 1-2-82; required below a spacing of 1.5 m. */
    public Builder groupFactor(double groupFactor) {
      this.groupFactor =
          requireWithin("groupFactor", requirePositive("groupFactor", groupFactor), 0, 1);
      return this;
    }

    /** The force that the anchor is locked off at (初期緊張力). */
    public Builder lockOff(Force lockOff) {
      this.lockOff = requirePositive("lockOff", lockOff);
      return this;
    }

    /** How long the anchors are in use. */
    public Builder serviceLife(Time serviceLife) {
      this.serviceLife = requirePositive("serviceLife", serviceLife);
      return this;
    }

    /** Marks double protection against corrosion (二重防食), which two years of use need. */
    public Builder doublyProtected() {
      doublyProtected = true;
      return this;
    }

    public GroundAnchor build() {
      return new GroundAnchor(this);
    }
  }
}
