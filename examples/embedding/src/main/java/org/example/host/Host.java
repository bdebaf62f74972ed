package org.example.host;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.report.Report;
import io.kasen.core.study.Study;
import io.kasen.core.study.Variable;
import io.kasen.core.study.spreadsheet.Spreadsheet;
import io.kasen.dams.debris.BoulderSurvey;
import io.kasen.dams.debris.DebrisFlow;
import io.kasen.dams.gravity.DamFoundation;
import io.kasen.dams.gravity.GravitySection;
import io.kasen.dams.gravity.SaboDam;
import io.kasen.dams.gravity.Sediment;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.measure.MetricPrefix;

/**
 * Uses every part of Kasen that rests on a resource, a service or a library, from eight threads at
 * once.
 */
public final class Host {
  private static final Variable<Length> OVERFLOW =
      Variable.of("Overflow depth", Length.parse("1.5 m"));

  private Host() {}

  /** Writes what the threads agree on to the file named. */
  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    SaboDam dam =
        SaboDam.builder()
            .section(
                GravitySection.builder()
                    .height(metres(10))
                    .crestWidth(metres(3))
                    .upstreamBatter(Slope.oneTo(0.4))
                    .downstreamBatter(Slope.parse("2分"))
                    .build())
            .foundation(DamFoundation.GRAVEL)
            .overflowDepth(OVERFLOW.nominal())
            .sediment(Sediment.submerged(kNPerM3(8.24), 0.3))
            .debrisFlow(DebrisFlow.of(metres(1.2), mPerS(5.5), kNPerM3(17.1)))
            .build();
    List<FutureTask<String>> tasks = new ArrayList<>();
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      tasks.add(new FutureTask<>(() -> everything(dam)));
      threads.add(new Thread(tasks.get(i)));
    }
    threads.forEach(Thread::start);
    Set<String> results = new HashSet<>();
    for (int i = 0; i < threads.size(); i++) {
      threads.get(i).join();
      results.add(tasks.get(i).get());
    }
    if (results.size() != 1 || !before.containsAll(Thread.getAllStackTraces().keySet())) {
      throw new IllegalStateException(
          results.size() + " results, and the threads " + Thread.getAllStackTraces().keySet());
    }
    Files.writeString(Path.of(args[0]), results.iterator().next());
  }

  private static String everything(SaboDam dam) throws IOException {
    StringBuilder all = new StringBuilder();
    Assessment study =
        Study.of(in -> dam.toBuilder().overflowDepth(in.get(OVERFLOW)).build().assessStability())
            .threads(2)
            .reliability(OVERFLOW.lognormal(metres(0.3)))
            .monteCarlo(500)
            .assess(0.9);
    for (Locale language : List.of(Locale.JAPANESE, Locale.ENGLISH)) {
      Report report = Report.of(dam.assess().and(study)).in(language);
      all.append(report.html()).append(report.markdown()).append(report.json());
      all.append(Report.csv(study.working().tables().get(0), language));
    }
    byte[] table = "DIAMETER (CM),備考\n１２０,巨礫\n".getBytes(Charset.forName("windows-31j"));
    Length boulder =
        BoulderSurvey.read(Spreadsheet.read("survey", new ByteArrayInputStream(table))).d95();
    return all + "\nD95 " + Length.of(boulder.to(MetricPrefix.MILLI(boulder.getUnit()))) + "\n";
  }
}
