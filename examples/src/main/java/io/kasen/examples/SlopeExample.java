package io.kasen.examples;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.slip.SlipStability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.util.List;

/** A bermed river bank on a seam of soft clay, against circular slips. The site is made up. */
final class SlopeExample {
  private SlopeExample() {}

  static Assessment assess() {
    var fill =
        Soil.named(Text.of("Fill").orInJapanese("盛土"))
            .sandy()
            .unitWeight(kNPerM3(19))
            .cohesion(kNPerM2(5))
            .frictionAngle(degrees(30))
            .build();
    var clay =
        Soil.named(Text.of("Clay").orInJapanese("粘性土"))
            .clayey()
            .unitWeight(kNPerM3(16))
            .cohesion(kNPerM2(36))
            .build();
    var gravel =
        Soil.named(Text.of("Gravel").orInJapanese("砂礫"))
            .gravelly()
            .unitWeight(kNPerM3(20))
            .frictionAngle(degrees(38))
            .build();
    var section =
        GroundSection.builder()
            .layer(fill, Polyline.ofMetres(0, 0, 8, 4, 11, 4, 18, 7.5, 40, 7.5))
            .layer(clay, Polyline.ofMetres(-16, 0, 40, 0))
            .layer(gravel, Polyline.ofMetres(-16, -4.5, 40, -3))
            .base(metres(-8))
            .build();
    var bank =
        SlipModel.builder(section).waterLine(Polyline.ofMetres(3, 1.5, 18, 3, 40, 3.5)).slices(30);
    var shaken = bank.seismicCoefficient(0.1).build();
    var normal =
        bank.seismicCoefficient(0).addSurcharge(kNPerM2(10), metres(19), metres(27)).build();
    var search = SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS);
    var clause = RIVER_MANUAL.clause("Part 2, 6-3-1 2)");
    return Assessment.all(
            List.of(
                SlipStability.of(search, Setting.byDefault(1.2, clause), clause)
                    .assess(normal)
                    .named(Text.of("Normal").orInJapanese("常時")),
                SlipStability.of(search, Setting.byDefault(1.0, clause), clause)
                    .assess(shaken)
                    .named(Text.of("Earthquake").orInJapanese("地震時"))))
        .named(Text.of("Stability of a river bank").orInJapanese("河岸の円弧すべり計算"));
  }
}
