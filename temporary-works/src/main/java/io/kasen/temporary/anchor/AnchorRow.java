package io.kasen.temporary.anchor;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.temporary.anchor.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** One row of {@link AnchorRows}, with its force and lengths. */
public final class AnchorRow implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause FORCE = cite("(7)");
  private static final Clause FREE = cite("(4)②");
  private static final Clause BODY = cite("(4)③");
  private static final double STEP = 0.5;
  private static final double LEAST_FREE = 4;
  private static final double LEAST_BOND = 3;
  private static final double MOST_BOND = 10;
  private static final double COVER = 3;
  private static final double SAFETY = 1.5;

  /** Where a row stands and what it must hold. */
  record Demand(int number, Length depth, GroundAnchor anchor, LineLoad reaction)
      implements Serializable {}

  final Demand demand;
  final GroundAnchor anchor;
  final double free;
  final double bond;
  private final SoilProfile ground;
  private final double toWedge;

  /** The shortest row that the rules for one anchor allow. */
  AnchorRow(Demand demand, SoilProfile ground, double toWedge) {
    this(
        demand,
        ground,
        toWedge,
        demand.anchor.freeLength != null
            ? demand.anchor.freeLength.metres()
            : Digits.roundUp(max(neededFree(demand, toWedge), along(demand, COVER)), STEP));
  }

  private AnchorRow(Demand demand, SoilProfile ground, double toWedge, double free) {
    this.demand = demand;
    this.ground = ground;
    this.toWedge = toWedge;
    this.free = free;
    anchor = demand.anchor;
    double length = anchor.bondLength == null ? LEAST_BOND : anchor.bondLength.metres();
    while (anchor.bondLength == null
        && length < MOST_BOND
        && reaches(free + length)
        && (designForce().isGreaterThan(pullOut(length).dividedBy(SAFETY))
            || tendonBond() > length)) {
      length += STEP;
    }
    bond = length;
  }

  static Clause cite(String item) {
    return RIVER_MANUAL.clause("Part 3, 1-2-4 5)" + item);
  }

  private static double along(Demand demand, double depth) {
    return max(0, depth - demand.depth.metres()) / demand.anchor.inclination.sin();
  }

  private static double neededFree(Demand demand, double toWedge) {
    return max(
        LEAST_FREE,
        max(
            toWedge + demand.anchor.margin.metres(),
            along(demand, demand.anchor.bearingDepth.metres())));
  }

  /** This row with the next free length; empty if that was given, or would leave the profile. */
  Optional<AnchorRow> longer() {
    return anchor.freeLength != null
        ? Optional.empty()
        : Optional.of(new AnchorRow(demand, ground, toWedge, free + STEP)).filter(AnchorRow::fits);
  }

  boolean fits() {
    return reaches(free + bond);
  }

  private boolean reaches(double length) {
    return depthAt(length) <= ground.depth().metres() + 1e-9;
  }

  double depthAt(double length) {
    return demand.depth.metres() + length * anchor.inclination.sin();
  }

  Point pointAt(double length) {
    return Point.ofMetres(length * anchor.run(), -depthAt(length));
  }

  /** The depth of the heads. */
  public Length depth() {
    return demand.depth;
  }

  /** Td, in one anchor. */
  public Force designForce() {
    return anchor.designForce(demand.reaction);
  }

  public Length freeLength() {
    return metres(free);
  }

  public Length bondLength() {
    return metres(bond);
  }

  /** The far end: its distance from the wall, and its height above the ground. */
  public Point tip() {
    return pointAt(free + bond);
  }

  private List<SoilLayer> bodyLayers(double length) {
    return ground.between(metres(max(0, depthAt(free))), metres(max(0, depthAt(free + length))));
  }

  private AnchorFriction tabulated(Soil soil) {
    return anchor.rock != null ? anchor.rock : AnchorFriction.of(soil);
  }

  private double meanFriction(double length) {
    double sum = 0;
    for (SoilLayer layer : bodyLayers(length)) {
      sum +=
          (anchor.friction != null ? anchor.friction : tabulated(layer.soil()).range().least())
                  .kNPerM2()
              * layer.thickness().metres();
    }
    return sum / (length * anchor.inclination.sin());
  }

  private double group() {
    return anchor.groupFactor == null ? 1 : anchor.groupFactor;
  }

  private Force pullOut(double length) {
    return kN(group() * Math.PI * anchor.bore.metres() * length * meanFriction(length));
  }

  /** The manual's units give millimetres here, not the metres that it prints. */
  private double tendonBond() {
    double grip =
        anchor.tendon.bond(anchor.groutStrength()).value().kNPerM2()
            * anchor.tendon.perimeter.metres();
    return grip > 0 ? designForce().kN() / grip : Double.POSITIVE_INFINITY;
  }

  RuleList rules() {
    RuleList rules = new RuleList(FORCE).explain(this::explain);
    Force held = anchor.lockOff == null ? designForce() : designForce().max(anchor.lockOff);
    rules
        .require(WORDS.text("tension"), held, Comparison.AT_MOST, anchor.tendon.allowableTension())
        .require(WORDS.text("pullOut"), held, Comparison.AT_MOST, pullOut(bond).dividedBy(SAFETY))
        .usually(WORDS.text("lockOff"), anchor.lockOff, designForce().times(0.5), designForce());
    if (Double.isFinite(tendonBond())) {
      rules
          .citing(cite("(5)②"))
          .require(
              WORDS.text("tendonBond"), metres(tendonBond()), Comparison.AT_MOST, bondLength());
    }
    rules
        .citing(cite("(5)①"))
        .require(
            WORDS.text("grout"), anchor.groutStrength(), Comparison.AT_LEAST, nPerMm2(18), "N/mm²")
        .citing(FREE)
        .require(
            WORDS.text("free"),
            freeLength(),
            Comparison.AT_LEAST,
            metres(neededFree(demand, toWedge)).tidy())
        .citing(BODY)
        .requireBetween(
            WORDS.text("bond"), bondLength(), metres(LEAST_BOND), metres(MOST_BOND), "m")
        .citing(cite("(3)③"))
        .requireBetween(
            WORDS.text("inclination"), anchor.inclination, degrees(10), degrees(45), "°")
        .citing(cite("(3)④"))
        .usually(WORDS.text("spacing"), anchor.spacing, metres(1.5), metres(4))
        .citing(cite("(4)①"))
        .warnIf(Digits.tidy(depthAt(free)) < COVER, WORDS.text("littleCover", demand.number))
        .citing(cite("(2)"));
    if (anchor.service == null) {
      rules.warnIf(!anchor.doublyProtected, WORDS.text("noService"));
    } else if (!anchor.service.isLessThan(days(730))) {
      rules.rule(WORDS.text("protection"), anchor.doublyProtected, WORDS.text("twoYears"));
    }
    return rules;
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("z_a", WORDS.text("depth"), demand.depth)
        .input("α", WORDS.text("inclination"), anchor.inclination)
        .input("θ", WORDS.text("skew"), anchor.skew)
        .input("D_a", WORDS.text("bore"), anchor.bore)
        .input("z_b", WORDS.text("bearingDepth"), anchor.bearingDepth)
        .input("T_us", WORDS.text("ultimate"), anchor.tendon.ultimate)
        .input("T_ys", WORDS.text("yield"), anchor.tendon.yieldLoad)
        .input("U", WORDS.text("perimeter"), anchor.tendon.perimeter)
        .input("σ_28", WORDS.text("grout"), anchor.grout)
        .let("R", demand.reaction)
        .let("S", anchor.spacing)
        .let("m", anchor.margin);
    if (anchor.service != null) {
      sheet.input("", WORDS.text("service"), anchor.service.in("day"));
    }
    sheet
        .step("T_d", WORDS.text("designForce"), cite("(3)⑤"))
        .is("R*S/(cos(α)*cos(θ))", designForce());
    sheet
        .step("T_as", WORDS.text("allowableTension"), RIVER_MANUAL.clause("Part 3, Table 1-2-35"))
        .is("min(0.65*T_us, 0.8*T_ys)", anchor.tendon.allowableTension());
    sheet.step("l_w", WORDS.text("toWedge"), FREE.recalled()).fromSolver(metres(toWedge));
    sheet
        .step("l_req", WORDS.text("neededFree"), FREE)
        .is("max(4, l_w + m, (z_b - z_a)/sin(α))", metres(neededFree(demand, toWedge)));
    length(sheet, "l_f", WORDS.text("free"), anchor.freeLength == null, free, FREE);
    length(sheet, "l_a", WORDS.text("bond"), anchor.bondLength == null, bond, BODY);
    if (anchor.friction != null) {
      sheet.input("τ_0", WORDS.text("givenFriction"), anchor.friction);
    } else {
      Table.Builder rows =
          Table.titled(WORDS.text("friction"))
              .citing(AnchorFriction.TABLE)
              .column(WORDS.text("ground"))
              .column(WORDS.text("lengthIn"), "m", 2)
              .column(WORDS.text("least"), "kN/m²", 0)
              .column(WORDS.text("most"), "kN/m²", 0)
              .column(WORDS.text("cone"), "°", 0);
      for (SoilLayer layer : bodyLayers(bond)) {
        AnchorFriction row = tabulated(layer.soil());
        rows.row(
            row.name(),
            layer.thickness().dividedBy(anchor.inclination.sin()),
            row.range().least(),
            row.range().most(),
            row.coneAngle());
      }
      sheet.table(rows.build());
    }
    sheet
        .step("τ", WORDS.text("meanFriction"), AnchorFriction.TABLE)
        .fromTable(kNPerM2(meanFriction(bond)));
    if (anchor.groupFactor != null) {
      sheet.input("ψ", WORDS.text("group"), group());
    }
    sheet
        .step("T_ag", WORDS.text("allowablePullOut"), RIVER_MANUAL.clause("Part 3, Table 1-2-36"))
        .is(
            (anchor.groupFactor == null ? "" : "ψ*") + "π*D_a*l_a*τ/1.5",
            pullOut(bond).dividedBy(SAFETY));
    anchor.tendon.bond(anchor.groutStrength()).explain(sheet);
    if (Double.isFinite(tendonBond())) {
      sheet
          .step("l_sa", WORDS.text("tendonBond"), cite("(5)②"))
          .is("T_d/(1000*U*τ_a)", metres(tendonBond()));
    }
  }

  private static void length(
      Worksheet sheet, String symbol, Text name, boolean sized, double length, Clause clause) {
    if (sized) {
      sheet.step(symbol, WORDS.text("sized", name), clause).fromSolver(metres(length));
    } else {
      sheet.input(symbol, name, metres(length));
    }
  }

  @Override
  public String toString() {
    return "Anchors at "
        + depth()
        + ": "
        + designForce()
        + ", free "
        + freeLength()
        + ", bonded "
        + bondLength();
  }
}
