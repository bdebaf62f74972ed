package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.study.Limits.MARGIN;
import static io.kasen.core.study.Limits.R;
import static io.kasen.core.study.Limits.S;
import static io.kasen.core.study.Limits.X;
import static io.kasen.core.study.Limits.atMost;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.serializedCopy;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  private static String everything(Study study) {
    Reliability reliability =
        study.reliability(R.lognormal(kN(40)), S.normal(kN(30))).correlated(R, S, 0.3).seed(7);
    return Stream.of(
            reliability.monteCarlo(3000),
            reliability.latinHypercube(3000),
            reliability.importanceSampling(3000))
        .map(found -> Report.of(found.assess(0.1)).json())
        .collect(Collectors.joining());
  }

  @Test
  void aSeedGivesOneResultOnAnyWorkers() {
    String alone = everything(MARGIN);
    assertThat(everything(MARGIN.threads(2))).isEqualTo(alone);
    assertThat(everything(MARGIN.threads(7))).isEqualTo(alone);
    // As on a cluster: the part and its result are copies, while the function reads the original
    // constants.
    assertThat(
            everything(
                MARGIN.on(
                    new Workers() {
                      @Override
                      public <V extends Serializable> void run(
                          int count, Part<V> part, Consumer<V> results) {
                        Part<V> copy = serializedCopy(part);
                        IntStream.range(0, count)
                            .forEach(index -> results.accept(serializedCopy(copy.compute(index))));
                      }
                    })))
        .isEqualTo(alone);
    Reliability other = MARGIN.reliability(S.normal(kN(100)));
    assertThat(other.seed(2).monteCarlo(5000).failures())
        .isNotEqualTo(other.monteCarlo(5000).failures());
  }

  @ParameterizedTest
  @CsvSource({"0,2 of 3 parts", "1,part 1 in place of part 0"})
  void workersThatLoseAPartAreCaught(int first, String message) {
    Study study =
        MARGIN.on(
            new Workers() {
              @Override
              public <V extends Serializable> void run(
                  int count, Part<V> part, Consumer<V> results) {
                IntStream.range(first, first + count - 1)
                    .forEach(index -> results.accept(part.compute(index)));
              }
            });
    assertThatThrownBy(() -> study.reliability(S.normal(kN(1))).monteCarlo(3))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theHookCancelsAndNoThreadIsLeft(int threads) {
    Set<Thread> used = Collections.synchronizedSet(new HashSet<>());
    AtomicInteger calls = new AtomicInteger();
    Study study =
        Study.of(
                in -> {
                  used.add(Thread.currentThread());
                  return atMost("x", calls.incrementAndGet(), in.get(X));
                })
            .threads(threads);
    assertThatThrownBy(
            () -> study.progress(done -> done < 0.1).reliability(X.normal(1.0)).monteCarlo(25_600))
        .isInstanceOf(CancellationException.class)
        .hasMessage("cancelled at 10 %");
    assertThat(calls.get()).isBetween(2600, 7500);
    assertThat(used)
        .allMatch(
            thread -> threads == 1 ? thread.equals(Thread.currentThread()) : !thread.isAlive());
    assertThatThrownBy(() -> study.progress(done -> false).least(X.between(0.0, 1.0)))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> study.progress(done -> false).reliability(X.normal(1.0)).form())
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aCancellationOrAnErrorOfTheJvmInTheFunctionEndsTheStudy() {
    assertThatThrownBy(
            () ->
                Study.of(
                        in -> {
                          throw new CancellationException("inner");
                        })
                    .threads(2)
                    .sweep(X.each()))
        .hasMessage("inner");
    assertThatThrownBy(
            () ->
                Study.of(
                        in -> {
                          throw new StackOverflowError();
                        })
                    .threads(2)
                    .sweep(X.each()))
        .isInstanceOf(StackOverflowError.class);
  }

  @Test
  void theBarRedrawsOneLine() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Study study = MARGIN.progress(ProgressBar.on(new PrintStream(bytes, true, UTF_8)));
    study.sweep(S.between(kN(1), kN(2)).points(2));
    assertThat(bytes.toString(UTF_8))
        .isEqualTo(
            "\r["
                + "-".repeat(40)
                + "] 0 %\r["
                + "#".repeat(20)
                + "-".repeat(20)
                + "] 50 %\r["
                + "#".repeat(40)
                + "] 100 %"
                + System.lineSeparator());
    bytes.reset();
    study.sweep(S.between(kN(1), kN(2)).points(500));
    assertThat(bytes.toString(UTF_8).chars().filter(c -> c == '[').count()).isEqualTo(101);
  }

  @Test
  void tenMillionSamplesRunInASmallHeap() throws IOException, InterruptedException {
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                TenMillion.class.getName())
            .redirectErrorStream(true)
            .start();
    String printed = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertThat(run.waitFor()).as(printed).isZero();
  }

  /** Runs in a JVM of its own. */
  static final class TenMillion {
    private TenMillion() {}

    public static void main(String[] args) {
      FailureProbability found =
          Study.of(in -> atMost("x", requireWithin("x", in.get(X), -3, 9), 2))
              .threads(2)
              .reliability(X.normal(1.0))
              .monteCarlo(10_000_000);
      assertNear(found.probability(), 0.0227501 + 0.0013499, 0.01);
      assertNear((double) found.errors().count(), 13_499, 0.04);
    }
  }
}
