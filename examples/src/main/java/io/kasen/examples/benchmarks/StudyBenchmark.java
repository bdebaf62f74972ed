package io.kasen.examples.benchmarks;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.study.Study;
import io.kasen.core.study.Variable;
import io.kasen.dams.debris.DebrisFlow;
import io.kasen.dams.gravity.DamFoundation;
import io.kasen.dams.gravity.GravitySection;
import io.kasen.dams.gravity.SaboDam;
import io.kasen.dams.gravity.Sediment;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A Monte Carlo study of a whole dam, against a bare loop over the very same dams. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class StudyBenchmark {
  private static final int SAMPLES = 100_000;
  private static final Variable<Length> OVERFLOW = Variable.of("Overflow depth", metres(1.5));
  private static final Variable<Velocity> VELOCITY = Variable.of("Velocity", mPerS(5.5));
  private static final Variable<UnitWeight> SEDIMENT = Variable.of("Sediment", kNPerM3(8.24));
  private static final Study STUDY =
      Study.of(in -> dam(in.get(OVERFLOW), in.get(VELOCITY), in.get(SEDIMENT)));

  private final List<double[]> inputs = new ArrayList<>();

  private static Assessment dam(Length overflow, Velocity velocity, UnitWeight sediment) {
    var section =
        GravitySection.builder()
            .height(metres(10))
            .crestWidth(metres(3))
            .upstreamBatter(Slope.oneTo(0.45))
            .downstreamBatter(Slope.oneTo(0.2))
            .build();
    return SaboDam.builder()
        .section(section)
        .foundation(DamFoundation.GRAVEL)
        .overflowDepth(overflow)
        .sediment(Sediment.submerged(sediment, 0.3))
        .debrisFlow(DebrisFlow.of(metres(1.2), velocity, kNPerM3(17.1)))
        .build()
        .assess();
  }

  private static long failures(Study study) {
    return study
        .reliability(
            OVERFLOW.lognormal(metres(0.3)),
            VELOCITY.lognormal(mPerS(0.8)),
            SEDIMENT.normal(kNPerM3(0.5)))
        .monteCarlo(SAMPLES)
        .failures();
  }

  /** Records the study's samples, so that the bare loop does not pay for drawing them. */
  @Setup
  public void setUp() {
    long failures =
        failures(
            Study.of(
                in -> {
                  inputs.add(
                      new double[] {
                        in.get(OVERFLOW).metres(),
                        in.get(VELOCITY).mPerS(),
                        in.get(SEDIMENT).kNPerM3()
                      });
                  return STUDY.assess(in);
                }));
    if (failures != bareLoop()) {
      throw new IllegalStateException("the loop and the study disagree");
    }
  }

  @Benchmark
  public long bareLoop() {
    long failures = 0;
    for (double[] input : inputs) {
      failures += dam(metres(input[0]), mPerS(input[1]), kNPerM3(input[2])).passed() ? 0 : 1;
    }
    return failures;
  }

  @Benchmark
  public long oneThread() {
    return failures(STUDY);
  }

  @Benchmark
  public long twoThreads() {
    return failures(STUDY.threads(2));
  }
}
