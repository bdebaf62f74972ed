package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The steady inflow to a pit or a trench; River manual Part 3, 1-3-4 2)(5)① and ③. */
final class PitInflow implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause RADIUS = RIVER_MANUAL.clause("Part 3, 1-3-4 2)(5)①");
  private static final Clause PIT = RIVER_MANUAL.clause("Part 3, 1-3-4 2)(5)③a");
  private static final Clause TRENCH = RIVER_MANUAL.clause("Part 3, 1-3-4 2)(5)③b");

  /** How the water enters. */
  enum Entry {
    FULL,
    PARTIAL,
    BASE,
    DEEP
  }

  private final Dewatering site;
  private final PlanOutline outline;
  private final Aquifer aquifer;
  private final double level;
  final Length radius;
  final Length influence;

  PitInflow(Dewatering site, PlanOutline outline) {
    this.site = site;
    this.outline = outline;
    aquifer = site.aquifer;
    level = site.loweredLevel().metres();
    radius =
        site.trench
            ? metres(outline.side(1) / 2)
            : metres(
                max(
                    sqrt(outline.polygon().area().squareMetres() / Math.PI),
                    outline.perimeter().metres() / (2 * Math.PI)));
    influence = site.influence.around(radius, aquifer, site.drawdown);
    if (!influence.isGreaterThan(radius)
        && site.entry != Entry.BASE
        && (!site.trench || site.entry == Entry.DEEP)) {
      throw InvalidInputException.of(
          "the radius of influence",
          influence,
          "more than the pit's equivalent radius, "
              + radius
              + "; give a tested one, or measure it beyondPit()");
    }
  }

  Inflow inflow() {
    List<Warning> warnings = new ArrayList<>();
    if (aquifer.isConfined() && level < aquifer.top) {
      warnings.add(new Warning(WORDS.text("belowCover"), PIT));
    }
    if (site.trench
        && site.entry == Entry.PARTIAL
        && !aquifer.isConfined()
        && influence.metres() <= 3 * aquifer.head) {
      warnings.add(new Warning(WORDS.text("shortReach"), TRENCH));
    }
    return new Inflow(m3PerS(site.trench ? toTrench() : toPit()), warnings, this::explain);
  }

  /** Twice the fall of the potential, as the manual's formulas have it. */
  private double drive() {
    double s = site.drawdown.metres();
    return aquifer.permeability().mPerS()
        * s
        * (aquifer.isConfined() ? 2 * aquifer.top : aquifer.head + level);
  }

  private double toPit() {
    if (site.entry == Entry.BASE) {
      return 4 * aquifer.permeability().mPerS() * radius.metres() * site.drawdown.metres();
    }
    return Math.PI
        * drive()
        / (2.3 * Math.log10(influence.over(radius)))
        * (site.entry == Entry.PARTIAL ? penetrationFactor() : 1);
  }

  /**
   * Kozeny's or Forchheimer's. Either can pass 1 for a wide pit, which would beat full penetration.
   */
  private double penetrationFactor() {
    double t = site.penetration.metres();
    double r = radius.metres();
    return min(
        1,
        aquifer.isConfined()
            ? t / aquifer.top * (1 + 7 * sqrt(r / (2 * t)) * cos(Math.PI * t / (2 * aquifer.top)))
            : sqrt((t + 0.5 * r) / level) * pow((2 * level - t) / level, 0.25));
  }

  private double toTrench() {
    double length = site.pit.side(0);
    double reach = influence.metres();
    if (site.entry == Entry.DEEP) {
      return Math.PI
          * aquifer.permeability().mPerS()
          * site.drawdown.metres()
          / (2.3 * Math.log10(2 * influence.over(radius)))
          * length;
    }
    if (site.entry == Entry.FULL) {
      return drive() / reach * length;
    }
    return aquifer.isConfined()
        ? drive() / (reach + site.trenchConstant * aquifer.top) * length
        : drive() / reach * length * (0.73 + 0.27 * site.drawdown.metres() / aquifer.head);
  }

  /** Defines the aquifer's symbols, {@code s}, {@code h}, {@code r_0} and {@code R}. */
  void explainSite(Worksheet sheet) {
    aquifer.explain(sheet);
    sheet.input("s", WORDS.text("drawdown"), site.drawdown);
    sheet.step("h", WORDS.text("loweredLevel"), PIT).is("H - s", site.loweredLevel());
    if (site.trench) {
      sheet
          .input("L", WORDS.text("trenchLength"), metres(site.pit.side(0)))
          .input("r_0", WORDS.text("halfWidth"), radius);
    } else {
      sheet
          .input("A", WORDS.text("pitArea"), outline.polygon().area())
          .input("U", WORDS.text("pitPerimeter"), outline.perimeter());
      sheet
          .step("r_0", WORDS.text("equivalentRadius"), RADIUS)
          .is("max(sqrt(A/π), U/(2*π))", radius);
    }
    site.influence.explain(sheet, radius, aquifer, site.drawdown);
  }

  private void explain(Worksheet sheet) {
    explainSite(sheet);
    sheet.choice(WORDS.text("entry"), WORDS.text(site.entry.name()));
    String drive = aquifer.isConfined() ? "2*k*D*(H - h)" : "k*(H^2 - h^2)";
    if (site.trench) {
      if (site.entry == Entry.PARTIAL && aquifer.isConfined()) {
        sheet.input("λ", WORDS.text("trenchConstant"), site.trenchConstant);
      }
      String partial =
          aquifer.isConfined() ? drive + "*L/(R + λ*D)" : drive + "/R*L*(0.73 + 0.27*(H - h)/H)";
      String whole = site.entry == Entry.DEEP ? "π*k*s/(2.3*log10(2*R/r_0))*L" : drive + "/R*L";
      sheet
          .step("Q", WORDS.text("inflow"), TRENCH)
          .is(site.entry == Entry.PARTIAL ? partial : whole, m3PerS(toTrench()));
      return;
    }
    String formula =
        site.entry == Entry.BASE ? "4*k*r_0*(H - h)" : "π*" + drive + "/(2.3*log10(R/r_0))";
    if (site.entry == Entry.PARTIAL) {
      sheet
          .input("t", WORDS.text("penetration"), site.penetration)
          .step("G", WORDS.text("penetrationFactor"), aquifer.isConfined() ? PIT : PIT.recalled())
          .is(
              aquifer.isConfined()
                  ? "min(1, t/D*(1 + 7*sqrt(r_0/(2*t))*cos(π*t/(2*D))))"
                  : "min(1, sqrt((t + 0.5*r_0)/h)*((2*h - t)/h)^(1/4))",
              penetrationFactor());
      formula += "*G";
    }
    sheet.step("Q", WORDS.text("inflow"), PIT).is(formula, m3PerS(toPit()));
  }
}
