package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.temporary.anchor.AnchorRow;
import io.kasen.temporary.anchor.AnchorRows;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/**
 * The opening of a supported wall's report: its inputs, what was chosen, the section and the
 * diagrams.
 */
final class SupportedSheet {
  private SupportedSheet() {}

  static void explain(SupportedExcavation design, Worksheet sheet) {
    Excavation pit = design.site.pit();
    ExcavationMethod used =
        pit.isSmall() ? ExcavationMethod.SMALL_SCALE : ExcavationMethod.CONVENTIONAL;
    sheet
        .choice(WORDS.text("method"), used.label())
        .input("d_o", WORDS.text("overDig"), design.overDig);
    pit.explain(sheet);
    sheet.figure(section(design));
    WallTrial trial = design.trial;
    Figure.Builder balance =
        chart(WORDS.text("balanceChart"), WORDS.text("pressure"), "kN/m²", design);
    trial.last.drawBalance(balance, trial.toe());
    Figure.Builder loads = chart(WORDS.text("loadChart"), WORDS.text("pressure"), "kN/m²", design);
    trial.last.span.load.drawOn(loads, Pen.DIAGRAM, WORDS.text("lowestSpan"));
    trial
        .last
        .design
        .between(
            pit.top, design.site.wall().isTight() ? trial.last.virtualSupportDepth() : pit.depth)
        .drawOn(loads, Pen.SOLID, WORDS.text("designPressure"));
    design
        .levels()
        .forEach(
            level ->
                loads.dot(
                    0,
                    level.depth().metres(),
                    Text.of(Digits.fixed(level.reaction().kNPerM(), 1) + " kN/m")));
    sheet
        .figure(balance.build())
        .figure(loads.build())
        .figure(moments(design))
        .table(members(design))
        .table(ShoringCheck.table());
  }

  private static Figure.Builder chart(
      Text title, Text axis, String unit, SupportedExcavation design) {
    return Figure.chart(
            title, Figure.Axis.of(axis, unit), Figure.Axis.of(WORDS.text("z"), "m").reversed())
        .perRow(3)
        .line(
            new double[] {0, 0},
            new double[] {design.site.pit().top.metres(), design.trial.toe().metres()},
            Pen.SOLID);
  }

  private static Figure moments(SupportedExcavation design) {
    Figure.Builder chart = chart(WORDS.text("momentChart"), WORDS.text("moment"), "kN·m/m", design);
    List<WallSpan> spans = design.trial.spans;
    int last = design.stages().size() - 1;
    for (int i = 0; i < spans.size(); i++) {
      spans.get(i).drawOn(chart, i < last ? Pen.DASHED : Pen.EMPHASIS);
      if (i == 0 || i == last) {
        chart.legend(i == last ? WORDS.text("finalStage") : WORDS.text("earlierStages"));
      }
    }
    spans.stream().max(Comparator.comparing(WallSpan::moment)).orElseThrow().markPeak(chart);
    return chart.build();
  }

  private static Table members(SupportedExcavation design) {
    Table.Builder rows =
        Table.titled(WORDS.text("members"))
            .column(WORDS.text("member"))
            .column(WORDS.text("section"))
            .column(WORDS.text("z"), "m", 2)
            .column(WORDS.text("length"), "m", 2);
    rows.row(
        design.sheetPile().isPresent() ? WORDS.text("sheetPile") : WORDS.text("soldierPile"),
        design.trial.toString(),
        design.trial.toe(),
        design.length());
    design
        .laggingThickness()
        .ifPresent(
            thickness -> rows.row(WORDS.text("lagging"), "t = " + thickness.in("mm"), "", ""));
    Iterator<AnchorRow> anchors =
        design.anchors().map(AnchorRows::rows).orElse(List.of()).iterator();
    for (SupportLevel level : design.levels()) {
      rows.row(WORDS.text("wale"), level.wale().name(), level.depth(), "");
      if (level.strut().isPresent()) {
        rows.row(WORDS.text("strut"), level.strut().get().name(), level.depth(), "");
      } else {
        AnchorRow row = anchors.next();
        rows.row(
            WORDS.text("anchor"),
            "Td = " + row.designForce(),
            level.depth(),
            row.freeLength().plus(row.bondLength()));
      }
      level
          .braces()
          .forEach(
              brace -> rows.row(WORDS.text("check.KNEE_BRACE"), brace.name(), level.depth(), ""));
    }
    design
        .kingPostTipDepth()
        .ifPresent(
            tip ->
                rows.row(
                    WORDS.text("kingPost"),
                    design.kingPost().orElseThrow().name(),
                    tip,
                    tip.minus(design.site.pit().top)));
    return rows.build();
  }

  /** One wall and the pit up to its middle, or a little past the first king post. */
  private static Figure section(SupportedExcavation design) {
    Excavation pit = design.site.pit();
    double length = design.length().metres();
    Length embedment = design.trial.toe().minus(pit.depth);
    double circle =
        design.site.base().heave.criticalRadius(embedment).map(Length::metres).orElse(0.0);
    double post =
        design.kingPost == null ? 0 : min(design.kingPost.span.metres(), pit.width.metres() / 2);
    double front =
        min(
            pit.width.metres(),
            max(circle, max(post + 2, min(pit.width.metres() / 2, 0.6 * length))));
    double behind = max(0.6 * length, circle + 1);
    double deepest =
        max(
            design.trial.toe().metres(),
            max(
                design.kingPostTipDepth().map(Length::metres).orElse(0.0),
                design.levels().get(design.levels().size() - 1).depth().metres() + circle));
    for (AnchorRow row : design.anchors().map(AnchorRows::rows).orElse(List.of())) {
      behind = max(behind, row.tip().x().metres() + 7);
      deepest = max(deepest, -row.tip().y().metres());
    }
    Figure.Builder drawing =
        design
            .trial
            .last
            .dig
            .loading()
            .drawing(
                design.length(), Point.ofMetres(-front, -deepest - 0.1 * length), metres(behind));
    for (SupportLevel level : design.levels()) {
      double y = -level.depth().metres();
      double wale = level.wale().depth().metres();
      drawing.area(box(-wale, 0, y, level.wale().width().metres()), Pen.CONCRETE);
      level
          .strut()
          .ifPresent(
              strut ->
                  drawing
                      .area(box(-front, -wale, y, strut.depth().metres()), Pen.CONCRETE)
                      .label(
                          Point.ofMetres(-0.4 * front, y + strut.depth().metres() + 0.01 * length),
                          Text.of(strut.name())));
    }
    design
        .kingPostTipDepth()
        .ifPresent(
            tip -> {
              double half = design.kingPost().orElseThrow().depth().metres() / 2;
              drawing.area(
                  box(
                      -post - half,
                      -post + half,
                      -tip.plus(pit.top).metres() / 2,
                      tip.minus(pit.top).metres()),
                  Pen.CONCRETE);
            });
    design.anchors().ifPresent(rows -> rows.drawOn(drawing));
    design.site.base().heave.drawOn(drawing, embedment);
    return drawing
        .dot(
            0, -design.trial.last.virtualSupportDepth().metres(), WORDS.text("virtualSupportPoint"))
        .build();
  }

  private static List<Point> box(double left, double right, double middle, double height) {
    return Point.listOfMetres(
        left,
        middle + height / 2,
        right,
        middle + height / 2,
        right,
        middle - height / 2,
        left,
        middle - height / 2);
  }
}
