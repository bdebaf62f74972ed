package io.kasen.examples;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.stability.Bearing;
import io.kasen.core.stability.Sliding;
import io.kasen.core.study.Reliability;
import io.kasen.core.study.Sensitivity;
import io.kasen.core.study.Study;
import io.kasen.core.study.Trial;
import io.kasen.core.study.Variable;
import io.kasen.dams.gravity.GravitySection;
import java.util.List;

/**
 * The probability that a sabo dam slides or overloads its ground, by FORM and two kinds of
 * sampling. The site and its scatter are made up.
 */
final class DamReliabilityExample {
  private static final Variable<Length> OVERFLOW =
      Variable.of("Overflow depth", metres(1.5)).orInJapanese("越流水深");
  private static final Variable<UnitWeight> WATER =
      Variable.of("Unit weight of the flood", kNPerM3(11.77)).orInJapanese("流水の単位体積重量");
  private static final Variable<UnitWeight> CONCRETE =
      Variable.of("Unit weight of the concrete", kNPerM3(22.56)).orInJapanese("コンクリートの単位体積重量");
  private static final Variable<Double> FRICTION =
      Variable.of("Friction coefficient", 0.6).orInJapanese("摩擦係数");
  private static final Variable<Pressure> BEARING =
      Variable.of("Ultimate bearing pressure", kNPerM2(1200)).orInJapanese("極限支持力度");

  private DamReliabilityExample() {}

  /** The limit states themselves, with no safety factor. */
  private static Assessment stands(Trial in) {
    var section =
        GravitySection.builder()
            .height(metres(10))
            .crestWidth(metres(3))
            .upstreamBatter(Slope.oneTo(0.5))
            .downstreamBatter(Slope.oneTo(0.2))
            .build();
    var flood =
        LoadCombination.of(
            "flood",
            section.selfWeight(in.get(CONCRETE)),
            section.overflow(in.get(WATER), in.get(OVERFLOW)));
    return Sliding.withFriction(in.get(FRICTION))
        .requiring(1)
        .and(Bearing.allowing(in.get(BEARING)))
        .assess(flood.resultantOn(section.baseWidth()));
  }

  static Assessment assess() {
    Study study = Study.of(DamReliabilityExample::stands);
    Sensitivity tornado =
        study.sensitivity(
            OVERFLOW.between(metres(0.8), metres(3)),
            WATER.between(kNPerM3(10.8), kNPerM3(12.8)),
            CONCRETE.between(kNPerM3(21.8), kNPerM3(23.4)),
            FRICTION.between(0.5, 0.7),
            BEARING.between(kNPerM2(700), kNPerM2(1800)));
    Reliability reliability =
        study
            .reliability(
                OVERFLOW.gumbel(metres(0.3)),
                WATER.normal(kNPerM3(0.5)),
                CONCRETE.normal(kNPerM3(0.4)),
                FRICTION.lognormal(0.06),
                BEARING.lognormal(kNPerM2(300)))
            .correlated(OVERFLOW, WATER, 0.5)
            .correlated(FRICTION, BEARING, 0.4);
    double allowed = 0.003;
    return Assessment.all(
            List.of(
                tornado.assess(),
                reliability.form().assess(allowed),
                reliability
                    .latinHypercube(50_000)
                    .assess(allowed)
                    .named(Text.of("Latin hypercube").orInJapanese("ラテン超方格法")),
                reliability
                    .importanceSampling(5000)
                    .assess(allowed)
                    .named(Text.of("Importance sampling").orInJapanese("重点サンプリング法"))))
        .named(Text.of("Reliability of a sabo dam").orInJapanese("砂防えん堤の信頼性解析"));
  }
}
