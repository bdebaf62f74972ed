package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.seconds;

import io.kasen.core.geometry.Polyline;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.levees.seepage.MeshSizes;
import io.kasen.levees.seepage.RainHistory;
import io.kasen.levees.seepage.SectionFace;
import io.kasen.levees.seepage.SeepageBoundary;
import io.kasen.levees.seepage.SeepageField;
import io.kasen.levees.seepage.SeepageModel;
import io.kasen.levees.seepage.WaterLevelHistory;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * A levee 2 m high between toes at x = 1 and 10, with faces of 1:2 to the river and 1:1.5 to the
 * land, on ground from x = −3 to 14; and fields of known heads to judge it by.
 */
final class SmallLevee {
  private SmallLevee() {}

  /** With x running landward (1) or riverward (−1), on this soil. */
  static GroundSection.Builder ground(int sense, Soil fill, Soil foundation) {
    return GroundSection.builder()
        .layer(fill, Polyline.ofMetres(sense, 0, 5 * sense, 2, 7 * sense, 2, 10 * sense, 0))
        .layer(foundation, level(sense, 0))
        .base(metres(-4));
  }

  static Polyline level(int sense, double level) {
    return Polyline.ofMetres(-3 * sense, level, 14 * sense, level);
  }

  static SeepageSection.Builder section(int sense, GroundSection.Builder ground) {
    return SeepageSection.builder(ground.build())
        .riversideToe(metres(sense))
        .landsideToe(metres(10 * sense));
  }

  static SeepageSection.Builder onSand(int sense) {
    return section(sense, ground(sense, Levees.FILL, Levees.SAND));
  }

  /** For an hour, with the river standing at this level. */
  static LeveeSeepage.Builder check(SeepageSection.Builder section, double river) {
    return LeveeSeepage.builder()
        .section(section.build())
        .flood(SeepageFlood.of(RainHistory.NONE, WaterLevelHistory.from(metres(river)), hours(1)))
        .toeWindow(metres(1))
        .suspectGround(false);
  }

  /** Sand from x = −14 to 14 and from −4 up to this level, in cells 1 m wide and 0.5 m high. */
  private static SeepageModel.Builder box(double top) {
    return SeepageModel.builder(
            GroundSection.of(Levees.SAND, Polyline.ofMetres(-14, top, 14, top), metres(-4)))
        .mesh(MeshSizes.of(metres(0.5)).withWidth(metres(1)));
  }

  /** Water at rest at this level. */
  static SeepageField still(double table) {
    return box(2)
        .addBoundary(SeepageBoundary.open(SectionFace.SURFACE))
        .build()
        .unsteady(seconds(1))
        .fromWaterTable(metres(table))
        .run()
        .fields()
        .get(0);
  }

  /** The foundation under a total head that is harmonic in x and z. */
  static SeepageField flowing(DoubleBinaryOperator head) {
    SeepageModel.Builder model = box(0);
    for (SectionFace face :
        List.of(SectionFace.LEFT, SectionFace.RIGHT, SectionFace.BASE, SectionFace.SURFACE)) {
      model.addBoundary(
          SeepageBoundary.pressureHead(
              face,
              point ->
                  metres(head.applyAsDouble(point.x().metres(), point.y().metres()))
                      .minus(point.y())));
    }
    return model.build().steady();
  }
}
