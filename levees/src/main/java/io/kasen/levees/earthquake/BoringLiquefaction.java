package io.kasen.levees.earthquake;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.earthquake.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.LiquefactionFactor;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.site.Level2Spectrum;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One boring under one motion, judged in slices of at most 1 m; River manual Part 2, 2-3-3 4)(3)③.
 */
final class BoringLiquefaction implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Length DEEPEST = metres(20);

  /** Sound soil this thick, in metres, ends the surface liquefied layer. */
  private static final double SEPARATION = 5;

  /** Saturated soil that the method judges, between two depths in metres. */
  record Slice(double top, double bottom, LiquefactionFactor factor) implements Serializable {
    double thickness() {
      return bottom - top;
    }
  }

  final LeveeBoring boring;
  final Liquefaction liquefaction;
  private final SoilProfile ground;
  final List<Slice> body;
  final List<Slice> foundation;

  /** The liquefying slices of the foundation, down to the first thick sound layer. */
  final List<Slice> surfaceLayer;

  BoringLiquefaction(
      LeveeBoring boring,
      LeveeShaking shaking,
      Level2Spectrum.Motion motion,
      LiquefactionMethod method) {
    this.boring = boring;
    ground = sliced(boring);
    Liquefaction.Builder builder =
        Liquefaction.builder(ground).method(method).seismicCoefficient(shaking.coefficient(motion));
    liquefaction =
        (motion == Level2Spectrum.Motion.LEVEL_2_2 ? builder.inlandMotion() : builder).build();
    body = slices(Length.ZERO, boring.body.min(DEEPEST));
    foundation = slices(boring.body.min(DEEPEST), boring.profile.depth().min(DEEPEST));
    List<Slice> layer = new ArrayList<>();
    for (Slice slice : foundation) {
      if (slice.factor().liquefies()
          && (layer.isEmpty()
              || Digits.tidy(slice.top() - layer.get(layer.size() - 1).bottom()) < SEPARATION)) {
        layer.add(slice);
      }
    }
    surfaceLayer = List.copyOf(layer);
  }

  /** With a layer for each slice, so that the report's table of FL has a row for each. */
  private static SoilProfile sliced(LeveeBoring boring) {
    SoilProfile whole = boring.profile;
    SoilProfile.Builder thin =
        SoilProfile.builder()
            .waterTable(whole.waterTable().orElseThrow())
            .waterUnitWeight(whole.waterUnitWeight());
    Length base = boring.body.min(DEEPEST);
    Length end = whole.depth().min(DEEPEST);
    List<SoilLayer> layers = new ArrayList<>(whole.splitAtWaterTable(Length.ZERO, base));
    layers.addAll(whole.splitAtWaterTable(base, end));
    for (SoilLayer layer : layers) {
      int count = max(1, (int) Digits.roundUp(layer.thickness().metres(), 1));
      for (int i = 1; i <= count; i++) {
        thin.layerTo(
            i == count
                ? layer.bottom()
                : layer.top().plus(layer.thickness().times((double) i / count)),
            layer.soil());
      }
    }
    return thin.build();
  }

  private List<Slice> slices(Length top, Length bottom) {
    return ground.between(top, bottom).stream()
        .flatMap(
            layer ->
                liquefaction.at(layer.middle()).stream()
                    .map(
                        factor -> new Slice(layer.top().metres(), layer.bottom().metres(), factor)))
        .toList();
  }

  static Length thickness(List<Slice> slices) {
    return metres(slices.stream().mapToDouble(Slice::thickness).sum()).tidy();
  }

  /** The mean of RL by thickness; zero without slices. */
  static double strength(List<Slice> slices) {
    return slices.isEmpty()
        ? 0
        : slices.stream()
                .mapToDouble(slice -> slice.factor().cyclicStrengthRatio() * slice.thickness())
                .sum()
            / slices.stream().mapToDouble(Slice::thickness).sum();
  }

  /** The method's 10 m is below the ground, but a boring from the crest counts the body in it. */
  Optional<Text> unjudged() {
    boolean hidden =
        !boring.profile.isSubmergedAt(metres(10))
            && boring.profile.isSubmergedAt(boring.body.plus(metres(10)));
    return hidden ? Optional.of(WORDS.text("deepWater", boring.name)) : Optional.empty();
  }

  /** Why this boring cannot clear the foundation, whatever the formula gives. */
  Optional<Text> doubt() {
    double depth = boring.profile.depth().metres();
    boolean open =
        Digits.tidy(depth) < DEEPEST.metres()
            && !boring.profile.soilAt(boring.profile.depth()).isDiluvial()
            && (surfaceLayer.isEmpty()
                || Digits.tidy(depth - surfaceLayer.get(surfaceLayer.size() - 1).bottom())
                    < SEPARATION);
    return unjudged()
        .or(() -> open ? Optional.of(WORDS.text("shortBoring", boring.name)) : Optional.empty());
  }

  List<Slice> all() {
    return Stream.concat(body.stream(), foundation.stream()).toList();
  }

  /** Draws FL as steps, with a gap where the soil is not judged. */
  void drawOn(Figure.Builder chart, Pen pen, Text legend) {
    List<Point> run = new ArrayList<>();
    List<Slice> slices = all();
    boolean named = false;
    for (int i = 0; i < slices.size(); i++) {
      Slice slice = slices.get(i);
      double factor = min(2, slice.factor().value());
      run.addAll(Point.listOfMetres(factor, slice.top(), factor, slice.bottom()));
      if (i + 1 == slices.size() || slices.get(i + 1).top() > slice.bottom() + 1e-9) {
        chart.line(List.copyOf(run), pen);
        run.clear();
        if (!named) {
          chart.legend(legend);
          named = true;
        }
      }
    }
  }
}
