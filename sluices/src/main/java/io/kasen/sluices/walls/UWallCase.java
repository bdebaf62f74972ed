package io.kasen.sluices.walls;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.walls.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.Westergaard;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.ForceFormula;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.stability.BasePressure;
import io.kasen.core.stability.StabilityDrawing;
import io.kasen.core.structure.section.SlabDesign;
import io.kasen.core.structure.section.StripForces;
import io.kasen.core.wall.retaining.FootingGround;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One case of a U-type wall, per metre: its loads, its stability and its section forces. An
 * earthquake pushes to the right.
 */
final class UWallCase implements Serializable {
  private static final int STEPS = 40;

  /** A rightward force that reaches the base through the left or the right stem. */
  private record Push(boolean left, double force, double level) implements Serializable {}

  final WallPressure near;
  private final WallPressure far;
  private final WallOutline wall;
  private final List<Push> pushes = new ArrayList<>();
  private final List<AppliedForce> forces = new ArrayList<>();
  private final Explanation terms;

  /** With the surcharge on the heels and, if there is any, without. */
  private final List<Resultant> resultants;

  UWallCase(SluiceWallSite site, WallOutline wall, boolean shaken) {
    this.wall = wall;
    terms = sheet -> sheet.let("B", metres(wall.width()));
    far = new WallPressure(site, wall, WallPressure.Kind.AT_REST, shaken);
    near = shaken ? new WallPressure(site, wall, WallPressure.Kind.SEISMIC_AT_REST, true) : far;
    double stem = near.concrete() * wall.stem() * wall.stemHeight();
    double base = near.concrete() * wall.width() * wall.base();
    double soil = near.onHeel() * wall.heel();
    String onHeel = "(γ*(H - t_b) + (γ_sat - γ)*max(0, h_b - t_b))*l_h";
    PressureDiagram water =
        near.hydrostatic(near.back)
            .minus(near.hydrostatic(near.front).between(Length.ZERO, metres(wall.stemHeight())));
    weigh(
        row("W_c", "selfWeight", ForceFormula.Direction.DOWN).is("γ_c*(2*t_w*(H - t_b) + B*t_b)"),
        2 * stem + base);
    weigh(row("W_s", "heelSoil", ForceFormula.Direction.DOWN).is("2*" + onHeel), 2 * soil);
    weigh(
        row("W_w", "innerWater", ForceFormula.Direction.DOWN).is("γ_w*l_t*(h_f - t_b)"),
        near.water() * near.overBase() * wall.toe());
    weigh(row("U", "uplift", ForceFormula.Direction.UP).is("γ_w*h_b*B"), uplift());
    push(row("E_1", "earth", ForceFormula.Direction.TOWARD_TOE), true, near.earth);
    push(row("E_2", "earth", ForceFormula.Direction.TOWARD_HEEL), false, far.earth);
    push(
        row("P_1", "waterPressure", ForceFormula.Direction.TOWARD_TOE)
            .is("γ_w*(h_b^2 - max(0, h_f - t_b)^2)/2"),
        true,
        water);
    push(row("P_2", "waterPressure", ForceFormula.Direction.TOWARD_HEEL).is("P_1"), false, water);
    pushBoth(
        row("H_w", "inertia", ForceFormula.Direction.TOWARD_TOE)
            .is("2*k_h*γ_c*t_w*(H - t_b)")
            .at("(H + t_b)/2"),
        2 * near.kh * stem,
        (wall.height() + wall.base()) / 2);
    pushBoth(
        row("H_b", "inertia", ForceFormula.Direction.TOWARD_TOE).is("k_h*γ_c*B*t_b").at("t_b/2"),
        near.kh * base,
        wall.base() / 2);
    pushBoth(
        row("H_s", "inertia", ForceFormula.Direction.TOWARD_TOE).is("k_h*W_s"),
        2 * near.kh * soil,
        near.heelCentroid());
    pushBoth(
        row("P_d", "hydrodynamic", ForceFormula.Direction.TOWARD_TOE)
            .is("2*7/12*γ_w*k_h*(h_f - t_b)^2")
            .at("t_b + 2/5*(h_f - t_b)"),
        2 * near.hydrodynamic(near.overBase()).horizontal().kNPerM(),
        wall.base() + 0.4 * near.overBase());
    double load = 2 * near.surcharge * wall.heel();
    List<AppliedForce> onHeels =
        load > 0
            ? List.of(
                row("W_q", "surcharge", ForceFormula.Direction.DOWN)
                    .is("2*q*l_h")
                    .at("B/2")
                    .force(kNPerM(load), metres(wall.width() / 2), terms))
            : List.of();
    List<AppliedForce> all = List.copyOf(forces);
    Load rest = () -> all;
    Load surcharge = () -> onHeels;
    Resultant whole =
        LoadCombination.of(near.name(), rest, surcharge)
            .citing(WingWall.STABILITY)
            .resultantOn(metres(wall.width()));
    resultants = load > 0 ? List.of(whole, whole.without(surcharge)) : List.of(whole);
  }

  private static ForceFormula row(String symbol, String key, ForceFormula.Direction direction) {
    return ForceFormula.of(symbol, WORDS.text(key), direction, WingWall.STABILITY);
  }

  private void push(ForceFormula row, boolean left, PressureDiagram pressure) {
    pressure
        .centroid()
        .ifPresent(
            depth -> {
              AppliedForce force =
                  row.force(pressure.force(), metres(wall.height()).minus(depth), terms);
              forces.add(force);
              pushes.add(new Push(left, force.horizontal().kNPerM(), force.arm().metres()));
            });
  }

  /** Each stem takes half. */
  private void pushBoth(ForceFormula row, double force, double level) {
    if (force != 0) {
      forces.add(row.force(kNPerM(force), metres(level), terms));
      pushes.addAll(List.of(new Push(true, force / 2, level), new Push(false, force / 2, level)));
    }
  }

  private void weigh(ForceFormula row, double force) {
    if (force != 0) {
      forces.add(row.at("B/2").force(kNPerM(force), metres(wall.width() / 2), terms));
    }
  }

  private double uplift() {
    return near.water() * near.back * wall.width();
  }

  /** Overturning, sliding, bearing and flotation. */
  Assessment stability(FootingGround ground, Setting<Double> flotation) {
    Check<Resultant> check = ground.stability(near.loads());
    Assessment body =
        resultants.size() == 1
            ? check.assess(resultants.get(0))
            : Assessment.all(
                List.of(
                    check.assess(resultants.get(0)).named(WORDS.text("loaded")),
                    check.assess(resultants.get(1)).named(WORDS.text("unloaded"))));
    if (uplift() > 0) {
      double weight = resultants.get(resultants.size() - 1).vertical().kNPerM() + uplift();
      Criterion floating =
          Criterion.atLeast(WORDS.text("flotation"), WingWall.STABILITY.recalled())
              .withSymbol("F_u");
      body =
          Assessment.all(
              List.of(
                  body,
                  Assessment.of(
                      floating.judge(weight / uplift(), flotation.get()),
                      sheet -> {
                        sheet
                            .input("", WORDS.text("flotationSafety"), flotation)
                            .step("W", WORDS.text("heldDown"), floating.clause())
                            .fromTable(kNPerM(weight));
                        sheet
                            .step("F_u", floating.name(), floating.clause())
                            .is("W/(γ_w*h_b*B)", weight / uplift());
                      })));
    }
    return body.withWarnings(near.warnings())
        .explainedBy(sheet -> explain(ground, sheet))
        .named(near.name());
  }

  /**
   * At the foot of the left or right stem; a positive moment stretches its back. Its own weight is
   * left out.
   */
  StripForces stemForces(boolean left) {
    Length foot = metres(wall.stemHeight());
    PressureDiagram pressure = (left ? near : far).net().between(Length.ZERO, foot);
    LineLoad inertia = kNPerM(near.kh * near.concrete() * wall.stem() * wall.stemHeight());
    Westergaard water = near.hydrodynamic(near.overBase());
    int sign = left ? 1 : -1;
    return StripForces.of(
            pressure
                .momentAbout(foot)
                .plus(inertia.times(foot.dividedBy(2)).plus(water.moment()).times(sign)))
        .withShear(pressure.force().plus(inertia.plus(water.horizontal()).times(sign)));
  }

  /** Adds the forces along the base, if there is a reaction to carry it. */
  boolean addTo(SlabDesign.Builder slab) {
    for (Resultant resultant : resultants) {
      PressureDiagram upward = upward(resultant).orElse(null);
      if (upward == null) {
        return false;
      }
      for (int i = 0; i <= STEPS; i++) {
        double x = wall.heel() + wall.stem() / 2 + (wall.toe() + wall.stem()) * i / STEPS;
        slab.addBending(place(x), baseForces(resultant, upward, x, 1), near.loads());
        x = wall.heel() + wall.stem() + wall.toe() * i / STEPS;
        slab.addShear(place(x), baseForces(resultant, upward, x, 1), near.loads());
      }
      if (wall.heel() > 0) {
        slab.add(
            place(wall.heel()),
            baseForces(resultant, upward, wall.heel(), 0).withCompression(LineLoad.ZERO),
            near.loads());
        slab.add(
            place(wall.width() - wall.heel()),
            baseForces(resultant, upward, wall.width() - wall.heel(), 2)
                .withCompression(LineLoad.ZERO),
            near.loads());
      }
      StripForces end = baseForces(resultant, upward, wall.width(), 2);
      double residual =
          (abs(end.moment().kNmPerM()) / wall.width()
                  + abs(end.shear().kNPerM())
                  + abs(end.compression().kNPerM()))
              / (near.earth.force().kNPerM() + resultant.vertical().kNPerM());
      if (!(residual < 1e-7)) {
        throw new ConvergenceException(
            "the equilibrium of the wall's base", residual, "check the sizes of the wall");
      }
    }
    return true;
  }

  private Text place(double x) {
    return WORDS.text("at", near.name(), Math.rint(1000 * x) / 1000);
  }

  /** The net upward load along the base. */
  private Optional<PressureDiagram> upward(Resultant resultant) {
    double b = wall.width();
    double inner = wall.heel() + wall.stem();
    double onHeel = near.onHeel() + (resultants.indexOf(resultant) == 0 ? near.surcharge : 0);
    double stem = near.concrete() * wall.stemHeight();
    return BasePressure.of(resultant)
        .map(
            pressure ->
                reaction(pressure, resultant.eccentricity().isNegative())
                    .plus(level(0, b, near.water() * near.back - near.concrete() * wall.base()))
                    .minus(level(0, wall.heel(), onHeel))
                    .minus(level(b - wall.heel(), b, onHeel))
                    .minus(level(wall.heel(), inner, stem))
                    .minus(level(b - inner, b - wall.heel(), stem))
                    .minus(level(inner, b - inner, near.water() * near.overBase())));
  }

  private PressureDiagram reaction(BasePressure pressure, boolean leansLeft) {
    Length b = metres(wall.width());
    Pressure least = pressure.atHeel().min(pressure.atToe()).max(Pressure.ZERO);
    return (leansLeft
            ? PressureDiagram.from(Length.ZERO, pressure.peak()).to(pressure.contactLength(), least)
            : PressureDiagram.from(b.minus(pressure.contactLength()), least).to(b, pressure.peak()))
        .build();
  }

  private static PressureDiagram level(double from, double to, double pressure) {
    return to > from
        ? PressureDiagram.uniform(metres(from), metres(to), kNPerM2(pressure))
        : PressureDiagram.NONE;
  }

  /**
   * From what lies left of a section, with this many stems. The friction is spread evenly along the
   * underside.
   */
  private StripForces baseForces(Resultant resultant, PressureDiagram upward, double x, int stems) {
    PressureDiagram part = upward.between(Length.ZERO, metres(x));
    double friction = resultant.horizontal().kNPerM() * x / wall.width();
    double thrust = -friction;
    double moment = part.momentAbout(metres(x)).kNmPerM() + friction * wall.base() / 2;
    for (Push push : pushes) {
      if (stems > (push.left() ? 0 : 1)) {
        thrust += push.force();
        moment += push.force() * (push.level() - wall.base() / 2);
      }
    }
    return StripForces.of(kNmPerM(moment)).withCompression(kNPerM(thrust)).withShear(part.force());
  }

  /** With all the surcharge, between the stems. */
  Optional<StripForces> baseForcesAt(double x) {
    return upward(resultants.get(0)).map(upward -> baseForces(resultants.get(0), upward, x, 1));
  }

  private void explain(FootingGround ground, Worksheet sheet) {
    near.explain(sheet);
    ground.explanation(near.loads()).explain(sheet);
    Length foot = metres(wall.stemHeight());
    PressureDiagram pressure = near.net().between(Length.ZERO, foot);
    sheet
        .table(pressure.table(WORDS.text("pressures"), foot))
        .let("M_p", pressure.momentAbout(foot))
        .let("P", pressure.force());
    String depth = "max(0, h_f - t_b)";
    sheet
        .step("M_w", WORDS.text("stemMoment"), WingWall.STABILITY)
        .is(
            "M_p"
                + (near.shaken
                    ? " + k_h*γ_c*t_w*(H - t_b)^2/2 + 7/30*γ_w*k_h*" + depth + "^3"
                    : ""),
            stemForces(true).moment());
    sheet
        .step("S_w", WORDS.text("stemShear"), WingWall.STABILITY)
        .is(
            "P" + (near.shaken ? " + k_h*γ_c*t_w*(H - t_b) + 7/12*γ_w*k_h*" + depth + "^2" : ""),
            stemForces(true).shear());
    Figure.Builder figure = Figure.drawing(WORDS.text("forcesOf", near.name()));
    if (near.overBase() > 0) {
      figure
          .line(
              Point.listOfMetres(
                  wall.heel() + wall.stem(),
                  near.front,
                  wall.heel() + wall.stem() + wall.toe(),
                  near.front),
              Pen.WATER)
          .legend(WORDS.text("waterLine"));
    }
    StabilityDrawing.addTo(figure, wall.points(), resultants.get(0));
    sheet.figure(figure.build());
    if (baseForcesAt(0).isPresent()) {
      double[] xs =
          IntStream.rangeClosed(-1, STEPS + 1)
              .mapToDouble(
                  i ->
                      wall.heel()
                          + wall.stem() / 2
                          + (wall.toe() + wall.stem()) * max(0, min(STEPS, i)) / STEPS)
              .toArray();
      double[] ys = new double[xs.length];
      for (int i = 1; i < xs.length - 1; i++) {
        ys[i] = baseForcesAt(xs[i]).orElseThrow().moment().kNmPerM();
      }
      sheet.figure(
          Figure.chart(
                  WORDS.text("baseMoments", near.name()),
                  Figure.Axis.of(WORDS.text("distance"), "m"),
                  Figure.Axis.of(WORDS.text("moment"), "kN·m/m").reversed())
              .area(xs, ys, Pen.DIAGRAM)
              .build());
    }
  }
}
