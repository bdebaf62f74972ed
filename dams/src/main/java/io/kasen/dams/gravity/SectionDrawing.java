package io.kasen.dams.gravity;

import static io.kasen.dams.gravity.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.load.Resultant;
import io.kasen.core.stability.StabilityDrawing;
import io.kasen.dams.debris.DebrisFlow;
import java.util.List;

/** Draws a section to scale in one load case, with what stands against it. */
final class SectionDrawing {
  private final LoadedSection loaded;
  private final GravitySection section;
  private final Figure.Builder figure;
  private final double unit;

  private SectionDrawing(LoadedSection loaded, SaboLoadCase loadCase) {
    this.loaded = loaded;
    section = loaded.section;
    figure = Figure.drawing(WORDS.text("drawing", loaded.title(), loadCase.title));
    unit = max(section.baseWidth().metres(), section.height + section.wing) / 10;
  }

  static Figure of(LoadedSection loaded, SaboLoadCase loadCase, Resultant resultant) {
    SectionDrawing drawing = new SectionDrawing(loaded, loadCase);
    if (loadCase != SaboLoadCase.EMPTY) {
      drawing.surroundings(loadCase);
    }
    StabilityDrawing.addTo(drawing.figure, loaded.section.outline(), resultant);
    drawing.dimensions();
    return drawing.figure.build();
  }

  private void surroundings(SaboLoadCase loadCase) {
    DebrisFlow flow = loaded.dam.flow();
    double surface = section.height + loaded.aboveCrest(loadCase).metres();
    if (loadCase == SaboLoadCase.DEBRIS_FLOW && flow != null) {
      double deposit = DebrisFlowLoad.deposit(section, flow).metres();
      figure.area(layer(0, deposit), Pen.SAND).legend(WORDS.text("sediment"));
      figure.area(layer(deposit, surface), Pen.STONE).legend(WORDS.text("debris"));
    } else {
      figure.area(layer(0, surface), Pen.WATER).legend(WORDS.text("water"));
      if (loaded.dam.isHigh()) {
        figure
            .area(layer(0, loaded.sedimentDepth.metres()), Pen.SAND)
            .legend(WORDS.text("sediment"));
      }
    }
    double tail = loaded.tailwaterDepth.metres();
    if (loaded.dam.isHigh() && tail > 0) {
      double toe = section.baseWidth().metres();
      figure
          .area(
              Point.listOfMetres(
                  toe,
                  0,
                  toe + 1.5 * unit,
                  0,
                  toe + 1.5 * unit,
                  tail,
                  toe - section.n * tail,
                  tail),
              Pen.WATER)
          .legend(WORDS.text("water"));
    }
  }

  /** A band upstream of the face. The dam is drawn over it, so it may reach under the concrete. */
  private List<Point> layer(double bottom, double top) {
    double left = -2.2 * unit;
    double right = section.m * section.height + (loaded.hasWing() ? 0 : section.crest);
    return Point.listOfMetres(left, bottom, right, bottom, right, top, left, top);
  }

  private void dimensions() {
    double toe = section.baseWidth().metres();
    double face = section.m * section.height;
    double side = toe + 2.1 * unit;
    double middle = 0.55 * section.height;
    figure
        .line(Point.listOfMetres(-2.2 * unit, 0, side, 0), Pen.SOLID)
        .dimension(Point.ofMetres(side, 0), Point.ofMetres(side, section.height))
        .dimension(
            Point.ofMetres(face, 0.86 * section.height),
            Point.ofMetres(face + section.crest, 0.86 * section.height))
        .dimension(Point.ofMetres(0, -3.6 * unit), Point.ofMetres(toe, -3.6 * unit))
        .label(
            section.m * middle - 0.8 * unit,
            middle + 0.5 * unit,
            Text.of(section.upstreamBatter().toString()))
        .label(
            toe - section.n * middle + 0.9 * unit,
            middle + 0.5 * unit,
            Text.of(section.downstreamBatter().toString()));
    if (loaded.hasWing()) {
      figure.dimension(
          Point.ofMetres(side, section.height),
          Point.ofMetres(side, section.height + section.wing));
    }
  }
}
