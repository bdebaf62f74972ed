package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.hydraulics.Westergaard;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.ForceFormula;
import io.kasen.core.load.ForceFormula.Direction;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The forces of one case on a {@link GateBody}, for each metre of its breadth. */
final class GateForces {
  private final GateBody body;
  private final GateCase loads;
  private final Direction shaken;
  private final List<AppliedForce> forces = new ArrayList<>();
  private final double base;
  private final double breadth;
  private final double t;
  private final double underside;
  private final double w;

  /** The loaded width over the breadth. */
  private final double reach;

  /** The depths of water over the slab's underside, in front and behind. */
  private final double[] depths;

  private Explanation terms = sheet -> {};

  private GateForces(GateBody body, GateCase loads, boolean towardFront) {
    this.body = body;
    this.loads = loads;
    shaken = towardFront ? Direction.TOWARD_HEEL : Direction.TOWARD_TOE;
    base = body.base(loads).metres();
    breadth = body.breadth(loads).metres();
    t = body.thickness.metres();
    double level = body.sill.metres() - t;
    underside = level;
    w = body.water.get().kNPerM3();
    reach = loads.across ? 1 : body.loadedWidth.over(body.width);
    depths =
        Stream.of(loads.front, loads.rear)
            .mapToDouble(water -> water == null ? 0 : max(0, water.metres() - level))
            .toArray();
  }

  static Resultant of(GateBody body, GateCase loads, boolean towardFront, Text name) {
    GateForces rows = new GateForces(body, loads, towardFront);
    rows.weights();
    rows.water(0);
    rows.water(1);
    rows.uplift();
    for (GateCase.Added each : loads.added) {
      LineLoad force = each.force().dividedBy(body.breadth(loads));
      rows.forces.add(
          each.vertical()
              ? AppliedForce.vertical(each.name(), force, each.place())
              : AppliedForce.horizontal(
                  each.name(), force, each.place().minus(metres(rows.underside))));
    }
    List<AppliedForce> all = List.copyOf(rows.forces);
    Load load = () -> all;
    return LoadCombination.of(name, load).citing(GateRules.BODY).resultantOn(body.base(loads));
  }

  /** The rows that follow share these symbols, with the base B and the breadth W. */
  private void define(Explanation more) {
    Length b = metres(base);
    Length across = metres(breadth);
    double r = reach;
    double kh = loads.kh;
    terms = sheet -> more.explain(sheet.let("B", b).let("W", across).let("r", r).let("k_h", kh));
  }

  private void add(
      String symbol,
      Text name,
      Direction direction,
      String formula,
      double size,
      String at,
      double arm) {
    if (size != 0) {
      forces.add(
          ForceFormula.of(symbol, name, direction, GateRules.BODY)
              .is(formula)
              .at(at)
              .force(kNPerM(size), metres(arm), terms));
    }
  }

  private void weights() {
    double concrete = body.concrete.get().kNPerM3();
    double height = body.pierHeight().metres();
    double slab = concrete * base * t;
    double pier = concrete * body.pierWidth.metres() * body.length().metres() * height / breadth;
    List<GateBody.Weight> added = loads.bare ? List.of() : body.weights;
    Length level = metres(underside);
    define(
        sheet -> {
          sheet.let("z_0", level);
          for (int i = 1; i <= added.size(); i++) {
            sheet
                .let("G_" + i, added.get(i - 1).weight())
                .let("x_" + i, added.get(i - 1).centroid().x())
                .let("z_" + i, added.get(i - 1).centroid().y());
          }
        });
    Text inertia = WORDS.text("inertia");
    add("W_s", WORDS.text("slab"), Direction.DOWN, "γ_c*B*t", slab, "B/2", base / 2);
    add("W_p", WORDS.text("piers"), Direction.DOWN, "γ_c*b_p*L_s*h_p/W", pier, "B/2", base / 2);
    for (int i = 1; i <= added.size(); i++) {
      GateBody.Weight each = added.get(i - 1);
      add(
          "D_" + i,
          each.name(),
          Direction.DOWN,
          "G_" + i + "/W",
          each.weight().kN() / breadth,
          loads.across ? "B/2" : "x_" + i,
          loads.across ? base / 2 : each.centroid().x().metres());
    }
    add("H_s", inertia, shaken, "k_h*W_s", loads.kh * slab, "t/2", t / 2);
    add("H_p", inertia, shaken, "k_h*W_p", loads.kh * pier, "t + h_p/2", t + height / 2);
    for (int i = 1; i <= added.size(); i++) {
      GateBody.Weight each = added.get(i - 1);
      add(
          "H_" + i,
          inertia,
          shaken,
          "k_h*D_" + i,
          loads.kh * each.weight().kN() / breadth,
          "z_" + i + " - z_0",
          each.centroid().y().metres() - underside);
    }
  }

  /** Side 0 is the front. Water that tops the gate still presses over its whole depth. */
  private void water(int side) {
    double d = depths[side];
    double h = max(0, d - t);
    String n = "_" + (side + 1);
    define(sheet -> sheet.let("d", metres(d)).let("h", metres(h)));
    Direction push = side == 0 ? Direction.TOWARD_TOE : Direction.TOWARD_HEEL;
    add("P" + n, WORDS.text("waterPressure"), push, "γ_w*d^2/2", w * d * d / 2, "d/3", d / 3);
    add(
        "G" + n,
        WORDS.text("waterPressure"),
        push,
        "(r - 1)*γ_w*h^2/2",
        (reach - 1) * w * h * h / 2,
        "t + h/3",
        t + h / 3);
    Westergaard moving = Westergaard.of(metres(h), body.water.get(), loads.kh);
    add(
        "E" + n,
        WORDS.text("hydrodynamic"),
        shaken,
        "r*7/12*γ_w*k_h*h^2",
        reach * moving.forceAbove(metres(h)).kNPerM(),
        "t + 2/5*h",
        t + moving.armAbove(metres(h)).metres());
    double pier = body.pierWidth.metres();
    double gate = body.gatePosition.metres();
    double wet = loads.across ? (base - pier) / 2 : side == 0 ? gate : base - gate;
    String length = loads.across ? "(B - b_p)/2" : side == 0 ? "x_g" : "(B - x_g)";
    String half = loads.across ? "(B - b_p)/4" : length + "/2";
    add(
        "V" + n,
        WORDS.text("waterLoad"),
        Direction.DOWN,
        "γ_w*h*" + length + (loads.across ? "" : "*(1 - b_p/W)"),
        w * h * wet * (loads.across ? 1 : 1 - pier / breadth),
        side == 0 ? half : "B - " + half,
        side == 0 ? wet / 2 : base - wet / 2);
  }

  /** A trapezoid between each pair of cut-offs; across the flow, one from edge to edge. */
  private void uplift() {
    GateFloor floor = body.floor;
    List<Length> xs =
        loads.across
            ? List.of(Length.ZERO, metres(base))
            : floor.breaks(Length.ZERO, body.length());
    Length front = metres(depths[0]);
    Length rear = metres(depths[1]);
    Length whole = loads.across ? metres(base) : floor.wholePath();
    for (int i = 1; i < xs.size(); i++) {
      Length from = xs.get(i - 1);
      Length length = xs.get(i).minus(from);
      Length first = loads.across ? from : floor.travelled(from, true);
      Length last = loads.across ? length : floor.travelled(xs.get(i), false);
      double a = w * (depths[1] + (depths[0] - depths[1]) * (1 - first.over(whole)));
      double b = w * (depths[1] + (depths[0] - depths[1]) * (1 - last.over(whole)));
      define(
          sheet -> {
            sheet
                .let("d_1", front)
                .let("d_2", rear)
                .let("S", whole)
                .let("x", from)
                .let("l", length);
            sheet
                .let("s", first)
                .step("u_a", WORDS.text("upliftAt", from), GateRules.BODY)
                .is("γ_w*(d_2 + (d_1 - d_2)*(1 - s/S))", kNPerM2(a));
            sheet
                .let("s", last)
                .step("u_b", WORDS.text("upliftAt", from.plus(length)), GateRules.BODY)
                .is("γ_w*(d_2 + (d_1 - d_2)*(1 - s/S))", kNPerM2(b));
          });
      add(
          "U_" + i,
          WORDS.text("uplift"),
          Direction.UP,
          "(u_a + u_b)*l/2",
          (a + b) * length.metres() / 2,
          "x + l*(u_a + 2*u_b)/(3*(u_a + u_b))",
          from.metres() + length.metres() * (a + 2 * b) / (3 * (a + b)));
    }
  }
}
