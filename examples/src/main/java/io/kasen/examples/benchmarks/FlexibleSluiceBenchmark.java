package io.kasen.examples.benchmarks;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.examples.SampleSluice;
import io.kasen.sluices.ground.SluiceGround;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The example's sluice, 40 m in four spans, from its inputs to its verdicts. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class FlexibleSluiceBenchmark {
  private final SluiceGround ground = SampleSluice.ground().slopes(SampleSluice.slopes()).build();

  /** From the soil profile on, with about 200 elements, but without the slip searches. */
  @Benchmark
  public double whole() {
    return SampleSluice.design(SampleSluice.ground().build()).build().assess().utilisation();
  }

  /** The same with about 2,000 elements in the beam and in the bar. */
  @Benchmark
  public double tenTimesTheElements() {
    return SampleSluice.design(SampleSluice.ground().build())
        .longitudinal(barrel -> barrel.longestElement(centimetres(2)))
        .build()
        .assess()
        .utilisation();
  }

  /** The whole, and the three slip searches. */
  @Benchmark
  public double wholeWithSlips() {
    return SampleSluice.design(SampleSluice.ground().slopes(SampleSluice.slopes()).build())
        .build()
        .assess()
        .utilisation();
  }

  /** One trial in a search of span layouts, which builds the ground once. */
  @Benchmark
  public double anotherLayout() {
    return SampleSluice.design(ground)
        .spans(metres(6), metres(9), metres(12), metres(13))
        .build()
        .assess()
        .utilisation();
  }
}
