package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.max;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.PressureDiagram;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of wall as a simple beam or a cantilever, per metre. Moments are positive where the
 * front face is in tension.
 */
final class WallSpan implements Serializable {
  private static final long serialVersionUID = 1L;

  final Text name;
  final Length top;
  final Length bottom;
  final PressureDiagram load;
  private final LineLoad reaction;
  private final @Nullable Length exposed;
  private final double peakDepth;
  private final double peak;
  private final double shear;

  private WallSpan(
      Text name, Length top, Length bottom, PressureDiagram pressure, @Nullable Length exposed) {
    this.name = name;
    this.top = top;
    this.bottom = bottom;
    this.exposed = exposed;
    // With a corner at every zero of the load, the shear is monotonic in each piece.
    load =
        pressure
            .between(top, bottom)
            .atLeast(PressureDiagram.NONE)
            .minus(pressure.between(top, bottom).times(-1).clippedAtZero());
    reaction =
        exposed == null ? load.momentAbout(bottom).dividedBy(bottom.minus(top)) : LineLoad.ZERO;
    double z = top.metres();
    double v = reaction.kNPerM();
    double m = 0;
    double at = z;
    double most = 0;
    double greatestShear = v;
    for (PressureDiagram.Trapezoid piece : load.trapezoids()) {
      double h = piece.bottom().minus(piece.top()).metres();
      double p = piece.atTop().kNPerM2();
      double k = (piece.atBottom().kNPerM2() - p) / h;
      double v0 = v;
      double m0 = m + v * (piece.top().metres() - z);
      DoubleUnaryOperator shearAt = s -> v0 - s * (p + k * s / 2);
      DoubleUnaryOperator momentAt = s -> m0 + s * (v0 - s * (p / 2 + k * s / 6));
      v = shearAt.applyAsDouble(h);
      double turn = v * v0 < 0 ? Roots.between("the wall's zero of shear", shearAt, 0, h) : h;
      for (double s : new double[] {turn, h}) {
        if (abs(momentAt.applyAsDouble(s)) > most) {
          most = abs(momentAt.applyAsDouble(s));
          at = piece.top().metres() + s;
        }
      }
      m = momentAt.applyAsDouble(h);
      z = piece.bottom().metres();
      greatestShear = max(greatestShear, abs(v));
    }
    peak = most;
    peakDepth = at;
    shear = greatestShear;
  }

  static WallSpan simple(Text name, Length top, Length bottom, PressureDiagram pressure) {
    return new WallSpan(name, top, bottom, pressure, null);
  }

  /** Free at its top, and standing clear of the ground down to a depth. */
  static WallSpan cantilever(
      Text name, Length top, Length bottom, PressureDiagram pressure, Length clearTo) {
    return new WallSpan(name, top, bottom, pressure, clearTo.minus(top));
  }

  /** The greatest magnitude. */
  LineMoment moment() {
    return kNmPerM(peak);
  }

  LineLoad shear() {
    return kNPerM(shear);
  }

  Length freeLength() {
    return exposed == null ? bottom.minus(top) : exposed;
  }

  Length columnLength() {
    return freeLength().times(exposed == null ? 1 : 2);
  }

  private double momentAt(double z) {
    return reaction.kNPerM() * (z - top.metres())
        - load.between(top, metres(z)).momentAbout(metres(z)).kNmPerM();
  }

  void drawOn(Figure.Builder chart, Pen pen) {
    double[] depths =
        DoubleStream.concat(
                DoubleStream.of(peakDepth),
                IntStream.rangeClosed(0, 32)
                    .mapToDouble(i -> top.metres() + bottom.minus(top).metres() * i / 32))
            .sorted()
            .toArray();
    chart.line(Arrays.stream(depths).map(this::momentAt).toArray(), depths, pen);
  }

  void markPeak(Figure.Builder chart) {
    chart.dot(momentAt(peakDepth), peakDepth, Text.of(Digits.fixed(peak, 1)));
  }

  static Table table(List<WallSpan> spans, Clause clause) {
    Table.Builder rows =
        Table.titled(WORDS.text("spans"))
            .citing(clause)
            .column(WORDS.text("span"))
            .column(WORDS.text("from"), "m", 2)
            .column(WORDS.text("to"), "m", 2)
            .column(WORDS.text("load"), "kN/m", 1)
            .column(WORDS.text("moment"), "kN·m/m", 1)
            .column(WORDS.text("shear"), "kN/m", 1);
    spans.forEach(
        span ->
            rows.row(
                span.name, span.top, span.bottom, span.load.force(), span.moment(), span.shear()));
    return rows.build();
  }

  void explain(Worksheet sheet, Clause clause) {
    sheet.table(load.table(WORDS.text("spanLoad", name), bottom));
    if (exposed == null) {
      sheet
          .let("ΣM", load.momentAbout(bottom))
          .let("l", freeLength())
          .step("R_A", WORDS.text("upperReaction"), clause)
          .is("ΣM/l", reaction);
    }
    sheet.step("z_m", WORDS.text("peakDepth"), clause).fromSolver(metres(peakDepth));
    sheet.step("M_max", WORDS.text("greatestMoment"), clause).fromSolver(moment());
  }
}
