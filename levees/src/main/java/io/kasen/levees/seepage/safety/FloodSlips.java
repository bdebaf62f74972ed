package io.kasen.levees.seepage.safety;

import static io.kasen.levees.seepage.safety.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.slip.PorePressureField;
import io.kasen.core.slip.SlipDirection;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipResult;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.core.soil.section.SectionRegion;
import io.kasen.levees.seepage.SeepageField;
import io.kasen.levees.seepage.WaterLevelHistory;
import java.util.ArrayList;
import java.util.List;

/** The slip models of a levee at each time, with the manual's strengths and weights. */
final class FloodSlips {
  private final LeveeSeepage levee;
  private final SeepageSection section;
  private final WaterLevelHistory river;
  private final GroundSection ground;

  /** The soils that were given the body's cohesion. */
  final List<Soil> helped = new ArrayList<>();

  FloodSlips(LeveeSeepage levee) {
    this.levee = levee;
    section = levee.section;
    river = levee.river();
    ground = section.ground().withSoils(this::forSlips);
  }

  private Soil forSlips(Soil soil) {
    UnitWeight weight =
        soil.hasDefaultSubmergedWeight()
            ? soil.unitWeight()
            : soil.saturatedUnitWeight(Clauses.WATER).max(soil.unitWeight());
    Soil.Builder changed = soil.toBuilder().unitWeight(weight).saturatedUnitWeight(weight);
    if (!soil.isClayey() && soil.cohesion().isZero() && liesInBody(soil)) {
      changed.cohesion(levee.bodyCohesion.get());
      if (!helped.contains(soil)) {
        helped.add(soil);
      }
    }
    return changed.build();
  }

  /**
   * Fill may have settled a little under the toes' line, but it does not run on beyond the toes.
   */
  private boolean liesInBody(Soil soil) {
    List<SectionRegion> regions =
        section.ground().regions().stream().filter(region -> region.soil().equals(soil)).toList();
    return !regions.isEmpty()
        && section.body().containsAll(regions)
        && regions.stream()
            .flatMap(region -> region.outlines().stream())
            .flatMap(outline -> outline.points().stream())
            .allMatch(
                point ->
                    section.beyond(section.riversideToe().x(), point.x()).metres() > -0.01
                        && section.beyond(point.x(), section.landsideToe().x()).metres() > -0.01);
  }

  /** Circles that start on the levee and slide to one side. */
  SlipSearch search(boolean landside) {
    SlipSearch search =
        levee
            .search
            .toward(landside == (section.landward > 0) ? SlipDirection.RIGHT : SlipDirection.LEFT)
            .entering(section.riversideToe().x(), section.landsideToe().x())
            .exiting(section.crest().x(), landside ? section.landEnd() : section.riverEnd());
    for (Point wall : section.walls) {
      search = search.notCutting(wall);
    }
    return search;
  }

  SlipModel model(SeepageField field) {
    Length level = river.levelAt(field.time());
    SlipModel.Builder model =
        SlipModel.builder(ground).addStandingWater(level, section.riverEnd(), section.crest().x());
    if (levee.landsideLevel != null) {
      model.addStandingWater(levee.landsideLevel, section.crest().x(), section.landEnd());
    }
    return model
        .porePressure(
            levee.hydrostatic
                ? PorePressureField.below(waterLine(field, level), Clauses.WATER)
                : field.porePressures(Clauses.WATER))
        .build();
  }

  /** The water table, and the water's surface where it stands on the ground. */
  private Polyline waterLine(SeepageField field, Length riverLevel) {
    return Polyline.of(
        field.waterTable().points().stream()
            .map(
                point -> {
                  Length standing =
                      section.beyond(section.crest().x(), point.x()).isPositive()
                          ? levee.landsideLevel
                          : riverLevel;
                  return standing != null
                          && ground.surface().levelAt(point.x()).isLessThan(standing)
                      ? Point.of(point.x(), standing)
                      : point;
                })
            .toList());
  }

  /** Soils that count on both cohesion and friction. */
  List<Warning> strengthWarnings() {
    return section.ground().soils().stream()
        .filter(
            soil ->
                soil.frictionAngle().isPositive()
                    && soil.cohesion().kNPerM2() > (soil.isClayey() ? 0 : 1))
        .map(soil -> new Warning(WORDS.text("slip.both", soil.name()), Clauses.STRENGTH))
        .toList();
  }

  /** What the manual asks a reviewer to look for in a critical circle. */
  static List<Warning> doubts(SlipResult result, SeepageSection section, boolean landside) {
    List<Warning> doubts = new ArrayList<>();
    Text slope = WORDS.text(landside ? "landside" : "riverside");
    if (result.slices().stream().noneMatch(slice -> slice.porePressure().isPositive())) {
      doubts.add(new Warning(WORDS.text("slip.dry", slope), Clauses.SLIP));
    }
    Length toe = (landside ? section.landsideToe() : section.riversideToe()).y();
    if (result.arc().stream()
        .anyMatch(point -> toe.minus(point.y()).isGreaterThan(section.height()))) {
      doubts.add(new Warning(WORDS.text("slip.deep", slope), Clauses.SLIP));
    }
    return doubts;
  }
}
