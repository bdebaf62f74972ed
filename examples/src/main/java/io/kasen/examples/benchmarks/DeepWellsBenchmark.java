package io.kasen.examples.benchmarks;

import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.temporary.dewatering.Aquifer;
import io.kasen.temporary.dewatering.DeepWells;
import io.kasen.temporary.dewatering.Dewatering;
import io.kasen.temporary.dewatering.InfluenceRadius;
import io.kasen.temporary.dewatering.WellField;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/**
 * The cost of more wells. One drawdown sums every well; a design sums every well at every well, so
 * it may grow with the square.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp
public class DeepWellsBenchmark {
  /** Spaced on a circle round the pit. */
  @Param({"10", "100", "1000"})
  public int wells;

  private DeepWells.Builder layout;
  private WellField field;
  private Point middle;

  /** Builds the inputs. */
  @Setup
  public void setUp() {
    middle = Point.ofMetres(3, 4);
    layout =
        Dewatering.builder()
            .aquifer(Aquifer.of(Permeability.cmPerS(0.1), metres(30)))
            .pit(Polygon.ofMetres(-80, -60, 80, -60, 80, 60, -80, 60))
            .drawdown(metres(4))
            .influenceRadius(InfluenceRadius.of(metres(800)))
            .build()
            .deepWells()
            .wellRadius(metres(0.3))
            .screenLength(metres(25))
            .capacityFactor(0.8)
            .wells(
                IntStream.range(0, wells)
                    .mapToDouble(i -> 2 * Math.PI * i / wells)
                    .mapToObj(angle -> Point.ofMetres(105 * cos(angle), 105 * sin(angle)))
                    .toList());
    field = layout.build().field().orElseThrow();
  }

  @Benchmark
  public Assessment design() {
    return layout.build().assess();
  }

  @Benchmark
  public Length drawdown() {
    return field.drawdownAt(middle);
  }
}
