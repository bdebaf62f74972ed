package io.kasen.examples.benchmarks;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;

import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.soil.Soil;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.box.BoxBarrel;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.loads.VerticalEarthPressure;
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

/** One span's box with its bars chosen, against the same with its bars given. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp
public class BoxBarrelBenchmark {
  @Param({"1", "2"})
  public int cells;

  private BoxBarrel.Builder choosing;
  private BoxBarrel.Builder checking;

  private BoxBarrel.Builder barrel() {
    var section =
        BoxSection.builder()
            .cells(cells)
            .clearWidth(metres(2.5))
            .clearHeight(metres(2))
            .thickness(metres(0.5))
            .build();
    return BoxBarrel.builder(section)
        .materials(
            SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED, millimetres(120)))
        .fill(Soil.named("Fill").unitWeight(kNPerM3(18)).build())
        .support(VerticalEarthPressure.Support.FLEXIBLE)
        .cover(metres(5))
        .leastCover(metres(1.5));
  }

  /** Finds the bars once, for the run that only checks them. */
  @Setup
  public void setUp() {
    choosing = barrel();
    checking = barrel();
    BoxBarrel chosen = choosing.build();
    for (BoxBarrel.Member member : BoxBarrel.Member.values()) {
      if (cells > 1 || member != BoxBarrel.Member.MIDDLE_WALL) {
        checking.bars(member, chosen.innerBars(member), chosen.outerBars(member));
      }
    }
  }

  @Benchmark
  public boolean chosen() {
    return choosing.build().assess().passed();
  }

  @Benchmark
  public boolean given() {
    return checking.build().assess().passed();
  }
}
