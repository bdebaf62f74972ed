package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.slip.SlipDirection;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.slip.SlipStability;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.section.GroundSection;
import java.util.Optional;

/**
 * When a sheet-pile wall is checked for slip circles that pass below its toe (円弧すべり); River manual
 * Part 4, 1-2 (8). The ground is level on both sides.
 */
public enum SlipBelowToe {
  /** Where the profile has clay below the bed. */
  ON_CLAY,
  /** In any ground. */
  ALWAYS,
  /**
   * Not at all, as when the site has a section of its own. Clay below the bed then gives a warning.
   */
  NEVER;

  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 4, 1-2 (8)");

  Assessment assess(WallCase loadCase, Length toe, SlipMethod method) {
    WallLoading loading = loadCase.loading();
    boolean clay =
        loading.ground.between(loading.bed, loading.ground.depth()).stream()
            .anyMatch(layer -> WallLoading.isClay(layer.soil()));
    if (this == NEVER || (this == ON_CLAY && !clay)) {
      return clay
          ? Assessment.of().withWarning(new Warning(WORDS.text("noSlip"), CLAUSE))
          : Assessment.of().explainedBy(sheet -> sheet.note(WORDS.text("notSoft")));
    }
    if (loading.ground.depth().minus(toe).isLessThan(metres(0.1))) {
      return Assessment.of(
          Criterion.rule(WORDS.text("slip"), CLAUSE, false, WORDS.text("noRoomToSlip")));
    }
    SlipSearch search =
        SlipSearch.by(method).toward(SlipDirection.LEFT).below(Point.of(Length.ZERO, toe.negate()));
    Setting<Double> safety =
        loadCase.safety(
            WallLimits.Limit.SLIP, 1.2, 1.0, RIVER_MANUAL.clause("Part 4, Table 1-2-1"));
    return SlipStability.of(search, safety, CLAUSE)
        .assess(model(loading, toe))
        .named(WORDS.text("slip"));
  }

  /**
   * The wall stands at x = 0 with its front on the left, in a section wide enough for a circle to
   * the profile's bottom.
   */
  private static SlipModel model(WallLoading loading, Length toe) {
    double half = 3 * loading.ground.depth().metres();
    double bed = -loading.bed.metres();
    SlipModel.Builder model =
        SlipModel.builder(GroundSection.of(loading.ground, Length.ZERO, step(half, bed, 0)))
            .seismicCoefficient(loading.kh);
    Optional<Length> back = loading.ground.waterTable();
    if (loading.frontWater != null && back.isPresent()) {
      model
          .waterUnitWeight(loading.ground.waterUnitWeight())
          .waterLine(
              step(half, -loading.frontWater.max(back.get()).metres(), -back.get().metres()));
    }
    if (loading.surcharge.get().isPositive()) {
      model.addSurcharge(loading.surcharge.get(), Length.ZERO, metres(half));
    }
    PressureDiagram outside = loading.outsideLoads().between(loading.top, toe);
    outside
        .centroid()
        .ifPresent(
            depth ->
                model.addHorizontalForce(
                    outside.force().negate(), Point.of(Length.ZERO, depth.negate())));
    return model.build();
  }

  private static Polyline step(double half, double front, double back) {
    return front == back
        ? Polyline.ofMetres(-half, front, half, back)
        : Polyline.ofMetres(-half, front, 0, front, 0, back, half, back);
  }
}
