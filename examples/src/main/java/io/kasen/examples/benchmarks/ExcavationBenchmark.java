package io.kasen.examples.benchmarks;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.temporary.bearing.PileInstallation;
import io.kasen.temporary.excavation.Excavation;
import io.kasen.temporary.excavation.KingPost;
import io.kasen.temporary.excavation.Lagging;
import io.kasen.temporary.excavation.ShoringWall;
import io.kasen.temporary.excavation.Strut;
import io.kasen.temporary.excavation.SupportedExcavation;
import io.kasen.temporary.excavation.Wale;
import io.kasen.temporary.steel.Timber;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A three-strut wall with every section selected, in ever more layers of ground. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp
public class ExcavationBenchmark {
  @Param({"6", "60", "600"})
  public int layers;

  private Excavation pit;

  /** Sand, then clay that needs the heave circles, then sand; no two layers are alike. */
  @Setup
  public void setUp() {
    var ground = SoilProfile.builder().waterTable(metres(2.5));
    for (int i = 0; i < layers; i++) {
      double depth = 30.0 * (i + 0.5) / layers;
      var soil =
          depth > 5 && depth < 15
              ? Soil.named("Ac" + i)
                  .clayey()
                  .unitWeight(kNPerM3(17))
                  .cohesion(kNPerM2(25 + 2 * depth))
                  .nValue(6)
              : Soil.named("As" + i)
                  .sandy()
                  .unitWeight(kNPerM3(19))
                  .frictionAngle(degrees(30 + depth / 5))
                  .nValue(12 + depth);
      ground.layer(metres(30.0 / layers), soil.build());
    }
    pit =
        Excavation.builder(ground.build(), metres(8))
            .rectangle(metres(12), metres(30))
            .aquiferLevel(metres(5))
            .build();
  }

  private Assessment design(ShoringWall.Builder wall) {
    var strut = Strut.builder().spacing(metres(4)).bucklingLength(metres(6)).build();
    var wale = Wale.builder().axialWidth(metres(2.5)).build();
    var post =
        KingPost.builder()
            .spacing(metres(6))
            .eccentricity(metres(0.35))
            .installation(PileInstallation.VIBRATED)
            .build();
    return SupportedExcavation.builder(pit, wall.build())
        .overDig(metres(1))
        .addStruts(metres(1), strut, wale)
        .addStruts(metres(3.5), strut, wale)
        .addStruts(metres(6), strut, wale)
        .kingPost(post)
        .build()
        .assess();
  }

  @Benchmark
  public Assessment sheetPiles() {
    return design(ShoringWall.sheetPiles());
  }

  @Benchmark
  public Assessment soldierPiles() {
    return design(ShoringWall.soldierPiles(metres(1.5), Lagging.of(Timber.PINE)));
  }
}
