package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilProfile;
import java.util.List;

/**
 * Draws a double wall with the river on the left, and its diagrams against the depth below the
 * crest.
 */
final class DoubleWallFigures {
  private DoubleWallFigures() {}

  /** The section at high water. */
  static Figure section(Trial trial) {
    CaseLoads loads = trial.loads();
    DoubleWallInputs inputs = loads.inputs;
    double width = trial.width();
    double crest = inputs.crestLevel().metres();
    double ground = inputs.groundLevel().metres();
    double toe = crest - trial.toe();
    double margin = 0.06 * trial.toe();
    double left = -0.7 * trial.toe();
    double right = width + max(-left, loads.pit == null ? 0 : loads.pit.foot() + 3 * margin);
    SoilProfile.Builder shown = SoilProfile.builder();
    inputs
        .ground()
        .between(
            Length.ZERO,
            metres(max(trial.embedment(), loads.pit == null ? 0 : loads.pit.depth) + 3 * margin)
                .min(inputs.ground().depth()))
        .forEach(layer -> shown.layerTo(layer.bottom(), layer.soil()));
    Figure.Builder figure = Figure.drawing(WORDS.text("section"));
    pool(figure, left, 0, inputs.highWater().metres(), ground);
    pool(figure, width, right, inputs.innerWater().metres(), ground);
    OverallSlip.section(trial, shown.build(), left, right).drawOn(figure);
    figure
        .line(OverallSlip.waterLine(trial, left, right), Pen.WATER)
        .legend(WORDS.text("HIGH_WATER"));
    figure
        .line(
            Point.listOfMetres(
                left, inputs.ordinaryWater().metres(), 0, inputs.ordinaryWater().metres()),
            Pen.DASH_DOT)
        .legend(WORDS.text("ordinaryWater"));
    figure
        .line(Point.listOfMetres(0, crest, 0, toe), Pen.EMPHASIS)
        .line(Point.listOfMetres(width, crest, width, toe), Pen.EMPHASIS)
        .legend(WORDS.text("piles"));
    inputs
        .members()
        .rows
        .forEach(
            row ->
                figure.line(
                    Point.listOfMetres(0, row.level().metres(), width, row.level().metres()),
                    Pen.DASHED));
    return figure
        .legend(WORDS.text("tie"))
        .dimension(Point.ofMetres(0, crest + margin), Point.ofMetres(width, crest + margin))
        .dimension(Point.ofMetres(right + margin, ground), Point.ofMetres(right + margin, crest))
        .dimension(Point.ofMetres(right + margin, toe), Point.ofMetres(right + margin, ground))
        .build();
  }

  private static void pool(
      Figure.Builder figure, double from, double to, double level, double ground) {
    if (level > ground) {
      figure.area(Point.listOfMetres(from, ground, to, ground, to, level, from, level), Pen.WATER);
    }
  }

  /** States where the water diagram comes from. */
  static void explainWater(Worksheet sheet, CaseLoads loads, boolean body) {
    if (loads.ownWater(body).isPresent()) {
      sheet.note(WORDS.text("ownWater"));
      return;
    }
    sheet
        .step(
            "p_w",
            WORDS.text("netWater"),
            RIVER_MANUAL.clause(body ? "Part 3, Fig. 1-2-28" : "Part 3, Fig. 1-2-27").recalled())
        .is(
            body ? "γ_w*max(0, WL_o - WL_i)" : "γ_w*max(0, WL_f - WL_i)",
            loads
                .land
                .waterUnitWeight()
                .times(metres(max(0, loads.inner - (body ? loads.outer : loads.fillWater)))));
    sheet.note(body ? WORDS.text("bodyWaterRule") : WORDS.text("pileWaterRule"));
  }

  private static Figure.Builder chart(Trial trial, Text title, Text quantity, String unit) {
    return Figure.chart(
            WORDS.text("inCase", title, trial.loads().name()),
            Figure.Axis.of(quantity, unit),
            Figure.Axis.of(WORDS.text("depth"), "m").reversed())
        .perRow(2)
        .line(new double[] {0, 0}, new double[] {0, trial.toe()}, Pen.SOLID);
  }

  static Figure bodyPressures(BodyLoads body) {
    Figure.Builder chart =
        chart(body.trial(), WORDS.text("bodyLoads"), WORDS.text("pressure"), "kN/m²");
    body.push().drawOn(chart, Pen.DIAGRAM, WORDS.text("allDriving"));
    body.driving().get(0).diagram().drawOn(chart, Pen.WATER, WORDS.text("water"));
    body.passive().times(-1).drawOn(chart, Pen.DASHED, WORDS.text("passive"));
    return chart.build();
  }

  static Figure shear(
      Trial trial, List<ShearDeformation.Plane> planes, ShearDeformation.Plane worst) {
    double[] depths = planes.stream().mapToDouble(ShearDeformation.Plane::depth).toArray();
    return chart(trial, CofferdamCheck.SHEAR.label(), WORDS.text("moment"), "kN·m/m")
        .line(
            planes.stream().mapToDouble(ShearDeformation.Plane::driving).toArray(),
            depths,
            Pen.EMPHASIS)
        .legend(WORDS.text("drivingMoment"))
        .line(
            planes.stream().mapToDouble(ShearDeformation.Plane::resisting).toArray(),
            depths,
            Pen.DASHED)
        .legend(WORDS.text("resistingMoment"))
        .dot(worst.driving(), worst.depth(), WORDS.text("worst"))
        .build();
  }

  static Figure pilePressures(
      Trial trial, PressureDiagram load, PressureDiagram limit, Text limitName) {
    Figure.Builder chart =
        chart(trial, WORDS.text("pileLoads"), WORDS.text("pressure"), "kN/m²").perRow(3);
    load.drawOn(chart, Pen.DIAGRAM, WORDS.text("load"));
    limit.times(-1).drawOn(chart, Pen.DASHED, limitName);
    return chart.build();
  }

  static void curves(Worksheet sheet, CaseLoads loads, CofferdamPileResponse response) {
    sheet
        .figure(
            response
                .moment()
                .named(WORDS.text("inCase", WORDS.text("bending"), loads.name()))
                .figureByDepth())
        .figure(
            response
                .displacement()
                .named(WORDS.text("inCase", WORDS.text("displacement"), loads.name()))
                .figureByDepth());
  }
}
