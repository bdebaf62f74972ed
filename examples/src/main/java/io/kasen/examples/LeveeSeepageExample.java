package io.kasen.examples;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.levees.seepage.SeepageSoil;
import io.kasen.levees.seepage.safety.FillHistory;
import io.kasen.levees.seepage.safety.FloodStageWave;
import io.kasen.levees.seepage.safety.LeveeSeepage;
import io.kasen.levees.seepage.safety.SeepageFlood;
import io.kasen.levees.seepage.safety.SeepageSection;
import io.kasen.levees.seepage.safety.ToeDrain;
import java.util.List;

/**
 * A sand levee whose landside slope fails in the design flood, and passes with a toe drain. The
 * site is made up.
 */
final class LeveeSeepageExample {
  private LeveeSeepageExample() {}

  static Assessment assess() {
    Soil fill =
        Soil.named("Bs")
            .sandy()
            .finesPercent(20)
            .unitWeight(kNPerM3(19))
            .frictionAngle(degrees(33))
            .permeability(Permeability.cmPerS(6e-4))
            .build();
    Soil sand =
        Soil.named("As")
            .sandy()
            .unitWeight(kNPerM3(19))
            .frictionAngle(degrees(36))
            .permeability(Permeability.cmPerS(1e-3))
            .build();
    Soil clay =
        Soil.named("Ac")
            .clayey()
            .unitWeight(kNPerM3(17))
            .cohesion(kNPerM2(45))
            .permeability(SeepageSoil.CLAY)
            .build();
    var ground =
        GroundSection.builder()
            .layer(fill, Polyline.ofMetres(12, 10, 27, 15, 32, 15, 44.5, 10))
            .layer(sand, Polyline.ofMetres(0, 8.5, 3, 10, 62, 10))
            .layer(clay, Polyline.ofMetres(0, 7, 62, 7.5))
            .base(metres(5))
            .build();
    var wave =
        FloodStageWave.builder()
            .ordinaryWaterLevel(metres(9))
            .highWaterLevel(metres(13.8))
            .duration(hours(36))
            .plateau(hours(4))
            .fallPerHour(metres(0.4))
            .build();
    LeveeSeepage levee =
        LeveeSeepage.builder()
            .section(
                SeepageSection.builder(ground)
                    .riversideToe(metres(12))
                    .landsideToe(metres(44.5))
                    .build())
            .flood(
                SeepageFlood.builder(wave)
                    .antecedentRain(millimetres(120))
                    .designRain(millimetres(280))
                    .build())
            .landsideWaterLevel(metres(9.5))
            .history(FillHistory.SIMPLE)
            .suspectGround(false)
            .toeWindow(metres(3))
            // To keep the example quick; a design leaves this out and is searched every hour.
            .outputStep(hours(6))
            .build();
    ToeDrain drain =
        ToeDrain.builder().width(metres(6)).thickness(metres(1.5)).embedment(metres(0.5)).build();

    Assessment today =
        Assessment.of()
            .explainedBy(levee.analyse().summary())
            .named(Text.of("The levee as it stands").orInJapanese("現況堤防"));
    return Assessment.all(
            List.of(
                today,
                drain.assessShape(levee),
                drain
                    .appliedTo(levee)
                    .assess()
                    .named(Text.of("With the drain").orInJapanese("対策後"))))
        .named(
            Text.of("Seepage through a levee once a toe drain is added")
                .orInJapanese("ドレーン工による対策後の堤防の浸透照査"));
  }
}
