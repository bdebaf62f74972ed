package io.kasen.sluices.box;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.m2PerM;
import static io.kasen.core.quantity.Measures.m4PerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.FrameLoads;
import io.kasen.core.structure.FrameMember;
import io.kasen.core.structure.FrameSolution;
import io.kasen.core.structure.PlaneFrame;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A box as a closed frame on its centre lines, drawn clockwise so that a positive moment stretches
 * the inner face. The loads balance by themselves; two supports only stop the frame from drifting,
 * and every solve checks that they carry nothing.
 */
final class BoxFrame implements Serializable {
  /** EA over EI/L². Members do not shorten, as in the slope-deflection method. */
  private static final double AXIAL = 1e7;

  private static final double WHEELBASE = 6;
  private static final double FRONT_SHARE = 0.25;

  /** A member, with its clear span from {@code start} to {@code end} along it. */
  record Bar(
      String name, BoxBarrel.Member kind, double thickness, double length, double start, double end)
      implements Serializable {}

  /**
   * A solved case, with the pressures that carry it at each end of the bottom slab, apart from that
   * slab's own weight.
   */
  record Solved(
      BoxCase loads, FrameSolution<LineLoad, LineMoment> forces, double left, double right)
      implements Serializable {}

  final List<Bar> bars = new ArrayList<>();
  final double width;
  final double height;
  private final BoxLoads loads;
  private final BoxSection box;
  private final int cells;
  private final double[] axes;
  private final double floor;
  private final double roof;
  private final PlaneFrame<LineLoad, LineMoment, Pressure> frame;

  BoxFrame(BoxLoads loads) {
    this.loads = loads;
    box = loads.section();
    cells = box.cells();
    axes = IntStream.rangeClosed(0, cells).mapToDouble(box::axis).toArray();
    floor = box.bottom / 2;
    roof = box.bottom + box.height + box.top / 2;
    width = axes[cells] - axes[0];
    height = roof - floor;
    var members = PlaneFrame.perMetre().pin(node(0, floor)).holdVertically(node(cells, floor));
    for (int i = 0; i < cells; i++) {
      double span = axes[i + 1] - axes[i];
      members.member(
          bar(
              new Bar(
                  top(i),
                  BoxBarrel.Member.TOP_SLAB,
                  box.top,
                  span,
                  box.wall(i) / 2,
                  span - box.wall(i + 1) / 2),
              node(i, roof),
              node(i + 1, roof)));
      members.member(
          bar(
              new Bar(
                  bottom(i),
                  BoxBarrel.Member.BOTTOM_SLAB,
                  box.bottom,
                  span,
                  box.wall(i + 1) / 2,
                  span - box.wall(i) / 2),
              node(i + 1, floor),
              node(i, floor)));
    }
    for (int i = 0; i <= cells; i++) {
      boolean up = i < cells;
      double start = up ? floor : box.top / 2;
      members.member(
          bar(
              new Bar(
                  wall(i),
                  i > 0 && up ? BoxBarrel.Member.MIDDLE_WALL : BoxBarrel.Member.SIDE_WALL,
                  box.wall(i),
                  height,
                  start,
                  start + box.height),
              node(i, up ? floor : roof),
              node(i, up ? roof : floor)));
    }
    frame = members.build();
  }

  private static String top(int cell) {
    return "T" + (cell + 1);
  }

  private static String bottom(int cell) {
    return "B" + (cell + 1);
  }

  private static String wall(int index) {
    return "W" + index;
  }

  private Point node(int wall, double y) {
    return Point.ofMetres(axes[wall], y);
  }

  private FrameMember<LineLoad> bar(Bar bar, Point from, Point to) {
    bars.add(bar);
    double inertia = pow(bar.thickness(), 3) / 12;
    // One modulus serves all members, so its value leaves the forces as they are.
    return FrameMember.between(bar.name(), from, to)
        .perMetre(
            nPerMm2(25_000),
            m2PerM(AXIAL * inertia / (bar.length() * bar.length())),
            m4PerM(inertia));
  }

  Solved solve(BoxCase of) {
    return new Loading(of).solve();
  }

  /** Puts one case on the frame, and sums its downward loads. */
  private final class Loading {
    private final BoxCase of;
    private final FrameLoads<LineLoad, LineMoment, Pressure> on = frame.loads();
    private double total;
    private double turning;

    Loading(BoxCase of) {
      this.of = of;
    }

    Solved solve() {
      onRoof(axes[0], axes[cells], loads.onTop(of));
      Double wheel = of.wheel();
      if (wheel != null) {
        vehicle(wheel);
      }
      for (int i = 0; i <= cells; i++) {
        weighWall(i);
      }
      double surface = box.outerHeight().metres() + of.cover();
      press(0, 1, min(loads.groundwater(), surface), y -> loads.onSide(of, y));
      press(cells, -1, min(loads.groundwater(), surface), y -> loads.onSide(of, y));
      IntStream.range(0, cells).filter(of::isFilled).forEach(this::fill);
      BoxPrestress prestress = loads.prestress();
      if (prestress != null) {
        stress(of.transfer() ? prestress.initial : prestress.effective, prestress.eccentricity);
      }
      double mean = total / width;
      double slope = 12 * turning / pow(width, 3);
      for (int i = 0; i < cells; i++) {
        on.linear(
            bottom(i),
            FrameLoads.Direction.ACROSS,
            kNPerM2(mean + slope * offCentre(axes[i + 1])),
            kNPerM2(mean + slope * offCentre(axes[i])));
      }
      return new Solved(
          of, balanced(on.solve()), mean - slope * width / 2, mean + slope * width / 2);
    }

    private FrameSolution<LineLoad, LineMoment> balanced(
        FrameSolution<LineLoad, LineMoment> forces) {
      double held =
          abs(forces.horizontalReaction(node(0, floor)).kNPerM())
              + abs(forces.verticalReaction(node(0, floor)).kNPerM())
              + abs(forces.verticalReaction(node(cells, floor)).kNPerM());
      double size = abs(total) + height * (loads.onSide(of, floor) + loads.inside(floor));
      if (!(held <= 1e-5 * size)) {
        throw new ConvergenceException(
            "the box's equilibrium", held / size, "check the sizes of its members");
      }
      return forces;
    }

    private double offCentre(double x) {
      return x - axes[0] - width / 2;
    }

    private void count(double force, double x) {
      total += force;
      turning += force * offCentre(x);
    }

    private void onRoof(double from, double to, double pressure) {
      for (int i = 0; i < cells; i++) {
        double a = max(from, axes[i]);
        double b = min(to, axes[i + 1]);
        if (b - a > 1e-4) {
          on.partial(
              top(i),
              FrameLoads.Direction.DOWN,
              metres(a - axes[i]),
              metres(b - axes[i]),
              kNPerM2(pressure),
              kNPerM2(pressure));
          count(pressure * (b - a), (a + b) / 2);
        }
      }
    }

    /** The front wheels stand toward the greater part of the box. */
    private void vehicle(double rear) {
      double half = loads.spread(of.cover()) / 2;
      double pressure = loads.vehicle().at(metres(of.cover())).kNPerM2();
      onRoof(rear - half, rear + half, pressure);
      if (Double.isFinite(half)) {
        double front = offCentre(rear) > 1e-6 ? rear - WHEELBASE : rear + WHEELBASE;
        onRoof(front - half, front + half, FRONT_SHARE * pressure);
      }
    }

    private void weighWall(int index) {
      double concrete = box.concrete.get().kNPerM3();
      double perHaunch = concrete * (index == 0 || index == cells ? 0.5 : 1);
      double above = perHaunch * box.topHaunch * box.topHaunch;
      double below = perHaunch * box.bottomHaunch * box.bottomHaunch;
      on.uniform(wall(index), FrameLoads.Direction.DOWN, kNPerM2(concrete * box.wall(index)))
          .downward(node(index, roof), kNPerM(above))
          .downward(node(index, floor), kNPerM(below));
      count(concrete * box.wall(index) * height + above + below, axes[index]);
    }

    /** A pressure, rightward for a sign of 1, that is linear above and below a kink. */
    private void press(int index, int sign, double kink, DoubleUnaryOperator pressure) {
      double[] levels =
          kink > floor + 1e-3 && kink < roof - 1e-3
              ? new double[] {floor, kink, roof}
              : new double[] {floor, roof};
      for (int i = 1; i < levels.length; i++) {
        boolean up = index < cells;
        double from = levels[up ? i - 1 : i];
        double to = levels[up ? i : i - 1];
        double origin = up ? floor : roof;
        on.partial(
            wall(index),
            FrameLoads.Direction.RIGHT,
            metres(abs(from - origin)),
            metres(abs(to - origin)),
            kNPerM2(sign * pressure.applyAsDouble(from)),
            kNPerM2(sign * pressure.applyAsDouble(to)));
      }
    }

    /** The slabs take the pressure at their inner faces, and the walls that along their axes. */
    private void fill(int cell) {
      double below = loads.inside(box.bottom);
      onRoof(axes[cell], axes[cell + 1], -loads.inside(box.bottom + box.height));
      on.uniform(bottom(cell), FrameLoads.Direction.DOWN, kNPerM2(below));
      count(below * (axes[cell + 1] - axes[cell]), (axes[cell] + axes[cell + 1]) / 2);
      press(cell, -1, box.bottom + loads.head(), loads::inside);
      press(cell + 1, 1, box.bottom + loads.head(), loads::inside);
    }

    /** The anchors' forces, so that the frame's forces include the secondary moments. */
    private void stress(LineLoad force, Length eccentricity) {
      LineMoment couple = force.times(eccentricity);
      on.rightward(node(0, roof), force)
          .rightward(node(cells, roof), force.negate())
          .rightward(node(0, floor), force)
          .rightward(node(cells, floor), force.negate())
          .couple(node(0, roof), couple.negate())
          .couple(node(cells, roof), couple)
          .couple(node(0, floor), couple)
          .couple(node(cells, floor), couple.negate());
    }
  }
}
