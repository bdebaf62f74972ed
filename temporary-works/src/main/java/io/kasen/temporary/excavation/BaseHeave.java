package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Heave of soft clay under a pit (ヒービング), for an embedment; River manual Part 3, 1-2-4 4)(4)②.
 * Circles are centred on the lowest support, and run from the one that clears the toe up to the
 * pit's width.
 *
 * <p>That circles clear the toe is recalled. As in the manual, only cohesion resists, unless {@link
 * Excavation.Builder#sandResistsHeave} is chosen.
 */
public final class BaseHeave implements Check<Length> {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = Clauses.of("4)(4)②");
  private static final double STABLE = 3.14;
  private static final double STEP = 0.1;
  private static final Criterion NUMBER =
      Criterion.of(WORDS.text("stabilityNumber"), Comparison.BELOW, CLAUSE).withSymbol("N_b");
  private static final Criterion HEAVE =
      Criterion.atLeast(WORDS.text("heave"), CLAUSE).withSymbol("F_s");

  /**
   * A layer below the centre: its depths from there, its strength, and its effective stress on each
   * side at its top.
   */
  private record Band(
      double from,
      double to,
      double cohesion,
      double friction,
      double weight,
      double behind,
      double inFront,
      boolean buried)
      implements Serializable {}

  /** A radius, with the integrals over its arc's angle of cohesion and of friction. */
  private record Arc(double radius, double cohesion, double friction) implements Serializable {
    double strength() {
      return cohesion + friction;
    }
  }

  private final Excavation pit;
  private final Length centre;
  private final Setting<Double> safety;
  private final Pressure overburden;
  private final List<SoilLayer> clays;
  private final List<Band> bands;

  /** The radius that first touches soft clay. */
  private final double softRadius;

  private final List<Arc> arcs;

  private BaseHeave(Excavation pit, Length centre, Setting<Double> safety) {
    this.pit = requirePresent("the excavation", pit);
    this.centre = requireWithin("the lowest support's depth", centre, pit.top, pit.depth);
    this.safety = safety;
    SoilProfile ground = pit.ground;
    overburden =
        pit.weight(Length.ZERO, pit.depth).plus(ground.waterUnitWeight().times(pit.flood()));
    clays =
        ground.between(pit.depth, ground.depth()).stream()
            .filter(layer -> layer.soil().isClayey())
            .toList();
    softRadius =
        clays.stream()
            .filter(layer -> number(layer.soil().cohesion()) >= STABLE)
            .mapToDouble(layer -> layer.top().minus(centre).metres())
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    bands = Double.isFinite(softRadius) ? bands() : List.of();
    // The factor has a cusp wherever a circle touches a stronger layer.
    double most = min(pit.width.metres(), deepest());
    arcs =
        DoubleStream.concat(
                DoubleStream.concat(
                    IntStream.rangeClosed(1, (int) (most / STEP)).mapToDouble(i -> i * STEP),
                    DoubleStream.of(most)),
                bands.stream().mapToDouble(Band::to))
            .filter(radius -> radius > softRadius && radius <= most)
            .mapToObj(this::arc)
            .toList();
  }

  /** With the lowest strut or anchor at this depth; for a cantilever, give the ground surface. */
  public static BaseHeave about(Excavation excavation, Length supportDepth) {
    return new BaseHeave(excavation, supportDepth, Setting.byDefault(1.2, CLAUSE));
  }

  /** In place of 1.2. */
  public BaseHeave withSafetyFactor(double factor) {
    return new BaseHeave(
        pit, centre, Setting.given(requireWithin("the safety factor", factor, 1, 100)));
  }

  private double deepest() {
    return pit.ground.depth().minus(centre).metres();
  }

  private double number(Pressure cohesion) {
    return cohesion.isZero() ? Double.POSITIVE_INFINITY : Digits.tidy(overburden.over(cohesion));
  }

  private List<Band> bands() {
    SoilProfile ground = pit.ground;
    List<Band> all = new ArrayList<>();
    for (SoilLayer layer : ground.between(centre.max(Length.ZERO), pit.depth)) {
      all.add(
          new Band(
              layer.top().minus(centre).metres(),
              layer.bottom().minus(centre).metres(),
              layer.soil().cohesion().kNPerM2(),
              0,
              0,
              0,
              0,
              false));
    }
    double atBase = ground.effectiveOverburden(pit.depth).kNPerM2();
    double stress = 0;
    for (SoilLayer layer : ground.splitAtWaterTable(pit.depth, ground.depth())) {
      Soil soil = layer.soil();
      double weight =
          (ground.isSubmergedAt(layer.top())
                  ? soil.submergedUnitWeight(ground.waterUnitWeight())
                  : soil.unitWeight())
              .kNPerM3();
      all.add(
          new Band(
              layer.top().minus(centre).metres(),
              layer.bottom().minus(centre).metres(),
              soil.cohesion().kNPerM2(),
              soil.isClayey() || !pit.sandResists ? 0 : soil.frictionAngle().radians(),
              weight,
              atBase + stress,
              stress,
              true));
      stress += weight * layer.thickness().metres();
    }
    return List.copyOf(all);
  }

  /**
   * Angles run down from the horizontal. Sand's normal stress is that at rest, σ'v(1 − sin φ
   * cos²θ).
   */
  private Arc arc(double radius) {
    double cohesion = 0;
    double friction = 0;
    for (Band band : bands) {
      if (band.from >= radius) {
        break;
      }
      double from = Math.asin(band.from / radius);
      double to = Math.asin(min(1, band.to / radius));
      cohesion += (band.buried ? 2 : 1) * band.cohesion * (to - from);
      if (band.friction > 0) {
        double constant = band.behind + band.inFront - 2 * band.weight * band.from;
        double sine = 2 * band.weight * radius;
        DoubleUnaryOperator integral =
            t ->
                constant * t
                    - sine * cos(t)
                    - sin(band.friction)
                        * (constant * (t / 2 + sin(2 * t) / 4) - sine * pow(cos(t), 3) / 3);
        friction +=
            tan(band.friction) * (integral.applyAsDouble(to) - integral.applyAsDouble(from));
      }
    }
    return new Arc(radius, cohesion, friction);
  }

  private double toToe(Length embedment) {
    return pit.depth.plus(embedment).minus(centre).metres();
  }

  private double greatestRadius(Length embedment) {
    return max(toToe(embedment), pit.width.metres());
  }

  /** Empty if no circle reaches soft clay. */
  private Optional<Arc> critical(Length embedment) {
    if (softRadius >= greatestRadius(embedment)) {
      return Optional.empty();
    }
    Arc least = arc(max(toToe(embedment), softRadius));
    double smallest = least.radius;
    for (Arc arc : arcs) {
      if (arc.radius > smallest && arc.strength() < least.strength()) {
        least = arc;
      }
    }
    return Optional.of(least);
  }

  private double factor(Arc arc) {
    return 2 * arc.strength() / overburden.plus(pit.surcharge.get()).kNPerM2();
  }

  /**
   * The radius of the circle with the least factor; empty where the stability number spares the
   * check.
   */
  public Optional<Length> criticalRadius(Length embedment) {
    return critical(guarded(embedment)).map(arc -> metres(arc.radius));
  }

  private Length guarded(Length embedment) {
    pit.requireGround(pit.depth.plus(requirePositive("the embedment", embedment)), "the wall");
    return embedment;
  }

  /** There is no verdict where no circle reaches clay. */
  @Override
  public Assessment assess(Length embedment) {
    double reach = greatestRadius(guarded(embedment));
    Optional<Pressure> weakest =
        clays.stream()
            .filter(layer -> layer.top().minus(centre).metres() < reach)
            .map(layer -> layer.soil().cohesion())
            .min(Comparator.naturalOrder());
    if (weakest.isEmpty()) {
      return Assessment.of();
    }
    Pressure cohesion = weakest.get();
    Assessment result =
        critical(embedment)
            .map(
                arc ->
                    Assessment.of(
                            HEAVE.judge(factor(arc), safety.get()), sheet -> explain(sheet, arc))
                        .withWarnings(
                            reach > deepest() + 1e-6
                                    && pit.ground.soilAt(pit.ground.depth()).isClayey()
                                ? List.of(
                                    new Warning(
                                        WORDS.text("circlesCut", centre.plus(metres(reach))),
                                        CLAUSE))
                                : List.of()))
            .orElseGet(() -> Assessment.of(NUMBER.judge(number(cohesion), STABLE)));
    return result
        .withWarnings(aboutSand(embedment))
        .explainedBy(
            sheet -> {
              sheet.step("γH", WORDS.text("overburden"), CLAUSE).fromSolver(overburden);
              sheet.step("c", WORDS.text("weakestClay"), CLAUSE).fromTable(cohesion);
              if (cohesion.isPositive()) {
                sheet.step("N_b", NUMBER.name(), CLAUSE).is("γH/c", number(cohesion));
              }
            })
        .named(WORDS.text("heaveTitle"));
  }

  /** Says what became of the friction of sand that the critical circle crosses. */
  private List<Warning> aboutSand(Length embedment) {
    return critical(embedment)
        .filter(
            arc ->
                pit.sandResists
                    ? arc.friction > 0
                    : factor(arc) < safety.get()
                        && pit
                            .ground
                            .between(
                                pit.depth, centre.plus(metres(arc.radius)).min(pit.ground.depth()))
                            .stream()
                            .anyMatch(layer -> !layer.soil().isClayey()))
        .map(
            arc ->
                new Warning(
                    pit.sandResists ? WORDS.text("sandCounted") : WORDS.text("sandIgnored"),
                    CLAUSE))
        .stream()
        .toList();
  }

  private double alpha(double radius) {
    return Math.acos(min(1, pit.depth.minus(centre).metres() / radius));
  }

  private void explain(Worksheet sheet, Arc arc) {
    double angle = Math.PI / 2 + alpha(arc.radius);
    sheet
        .input("F_a", WORDS.text("required", HEAVE.name()), safety)
        .input("h", WORDS.text("centreHeight"), pit.depth.minus(centre))
        .let("q", pit.surcharge.get());
    sheet.step("x", WORDS.text("criticalRadius"), CLAUSE.recalled()).fromSolver(metres(arc.radius));
    sheet.step("α", WORDS.text("arcAngle"), CLAUSE).is("acos(h/x)", radians(alpha(arc.radius)));
    sheet.step("c_m", WORDS.text("arcCohesion"), CLAUSE).fromSolver(kNPerM2(arc.cohesion / angle));
    if (arc.friction > 0) {
      sheet
          .step("τ_m", WORDS.text("arcFriction"), CLAUSE.recalled())
          .fromSolver(kNPerM2(arc.friction / angle));
    }
    sheet
        .step("F_s", HEAVE.name(), CLAUSE)
        .is("(π + 2*α)*" + (arc.friction > 0 ? "(c_m + τ_m)" : "c_m") + "/(γH + q)", factor(arc));
  }

  void drawOn(Figure.Builder drawing, Length embedment) {
    critical(embedment)
        .ifPresent(
            arc ->
                drawing
                    .line(
                        IntStream.rangeClosed(0, 48)
                            .mapToObj(
                                i -> {
                                  double angle = (Math.PI / 2 + alpha(arc.radius)) * i / 48;
                                  return Point.ofMetres(
                                      arc.radius * cos(angle),
                                      -centre.metres() - arc.radius * sin(angle));
                                })
                            .toList(),
                        Pen.DOTTED)
                    .legend(WORDS.text("heaveCircle")));
  }
}
