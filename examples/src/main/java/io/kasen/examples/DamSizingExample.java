package io.kasen.examples;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.study.Sizing;
import io.kasen.core.study.Study;
import io.kasen.core.study.Trial;
import io.kasen.core.study.Variable;
import io.kasen.dams.debris.DebrisFlow;
import io.kasen.dams.gravity.DamFoundation;
import io.kasen.dams.gravity.GravitySection;
import io.kasen.dams.gravity.SaboDam;
import io.kasen.dams.gravity.Sediment;

/** The sabo dam of least concrete, over its crest and both batters. The site is made up. */
final class DamSizingExample {
  private static final Variable<Slope> UPSTREAM =
      Variable.of("Upstream batter", Slope.oneTo(0.4)).orInJapanese("上流法勾配");
  private static final Variable<Slope> DOWNSTREAM =
      Variable.of("Downstream batter", Slope.oneTo(0.2)).orInJapanese("下流法勾配");
  private static final Variable<Length> CREST =
      Variable.of("Crest width", metres(3)).orInJapanese("天端幅");

  private DamSizingExample() {}

  private static GravitySection section(Trial in) {
    return GravitySection.builder()
        .height(metres(12))
        .crestWidth(in.get(CREST))
        .upstreamBatter(in.get(UPSTREAM))
        .downstreamBatter(in.get(DOWNSTREAM))
        .build();
  }

  static Assessment assess() {
    Study study =
        Study.of(
            in ->
                SaboDam.builder()
                    .section(section(in))
                    .foundation(DamFoundation.GRAVEL)
                    .overflowDepth(metres(1.5))
                    .sediment(Sediment.submerged(kNPerM3(8.24), 0.3))
                    .debrisFlow(DebrisFlow.of(metres(1.2), mPerS(5.5), kNPerM3(17.1)))
                    .build()
                    .assess());
    var upstream = UPSTREAM.inSteps(Slope.VERTICAL, Slope.oneTo(1), Slope.oneTo(0.05));
    var downstream = DOWNSTREAM.inSteps(Slope.oneTo(0.1), Slope.oneTo(0.5), Slope.oneTo(0.05));
    Sizing least =
        study.cheapest(
            in -> section(in).area().squareMetres(),
            upstream,
            downstream,
            CREST.inSteps(metres(2.5), metres(5), metres(0.5)));
    return least
        .assess()
        .explainedBy(sheet -> sheet.figure(study.sweep(upstream, downstream).heatMap()))
        .named(
            Text.of("The sabo dam of least concrete (cost in m³ per metre)")
                .orInJapanese("コンクリート量が最小となる砂防えん堤（費用は延長 1 m 当たりの m³）"));
  }
}
