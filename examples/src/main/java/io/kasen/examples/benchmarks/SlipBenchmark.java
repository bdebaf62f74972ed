package io.kasen.examples.benchmarks;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.slip.PorePressureField;
import io.kasen.core.slip.SlipDirection;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Bishop's method with 50 slices on ACADS 1(a), and whole searches of a levee in a flood. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp
public class SlipBenchmark {
  private static final int CIRCLES = 50_000;

  @Param({"1", "2"})
  public int threads;

  private SlipModel acads;
  private List<Circle> circles;
  private GroundSection levee;

  /** Every circle cuts the slope, so each is sliced and solved in full. */
  @Setup
  public void setUp() {
    acads =
        SlipModel.of(
            GroundSection.of(
                soil(3, 19.6), Polyline.ofMetres(20, 25, 30, 25, 50, 35, 70, 35), metres(20)));
    Random random = new Random(1);
    circles =
        List.copyOf(
            IntStream.range(0, CIRCLES)
                .mapToObj(
                    i -> {
                      double y = random.nextDouble(40, 55);
                      return Circle.ofMetres(
                          random.nextDouble(32, 40), y, y - random.nextDouble(23, 27));
                    })
                .toList());
    if (circles().stream().anyMatch(OptionalDouble::isEmpty)) {
      throw new IllegalStateException("a circle misses the slope");
    }
    levee =
        GroundSection.builder()
            .layer(soil(1, 33), Polyline.ofMetres(0, 0, 18, 6, 24, 6, 32, 3, 35, 3, 43, 0))
            .layer(soil(30, 0), Polyline.ofMetres(-30, 0, 80, 0))
            .layer(soil(0, 35), Polyline.ofMetres(-30, -3, 80, -2))
            .base(metres(-12))
            .build();
  }

  private static Soil soil(double cohesion, double friction) {
    return Soil.named("soil")
        .unitWeight(kNPerM3(20))
        .cohesion(kNPerM2(cohesion))
        .frictionAngle(degrees(friction))
        .build();
  }

  /** Circles a second. With {@code -prof gc}, the eight bytes for each are its answer. */
  @Benchmark
  @OperationsPerInvocation(CIRCLES)
  public List<OptionalDouble> circles() {
    return acads.safetyFactors(SlipMethod.BISHOP, circles, threads);
  }

  /** Time steps a second: a new model, and a search of each face. */
  @Benchmark
  public double leveeBothFaces() {
    SlipModel model =
        SlipModel.builder(levee)
            .addStandingWater(metres(4.5), metres(-30), metres(18))
            .porePressure(
                PorePressureField.below(Polyline.ofMetres(13.5, 4.5, 43, 0), kNPerM3(9.8)))
            .build();
    SlipSearch search = SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS).threads(threads);
    return search.toward(SlipDirection.LEFT).run(model).safetyFactor()
        + search.toward(SlipDirection.RIGHT).run(model).safetyFactor();
  }
}
