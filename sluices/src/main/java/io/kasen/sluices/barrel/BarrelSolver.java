package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.sluices.barrel.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.structure.BeamJoint;
import io.kasen.core.structure.BeamSolution;
import io.kasen.core.structure.ElasticBar;
import io.kasen.core.structure.ElasticBeam;
import io.kasen.core.structure.PointSpring;
import io.kasen.core.structure.SpringBed;
import io.kasen.sluices.barrel.BarrelModel.Cutoff;
import io.kasen.sluices.barrel.BarrelModel.Movement;
import io.kasen.sluices.barrel.BarrelModel.Span;
import io.kasen.sluices.barrel.BarrelModel.Widening;
import io.kasen.sluices.barrel.BarrelModel.Wing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves a barrel as a jointed beam and a bar on springs, under any loads and ground movement. */
final class BarrelSolver {
  private static final int MOST_ITERATIONS = 300;

  private final BarrelModel model;

  BarrelSolver(BarrelModel model) {
    this.model = model;
  }

  /** Iterates the joints' springs to their secants. Empty if the barrel lifts off and tips. */
  Optional<BarrelResponse> solve(Text name, BarrelLoads loads, Movement movement) {
    double[] springs =
        model.joints.stream()
            .flatMap(joint -> joint.springs().stream())
            .mapToDouble(JointSpring::initial)
            .toArray();
    double residual = 0;
    for (int round = 0; round < MOST_ITERATIONS; round++) {
      Optional<BarrelResponse> response = run(name, loads, movement, springs.clone());
      residual = 0;
      for (int i = 0; response.isPresent() && i < springs.length; i++) {
        JointSpring spring = model.joints.get(i / 3).springs().get(i % 3);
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
              for (int i = 0; i < model.joints.size(); i++) {
                BeamSolution.Joint<Force, Moment> joint = beam.joints().get(i);
                double opening = bar.openings().get(i).metres();
                moved.add(
                    new JointMovement(
                        place(
                            WORDS.text("jointNumber", i + 1),
                            model.spans.get(i).to(),
                            model.joints.get(i),
                            true,
                            0),
                        new double[] {opening, joint.offset().metres(), joint.rotation().radians()},
                        new double[] {
                          springs[3 * i] * opening, joint.shear().kN(), joint.moment().kNm()
                        }));
              }
              model.wings.forEach(
                  (side, wing) -> moved.add(connection(side, wing, beam, bar, movement)));
              return new BarrelResponse(name, model, beam, bar, moved, springs, null);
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
        model.section.outerHeight().minus(model.section.centroidHeight()).metres(),
        model.section.centroidHeight().metres());
  }

  /** A wing wall is a rigid body that follows the ground under it, and fits the barrel as laid. */
  private JointMovement connection(
      BarrelSide side,
      Wing wing,
      BeamSolution<Force, Moment> beam,
      ElasticBar.Solution bar,
      Movement movement) {
    Length end = model.end(side);
    int outward = side == BarrelSide.RIVER ? -1 : 1;
    double half = outward * wing.length().metres() / 2;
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
    boolean bent = model.bendsJoints() && !movement.seismic();
    double sunk = beam.displacement().at(end).metres() + (bent ? model.camberAt(end.metres()) : 0);
    double turned =
        beam.rotation().at(end).radians() + (bent ? model.camberSlope(end.metres()) : 0);
    double own =
        wing.bearing().kNPerM2()
            / model
                .spans
                .get(side == BarrelSide.RIVER ? 0 : model.spans.size() - 1)
                .modulus()
                .kNPerM3();
    return new JointMovement(
        place(WORDS.text("wing", side.label()), end, wing.joint(), false, outward * own),
        new double[] {
          outward * (along - bar.displacement().at(end).metres()),
          outward * (mean - slope * half - sunk),
          outward * (slope - turned)
        },
        new double[3]);
  }

  private ElasticBeam<Force, Moment> beam(BarrelLoads loads, Movement movement, double[] springs) {
    var beam = ElasticBeam.member(model.length, model.youngs.times(model.section.secondMoment()));
    DoubleUnaryOperator raised = x -> movement.seismic() ? 0 : model.bentCamber(x);
    model.spans.forEach(span -> beds(span, movement).forEach(beam::bed));
    for (int i = 0; i < model.joints.size(); i++) {
      BeamJoint joint = BeamJoint.HINGE.withRotationSpring(kNmPerRad(springs[3 * i + 2]));
      beam.joint(
          model.spans.get(i).to(),
          Double.isFinite(springs[3 * i + 1])
              ? joint.withShearSpring(Stiffness.kNPerM(springs[3 * i + 1]))
              : joint);
    }
    loads.spots.forEach(
        spot -> beam.pointLoad(spot.at(), spot.weight()).couple(spot.at(), spot.couple()));
    loads.spreads.forEach(
        spread -> beam.load(spread.from(), spread.to(), spread.first(), spread.last()));
    if (!movement.seismic()) {
      beam.load(model.section.weight())
          .groundDisplacement(
              x -> metres(movement.down(x.metres()) - model.bentCamber(x.metres())));
    }
    for (Cutoff row : model.cutoffs) {
      double x = row.at().metres();
      Length firm = row.piles().tipSettlement;
      // Tips in a firm layer stay behind when the ground above them settles.
      double base =
          firm == null ? movement.down(x) : movement.settlements().isEmpty() ? 0 : firm.metres();
      beam.spring(
              row.at(),
              PointSpring.of(row.piles().verticalSpring())
                  .restingAt(metres(base - raised.applyAsDouble(x))))
          .pointLoad(row.at(), movement.seismic() ? Force.ZERO : row.piles().drag());
    }
    model.ends.forEach(
        (side, held) -> {
          double x = model.end(side).metres();
          beam.spring(
                  model.end(side),
                  PointSpring.of(held.vertical()).restingAt(metres(-raised.applyAsDouble(x))))
              .rotationSpring(model.end(side), held.rotation())
              .couple(
                  model.end(side),
                  held.rotation()
                      .times(
                          radians(
                              model.bendsJoints() && !movement.seismic()
                                  ? -model.camberSlope(x)
                                  : 0)));
        });
    return (model.longestElement == null ? beam : beam.longestElement(model.longestElement))
        .build();
  }

  /** One bed for each width of floor, since the pressures of beds that overlap would add. */
  private List<SpringBed> beds(Span span, Movement movement) {
    List<Length> cuts =
        Stream.concat(
                Stream.of(span.from(), span.to()),
                model.widenings.stream().flatMap(part -> Stream.of(part.from(), part.to())))
            .map(x -> x.max(span.from()).min(span.to()).tidy())
            .distinct()
            .sorted()
            .toList();
    return IntStream.range(1, cuts.size())
        .mapToObj(
            i -> {
              Length middle = cuts.get(i - 1).plus(cuts.get(i)).dividedBy(2);
              Length width =
                  model.widenings.stream()
                      .filter(part -> Interval.of(part.from(), part.to()).contains(middle))
                      .map(Widening::extra)
                      .reduce(model.section.outerWidth(), Length::plus);
              SpringBed bed =
                  SpringBed.between(
                          cuts.get(i - 1),
                          cuts.get(i),
                          span.modulus().times(movement.seismic() ? 2 : 1))
                      .over(width);
              return model.liftOff && !movement.seismic() ? bed.withoutTension() : bed;
            })
        .toList();
  }

  private ElasticBar bar(BarrelLoads loads, Movement movement, double[] springs) {
    ElasticBar.Builder bar =
        ElasticBar.member(model.length, model.youngs.times(model.section.area()));
    int seismic = movement.seismic() ? 2 : 1;
    model.spans.forEach(
        span ->
            bar.bed(
                SpringBed.between(
                        span.from(),
                        span.to(),
                        span.modulus().times(seismic * model.shearRatio.get()))
                    .over(model.section.outerPerimeter())));
    for (int i = 0; i < model.joints.size(); i++) {
      bar.joint(model.spans.get(i).to(), Stiffness.kNPerM(springs[3 * i]));
    }
    loads.spots.forEach(spot -> bar.pointLoad(spot.at(), spot.thrust()));
    if (!movement.laterals().isEmpty()) {
      bar.groundDisplacement(x -> metres(movement.along(x.metres())));
    }
    model.cutoffs.forEach(
        row ->
            bar.spring(
                row.at(),
                PointSpring.of(row.piles().horizontalSpring(seismic))
                    .restingAt(metres(movement.along(row.at().metres())))));
    model.ends.forEach((side, held) -> bar.spring(model.end(side), PointSpring.of(held.axial())));
    return (model.longestElement == null ? bar : bar.longestElement(model.longestElement)).build();
  }
}
