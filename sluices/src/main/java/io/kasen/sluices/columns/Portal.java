package io.kasen.sluices.columns;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.m4;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.sluices.columns.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.FrameLoads;
import io.kasen.core.structure.FrameMember;
import io.kasen.core.structure.FrameSolution;
import io.kasen.core.structure.PlaneFrame;
import io.kasen.core.structure.section.SectionForces;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns and the deck as a plane frame across the barrel, fixed at their feet. It is
 * symmetric, so horizontal loads act one way only.
 */
final class Portal implements Serializable {
  static final List<StressIncrease> CASES =
      List.of(StressIncrease.NORMAL, StressIncrease.WIND, StressIncrease.EARTHQUAKE);
  private static final int DEAD = -2;
  private static final int EVERY_GATE = -1;

  /**
   * A solved case.
   *
   * @param hoisted the gate being hoisted, from 0; or every gate, or no live load at all
   */
  record Solved(StressIncrease loads, int hoisted, FrameSolution<Force, Moment> forces)
      implements Serializable {
    boolean isLive() {
      return hoisted != DEAD;
    }

    /** Whether every bay has the same load. */
    boolean isEven() {
      return hoisted < 0;
    }

    Text live() {
      if (hoisted >= 0) {
        return WORDS.text("oneGate", hoisted + 1);
      }
      return isLive() ? WORDS.text("allGates") : WORDS.text("deadOnly");
    }

    SectionForces at(String member, Length position) {
      return SectionForces.of(forces.moment(member).at(position))
          .withCompression(forces.thrust(member).at(position))
          .withShear(forces.shear(member).at(position));
    }
  }

  final List<Solved> solutions = new ArrayList<>();
  private final ColumnLoads loads;
  private final ColumnFrame shape;
  private final PlaneFrame<Force, Moment, LineLoad> frame;

  Portal(ColumnLoads loads, Pressure modulus) {
    this.loads = loads;
    shape = loads.frame;
    var members = PlaneFrame.ofMembers();
    for (int i = 0; i <= shape.bays; i++) {
      Point foot = Point.ofMetres(i * shape.spacing, 0);
      members
          .member(
              solid(
                  FrameMember.between(column(i), foot, head(i)), modulus, shape.depth, shape.width))
          .fix(foot);
      if (i > 0) {
        members.member(
            solid(
                FrameMember.between(beam(i - 1), head(i - 1), head(i)),
                modulus,
                shape.beamWidth.get().metres(),
                shape.deckThickness));
      }
    }
    frame = members.build();
    for (StressIncrease of : CASES) {
      int end = shape.bays > 1 ? shape.bays : 0;
      for (int hoisted = DEAD;
          hoisted < (of == StressIncrease.EARTHQUAKE ? EVERY_GATE : end);
          hoisted++) {
        solutions.add(solve(of, hoisted));
      }
    }
  }

  static String column(int index) {
    return "C" + (index + 1);
  }

  static String beam(int bay) {
    return "D" + (bay + 1);
  }

  private static FrameMember<Force> solid(
      FrameMember.Line line, Pressure modulus, double outOfPlane, double inPlane) {
    return line.section(
        modulus, squareMetres(outOfPlane * inPlane), m4(outOfPlane * pow(inPlane, 3) / 12));
  }

  private Point head(int column) {
    return Point.ofMetres(column * shape.spacing, shape.axis());
  }

  /** The load along the deck. */
  double spread(boolean live) {
    return (loads.weight(ColumnLoads.Seat.SPREAD) + (live ? loads.crowdOnDeck() : 0))
        / shape.deckLength().metres();
  }

  private Solved solve(StressIncrease of, int hoisted) {
    boolean live = hoisted != DEAD;
    FrameLoads<Force, Moment, LineLoad> on = frame.loads();
    double w = spread(live);
    double reach = shape.overhang + shape.width / 2;
    on.downward(head(0), kN(w * reach))
        .downward(head(shape.bays), kN(w * reach))
        .couple(head(0), kNm(-w * reach * reach / 2))
        .couple(head(shape.bays), kNm(w * reach * reach / 2));
    for (int bay = 0; bay < shape.bays; bay++) {
      double gate =
          loads.weight(ColumnLoads.Seat.EACH_BAY) / shape.bays
              + (hoisted == EVERY_GATE || hoisted == bay ? loads.hoisting : 0);
      on.uniform(beam(bay), FrameLoads.Direction.DOWN, kNPerM(w))
          .point(beam(bay), FrameLoads.Direction.DOWN, metres(shape.spacing / 2), kN(gate));
    }
    Force bridge = kN(loads.weight(ColumnLoads.Seat.MIDDLE) + (live ? loads.crowdOnBridge() : 0));
    if (shape.bays % 2 == 0) {
      on.downward(head(shape.bays / 2), bridge);
    } else {
      on.point(beam(shape.bays / 2), FrameLoads.Direction.DOWN, metres(shape.spacing / 2), bridge);
    }
    for (ColumnLoads.Part part : loads.parts) {
      push(on, part, loads.push(part, of, ColumnFrame.Direction.ACROSS));
    }
    return new Solved(of, hoisted, on.solve());
  }

  /**
   * A force above the deck's centre line also presses down one outer column and lifts the other.
   */
  private void push(FrameLoads<Force, Moment, LineLoad> on, ColumnLoads.Part part, double force) {
    double shaft = shape.height - shape.deckThickness;
    for (int i = 0; i <= shape.bays; i++) {
      if (part.seat() == ColumnLoads.Seat.COLUMNS) {
        LineLoad weight = kNPerM(part.weight() / (shape.columns() * shaft));
        LineLoad side = kNPerM(force / (shape.columns() * shaft));
        on.partial(column(i), FrameLoads.Direction.DOWN, Length.ZERO, metres(shaft), weight, weight)
            .partial(column(i), FrameLoads.Direction.RIGHT, Length.ZERO, metres(shaft), side, side);
      } else {
        on.rightward(head(i), kN(force / shape.columns()));
      }
    }
    if (part.seat() != ColumnLoads.Seat.COLUMNS) {
      Force tipping = kN(force * (part.level() - shape.axis()) / (shape.bays * shape.spacing));
      on.downward(head(shape.bays), tipping).downward(head(0), tipping.negate());
    }
  }
}
