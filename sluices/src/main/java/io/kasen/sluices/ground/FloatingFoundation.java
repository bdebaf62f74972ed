package io.kasen.sluices.ground;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.ground.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Columns or piles under the whole barrel that stop short of the bearing layer (浮き固化改良体基礎, 浮き杭基礎);
 * River manual Part 2, 6-5. {@link SluiceGround} gives their settlement.
 *
 * <p>Eq. 6-5-1 is printed upside down: a pile carries q0·l², so l = √(qi/q0).
 */
public final class FloatingFoundation implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-5-1");
  private static final Clause PILES = RIVER_MANUAL.clause("Part 2, 6-5-2 3)");
  private static final Clause STRESS = RIVER_MANUAL.clause("Part 2, 6-5-2 2)(4)");
  private static final Clause CUSHION = RIVER_MANUAL.clause("Part 2, 6-5-2 4)(1)");
  static final Clause COMPOSITE = RIVER_MANUAL.clause("Part 2, Eq. 6-5-2");

  enum Kind {
    BLOCK,
    COLUMNS,
    SLENDER
  }

  final Kind kind;
  private final Length diameter;
  private final Area area;
  private final Length along;
  private final Length across;
  final Length length;
  final Length cushion;
  private final Setting<Length> leastCushion;
  final Pressure modulus;
  final double soilShare;
  private final Force capacity;
  private final Pressure compression;
  private final @Nullable Pressure shear;
  private final @Nullable Pressure friction;
  private final Length dragged;

  private FloatingFoundation(Builder builder) {
    kind = builder.kind;
    diameter = requirePositive("the diameter", builder.diameter);
    Area solid = diameter.times(diameter).times(Math.PI / 4);
    area =
        builder.area == null
            ? solid
            : requireWithin(
                "the area",
                requirePositive("the area", builder.area),
                Area.ZERO,
                diameter.times(diameter));
    along = requirePositive("the spacing along the barrel", builder.along);
    across = requirePositive("the spacing across the barrel", builder.across);
    if (builder.area == null && along.min(across).isLessThan(diameter)) {
      throw InvalidInputException.of(
          "the spacing",
          along.min(across),
          "at least the diameter, "
              + diameter
              + ", unless the net area of overlapping columns is given");
    }
    requireWithin("the improvement ratio", improvementRatio(), 0, 1);
    length = requirePositive("the length", builder.length);
    cushion = requireNonNegative("the cushion's thickness", builder.cushion);
    leastCushion = Setting.byDefault(centimetres(50), CUSHION).overriddenBy(builder.leastCushion);
    modulus =
        kind == Kind.BLOCK
            ? Pressure.ZERO
            : requirePositive("the piles' deformation modulus", builder.modulus);
    soilShare =
        kind == Kind.SLENDER
            ? requirePresent("the soil's share of the load, from Fig. 6-5-5,", builder.soilShare)
            : 0;
    capacity =
        kind == Kind.SLENDER
            ? requirePositive("the allowable load of one pile", builder.capacity)
            : Force.ZERO;
    if (kind != Kind.SLENDER && (builder.soilShare != null || builder.capacity != null)) {
      throw new InvalidInputException(
          "a share for the soil and a pile's allowable load apply only to slender piles; columns take the whole load");
    }
    compression = requirePositive("the allowable compressive stress", builder.compression);
    shear =
        kind == Kind.SLENDER
            ? builder.shear
            : requirePositive("the allowable shear stress", builder.shear);
    friction = builder.friction;
    dragged =
        requireWithin("the length under negative friction", builder.dragged, Length.ZERO, length);
  }

  /** Solidified columns at 30 % or more, which act as one rigid block. */
  public static Builder solidifiedBlock() {
    return new Builder(Kind.BLOCK);
  }

  /** Solidified columns at 10 to 30 % (浮き太径群杭), which take the whole load. */
  public static Builder largeColumns() {
    return new Builder(Kind.COLUMNS);
  }

  /** Precast piles at up to 10 % (浮き細径群杭), which share the load with the soil. */
  public static Builder slenderPiles() {
    return new Builder(Kind.SLENDER);
  }

  /** ap (改良率), as a fraction. */
  public double improvementRatio() {
    return area.over(along.times(across));
  }

  /** Em0: the modulus of a soil with the piles in it. */
  Pressure composite(Pressure soil) {
    return soil.times(1 - improvementRatio()).plus(modulus.times(improvementRatio()));
  }

  /** From the floor down to the tips. */
  public Length depth() {
    return cushion.plus(length);
  }

  /** From the floor down to where the piles' load starts to spread. */
  Length spreading() {
    return kind == Kind.COLUMNS ? depth().minus(length.dividedBy(3)) : depth();
  }

  public Text name() {
    return WORDS.text("floating." + kind.name());
  }

  /** The rules of the layout, in ground that is compressible to a depth below the floor. */
  Assessment assessLayout(Length compressible, boolean reachesBearingLayer) {
    double percent = Digits.tidy(100 * improvementRatio());
    Text ratio = WORDS.text("ratioPercent");
    RuleList rules = new RuleList(TABLE).explain(this);
    Interval<Double> usual =
        switch (kind) {
          case BLOCK -> Interval.of(30.0, 50.0);
          case COLUMNS -> Interval.of(10.0, 30.0);
          case SLENDER -> Interval.of(2.0, 5.0);
        };
    switch (kind) {
      case BLOCK -> rules.require(ratio, percent, Comparison.AT_LEAST, 30);
      case COLUMNS -> rules.require(ratio, percent, Comparison.BELOW, 30);
      case SLENDER -> rules.citing(PILES).require(ratio, percent, Comparison.AT_MOST, 10);
    }
    rules
        .warn(
            Warning.ifOutside(
                ratio,
                percent,
                usual,
                RIVER_MANUAL.clause(
                    kind == Kind.BLOCK ? "Part 2, 6-5-2 2)(1)" : "Part 2, 6-5-1 3)(4)")))
        .citing(CUSHION)
        .require(WORDS.text("cushion"), cushion, Comparison.AT_LEAST, leastCushion.get())
        .citing(PILES)
        .rule(
            WORDS.text("floats"),
            !reachesBearingLayer,
            WORDS.text(reachesBearingLayer ? "landed" : "afloat"))
        .warnIf(
            kind != Kind.BLOCK && length.tidy().isLessThan(compressible.dividedBy(2).tidy()),
            WORDS.text("short", length, compressible));
    return rules.named(name());
  }

  /**
   * The stresses at the heads, and the spacing of slender piles.
   *
   * @param vertical the greatest pressure on the cushion, from the barrel and the fill above it
   * @param horizontal the greatest horizontal force per metre of barrel
   * @param width the barrel's
   */
  public Assessment assessHeads(Pressure vertical, LineLoad horizontal, Length width) {
    Pressure load =
        requireNonNegative("the pressure on the cushion", vertical).times(1 - soilShare);
    Pressure head = load.dividedBy(improvementRatio());
    Pressure drag =
        requirePresent("the horizontal force", horizontal)
            .abs()
            .dividedBy(requirePositive("the width", width));
    Pressure sideways = drag.dividedBy(improvementRatio());
    Clause clause = kind == Kind.BLOCK ? STRESS : TABLE;
    RuleList rules =
        new RuleList(clause)
            .require(WORDS.text("headStress"), head, Comparison.AT_MOST, compression)
            .explain(
                sheet -> {
                  sheet
                      .let("a_p", improvementRatio())
                      .let("η", soilShare)
                      .let("A_p", area)
                      .let("D", diameter)
                      .input("q", WORDS.text("onCushion"), vertical)
                      .input("τ_0", WORDS.text("baseShear"), drag);
                  sheet
                      .step("q_0", WORDS.text("onPiles"), clause)
                      .is(kind == Kind.SLENDER ? "(1 - η)*q" : "q", load);
                  sheet.step("σ", WORDS.text("headStress"), clause).is("q_0/a_p", head);
                  sheet.step("τ", WORDS.text("headShear"), clause).is("τ_0/a_p", sideways);
                });
    if (shear != null) {
      rules.require(WORDS.text("headShear"), sideways, Comparison.AT_MOST, shear);
    } else {
      rules.unchecked(WORDS.text("headShear"));
    }
    Pressure skin = friction;
    if (skin == null) {
      rules.unchecked(WORDS.text("draggedStress"));
    } else {
      Pressure outer = head.plus(skin.times(diameter.times(dragged).times(Math.PI).over(area)));
      rules
          .require(WORDS.text("draggedStress"), outer, Comparison.AT_MOST, compression)
          .explain(
              sheet ->
                  sheet
                      .input("f_n", WORDS.text("friction"), skin)
                      .input("l_n", WORDS.text("dragged"), dragged)
                      .step("σ_n", WORDS.text("draggedStress"), STRESS)
                      .is("σ + π*D*l_n*f_n/A_p", outer));
    }
    if (kind == Kind.SLENDER && load.isPositive()) {
      Clause equation = RIVER_MANUAL.clause("Part 2, Eq. 6-5-1");
      Length widest = metres(sqrt(capacity.kN() / load.kNPerM2()));
      rules
          .citing(equation)
          .require(WORDS.text("spacing"), along.max(across), Comparison.AT_MOST, widest)
          .explain(
              sheet ->
                  sheet
                      .input("q_i", WORDS.text("capacity"), capacity)
                      .step("l_max", WORDS.text("widest"), equation)
                      .is("sqrt(q_i/q_0)", widest));
    }
    return rules.named(WORDS.text("heads", name()));
  }

  /** Lists the layout and defines {@code a_p}. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("D", WORDS.text("diameter"), diameter)
        .input("A_p", WORDS.text("area"), area)
        .input("x_1", WORDS.text("along"), along)
        .input("x_2", WORDS.text("across"), across)
        .input("L", WORDS.text("pileLength"), length)
        .input("", WORDS.text("cushion"), cushion)
        .input("", WORDS.text("leastCushion"), leastCushion);
    if (kind != Kind.BLOCK) {
      sheet.input("E_p", WORDS.text("pileModulus"), modulus);
    }
    if (kind == Kind.SLENDER) {
      sheet.input("η", WORDS.text("soilShare"), soilShare);
    } else {
      sheet.note(WORDS.text("noTension"));
    }
    sheet
        .note(WORDS.text("model." + kind.name()))
        .step("a_p", WORDS.text("ratio"), RIVER_MANUAL.clause("Part 2, Eq. 6-5-3"))
        .is("A_p/(x_1*x_2)", improvementRatio());
  }

  @Override
  public String toString() {
    return name() + ", " + length + " long at " + Value.of(100 * improvementRatio(), "%");
  }

  /**
   * All kinds need the diameter, spacing, length, cushion and allowable compression. Columns need
   * the allowable shear, piles their modulus, and slender piles their allowable load and the soil's
   * share.
   */
  public static final class Builder {
    private final Kind kind;
    private @Nullable Length diameter;
    private @Nullable Area area;
    private @Nullable Length along;
    private @Nullable Length across;
    private @Nullable Length length;
    private @Nullable Length cushion;
    private @Nullable Length leastCushion;
    private @Nullable Pressure modulus;
    private @Nullable Double soilShare;
    private @Nullable Force capacity;
    private @Nullable Pressure compression;
    private @Nullable Pressure shear;
    private @Nullable Pressure friction;
    private Length dragged = Length.ZERO;

    private Builder(Kind kind) {
      this.kind = kind;
    }

    /** Of one column or pile. */
    public Builder diameter(Length diameter) {
      this.diameter = diameter;
      return this;
    }

    /** The net area of one, if it is not the whole circle. */
    public Builder area(Area area) {
      this.area = area;
      return this;
    }

    /** From centre to centre. */
    public Builder spacing(Length along, Length across) {
      this.along = along;
      this.across = across;
      return this;
    }

    /** From the underside of the cushion to the tips. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** The thickness from the floor's underside to the heads (クッション材). */
    public Builder cushion(Length cushion) {
      this.cushion = cushion;
      return this;
    }

    /** In place of 50 cm, after a special study. */
    public Builder leastCushion(Length leastCushion) {
      this.leastCushion = requireNonNegative("the least cushion", leastCushion);
      return this;
    }

    /** The piles' vertical deformation modulus Ep. */
    public Builder modulus(Pressure modulus) {
      this.modulus = modulus;
      return this;
    }

    /** The share of the load that the soil between slender piles carries. */
    public Builder soilShare(double soilShare) {
      this.soilShare = requireWithin("the soil's share of the load", soilShare, 0, 1);
      return this;
    }

    /** Of one slender pile, allowing for the group. */
    public Builder allowableLoad(Force allowableLoad) {
      capacity = allowableLoad;
      return this;
    }

    /** Of the column or pile itself. */
    public Builder allowableCompression(Pressure allowableCompression) {
      compression = allowableCompression;
      return this;
    }

    /** Of the column or pile itself. */
    public Builder allowableShear(Pressure allowableShear) {
      shear = requirePositive("the allowable shear stress", allowableShear);
      return this;
    }

    /** The friction that drags an outer column down, and the length over which it acts. */
    public Builder negativeFriction(Pressure friction, Length length) {
      this.friction = requireNonNegative("the negative friction", friction);
      dragged = requireNonNegative("the length under negative friction", length);
      return this;
    }

    public FloatingFoundation build() {
      return new FloatingFoundation(this);
    }
  }
}
