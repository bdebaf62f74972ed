package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePresent;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Progress;
import java.io.PrintStream;

/**
 * Draws a run's progress on one line of a terminal: {@code
 * study.progress(ProgressBar.on(System.out))}.
 */
public final class ProgressBar implements Progress {
  private static final int WIDTH = 40;

  private final PrintStream terminal;
  private int shown = -1;

  private ProgressBar(PrintStream terminal) {
    this.terminal = terminal;
  }

  /** It writes only when the whole percentage changes, and can serve one run after another. */
  public static ProgressBar on(PrintStream terminal) {
    return new ProgressBar(requirePresent("terminal", terminal));
  }

  @Override
  public synchronized boolean proceed(double fraction) {
    int percent = (int) (100 * max(0, min(1, fraction)));
    if (percent != shown) {
      int filled = percent * WIDTH / 100;
      terminal.print(
          "\r[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + " %");
      if (percent == 100) {
        terminal.println();
      }
      terminal.flush();
      shown = percent;
    }
    return true;
  }
}
