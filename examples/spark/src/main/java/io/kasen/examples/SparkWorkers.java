package io.kasen.examples;

import io.kasen.core.study.Workers;
import java.io.Serializable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs any study's parts on Spark. Only part numbers go out, and only tallies come back. */
record SparkWorkers(JavaSparkContext spark) implements Workers {
  @Override
  public <R extends Serializable> void run(int count, Part<R> part, Consumer<R> results) {
    spark
        .parallelize(
            IntStream.range(0, count).boxed().toList(),
            Math.min(count, 4 * spark.defaultParallelism()))
        .map(part::compute)
        .collect()
        .forEach(results);
  }
}
