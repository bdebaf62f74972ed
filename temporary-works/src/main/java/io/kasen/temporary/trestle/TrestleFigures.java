package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.trestle.Words.WORDS;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.SoilLayer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a trestle. */
final class TrestleFigures {
  private TrestleFigures() {}

  private static List<Point> box(double middle, double width, double bottom, double top) {
    return Point.listOfMetres(
        middle - width / 2,
        bottom,
        middle + width / 2,
        bottom,
        middle + width / 2,
        top,
        middle - width / 2,
        top);
  }

  /** The members and the cross-section at a bent. */
  static void bent(Trestle trestle, Worksheet sheet) {
    TrestleBent bent = trestle.bent;
    Table.Builder members =
        Table.titled(WORDS.text("members"))
            .column(WORDS.text("member"))
            .column(WORDS.text("section"))
            .row(WORDS.text("girder"), trestle.girder().name())
            .row(WORDS.text("bearer"), trestle.bearer.pieces() + " × " + trestle.bearer().name())
            .row(
                WORDS.text("pile"),
                WORDS.text(
                    "pileRow", trestle.bearer.piles(), trestle.pile().name(), trestle.embedment()));
    trestle.tie().ifPresent(section -> members.row(WORDS.text("tie"), section));
    trestle.diagonal().ifPresent(section -> members.row(WORDS.text("diagonal"), section));
    double width = trestle.deck.width().metres();
    double head = bent.height.metres();
    double tip = -trestle.embedment().metres();
    Figure.Builder figure = Figure.drawing(WORDS.text("crossSection"));
    for (SoilLayer layer :
        bent.ground.between(
            Length.ZERO, trestle.embedment().plus(metres(1)).min(bent.ground.depth()))) {
      figure
          .area(
              box(width / 2, width + 4, -layer.bottom().metres(), -layer.top().metres()),
              layer.soil().kind().orElse(SoilKind.SANDY) == SoilKind.CLAYEY ? Pen.CLAY : Pen.SAND)
          .label(width + 3.5, -layer.middle().metres(), layer.soil().name());
    }
    if (bent.scour.isPositive()) {
      figure
          .line(
              Point.listOfMetres(-2, -bent.scour.metres(), width + 2, -bent.scour.metres()),
              Pen.DASHED)
          .legend(WORDS.text("scoured"));
    }
    double bay = trestle.bearer.span().metres();
    for (int i = 0; i < trestle.bearer.piles(); i++) {
      figure.area(
          box(
              i * bay,
              (bent.strongAcross ? trestle.pile().depth() : trestle.pile().width()).metres(),
              tip,
              head),
          Pen.CONCRETE);
    }
    for (int tier = 0; tier < bent.tiers; tier++) {
      double top = head - bent.bracedDepth.metres() * tier / bent.tiers;
      double foot = top - bent.bracedDepth.metres() / bent.tiers;
      for (int i = 1; i < trestle.bearer.piles(); i++) {
        figure.line(
            Point.listOfMetres(
                i * bay - bay, top, i * bay, foot, i * bay - bay, foot, i * bay, top),
            Pen.SOLID);
      }
    }
    double seat = head + trestle.bearer().depth().metres();
    double deck = seat + trestle.girder().depth().metres();
    figure
        .area(box(width / 2, width + 0.6, head, seat), Pen.CONCRETE)
        .area(box(width / 2, width, deck, deck + 0.2), Pen.CONCRETE);
    double half = trestle.girder().width().metres() / 2;
    for (int i = 0; i < trestle.deck.girders; i++) {
      double x = i * trestle.deck.spacing.metres();
      figure.line(
          Point.listOfMetres(
              x - half, seat, x + half, seat, x, seat, x, deck, x - half, deck, x + half, deck),
          Pen.EMPHASIS);
    }
    figure
        .dimension(Point.ofMetres(0, deck + 1), Point.ofMetres(width, deck + 1))
        .dimension(Point.ofMetres(-2.8, 0), Point.ofMetres(-2.8, head))
        .dimension(Point.ofMetres(-2.8, tip), Point.ofMetres(-2.8, 0));
    sheet.table(members.build()).figure(figure.build()).include(bent.ground);
  }

  /** The load where it bends the girder most, and the moments that it gives. */
  static void girder(DeckGirder girder, Worksheet sheet) {
    GirderEffects worst = girder.deck().worst(each -> each.factor() * each.moment().value());
    double span = girder.deck().span.metres();
    double start = worst.moment().at();
    double depth = girder.section().depth().metres();
    Figure.Builder drawing =
        Figure.drawing(WORDS.text("worstPosition", worst.load().name()))
            .area(box(span / 2, span, -depth, 0), Pen.CONCRETE);
    double tall = span / 7;
    for (LoadTrain.Part part : worst.train().parts()) {
      double from = part.spread().from() - start;
      double to = part.spread().to() - start;
      Text force = Text.of(Digits.fixed(part.force(), 1) + " kN");
      if (part.force() > 0 && to >= 0 && from <= span) {
        if (to > from) {
          drawing
              .area(
                  Point.listOfMetres(
                      from, 0, to, 0, to, part.spread().triangular() ? 0 : tall, from, tall),
                  Pen.DIAGRAM)
              .label((from + to) / 2, 1.2 * tall, force);
        } else {
          drawing.arrow(Point.ofMetres(from, tall), Point.ofMetres(from, 0), Pen.EMPHASIS, force);
        }
      }
    }
    for (double x : new double[] {0, span}) {
      drawing.area(
          Point.listOfMetres(
              x, -depth, x - tall / 5, -depth - tall / 3, x + tall / 5, -depth - tall / 3),
          Pen.SOLID);
    }
    sheet.figure(
        drawing
            .dimension(
                Point.ofMetres(0, -depth - tall * 0.7), Point.ofMetres(span, -depth - tall * 0.7))
            .build());
    double critical = worst.train().criticalSection(start, span);
    double[] xs =
        DoubleStream.concat(
                IntStream.rangeClosed(0, 60).mapToDouble(i -> span * i / 60),
                DoubleStream.of(critical))
            .sorted()
            .toArray();
    double[] live =
        DoubleStream.of(xs)
            .map(x -> worst.factor() * worst.train().moment(start, span, x))
            .toArray();
    double[] dead =
        DoubleStream.of(xs)
            .map(x -> girder.standingLoad().kN() * x * (span - x) / (2 * span))
            .toArray();
    sheet.figure(
        Figure.chart(
                WORDS.text("girderMoments"),
                Figure.Axis.of(WORDS.text("position"), "m"),
                Figure.Axis.of(WORDS.text("effect.M"), "kN·m").reversed())
            .line(xs, live, Pen.SOLID)
            .legend(WORDS.text("liveWithImpact"))
            .line(xs, dead, Pen.DASHED)
            .legend(WORDS.text("deadLoad"))
            .dot(
                critical,
                girder.deck().liveMoment().kNm(),
                Text.of(girder.deck().liveMoment().toString()))
            .build());
  }
}
