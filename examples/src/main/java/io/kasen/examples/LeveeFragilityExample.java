package io.kasen.examples;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.slip.SlipDirection;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.slip.SlipStability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.core.study.Fragility;
import io.kasen.core.study.Study;
import io.kasen.core.study.Trial;
import io.kasen.core.study.Variable;
import io.kasen.core.study.Workers;

/**
 * A levee's fragility curve against the river level, for slip of the landside slope. The site and
 * its scatter are made up.
 */
final class LeveeFragilityExample {
  private static final Variable<Length> RIVER =
      Variable.of("River level", metres(3)).orInJapanese("河川水位");
  private static final Variable<Angle> FRICTION =
      Variable.of("Friction angle of the fill", degrees(32)).orInJapanese("堤体の内部摩擦角");
  private static final Variable<Pressure> COHESION =
      Variable.of("Cohesion of the fill", kNPerM2(3)).orInJapanese("堤体の粘着力");
  private static final Variable<UnitWeight> WEIGHT =
      Variable.of("Unit weight of the fill", kNPerM3(19)).orInJapanese("堤体の単位体積重量");
  private static final Polyline OUTLINE = Polyline.ofMetres(0, 0, 10, 5, 15, 5, 25, 0);
  private static final Soil CLAY =
      Soil.named("Ac").clayey().unitWeight(kNPerM3(17)).cohesion(kNPerM2(60)).build();
  private static final SlipSearch LANDSIDE =
      SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS)
          .toward(SlipDirection.RIGHT)
          .leastDepth(metres(1));

  private LeveeFragilityExample() {}

  /**
   * A whole search for each sample, under a seepage line that comes out at half the river's height.
   */
  private static Assessment stands(Trial in) {
    Soil fill =
        Soil.named("Bs")
            .sandy()
            .unitWeight(in.get(WEIGHT))
            .cohesion(in.get(COHESION))
            .frictionAngle(in.get(FRICTION))
            .build();
    double level = in.get(RIVER).metres();
    SlipModel flood =
        SlipModel.builder(
                GroundSection.builder()
                    .layer(fill, OUTLINE)
                    .layer(CLAY, Polyline.ofMetres(-10, 0, 40, 0))
                    .base(metres(-4))
                    .build())
            .waterLine(Polyline.ofMetres(2 * level, level, 25 - level, level / 2, 25, 0))
            .build();
    return SlipStability.of(LANDSIDE, 1).assess(flood);
  }

  static Fragility curve(Workers workers, int samples) {
    return Study.of(LeveeFragilityExample::stands)
        .on(workers)
        .reliability(
            FRICTION.normal(degrees(3)),
            COHESION.lognormal(kNPerM2(1.5)),
            WEIGHT.normal(kNPerM3(0.7)))
        .correlated(FRICTION, COHESION, -0.3)
        .seed(2026)
        .fragility(RIVER.inSteps(metres(1), metres(5), metres(1)), samples);
  }

  static Assessment assess(Workers workers, int samples) {
    return curve(workers, samples)
        .assess(RIVER, metres(2), 0.1)
        .named(Text.of("Fragility of a levee").orInJapanese("堤防のフラジリティ曲線"));
  }

  static Assessment assess() {
    return assess(Workers.threads(2), 100);
  }
}
