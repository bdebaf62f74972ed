package io.kasen.dams.doublewall;

import static io.kasen.dams.doublewall.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.stability.StabilityDrawing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes out a {@link DoubleWallDam}. */
final class DoubleWallSteps {
  private static final Clause WIDTHS = FillShear.PAPER.clause("6 (4) b)");

  private DoubleWallSteps() {}

  static void inputs(DoubleWallDam dam, Worksheet sheet) {
    sheet
        .note(WORDS.text("research"))
        .note(WORDS.text("scope"))
        .input("H", WORDS.text("height"), dam.height())
        .input("B", WORDS.text("width"), dam.width())
        .choice(WORDS.text("method"), dam.shear.name())
        .input("F_ra", WORDS.text("requiredShearFactor"), dam.shearFactor);
    sheet
        .step("ν", WORDS.text("widthRatio"), FillShear.PAPER.clause("5 (1)"))
        .is("B/H", dam.width().over(dam.height()));
    dam.loads.fill().explain(sheet.scope());
    sheet.include(dam.base).include(dam.loads);
    if (dam.shear.fit != null) {
      sheet.include(dam.shear.fit);
    }
  }

  static Figure drawing(DoubleWallDam dam, DoubleWallCase loadCase, Resultant resultant) {
    double b = dam.width().metres();
    double h = dam.height().metres();
    double left = -0.45 * max(b, h);
    double surface =
        h + (loadCase == DoubleWallCase.EARTHQUAKE ? 0 : dam.loads.overflowDepth().metres());
    Figure.Builder figure = Figure.drawing(loadCase.title());
    figure
        .line(Point.listOfMetres(left, surface, 0, surface), Pen.WATER)
        .legend(WORDS.text("waterLine"));
    if (loadCase != DoubleWallCase.FLOOD && dam.loads.sedimentDepth().get().isPositive()) {
      double deposit = dam.loads.sedimentDepth().get().metres();
      figure
          .line(Point.listOfMetres(left, deposit, 0, deposit), Pen.DOTTED)
          .legend(WORDS.text("sedimentSurface"));
    }
    StabilityDrawing.addTo(figure, Point.listOfMetres(0, 0, b, 0, b, h, 0, h), resultant);
    if (dam.loads.isBuoyant(loadCase)) {
      double level = dam.loads.fillWaterDepth().metres();
      figure.line(Point.listOfMetres(0, level, b, level), Pen.WATER);
    }
    return figure.build();
  }

  static void deforming(
      DoubleWallDam dam,
      DoubleWallCase loadCase,
      Resultant resultant,
      LineMoment moment,
      Worksheet sheet) {
    Table.Builder table =
        Table.titled(WORDS.text("deforming"))
            .citing(DoubleWallBase.CONDITIONS)
            .column(WORDS.text("load"))
            .column(WORDS.text("symbol"))
            .column(WORDS.text("horizontal"), "kN/m", 2)
            .column(WORDS.text("aboveBase"), "m", 3)
            .column(WORDS.text("moment"), "kN·m/m", 2);
    resultant.forces().stream()
        .filter(force -> !force.isVertical())
        .forEach(
            force ->
                table.row(
                    force.name(),
                    Table.symbol(force.symbol()),
                    force.horizontal(),
                    force.arm(),
                    force.moment()));
    sheet.table(table.totals(WORDS.text("total"), "", resultant.horizontal(), "", moment).build());
    sheet.step("M_d", WORDS.text("deforming"), DoubleWallBase.CONDITIONS).fromTable(moment);
    dam.loads
        .defineOn(sheet)
        .step("ρ_m", WORDS.text("meanWeight"), DoubleWallLoads.TABLE)
        .is(
            dam.loads.isBuoyant(loadCase) ? "ρ - (ρ - ρ')*h_w/H" : "ρ",
            dam.loads.meanWeight(loadCase));
  }

  /** The least widths, and the other formulas in the case that governs the shear. */
  static void references(DoubleWallDam dam, Worksheet outer) {
    Worksheet widths = outer.section(WORDS.text("widths"));
    width("B_1", WORDS.text("stabilityWidth"), dam.leastWidthForStability(), widths);
    width("B_2", WORDS.text("shearWidth"), dam.leastWidthForShear(), widths);
    width(
        "B_min", WORDS.text("designWidth"), dam.withLeastWidth().map(DoubleWallDam::width), widths);

    DoubleWallCase worst =
        Collections.max(
            dam.loadCases(),
            Comparator.comparingDouble(
                each -> dam.resistance(each).assess(dam.deformingMoment(each), 1).utilisation()));
    LineMoment demand = dam.deformingMoment(worst).abs().times(dam.shearFactor);
    Worksheet sheet = outer.section(WORDS.text("comparison", worst.title()));
    Table.Builder table =
        Table.titled(WORDS.text("formulas"))
            .citing(FillShear.PAPER.clause("5 (1)"))
            .column(WORDS.text("method"))
            .column(Text.of("R"), "", 3)
            .column(WORDS.text("resisting"), "kN·m/m", 0);
    List<FillShear> others =
        new ArrayList<>(
            List.of(
                FillShear.terzaghi(0.5),
                FillShear.cummings(),
                FillShear.schneebeli(),
                FillShear.kitajima()));
    if (dam.shear.dependsOnStrain()) {
      others.add(FillShear.katsuki(dam.shear.parameter));
    }
    others.removeIf(other -> other.name().equals(dam.shear.name()));
    others.add(dam.shear);
    for (FillShear by : others) {
      FillResistance resistance = dam.resistance(worst, by);
      table.row(
          by.name(), resistance.coefficient(), resistance.applies() ? resistance.moment() : "–");
    }
    sheet.table(table.totals(WORDS.text("demand"), "", demand).build());
    FillResistance resistance = dam.resistance(worst);
    if (dam.shear.dependsOnStrain() && resistance.applies()) {
      sheet.figure(strainChart(resistance, demand));
    }
    // The walls are pressed hardest by the heaviest fill.
    if (resistance.applies()) {
      dam.resistance(DoubleWallCase.FLOOD).wallPressure().ifPresent(outer::include);
    }
  }

  private static void width(String symbol, Text name, Optional<Length> width, Worksheet sheet) {
    width.ifPresentOrElse(
        found -> sheet.step(symbol, name, WIDTHS).fromSolver(found),
        () -> sheet.note(WORDS.text("noWidth", name)));
  }

  /** Close together near zero, where the curve is steep. */
  static double[] strainsTo(double greatest) {
    return IntStream.rangeClosed(0, 40).mapToDouble(i -> greatest * pow(i / 40.0, 3)).toArray();
  }

  private static Figure strainChart(FillResistance resistance, LineMoment demand) {
    double allowed = resistance.shear.parameter;
    double[] strains = strainsTo(max(0.1, allowed));
    FillShearCurve curve = resistance.shear.curve(resistance.fill);
    return Figure.chart(
            WORDS.text("strainChart"),
            Figure.Axis.of(WORDS.text("strain"), ""),
            Figure.Axis.of(WORDS.text("moment"), "kN·m/m"))
        .perRow(2)
        .line(
            strains,
            Arrays.stream(strains)
                .map(strain -> resistance.momentFor(curve.at(strain)).kNmPerM())
                .toArray(),
            Pen.SOLID)
        .legend(WORDS.text("resisting"))
        .line(
            new double[] {0, max(0.1, allowed)},
            new double[] {demand.kNmPerM(), demand.kNmPerM()},
            Pen.EMPHASIS)
        .legend(WORDS.text("demand"))
        .dot(allowed, resistance.moment().kNmPerM(), WORDS.text("allowedStrain"))
        .build();
  }
}
