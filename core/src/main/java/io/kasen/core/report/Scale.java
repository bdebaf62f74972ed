package io.kasen.core.report;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import io.kasen.core.quantity.digits.Digits;
import java.util.stream.IntStream;

/** Maps a range of values onto a range of pixels, and picks round numbers along it. */
record Scale(double least, double most, double firstPixel, double lastPixel) {
  /** A range widened to whole ticks, of which there are about {@code ticks}. */
  static Scale rounded(double least, double most, int ticks, double firstPixel, double lastPixel) {
    double size = max(abs(least), abs(most));
    double pad = most - least > 1e-9 * size && size > 1e-200 ? 0 : size > 1e-200 ? size / 10 : 1;
    double step = roundStep((most - least + 2 * pad) / ticks);
    return new Scale(
        Math.floor(Digits.tidy((least - pad) / step)) * step,
        Math.ceil(Digits.tidy((most + pad) / step)) * step,
        firstPixel,
        lastPixel);
  }

  /** The least of 1, 2 and 5 times a power of ten that reaches {@code size}. */
  static double roundStep(double size) {
    double power = pow(10, Math.floor(Math.log10(size)));
    double leading = Digits.tidy(size / power);
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  double pixel(double value) {
    return firstPixel + (value - least) / (most - least) * (lastPixel - firstPixel);
  }

  /** At most {@code count} intervals. */
  double[] ticks(int count) {
    double step = roundStep((most - least) / count);
    double first = Math.ceil(Digits.tidy(least / step));
    return IntStream.rangeClosed(0, (int) (Digits.tidy(most / step) - first))
        .mapToDouble(i -> (first + i) * step)
        .toArray();
  }
}
