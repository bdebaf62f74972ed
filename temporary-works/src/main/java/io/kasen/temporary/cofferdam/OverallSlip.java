package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.slip.SlipDirection;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.slip.SlipStability;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.section.GroundSection;
import java.util.ArrayList;
import java.util.List;

/**
 * Slip circles under both rows of piles (円弧すべり); River manual Part 3, 1-2-3 3)(7)④. The outer row
 * stands at x = 0.
 */
final class OverallSlip {
  private OverallSlip() {}

  static Assessment assess(Trial trial) {
    return SlipStability.of(
            search(trial), trial.required(CofferdamCheck.SLIP), trial.clause(CofferdamCheck.SLIP))
        .assess(model(trial))
        .named(CofferdamCheck.SLIP.label());
  }

  static SlipSearch search(Trial trial) {
    Length toe = trial.loads().level(trial.toe());
    return SlipSearch.by(SlipMethod.EFFECTIVE_FELLENIUS)
        .toward(SlipDirection.RIGHT)
        .below(Point.of(Length.ZERO, toe))
        .below(Point.of(metres(trial.width()), toe));
  }

  /** The ground's surface between two places, with the pit. */
  static List<Point> surface(Trial trial, double left, double right) {
    double ground = trial.loads().inputs.groundLevel().metres();
    LandSideExcavation pit = trial.loads().pit;
    return pit == null
        ? Point.listOfMetres(left, ground, right, ground)
        : Point.listOfMetres(
            left,
            ground,
            trial.width() + pit.berm,
            ground,
            trial.width() + pit.foot(),
            ground - pit.depth,
            right,
            ground - pit.depth);
  }

  static GroundSection section(Trial trial, SoilProfile ground, double left, double right) {
    DoubleWallInputs inputs = trial.loads().inputs;
    double base = inputs.groundLevel().metres();
    double crest = inputs.crestLevel().metres();
    return GroundSection.of(ground, inputs.groundLevel(), Polyline.of(surface(trial, left, right)))
        .toBuilder()
        .inset(
            inputs.fill(),
            Polygon.ofMetres(0, base, trial.width(), base, trial.width(), crest, 0, crest))
        .build();
  }

  static SlipModel model(Trial trial) {
    CaseLoads loads = trial.loads();
    double width = trial.width();
    double reach = 2 * loads.inside.depth().metres();
    double right = width + reach + (loads.pit == null ? 0 : loads.pit.foot());
    SlipModel.Builder model =
        SlipModel.builder(section(trial, loads.inputs.ground(), -reach, right))
            .seismicCoefficient(loads.kh)
            .waterUnitWeight(loads.land.waterUnitWeight())
            .waterLine(Polyline.of(waterLine(trial, -reach, right)));
    if (loads.surcharge.isPositive()) {
      model.addSurcharge(loads.surcharge, Length.ZERO, metres(width));
    }
    for (double x : new double[] {0, width}) {
      double surface = x == 0 ? loads.outer : loads.inner;
      Length depth = metres(loads.height - surface);
      loads
          .freeWater(surface)
          .ifPresent(
              water ->
                  model.addHorizontalForce(
                      water.forceAbove(depth),
                      Point.of(metres(x), loads.inputs.groundLevel().plus(water.armAbove(depth)))));
    }
    return model.build();
  }

  /** Level outside, within and beyond the piles, and down the slope of a pit, which is kept dry. */
  static List<Point> waterLine(Trial trial, double left, double right) {
    CaseLoads loads = trial.loads();
    double width = trial.width();
    double outer = loads.level(max(0, loads.outer)).metres();
    double fill = loads.level(loads.fillWater).metres();
    double inner = loads.level(loads.inner).metres();
    List<Point> line =
        new ArrayList<>(
            Point.listOfMetres(left, outer, 0, outer, 0, fill, width, fill, width, inner));
    LandSideExcavation pit = loads.pit;
    double table = loads.inner - loads.height;
    if (pit != null && table < pit.depth) {
      double floor = loads.level(loads.height + pit.depth).metres();
      line.addAll(
          Point.listOfMetres(
              width + pit.berm + (pit.foot() - pit.berm) * table / pit.depth,
              inner,
              width + pit.foot(),
              floor,
              right,
              floor));
    } else {
      line.add(Point.ofMetres(right, inner));
    }
    return line.stream().distinct().toList();
  }
}
