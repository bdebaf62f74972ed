package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.RotationalStiffness;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.SubgradeModulus;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A barrel's spans, joints and ground, checked to fit together. */
final class BarrelModel implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-3 2)");
  static final Clause LOADS = RIVER_MANUAL.clause("Part 2, 6-4-3 3)");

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
  final @Nullable Length longestElement;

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

  double camberAt(double x) {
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
}
