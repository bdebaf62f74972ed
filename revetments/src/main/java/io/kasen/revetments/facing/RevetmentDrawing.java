package io.kasen.revetments.facing;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.facing.Words.WORDS;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The section of a {@link PitchedRevetment}, with the river on the left. */
final class RevetmentDrawing {
  private RevetmentDrawing() {}

  static Figure of(PitchedRevetment design) {
    double foot = design.toe.foundationLevel().metres();
    double ground = design.toe.groundLevel().metres();
    double top = design.top.metres();
    double water = design.highWaterLevel().metres();
    double run = design.bank.slope().run();
    double left = -design.toe.apronWidth().orElse(Length.ZERO).metres() - 3;
    double crest = design.leveeCrest == null ? top : max(top, design.leveeCrest.metres());
    double right = across(design, crest) + 3;
    double bottom = min(foot, design.toe.deepestBedLevel().metres()) - 1;
    double bed = max(ground, foot);

    List<Point> soil = new ArrayList<>(Point.listOfMetres(left, bottom, left, ground, 0, ground));
    soil.addAll(face(design, bed, crest));
    soil.addAll(Point.listOfMetres(right, crest, right, bottom));
    Figure.Builder figure = Figure.drawing(WORDS.text("section")).area(soil, Pen.SAND);
    if (water > bed) {
      List<Point> wet = new ArrayList<>(Point.listOfMetres(left, water, left, ground, 0, ground));
      wet.addAll(face(design, bed, min(water, crest)));
      if (water > crest) {
        wet.addAll(Point.listOfMetres(right, crest, right, water));
      }
      figure
          .area(wet, Pen.WATER)
          .label(left / 2, water + 0.3, WORDS.text("highWaterAt", Digits.fixed(water, 2)));
    }
    FacingKind kind = design.facing.kind();
    List<Point> surface = face(design, foot, top);
    Optional<Length> size = design.facingSize();
    if (size.isPresent()) {
      // Dropping the surface by t/cos θ leaves a layer t thick, square to the slope.
      double drop =
          (kind.isGabion() ? RevetmentDetails.cage(design) : size.get()).metres()
              * hypot(1, 1 / max(run, 0.3));
      List<Point> layer = new ArrayList<>(surface);
      for (int i = surface.size() - 1; i >= 0; i--) {
        layer.add(Point.of(surface.get(i).x(), surface.get(i).y().minus(metres(drop))));
      }
      figure
          .area(layer, design.facing.blockMass(size.get()).isPresent() ? Pen.CONCRETE : Pen.STONE)
          .legend(WORDS.text("sized", kind.label(), size.get()));
    } else {
      figure.line(surface, Pen.DASHED).legend(WORDS.text("ruledOut", kind.label()));
    }
    design.toe.drawOn(figure);
    double middle = (bed + top) / 2;
    return figure
        .label(across(design, middle) - 0.9, middle + 0.3, Text.of(design.bank.slope().toString()))
        .dimension(Point.ofMetres(right + 0.8, foot), Point.ofMetres(right + 0.8, top))
        .dimension(Point.ofMetres(left - 0.8, ground), Point.ofMetres(left - 0.8, water))
        .build();
  }

  private static double across(PitchedRevetment design, double level) {
    boolean overBerm = design.bermLevel != null && level > design.bermLevel.metres();
    return (level - design.toe.foundationLevel().metres()) * design.bank.slope().run()
        + (overBerm ? design.bermWidth.get().metres() : 0);
  }

  private static List<Point> face(PitchedRevetment design, double from, double to) {
    List<Point> points = new ArrayList<>(List.of(Point.ofMetres(across(design, from), from)));
    if (design.bermLevel != null && design.bermLevel.metres() < to) {
      double level = design.bermLevel.metres();
      points.addAll(
          Point.listOfMetres(
              across(design, level),
              level,
              across(design, level) + design.bermWidth.get().metres(),
              level));
    }
    points.add(Point.ofMetres(across(design, to), to));
    return points;
  }
}
