package io.kasen.examples;

import io.kasen.core.check.Assessment;

/** A flexible sluice of four spans through a raised levee on soft clay. The site is made up. */
final class FlexibleSluiceExample {
  private FlexibleSluiceExample() {}

  static Assessment assess() {
    return SampleSluice.design(SampleSluice.ground().slopes(SampleSluice.slopes()).build())
        .build()
        .assess();
  }
}
