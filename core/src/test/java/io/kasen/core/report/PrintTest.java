package io.kasen.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.report.LabelPlacer.Box;
import io.kasen.core.report.LabelPlacer.Spot;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What keeps a report legible on paper. */
class PrintTest {
  private static final Text NAME = Text.of("Name");
  private static final Clause CLAUSE = Standard.titled(NAME).clause("1-2-4 3)(1)");
  private static final String PLATE = "fill-opacity";

  private static Figure.Builder square() {
    return Figure.drawing(NAME).line(Point.listOfMetres(0, 10, 0, 0, 10, 0, 10, 10), Pen.THIN);
  }

  private static String svg(Figure.Builder figure) {
    return SvgFigure.draw(figure.build(), Locale.ENGLISH, "f");
  }

  @Test
  void aDotsLabelTakesTheSideThatNoLineCrossesEvenOneDrawnLater() {
    Text value = Text.of("123.4");
    assertThat(svg(square().dot(5, 5, value))).containsPattern("\"start\"[^>]*>123.4");
    assertThat(svg(square().dot(5, 5, value).line(Point.listOfMetres(5.3, 0, 5.3, 10), Pen.SOLID)))
        .containsPattern("\"end\"[^>]*>123.4")
        .doesNotContain(PLATE);
  }

  @Test
  void aLabelThatMustStayOnALineGetsAPlate() {
    assertThat(svg(square().label(5, 0, NAME))).contains(PLATE);
    assertThat(svg(square().label(5, 5, NAME))).doesNotContain(PLATE);
  }

  @Test
  void inkIsTheLengthOfTheLinesInsideABox() {
    LabelPlacer placer = new LabelPlacer();
    placer.avoid(false, 0, 0, 100, 0, 100, 100);
    assertThat(placer.inkIn(new Box(45, 45, 55, 55))).isZero();
    assertThat(placer.inkIn(new Box(95, -5, 105, 5))).isCloseTo(5 + 5, within(1e-9));
    placer.avoid(true, 0, 0, 100, 0, 100, 100);
    assertThat(placer.inkIn(new Box(45, 45, 55, 55))).isCloseTo(Math.hypot(10, 10), within(1e-9));
    assertThat(placer.inkIn(new Box(34, 45, 44, 55))).isZero();
    assertThat(placer.inkIn(new Box(110, 110, 120, 120))).isZero();
  }

  @Test
  void aLabelWithNoFreeSpotMovesAside() {
    LabelPlacer placer = new LabelPlacer();
    Spot wanted = new Spot(0, 0, 0);
    placer.take(wanted.box("one"));
    Spot found = placer.place("two", List.of(wanted));
    assertThat(found.box("two").overlaps(wanted.box("one"))).isFalse();
    assertThat(found.y()).isBetween(-15.0, 15.0);
  }

  @Test
  void aSignInAFigureIsAMinusAndAHyphenStays() {
    assertThat(svg(square().label(5, 5, Text.of("-1, e = -2, H-300, [-250, Level 2-1"))))
        .contains(">−1, e = −2, H-300, [-250, Level 2-1<");
  }

  @Test
  void aWrappedFormulaKeepsEachCommaOnTheLineBefore() {
    String typeset = new MathMl(Map.of()).typeset("max(1234567.8, 2234567.8, 3234567.8)");
    assertThat(typeset.replace("<wbr>", "|").replaceAll("<[^>]*>", ""))
        .isEqualTo("max(1234567.8,|2234567.8,|3234567.8)");
  }

  @Test
  void onlyALongTableMayBreakAcrossPages() {
    assertThat(withRows(20)).contains("<table class=\"data\">");
    assertThat(withRows(21)).contains("<table class=\"data long\">");
  }

  private static String withRows(int count) {
    var table = Table.titled(NAME).column(NAME);
    for (int i = 0; i < count; i++) {
      table.row(NAME);
    }
    return Report.of(Assessment.of().explainedBy(sheet -> sheet.table(table.build()))).html();
  }

  @Test
  void aClauseNumberIsNotBroken() {
    assertThat(Report.of(Assessment.of(Criterion.atLeast(NAME, CLAUSE).judge(2, 1))).html())
        .contains("<span class=\"whole\">1-2-4 3)</span>(1)");
  }

  @Test
  void theSummaryReadsWellForOneCheckAndForARule() {
    assertThat(Report.of(Assessment.of(Criterion.atLeast(NAME, CLAUSE).judge(2, 1))).html())
        .contains("1 check passes.", "Governing: Name, utilisation 0.500.");
    assertThat(Report.of(Assessment.of(Criterion.rule(NAME, CLAUSE, false, NAME))).html())
        .contains("Governing: Name (not met).");
  }
}
