package io.kasen.temporary.anchor;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.temporary.anchor.Words.WORDS;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.tan;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Value;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Kranz's block between the wall and the middle of one row's body (深いすべり); River manual Part 3,
 * 1-2-4 5)(3)①. The factor divides by the anchors' force, where the manual prints the active
 * thrust.
 */
final class DeepSlip implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = AnchorRow.cite("(3)①");
  private static final Criterion SAFETY =
      Criterion.atLeast(WORDS.text("deepSlip"), CLAUSE).withSymbol("F_s");

  /** The ground that every block shares, down to the wall's virtual support and beyond. */
  record Site(
      SoilProfile ground,
      PressureDiagram active,
      double support,
      Pressure surcharge,
      Angle wallFriction)
      implements Serializable {}

  private final Site site;
  private final double x;
  private final double z;
  private final double slope;
  private final double friction;
  private final double soil;
  private final double load;
  private final double force;
  private final double inclination;
  private final String holders;

  DeepSlip(Site site, AnchorRow row, List<AnchorRow> rows) {
    this.site = site;
    x = row.pointAt(row.free + row.bond / 2).x().metres();
    z = max(0, row.depthAt(row.free + row.bond / 2));
    slope = Math.atan2(site.support - z, x);
    Length upper = metres(min(z, site.support));
    Length lower = metres(max(z, site.support));
    friction = Math.atan(site.ground.average(upper, lower, each -> each.frictionAngle().tan()));
    soil = x * meanOverburden(site.ground, upper, lower);
    // A surcharge on the block helps to hold it unless the slip line is steeper than φ.
    load = slope > friction ? site.surcharge.kNPerM2() * x : 0;
    List<AnchorRow> inside = rows.stream().filter(this::pulls).toList();
    force = inside.stream().mapToDouble(each -> each.demand.reaction().kNPerM()).sum();
    inclination =
        Math.atan2(
            inside.stream()
                .mapToDouble(each -> each.anchor.verticalLoad(each.demand.reaction()).kNPerM())
                .sum(),
            force);
    holders =
        inside.stream()
            .map(each -> Integer.toString(each.demand.number()))
            .collect(Collectors.joining(", "));
  }

  private static double meanOverburden(SoilProfile ground, Length upper, Length lower) {
    double stress = ground.effectiveOverburden(upper).kNPerM2();
    double sum = 0;
    double thickness = 0;
    for (SoilLayer layer : ground.splitAtWaterTable(upper, lower)) {
      UnitWeight weight =
          ground.isSubmergedAt(layer.top())
              ? layer.soil().submergedUnitWeight(ground.waterUnitWeight())
              : layer.soil().unitWeight();
      double gain = weight.times(layer.thickness()).kNPerM2();
      sum += (stress + gain / 2) * layer.thickness().metres();
      thickness += layer.thickness().metres();
      stress += gain;
    }
    return thickness > 0 ? sum / thickness : stress;
  }

  /** True if any of a row's body lies in the block, or in the flattest active wedge behind it. */
  private boolean pulls(AnchorRow row) {
    double from = row.free;
    double to = row.free + row.bond;
    // The depth below the slip surface is linear on each side of the block's back.
    return DoubleStream.of(from, to, min(to, max(from, x / row.anchor.run())))
        .anyMatch(
            length -> {
              double at = length * row.anchor.run();
              return row.depthAt(length)
                  <= 1e-6 + (at < x ? site.support + (z - site.support) * at / x : z - (at - x));
            });
  }

  private double thrust(double depth) {
    return site.active.between(Length.ZERO, metres(depth)).force().kNPerM();
  }

  private double frictionForce() {
    return (soil + load - (thrust(site.support) - thrust(z)) * site.wallFriction.tan())
        * tan(friction - slope);
  }

  private boolean closes() {
    return cos(friction - slope) > 1e-9 && cos(friction - slope - inclination) > 1e-9;
  }

  private double resistance() {
    return (thrust(site.support) - thrust(z) + frictionForce())
        / (1 + tan(inclination) * tan(friction - slope));
  }

  private double factor() {
    return force > 0 ? max(0, resistance()) / force : Double.POSITIVE_INFINITY;
  }

  Verdict judge(double required) {
    return closes()
        ? SAFETY.judge(factor(), required)
        : SAFETY.fail(Value.of(required), WORDS.text("noPolygon"));
  }

  List<Point> outline() {
    return Point.listOfMetres(0, -site.support, x, -z, x, 0);
  }

  void explain(Worksheet outer) {
    Worksheet sheet =
        outer
            .scope()
            .let("z_v", metres(site.support))
            .let("q", site.surcharge)
            .let("δ", site.wallFriction);
    sheet
        .step("x_c", WORDS.text("centreDistance"), CLAUSE)
        .is("(l_f + l_a/2)*cos(α)*cos(θ)", metres(x));
    sheet
        .step("z_c", WORDS.text("centreDepth"), CLAUSE)
        .is("max(0, z_a + (l_f + l_a/2)*sin(α))", metres(z));
    sheet.step("θ_s", WORDS.text("slipAngle"), CLAUSE).is("atan((z_v - z_c)/x_c)", radians(slope));
    sheet.step("φ", WORDS.text("slipFriction"), CLAUSE).fromSolver(radians(friction));
    sheet.step("σ'_m", WORDS.text("meanOverburden"), CLAUSE).fromSolver(kNPerM2(soil / x));
    sheet
        .step("W", WORDS.text("blockWeight"), CLAUSE)
        .is(load > 0 ? "(σ'_m + q)*x_c" : "σ'_m*x_c", kNPerM(soil + load));
    sheet.step("E_ah", WORDS.text("wallThrust"), CLAUSE).fromSolver(kNPerM(thrust(site.support)));
    sheet.step("E_1h", WORDS.text("backThrust"), CLAUSE).fromSolver(kNPerM(thrust(z)));
    sheet.step("R_h", WORDS.text("anchorForce", holders), CLAUSE).fromSolver(kNPerM(force));
    sheet.step("α_m", WORDS.text("meanInclination"), CLAUSE).fromSolver(radians(inclination));
    if (closes()) {
      sheet
          .step("E_rh", WORDS.text("frictionForce"), CLAUSE)
          .is("(W - (E_ah - E_1h)*tan(δ))*tan(φ - θ_s)", kNPerM(frictionForce()));
      sheet
          .step("R_max", WORDS.text("limitForce"), CLAUSE)
          .is("(E_ah - E_1h + E_rh)/(1 + tan(α_m)*tan(φ - θ_s))", kNPerM(resistance()));
      if (force > 0) {
        sheet.step("F_s", SAFETY.name(), CLAUSE).is("max(0, R_max)/R_h", factor());
      }
    }
  }
}
