package io.kasen.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.report.Report;
import io.kasen.core.study.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkFragilityTest {
  @Test
  void sparkGivesExactlyTheSingleMachinesResult(@TempDir Path folder) throws IOException {
    System.setProperty("spark.master", "local[2]");
    System.setProperty("spark.ui.enabled", "false");
    System.setProperty("spark.log.level", "WARN");
    Path report = folder.resolve("fragility.json");
    SparkFragility.main(new String[] {"60", report.toString()});
    assertThat(Files.readString(report))
        .isEqualTo(
            Report.of(LeveeFragilityExample.assess(Workers.threads(1), 60))
                .in(Locale.JAPANESE)
                .json());
  }

  @Test
  void wrongArgumentsAreExplained() {
    assertThatThrownBy(() -> SparkFragility.main(new String[] {"many", "a.html"}))
        .hasMessageContaining("number of samples");
  }
}
