package io.kasen.sluices.walls;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.walls.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.Westergaard;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.ApparentSeismicCoefficient;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.PressureDiagram;
import java.io.Serializable;
import java.util.List;

/**
 * The earth and water on an upright wall in one case, by depth below its crest, in kN and metres;
 * River manual Part 2, Table 6-4-5. The manual only cites the seismic pressure at rest. K0 + KEA −
 * KA is recalled, and not checked against a source.
 */
final class WallPressure implements Serializable {
  enum Kind {
    AT_REST,
    SEISMIC_ACTIVE,
    SEISMIC_AT_REST
  }

  final SluiceWallSite site;
  final WallOutline wall;
  final boolean shaken;
  final double kh;
  final double back;
  final double front;
  final double surcharge;
  final PressureDiagram earth;
  private final Kind kind;

  /** An earthquake's water and surcharge may go with any kind of pressure. */
  WallPressure(SluiceWallSite site, WallOutline wall, Kind kind, boolean shaken) {
    this.site = site;
    this.wall = wall;
    this.kind = kind;
    this.shaken = shaken;
    kh = shaken ? site.kh : 0;
    back = site.back(wall.height(), shaken);
    front = site.front(wall.height(), shaken);
    surcharge = site.equivalentSurcharge(metres(wall.height()), shaken).kNPerM2();
    Length surface = metres(wall.height() - back);
    double atSurface = surcharge + site.backfill.unitWeight().kNPerM3() * surface.metres();
    double below = back > 0 ? coefficient(apparent()) : 0;
    earth =
        PressureDiagram.from(Length.ZERO, kNPerM2(coefficient(kh) * surcharge))
            .to(surface, kNPerM2(coefficient(kh) * atSurface))
            .to(surface, kNPerM2(below * atSurface))
            .to(
                metres(wall.height()),
                kNPerM2(below * (atSurface + (site.saturated() - water()) * back)))
            .build();
  }

  Text name() {
    return shaken ? WORDS.text("seismic") : WORDS.text("normal");
  }

  StressIncrease loads() {
    return shaken ? StressIncrease.EARTHQUAKE : StressIncrease.NORMAL;
  }

  double water() {
    return site.water.get().kNPerM3();
  }

  double concrete() {
    return site.concrete.get().kNPerM3();
  }

  private double apparent() {
    return ApparentSeismicCoefficient.of(kh, site.backfill, site.water.get());
  }

  private Coulomb coulomb(double seismic) {
    return Coulomb.active(site.backfill.frictionAngle())
        .wallFriction(site.seismicFriction.get())
        .seismicCoefficient(seismic)
        .build();
  }

  private double coefficient(double seismic) {
    return switch (kind) {
      case AT_REST -> site.atRest.get();
      case SEISMIC_ACTIVE -> coulomb(seismic).horizontal();
      case SEISMIC_AT_REST ->
          site.atRest.get() + coulomb(seismic).horizontal() - coulomb(0).horizontal();
    };
  }

  List<Warning> warnings() {
    return kind == Kind.AT_REST ? List.of() : coulomb(back > 0 ? apparent() : kh).warnings();
  }

  PressureDiagram hydrostatic(double above) {
    return PressureDiagram.hydrostatic(
        site.water.get(), metres(wall.height() - above), metres(wall.height()));
  }

  /** The earth, and the water behind less that in front. */
  PressureDiagram net() {
    return earth.plus(hydrostatic(back)).minus(hydrostatic(front));
  }

  /** The water in front that stands on the base. */
  double overBase() {
    return max(0, front - wall.base());
  }

  /** The total weight of soil on a heel. */
  double onHeel() {
    double moist = site.backfill.unitWeight().kNPerM3();
    return moist * wall.stemHeight() + (site.saturated() - moist) * max(0, back - wall.base());
  }

  /** The height of that soil's centroid above the underside. */
  double heelCentroid() {
    double moist = site.backfill.unitWeight().kNPerM3();
    return wall.base()
        + (moist * pow(wall.stemHeight(), 2)
                + (site.saturated() - moist) * pow(max(0, back - wall.base()), 2))
            / (2 * onHeel());
  }

  /** Of water this deep in front; it pulls the wall forward. */
  Westergaard hydrodynamic(double depth) {
    return Westergaard.of(metres(depth), site.water.get(), kh);
  }

  /**
   * Defines {@code q}, {@code h_b}, {@code h_f}, and {@code p_e} and {@code p_w} at the foot of the
   * stem.
   */
  void explain(Worksheet sheet) {
    Clause clause =
        kind == Kind.AT_REST
            ? SluiceWallSite.CLAUSE
            : RIVER_MANUAL.clause("Part 2, Table 6-4-5").recalled();
    Length foot = metres(wall.stemHeight());
    sheet
        .choice(WORDS.text("pressureKind"), WORDS.text(kind.name()))
        .input("q_0", WORDS.text("surcharge"), site.surcharge(shaken))
        .input("h_b", WORDS.text("backWater"), metres(back))
        .input("h_f", WORDS.text("frontWater"), metres(front));
    sheet
        .step("q", WORDS.text("equivalent"), SluiceWallSite.CLAUSE)
        .is("q_0 + γ*h_q", kNPerM2(surcharge));
    explainCoefficient(sheet, "K", WORDS.text("inAir"), kh, clause);
    boolean wet = back > wall.base() + 1e-9;
    if (back > 0) {
      if (kind != Kind.AT_REST) {
        sheet
            .step("k'_h", WORDS.text("apparent"), RIVER_MANUAL.clause("Part 3, 1-2-3"))
            .is("k_h*γ_sat/(γ_sat - γ_w)", apparent());
      }
      explainCoefficient(sheet, "K'", WORDS.text("underWater"), apparent(), clause);
    }
    sheet
        .step("p_e", WORDS.text("earthAtFoot"), clause)
        .is(
            wet ? "K'*(q + γ*(H - h_b) + (γ_sat - γ_w)*(h_b - t_b))" : "K*(q + γ*(H - t_b))",
            earth.justAbove(foot));
    sheet
        .step("p_w", WORDS.text("waterAtFoot"), SluiceWaterLevels.CLAUSE)
        .is(
            "γ_w*(max(0, h_b - t_b) - max(0, h_f - t_b))",
            kNPerM2(water() * (max(0, back - wall.base()) - overBase())));
  }

  private void explainCoefficient(
      Worksheet sheet, String symbol, Text name, double seismic, Clause clause) {
    Worksheet own = sheet.scope();
    if (kind != Kind.AT_REST) {
      coulomb(seismic).explain(own);
    }
    if (kind == Kind.SEISMIC_AT_REST) {
      coulomb(0).explain(own);
    }
    String formula =
        switch (kind) {
          case AT_REST -> "K_0";
          case SEISMIC_ACTIVE -> "K_EA*cos(δ_E)";
          case SEISMIC_AT_REST -> "K_0 + (K_EA - K_A)*cos(δ_E)";
        };
    own.step(symbol, name, clause).is(formula, coefficient(seismic));
    sheet.let(symbol, coefficient(seismic));
  }
}
