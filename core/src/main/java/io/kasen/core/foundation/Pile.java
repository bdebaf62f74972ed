package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.abs;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.HeadSprings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One pile in its ground (単杭); River manual Part 2, chapter 11. Its capacities and axial spring
 * follow the highway-bridge specification, which the manual only cites: they are recalled and not
 * checked against it, and each can be replaced.
 */
public final class Pile implements Explanation {
  private static final long serialVersionUID = 1L;

  /** A length of one body, between two distances from the head. */
  record Segment(double from, double to, PileBody body) implements Serializable {}

  final PilingMethod method;
  final SoilProfile ground;
  final List<Segment> segments;

  /** Depths of the head, of where the pile enters the ground, and of the tip. */
  final double head;

  final double top;
  final double tip;
  final boolean friction;
  final boolean hingedTip;
  final Map<Soil, Pressure> frictions;
  final @Nullable Pressure tipResistance;
  final @Nullable Force loadTest;
  final @Nullable Liquefaction liquefaction;
  final List<PileGround.Zone> liquefied;
  final Map<PileLoads.Kind, Double> pushFactors;
  final Map<PileLoads.Kind, Double> pullFactors;
  private final Length length;
  private final Length diameter;
  private final @Nullable Stiffness axialSpring;

  private Pile(Builder builder) {
    PileBody body = requirePresent("the pile's body", builder.body);
    method = requirePresent("the piling method", builder.method);
    ground = requirePresent("the ground", builder.ground);
    length = requirePositive("the pile's length", builder.length);
    head = requirePresent("the depth of the pile's head", builder.headDepth).metres();
    top = max(0, head);
    tip =
        requireWithin(
                "the depth of the pile's tip",
                metres(head + length.metres()).tidy(),
                metres(top + 0.01),
                ground.depth().tidy())
            .metres();
    diameter =
        method == PilingMethod.SOIL_CEMENT
            ? requireWithin(
                "the soil-cement column's diameter",
                builder.column,
                body.diameter(),
                body.diameter().times(3))
            : body.diameter();
    segments = segments(body, builder.splices);
    friction = builder.friction;
    hingedTip = builder.hingedTip;
    frictions = Map.copyOf(builder.frictions);
    tipResistance = builder.tipResistance;
    loadTest = builder.loadTest;
    liquefaction = builder.liquefaction;
    liquefied = List.copyOf(builder.liquefied);
    pushFactors = Map.copyOf(builder.pushFactors);
    pullFactors = Map.copyOf(builder.pullFactors);
    axialSpring = builder.axialSpring;
    frictions.keySet().forEach(this::depthUnder);
  }

  public static Builder builder() {
    return new Builder();
  }

  private List<Segment> segments(PileBody first, Map<Length, PileBody> splices) {
    List<Segment> all = new ArrayList<>();
    double from = 0;
    PileBody body = first;
    for (Map.Entry<Length, PileBody> splice : splices.entrySet()) {
      double at =
          requireWithin(
                  "the splice's distance from the head",
                  splice.getKey(),
                  metres(from + 0.01),
                  length.minus(metres(0.01)))
              .metres();
      all.add(new Segment(from, at, body));
      from = at;
      body = splice.getValue();
    }
    all.add(new Segment(from, length.metres(), body));
    for (Segment segment : all) {
      boolean needsPipe = method == PilingMethod.SOIL_CEMENT || method == PilingMethod.SCREW;
      if ((segment.body() instanceof CastInPlacePile) != (method == PilingMethod.CAST_IN_PLACE)
          || (needsPipe && !(segment.body() instanceof SteelPipePile))) {
        throw InvalidInputException.of(
            "the pile's body", segment.body(), "one that suits the method " + method);
      }
      if (!segment.body().diameter().minus(first.diameter()).tidy().isZero()) {
        throw InvalidInputException.of(
            "the diameter below a splice",
            segment.body().diameter(),
            "the head's, " + first.diameter());
      }
    }
    return List.copyOf(all);
  }

  /** The base of the lowest layer of a soil, refusing one that the ground lacks. */
  double depthUnder(Soil soil) {
    return ground.layers().stream()
        .filter(layer -> layer.soil().equals(soil))
        .mapToDouble(layer -> layer.bottom().metres())
        .max()
        .orElseThrow(() -> InvalidInputException.of("the soil", soil, "one of the pile's ground"));
  }

  /** The body at the head. */
  public PileBody body() {
    return segments.get(0).body();
  }

  /** From the underside of the footing to the tip. */
  public Length length() {
    return length;
  }

  /** The diameter that meets the ground: the body's, or the soil-cement column's. */
  public Length diameter() {
    return diameter;
  }

  /** The length of a test pile (試験杭), 2 m more; 11-11. */
  public Length testPileLength() {
    return length.plus(metres(2));
  }

  /**
   * The length to make for horizontal loads: 1 m more for a PHC head, which is broken back; 11-9
   * 3).
   */
  public Length manufacturedLength() {
    return body() instanceof PrecastPile precast && precast.isPrestressed()
        ? length.plus(metres(1))
        : length;
  }

  public PileSubgrade subgrade(PileLoads.Kind kind) {
    return new PileSubgrade(this, requirePresent("kind", kind) == PileLoads.Kind.LEVEL_1);
  }

  /**
   * Alone, and in liquefied ground at Level 1. A friction pile has its own, higher, safety factors.
   */
  public AxialCapacity capacity(PileLoads.Kind kind) {
    return new AxialCapacity(this, groundIn(kind), kind, friction, top);
  }

  /**
   * K1 to K4 of a rigid head, from the beam on its layers; alone, and in liquefied ground at Level
   * 1.
   */
  public HeadSprings headSprings(PileLoads.Kind kind) {
    return new PileBeam(this, groundIn(kind), 1).springs();
  }

  private PileGround groundIn(PileLoads.Kind kind) {
    return new PileGround(
        this,
        requirePresent("kind", kind) == PileLoads.Kind.LEVEL_1
            ? PileGround.State.LIQUEFIED
            : PileGround.State.STATIC);
  }

  /** Kv (杭の軸方向ばね定数). A spliced pile takes the EA of its lengths in series. */
  public Stiffness axialSpring() {
    if (axialSpring != null) {
      return axialSpring;
    }
    if (springFactor() <= 0) {
      throw new InvalidInputException(
          "the axial spring is missing; it must be given for the method "
              + method
              + " at a length of "
              + length);
    }
    return Stiffness.kNPerM(springFactor() * meanStiffness().kN() / length.metres());
  }

  private double springFactor() {
    return method.slope * length.over(diameter) + method.intercept;
  }

  private Force meanStiffness() {
    return kN(
        length.metres()
            / segments.stream()
                .mapToDouble(part -> (part.to() - part.from()) / part.body().axialStiffness().kN())
                .sum());
  }

  /** The rules on sizes, on the method and on the bearing stratum. */
  Assessment rules() {
    List<Assessment> parts = new ArrayList<>();
    segments.forEach(segment -> parts.add(segment.body().rules()));
    parts.add(
        friction
            ? Assessment.of(
                Criterion.rule(
                    WORDS.text("frictionMethod"),
                    PileClauses.FRICTION,
                    method.allowsFrictionPiles(),
                    method.label()))
            : BearingStratum.assess(this));
    List<Warning> warnings =
        new ArrayList<>(
            PileBody.inSteps(WORDS.text("length"), length, metres(0.5), PileClauses.STRATUM));
    if (axialSpring == null && Digits.tidy(length.over(diameter)) < 10) {
      warnings.add(new Warning(WORDS.text("stubby"), PileClauses.AXIAL_SPRING));
    }
    if (head < 0) {
      warnings.add(new Warning(WORDS.text("buckling"), PileClauses.BODY));
    }
    return Assessment.all(parts).withWarnings(warnings);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("method"), method.label())
        .choice(
            WORDS.text("support"), friction ? WORDS.text("frictionPile") : WORDS.text("endBearing"))
        .input(
            "",
            WORDS.text("tipFixity"),
            hingedTip
                ? Setting.given(WORDS.text("hinged"))
                : Setting.byDefault(WORDS.text("free"), PileClauses.HEAD_SPRINGS))
        .input("z_0", WORDS.text("headDepth"), metres(head))
        .input("L", WORDS.text("length"), length);
    if (method == PilingMethod.SOIL_CEMENT) {
      sheet.input("D", WORDS.text("column"), diameter);
    }
    for (Segment segment : segments) {
      segment
          .body()
          .explain(
              segments.size() == 1
                  ? sheet.scope()
                  : sheet.section(
                      WORDS.text("segment", metres(segment.from()), metres(segment.to()))));
    }
    sheet.let("D", diameter).let("EA", meanStiffness());
    if (axialSpring == null) {
      sheet
          .step("a", WORDS.text("springFactor"), PileClauses.AXIAL_SPRING)
          .is(
              Digits.significant(method.slope, 6)
                  + "*L/D "
                  + (method.intercept < 0 ? "- " : "+ ")
                  + Digits.significant(abs(method.intercept), 6),
              springFactor());
      sheet
          .step("K_V", WORDS.text("axialSpring"), PileClauses.AXIAL_SPRING)
          .is("a*EA/L", axialSpring());
    } else {
      sheet.input("K_V", WORDS.text("axialSpring"), axialSpring);
    }
    sheet.step("L_test", WORDS.text("testPile"), PileClauses.DRIVING).is("L + 2", testPileLength());
    if (manufacturedLength().isGreaterThan(length)) {
      sheet
          .step("L_made", WORDS.text("manufactured"), PileClauses.JOINT)
          .is("L + 1", manufacturedLength());
    }
  }

  @Override
  public String toString() {
    return body() + ", " + length + " long";
  }

  /** Needs the body, method, length, ground and depth of the head. */
  public static final class Builder {
    private @Nullable PileBody body;
    private @Nullable PilingMethod method;
    private @Nullable SoilProfile ground;
    private @Nullable Length length;
    private @Nullable Length headDepth;
    private @Nullable Length column;
    private @Nullable Pressure tipResistance;
    private @Nullable Force loadTest;
    private @Nullable Stiffness axialSpring;
    private @Nullable Liquefaction liquefaction;
    private boolean friction;
    private boolean hingedTip;
    private final TreeMap<Length, PileBody> splices = new TreeMap<>();
    private final Map<Soil, Pressure> frictions = new HashMap<>();
    private final List<PileGround.Zone> liquefied = new ArrayList<>();
    private final Map<PileLoads.Kind, Double> pushFactors = new EnumMap<>(PileLoads.Kind.class);
    private final Map<PileLoads.Kind, Double> pullFactors = new EnumMap<>(PileLoads.Kind.class);

    private Builder() {}

    /** The section at the head. */
    public Builder body(PileBody body) {
      this.body = body;
      return this;
    }

    /** How it is put in. */
    public Builder method(PilingMethod method) {
      this.method = method;
      return this;
    }

    /** Every soil beside the pile needs its kind, and an N value or a modulus. */
    public Builder ground(SoilProfile ground) {
      this.ground = ground;
      return this;
    }

    /** From the underside of the footing to the tip, measured vertically. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** The footing's underside below the ground surface; negative for a protruding pile. */
    public Builder headDepth(Length headDepth) {
      this.headDepth = headDepth;
      return this;
    }

    /** The diameter of the soil-cement column. */
    public Builder columnDiameter(Length columnDiameter) {
      column = columnDiameter;
      return this;
    }

    /** A friction pile (摩擦杭), whose tip carries nothing. */
    public Builder frictionPile() {
      friction = true;
      return this;
    }

    /** Holds the tip from moving sideways; by default it is free. */
    public Builder hingedTip() {
      hingedTip = true;
      return this;
    }

    /** The ultimate qd, which driven and screw piles need. */
    public Builder tipResistance(Pressure tipResistance) {
      this.tipResistance = requireNonNegative("the tip resistance", tipResistance);
      return this;
    }

    /** The ultimate capacity from a load test, which raises γ to 1.2. */
    public Builder loadTest(Force loadTest) {
      this.loadTest = requirePositive("the tested capacity", loadTest);
      return this;
    }

    /** Kv from a test, in place of the estimate. */
    public Builder axialSpring(Stiffness axialSpring) {
      this.axialSpring = requirePositive("the axial spring", axialSpring);
      return this;
    }

    /** The judgement under Level 1 motion, read in each metre of depth. */
    public Builder liquefaction(Liquefaction liquefaction) {
      this.liquefaction = requirePresent("liquefaction", liquefaction);
      return this;
    }

    /** A splice (継手) or a change of bars at a distance from the head, and the body below it. */
    public Builder splice(Length fromHead, PileBody below) {
      splices.put(
          requirePresent("the splice's distance from the head", fromHead),
          requirePresent("the body below the splice", below));
      return this;
    }

    /** A soil's greatest skin friction, which methods other than driving and casting need. */
    public Builder skinFriction(Soil soil, Pressure greatest) {
      frictions.put(
          requirePresent("soil", soil), requireNonNegative("the skin friction", greatest));
      return this;
    }

    /** Depths whose FL was found elsewhere. */
    public Builder liquefied(Length from, Length to, SoilReduction reduction) {
      requirePositive(
          "the liquefied thickness",
          requirePresent("to", to).minus(requireNonNegative("from", from)));
      liquefied.add(
          new PileGround.Zone(from.metres(), to.metres(), requirePresent("reduction", reduction)));
      return this;
    }

    /** Another safety factor against pushing in. */
    public Builder pushSafetyFactor(PileLoads.Kind kind, double factor) {
      pushFactors.put(
          requirePresent("kind", kind), requireWithin("the safety factor", factor, 1, 100));
      return this;
    }

    /** Another safety factor against pulling out. */
    public Builder pullSafetyFactor(PileLoads.Kind kind, double factor) {
      pullFactors.put(
          requirePresent("kind", kind), requireWithin("the safety factor", factor, 1, 100));
      return this;
    }

    public Pile build() {
      return new Pile(this);
    }
  }
}
