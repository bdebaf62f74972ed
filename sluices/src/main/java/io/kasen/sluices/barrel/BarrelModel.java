package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.sluices.barrel.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.RotationalStiffness;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.structure.BeamJoint;
import io.kasen.core.structure.BeamSolution;
import io.kasen.core.structure.ElasticBar;
import io.kasen.core.structure.ElasticBeam;
import io.kasen.core.structure.PointSpring;
import io.kasen.core.structure.SpringBed;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.ground.BarrelSubgrade;
import io.kasen.sluices.ground.Camber;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.ground.SluiceSupport;
import io.kasen.sluices.layout.SpanLayout;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A barrel's spans, joints and ground, checked; and its solution under any loads. */
final class BarrelModel implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-3 2)");
  static final Clause LOADS = RIVER_MANUAL.clause("Part 2, 6-4-3 3)");
  private static final int MOST_ITERATIONS = 300;

  record Span(Length from, Length to, SubgradeModulus modulus, @Nullable BarrelSubgrade working)
      implements Serializable {}

  record Widening(Length from, Length to, Length extra) implements Serializable {}

  record Cutoff(Length at, CutoffPiles piles) implements Serializable {}

  record Wing(Length length, Pressure bearing, BarrelJoint joint) implements Serializable {
    Wing {
      if (joint.springs().stream().anyMatch(JointSpring::transmits)) {
        throw InvalidInputException.of(
            "the connection to a wing wall",
            joint.name(),
            "a flexible joint, since the wall stands free");
      }
    }
  }

  record EndSprings(Stiffness vertical, RotationalStiffness rotation, Stiffness axial)
      implements Serializable {}

  /** The sum of some ground movements. A seismic run has none, and no camber either. */
  record Movement(List<Polyline> settlements, List<Polyline> laterals, boolean seismic)
      implements Serializable {
    static final Movement STILL = new Movement(List.of(), List.of(), false);
    static final Movement SEISMIC = new Movement(List.of(), List.of(), true);

    Movement plus(Polyline settlement, Polyline lateral) {
      return new Movement(
          Stream.concat(settlements.stream(), Stream.of(settlement)).toList(),
          Stream.concat(laterals.stream(), Stream.of(lateral)).toList(),
          seismic);
    }

    double down(double x) {
      return total(settlements, x);
    }

    double along(double x) {
      return total(laterals, x);
    }

    private static double total(List<Polyline> lines, double x) {
      double sum = 0;
      for (Polyline line : lines) {
        sum += line.levelRightOf(metres(x)).metres();
      }
      return sum;
    }
  }

  final BoxSection section;
  final Length length;
  final Pressure youngs;
  final boolean direct;
  final Movement ground;
  final @Nullable Camber camber;
  final List<Span> spans;
  final List<BarrelJoint> joints;
  final List<Widening> widenings;
  final List<Cutoff> cutoffs;
  final Map<BarrelSide, Wing> wings;
  final Map<BarrelSide, EndSprings> ends;
  final Setting<Double> shearRatio;
  final boolean liftOff;
  private final @Nullable Length longestElement;

  BarrelModel(Barrel.Builder builder) {
    section = requirePresent("the section", builder.section);
    SpanLayout layout = requirePresent("the span layout", builder.layout);
    length = layout.length();
    youngs =
        requirePresent("the materials", builder.materials).concrete().elasticity().youngsModulus();
    camber = builder.camber == null ? null : builder.camber.requireLength(length);
    wings = new EnumMap<>(builder.wings);
    ends = new EnumMap<>(builder.ends);
    widenings = List.copyOf(builder.widenings);
    cutoffs = List.copyOf(builder.cutoffs);
    shearRatio = builder.shearRatio;
    liftOff = builder.liftOff;
    longestElement = builder.longestElement;
    widenings.forEach(
        part ->
            Stream.of(part.from, part.to)
                .forEach(x -> requireWithin("an end of the wider floor", x, Length.ZERO, length)));
    cutoffs.forEach(row -> requireWithin("the position of a cut-off", row.at, Length.ZERO, length));
    SluiceGround site = builder.ground;
    if (Stream.of(site != null, builder.settlement != null, builder.direct)
            .filter(given -> given)
            .count()
        != 1) {
      throw new InvalidInputException(
          "the barrel needs exactly one of a ground, a ground movement and a direct foundation");
    }
    if (site != null && site.barrelLength().minus(length).abs().metres() > 0.001) {
      throw InvalidInputException.of(
          "the length of the spans", length, "that of the ground's barrel, " + site.barrelLength());
    }
    direct = site == null ? builder.direct : site.support() == SluiceSupport.DIRECT;
    ground =
        direct
            ? Movement.STILL
            : site != null
                ? moved(Movement.STILL, site.settlement(), site.lateralDisplacement())
                : moved(
                    Movement.STILL,
                    requirePresent("the settlement", builder.settlement),
                    requirePresent("the lateral displacement", builder.lateral));
    int count = layout.spans().size();
    builder
        .moduli
        .keySet()
        .forEach(
            span ->
                requireWithin(
                    "the number of a span with its own subgrade modulus", span, 1, count));
    builder.joints.keySet().stream()
        .filter(joint -> joint < 1 || joint >= count)
        .findFirst()
        .ifPresent(
            joint -> {
              throw new InvalidInputException(
                  "joint "
                      + joint
                      + " is outside the conduit, which has "
                      + (count - 1)
                      + " joint(s) counted from 1");
            });
    joints =
        IntStream.range(1, count)
            .mapToObj(
                i ->
                    requirePresent(
                        "joint " + i + ", at " + layout.joints().get(i - 1) + ",",
                        builder.joints.getOrDefault(i, builder.joint)))
            .toList();
    List<Span> all = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      all.add(
          span(
              i,
              i == 1 ? Length.ZERO : layout.joints().get(i - 2),
              i == count ? length : layout.joints().get(i - 1),
              builder));
    }
    spans = List.copyOf(all);
  }

  private Span span(int number, Length from, Length to, Barrel.Builder builder) {
    SubgradeModulus given = builder.moduli.getOrDefault(number, builder.modulus);
    SluiceGround site = builder.ground;
    if (given != null || site == null || site.floating().isPresent()) {
      return new Span(
          from,
          to,
          requirePresent(
              "the subgrade modulus of span "
                  + number
                  + (site == null ? "" : ", which the floating foundation stiffens,"),
              given),
          null);
    }
    double extra =
        widenings.stream()
            .mapToDouble(
                part ->
                    part.extra.metres()
                        * max(0, part.to.min(to).minus(part.from.max(from)).metres()))
            .sum();
    BarrelSubgrade subgrade =
        site.subgrade(
            section.outerWidth().plus(metres(extra / to.minus(from).metres())), to.minus(from));
    return new Span(from, to, subgrade.modulus(), subgrade);
  }

  /** Adds a movement, which must be known under the barrel and its wing walls. */
  Movement moved(Movement before, Polyline settlement, Polyline lateral) {
    Length from =
        wings.containsKey(BarrelSide.RIVER)
            ? wings.get(BarrelSide.RIVER).length.negate()
            : Length.ZERO;
    Length to =
        wings.containsKey(BarrelSide.LAND)
            ? length.plus(wings.get(BarrelSide.LAND).length)
            : length;
    for (Polyline line : List.of(settlement, lateral)) {
      if (line.left().minus(from).metres() > 0.001 || to.minus(line.right()).metres() > 0.001) {
        throw new InvalidInputException(
            "the ground's movement runs from "
                + line.left()
                + " to "
                + line.right()
                + "; it must cover the barrel and its wing walls, from "
                + from
                + " to "
                + to);
      }
    }
    return before.plus(settlement, lateral);
  }

  boolean bendsJoints() {
    return camber != null && camber.bendsJoints();
  }

  private double camberAt(double x) {
    return camber == null ? 0 : camber.heights().levelAt(metres(x)).metres();
  }

  double bentCamber(double x) {
    return bendsJoints() ? camberAt(x) : 0;
  }

  double builtCamber(double x) {
    return bendsJoints() ? 0 : camberAt(x);
  }

  double camberSlope(double x) {
    double from = max(0, x - 0.01);
    double to = min(length.metres(), x + 0.01);
    return (camberAt(to) - camberAt(from)) / (to - from);
  }

  Length end(BarrelSide side) {
    return side == BarrelSide.RIVER ? Length.ZERO : length;
  }

  /** Iterates the joints' springs to their secants. Empty if the barrel lifts off and tips. */
  Optional<BarrelResponse> solve(Text name, BarrelLoads loads, Movement movement) {
    double[] springs =
        joints.stream()
            .flatMap(joint -> joint.springs().stream())
            .mapToDouble(JointSpring::initial)
            .toArray();
    double residual = 0;
    for (int round = 0; round < MOST_ITERATIONS; round++) {
      Optional<BarrelResponse> response = run(name, loads, movement, springs.clone());
      residual = 0;
      for (int i = 0; response.isPresent() && i < springs.length; i++) {
        JointSpring spring = joints.get(i / 3).springs().get(i % 3);
        if (spring.isCurve()) {
          double change =
              spring.secant(response.get().joints().get(i / 3).jumps[i % 3]) / springs[i];
          residual = max(residual, abs(change - 1));
          // Half the step, since a stiffening spring would overshoot.
          springs[i] *= sqrt(change);
        }
      }
      if (residual < 1e-6) {
        return response;
      }
    }
    throw new ConvergenceException(
        "the joints' secant springs in \"" + name + "\"",
        residual,
        "smooth their curves, or give linear springs");
  }

  Optional<BarrelResponse> run(Text name, BarrelLoads loads, Movement movement, double[] springs) {
    return beam(loads, movement, springs)
        .trySolve()
        .map(
            beam -> {
              ElasticBar.Solution bar = bar(loads, movement, springs).solve();
              List<JointMovement> moved = new ArrayList<>();
              for (int i = 0; i < joints.size(); i++) {
                BeamSolution.Joint<Force, Moment> joint = beam.joints().get(i);
                double opening = bar.openings().get(i).metres();
                moved.add(
                    new JointMovement(
                        place(
                            WORDS.text("jointNumber", i + 1),
                            spans.get(i).to,
                            joints.get(i),
                            true,
                            0),
                        new double[] {opening, joint.offset().metres(), joint.rotation().radians()},
                        new double[] {
                          springs[3 * i] * opening, joint.shear().kN(), joint.moment().kNm()
                        }));
              }
              wings.forEach((side, wing) -> moved.add(connection(side, wing, beam, bar, movement)));
              return new BarrelResponse(name, this, beam, bar, moved, springs, null);
            });
  }

  private JointMovement.Place place(
      Text name, Length at, BarrelJoint joint, boolean inBarrel, double play) {
    return new JointMovement.Place(
        name,
        at,
        joint,
        inBarrel,
        play,
        section.outerHeight().minus(section.centroidHeight()).metres(),
        section.centroidHeight().metres());
  }

  /** A wing wall is a rigid body that follows the ground under it, and fits the barrel as laid. */
  private JointMovement connection(
      BarrelSide side,
      Wing wing,
      BeamSolution<Force, Moment> beam,
      ElasticBar.Solution bar,
      Movement movement) {
    Length end = end(side);
    int outward = side == BarrelSide.RIVER ? -1 : 1;
    double half = outward * wing.length.metres() / 2;
    double mean = 0;
    double along = 0;
    double first = 0;
    double second = 0;
    int parts = 20;
    for (int i = 0; i < parts; i++) {
      double arm = half * ((2.0 * i + 1) / parts - 1);
      double x = end.metres() + half + arm;
      mean += movement.down(x) / parts;
      along += movement.along(x) / parts;
      first += movement.down(x) * arm;
      second += arm * arm;
    }
    double slope = first / second;
    boolean bent = bendsJoints() && !movement.seismic;
    double sunk = beam.displacement().at(end).metres() + (bent ? camberAt(end.metres()) : 0);
    double turned = beam.rotation().at(end).radians() + (bent ? camberSlope(end.metres()) : 0);
    double own =
        wing.bearing.kNPerM2()
            / spans.get(side == BarrelSide.RIVER ? 0 : spans.size() - 1).modulus.kNPerM3();
    return new JointMovement(
        place(WORDS.text("wing", side.label()), end, wing.joint, false, outward * own),
        new double[] {
          outward * (along - bar.displacement().at(end).metres()),
          outward * (mean - slope * half - sunk),
          outward * (slope - turned)
        },
        new double[3]);
  }

  private ElasticBeam<Force, Moment> beam(BarrelLoads loads, Movement movement, double[] springs) {
    var beam = ElasticBeam.member(length, youngs.times(section.secondMoment()));
    DoubleUnaryOperator raised = x -> movement.seismic ? 0 : bentCamber(x);
    spans.forEach(span -> beds(span, movement).forEach(beam::bed));
    for (int i = 0; i < joints.size(); i++) {
      BeamJoint joint = BeamJoint.HINGE.withRotationSpring(kNmPerRad(springs[3 * i + 2]));
      beam.joint(
          spans.get(i).to,
          Double.isFinite(springs[3 * i + 1])
              ? joint.withShearSpring(Stiffness.kNPerM(springs[3 * i + 1]))
              : joint);
    }
    loads.spots.forEach(
        spot -> beam.pointLoad(spot.at(), spot.weight()).couple(spot.at(), spot.couple()));
    loads.spreads.forEach(
        spread -> beam.load(spread.from(), spread.to(), spread.first(), spread.last()));
    if (!movement.seismic) {
      beam.load(section.weight())
          .groundDisplacement(x -> metres(movement.down(x.metres()) - bentCamber(x.metres())));
    }
    for (Cutoff row : cutoffs) {
      double x = row.at.metres();
      Length firm = row.piles.tipSettlement;
      // Tips in a firm layer stay behind when the ground above them settles.
      double base =
          firm == null ? movement.down(x) : movement.settlements.isEmpty() ? 0 : firm.metres();
      beam.spring(
              row.at,
              PointSpring.of(row.piles.verticalSpring())
                  .restingAt(metres(base - raised.applyAsDouble(x))))
          .pointLoad(row.at, movement.seismic ? Force.ZERO : row.piles.drag());
    }
    ends.forEach(
        (side, held) -> {
          double x = end(side).metres();
          beam.spring(
                  end(side),
                  PointSpring.of(held.vertical).restingAt(metres(-raised.applyAsDouble(x))))
              .rotationSpring(end(side), held.rotation)
              .couple(
                  end(side),
                  held.rotation.times(
                      radians(bendsJoints() && !movement.seismic ? -camberSlope(x) : 0)));
        });
    return (longestElement == null ? beam : beam.longestElement(longestElement)).build();
  }

  /** One bed for each width of floor, since the pressures of beds that overlap would add. */
  private List<SpringBed> beds(Span span, Movement movement) {
    List<Length> cuts =
        Stream.concat(
                Stream.of(span.from, span.to),
                widenings.stream().flatMap(part -> Stream.of(part.from, part.to)))
            .map(x -> x.max(span.from).min(span.to).tidy())
            .distinct()
            .sorted()
            .toList();
    return IntStream.range(1, cuts.size())
        .mapToObj(
            i -> {
              Length middle = cuts.get(i - 1).plus(cuts.get(i)).dividedBy(2);
              Length width =
                  widenings.stream()
                      .filter(part -> Interval.of(part.from, part.to).contains(middle))
                      .map(Widening::extra)
                      .reduce(section.outerWidth(), Length::plus);
              SpringBed bed =
                  SpringBed.between(
                          cuts.get(i - 1),
                          cuts.get(i),
                          span.modulus.times(movement.seismic ? 2 : 1))
                      .over(width);
              return liftOff && !movement.seismic ? bed.withoutTension() : bed;
            })
        .toList();
  }

  private ElasticBar bar(BarrelLoads loads, Movement movement, double[] springs) {
    ElasticBar.Builder bar = ElasticBar.member(length, youngs.times(section.area()));
    int seismic = movement.seismic ? 2 : 1;
    spans.forEach(
        span ->
            bar.bed(
                SpringBed.between(
                        span.from, span.to, span.modulus.times(seismic * shearRatio.get()))
                    .over(section.outerPerimeter())));
    for (int i = 0; i < joints.size(); i++) {
      bar.joint(spans.get(i).to, Stiffness.kNPerM(springs[3 * i]));
    }
    loads.spots.forEach(spot -> bar.pointLoad(spot.at(), spot.thrust()));
    if (!movement.laterals.isEmpty()) {
      bar.groundDisplacement(x -> metres(movement.along(x.metres())));
    }
    cutoffs.forEach(
        row ->
            bar.spring(
                row.at,
                PointSpring.of(row.piles.horizontalSpring(seismic))
                    .restingAt(metres(movement.along(row.at.metres())))));
    ends.forEach((side, held) -> bar.spring(end(side), PointSpring.of(held.axial)));
    return (longestElement == null ? bar : bar.longestElement(longestElement)).build();
  }
}
