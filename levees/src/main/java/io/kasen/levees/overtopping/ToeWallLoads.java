package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.overtopping.Words.WORDS;
import static java.lang.Math.pow;
import static java.lang.Math.tan;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Value;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.Soil;
import java.io.Serializable;
import java.util.List;

/** The forces on a toe wall in kN per metre, with arms in metres from its front bottom corner. */
final class ToeWallLoads implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = OverflowToeWall.STABILITY;
  private static final Clause EARTH = TechnicalNote.clause("5.4.4(2)②A");

  private final OverflowToeWall wall;
  private final OverflowBlockSliding blocks;
  private final Soil body;
  private final Coulomb coulomb;
  private final double offset;
  private final double weight;
  private final double weightArm;
  private final double active;
  private final double turning;
  private final double turningAt;
  private final double shear;
  private final double driving;
  private final double resisting;
  private final double overturning;
  private final double restoring;

  ToeWallLoads(OverflowToeWall wall, OverflowBlockSliding blocks, Soil body) {
    this.wall = wall;
    this.blocks = blocks;
    this.body = body;
    SlopeOverflow flow = blocks.flow;
    double d = wall.height.metres();
    double top = wall.topWidth.metres();
    double base = wall.baseWidth().metres();
    offset = d * wall.front.run();
    weight = (wall.unitWeight.kNPerM3() - TechnicalNote.WATER) * (top + base) * d / 2;
    weightArm =
        (base * base + base * top + top * top + offset * (base + 2 * top)) / (3 * (top + base));
    coulomb =
        Coulomb.active(body.frictionAngle())
            .wallFriction(wallFriction())
            .wallAngle(wall.back.angleFromVertical())
            .groundAngle(flow.angle)
            .build();
    active = coulomb.coefficient() * saturated().kNPerM3() * d * d / 2;
    turning =
        (1 - flow.angle.cos())
            / flow.angle.sin()
            * flow.depth().metres()
            * pow(flow.velocity().mPerS(), 2);
    turningAt = flow.depth().metres() / (2 * flow.angle.sin());
    shear = TechnicalNote.shear(wall.roughness.get(), flow.discharge(), flow.depth()).kNPerM2();
    Angle dip = wallFriction().plus(wall.back.angleFromVertical());
    double thrust = blocks.thrust().kNPerM();
    double passive = wall.ground == null ? 0 : 0.5 * wall.ground.thrust(wall.front).kNPerM();
    driving = active * dip.cos() + shear * top + thrust * flow.angle.cos();
    resisting =
        wall.friction.get()
                * (active * dip.sin()
                    + (landsBeyond() ? 0 : turning)
                    + weight
                    + thrust * flow.angle.sin())
            + passive;
    overturning = active * dip.cos() * d / 3 + shear * top * d + thrust * flow.angle.cos() * d;
    restoring =
        active * dip.sin() * (2 * base + offset + top) / 3
            + turning * ((landsBeyond() ? 0 : offset) + top - turningAt)
            + weight * weightArm
            + thrust * flow.angle.sin() * (offset + top)
            + (wall.ground == null ? 0 : passive * wall.ground.depth.metres() / 3);
  }

  private Angle wallFriction() {
    return body.frictionAngle().times(2.0 / 3);
  }

  private UnitWeight saturated() {
    return body.saturatedUnitWeight(kNPerM3(TechnicalNote.WATER));
  }

  /** Then the turning flow keeps only the note's adverse moment, and adds no friction. */
  private boolean landsBeyond() {
    return turningAt > wall.topWidth.metres();
  }

  void judge(RuleList rules) {
    rules
        .require(
            WORDS.text("sliding"), resisting / driving, Comparison.AT_LEAST, wall.required.get())
        .require(
            WORDS.text("overturning"),
            restoring / overturning,
            Comparison.AT_LEAST,
            wall.required.get())
        .warnIf(landsBeyond(), WORDS.text("beyond"))
        .warn(wall.ground == null ? List.of() : wall.ground.warnings(wall.front))
        .explain(this::explainForces)
        .explain(this::explainBalance)
        .explain(sheet -> sheet.figure(drawing()));
  }

  private void explainForces(Worksheet sheet) {
    blocks
        .flow
        .defineOn(sheet)
        .let("ρ_w", Value.of(1, "t/m³"))
        .input("D", WORDS.text("wallHeight"), wall.height)
        .input("B_1", WORDS.text("topWidth"), wall.topWidth)
        .input("B_2", WORDS.text("baseWidth"), wall.baseWidth())
        .input("f", WORDS.text("frontOffset"), metres(offset))
        .input("θ_b", WORDS.text("backAngle"), wall.back.angleFromVertical())
        .input("γ_c", WORDS.text("wallUnitWeight"), wall.unitWeight)
        .input("γ_t", WORDS.text("saturated"), saturated())
        .input("φ_1", WORDS.text("bodyFriction"), body.frictionAngle())
        .input("μ", WORDS.text("friction"), wall.friction)
        .input("n", WORDS.text("roughness"), wall.roughness)
        .input("F_req", WORDS.text("required"), wall.required);
    sheet
        .step("W_w", WORDS.text("wallWeight"), CLAUSE)
        .is("(γ_c - 9.8)*(B_1 + B_2)*D/2", kNPerM(weight));
    sheet
        .step("x_W", WORDS.text("weightArm"), CLAUSE)
        .is("(B_2^2 + B_1*B_2 + B_1^2 + f*(B_2 + 2*B_1))/(3*(B_1 + B_2))", metres(weightArm));
    sheet.step("δ_1", WORDS.text("wallFriction"), EARTH).is("2*φ_1/3", wallFriction());
    coulomb.explain(sheet.scope());
    sheet
        .let("K_A", coulomb.coefficient())
        .step("P_A", WORDS.text("active"), EARTH)
        .is("K_A*γ_t*D^2/2", kNPerM(active));
    if (wall.ground != null) {
      wall.ground.explain(wall.front, sheet);
    }
    sheet
        .step("P_N", WORDS.text("turning"), OverflowToeWall.FLOW)
        .is("(1 - cos(θ))/sin(θ)*ρ_w*h_0*v_0^2", kNPerM(turning));
    sheet
        .step("X_N", WORDS.text("turningAt"), OverflowToeWall.FLOW)
        .is("h_0/(2*sin(θ))", metres(turningAt));
    sheet
        .step("τ", WORDS.text("shear"), OverflowToeWall.FLOW)
        .is("9.8*n^2*q^2/h_0^(7/3)", kNPerM2(shear));
    if (blocks.thrust().isPositive()) {
      blocks.explainThrust(sheet);
    }
  }

  private void explainBalance(Worksheet sheet) {
    boolean held = blocks.thrust().isPositive();
    boolean passive = wall.ground != null;
    String dip = wall.back.run() == 0 ? "(δ_1)" : "(δ_1 + θ_b)";
    String rear = offset == 0 ? "B_1" : "f + B_1";
    sheet
        .step("F_H", WORDS.text("driving"), CLAUSE)
        .is("P_A*cos" + dip + " + τ*B_1" + (held ? " + N_B*cos(θ)" : ""), kNPerM(driving));
    sheet
        .step("F_V", WORDS.text("resisting"), CLAUSE)
        .is(
            "μ*(P_A*sin"
                + dip
                + (landsBeyond() ? "" : " + P_N")
                + " + W_w"
                + (held ? " + N_B*sin(θ))" : ")")
                + (passive ? " + 0.5*P_P" : ""),
            kNPerM(resisting));
    sheet.step("F_s", WORDS.text("sliding"), CLAUSE).is("F_V/F_H", resisting / driving);
    sheet
        .step("M_H", WORDS.text("overturningMoment"), CLAUSE)
        .is(
            "P_A*cos" + dip + "*D/3 + τ*B_1*D" + (held ? " + N_B*cos(θ)*D" : ""),
            kNmPerM(overturning));
    sheet
        .step("M_V", WORDS.text("resistingMoment"), CLAUSE)
        .is(
            "P_A*sin"
                + dip
                + (wall.back.run() == 0 ? "*B_2" : "*(2*B_2 + " + rear + ")/3")
                + " + P_N*("
                + (landsBeyond() ? "B_1" : rear)
                + " - X_N) + W_w*x_W"
                + (held ? " + N_B*sin(θ)*(" + rear + ")" : "")
                + (passive ? " + 0.5*P_P*H_p/3" : ""),
            kNmPerM(restoring));
    sheet.step("F_o", WORDS.text("overturning"), CLAUSE).is("M_V/M_H", restoring / overturning);
  }

  private Figure drawing() {
    double d = wall.height.metres();
    double top = wall.topWidth.metres();
    double reach = 0.6 * d;
    Angle slope = blocks.flow.angle;
    Angle dip = wallFriction().plus(wall.back.angleFromVertical());
    double h = blocks.flow.depth().metres();
    double bend = h * tan(slope.radians() / 2);
    double back = -2 * d * wall.back.run() / 3;
    double middle = top + offset - weightArm;
    double far = top + offset + 1.5 * d;
    Figure.Builder figure =
        Figure.drawing(WORDS.text("wallDrawing"))
            .area(wall.outline(Point.ofMetres(0, 0)), Pen.CONCRETE)
            .line(Point.listOfMetres(-2 * d, 2 * d * slope.tan(), 0, 0, far, 0), Pen.SOLID)
            .line(
                Point.listOfMetres(bend - 2 * d, h + 2 * d * slope.tan(), bend, h, far, h),
                Pen.WATER)
            .legend(WORDS.text("overflowLine"))
            .arrow(
                Point.ofMetres(back - reach * dip.cos(), -2 * d / 3 + reach * dip.sin()),
                Point.ofMetres(back, -2 * d / 3),
                Pen.SOLID,
                force("PA", active))
            .arrow(
                Point.ofMetres(turningAt, reach),
                Point.ofMetres(turningAt, 0),
                Pen.SOLID,
                force("PN", turning))
            .arrow(
                Point.ofMetres(middle, -0.4 * d),
                Point.ofMetres(middle, -0.9 * d),
                Pen.SOLID,
                force("Ww", weight))
            .dimension(Point.ofMetres(far, -d), Point.ofMetres(far, 0))
            .dimension(
                Point.ofMetres(-d * wall.back.run(), -1.2 * d),
                Point.ofMetres(top + offset, -1.2 * d));
    if (blocks.thrust().isPositive()) {
      figure.arrow(
          Point.ofMetres(-reach * slope.cos(), reach * slope.sin()),
          Point.ofMetres(0, 0),
          Pen.EMPHASIS,
          force("NB", blocks.thrust().kNPerM()));
    }
    if (wall.ground != null && wall.ground.counts(wall.front)) {
      double y = wall.ground.depth.metres() / 3 - d;
      double x = top - y * wall.front.run();
      figure.arrow(
          Point.ofMetres(x + reach, y),
          Point.ofMetres(x, y),
          Pen.SOLID,
          force("0.5 PP", 0.5 * wall.ground.thrust(wall.front).kNPerM()));
    }
    return figure.build();
  }

  private static Text force(String symbol, double size) {
    return Text.of(symbol + " " + kNPerM(size).asValue().format(3));
  }
}
