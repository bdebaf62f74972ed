package io.kasen.examples;

import io.kasen.core.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The example {@code levee-fragility}, for spark-submit. */
public final class SparkFragility {
  private SparkFragility() {}

  /** Takes the number of samples at each river level, and the report's file on the driver. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2 || !args[0].matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(
          "give the number of samples and the report's file, such as: 100000 fragility.html");
    }
    try (JavaSparkContext spark =
        new JavaSparkContext(new SparkConf().setAppName("levee-fragility"))) {
      Report.of(LeveeFragilityExample.assess(new SparkWorkers(spark), Integer.parseInt(args[0])))
          .in(Locale.JAPANESE)
          .write(Path.of(args[1]));
    }
  }
}
