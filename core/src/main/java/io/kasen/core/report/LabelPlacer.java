package io.kasen.core.report;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds a label a place clear of other labels and, where it can, of lines. In pixels. */
final class LabelPlacer {
  static final double TYPE = 11;

  record Box(double left, double top, double right, double bottom) {
    boolean overlaps(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    Box with(Box other) {
      return new Box(
          min(left, other.left),
          min(top, other.top),
          max(right, other.right),
          max(bottom, other.bottom));
    }
  }

  /** {@code side} is -1 for text that ends at x, 0 to centre on it and 1 to start there. */
  record Spot(double x, double y, int side) {
    Box box(String text) {
      double left = x + (side - 1) * width(text) / 2;
      return new Box(left, y - TYPE * 0.58, left + width(text), y + TYPE * 0.58);
    }
  }

  private record Segment(double x1, double y1, double x2, double y2) {
    double lengthIn(Box box) {
      double[] across = shareBetween(x1, x2, box.left, box.right);
      double[] down = shareBetween(y1, y2, box.top, box.bottom);
      double share = min(across[1], down[1]) - max(across[0], down[0]);
      return share > 0 ? share * Math.hypot(x2 - x1, y2 - y1) : 0;
    }

    /** Where a run enters and leaves a band, as shares of the run. */
    private static double[] shareBetween(double from, double to, double least, double most) {
      if (from == to) {
        return new double[] {0, least < from && from < most ? 1 : 0};
      }
      double one = (least - from) / (to - from);
      double other = (most - from) / (to - from);
      return new double[] {max(0, min(one, other)), min(1, max(one, other))};
    }
  }

  private final List<Box> taken = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();

  /** An estimate, since the reader's font is unknown. */
  static double width(String text) {
    return TYPE * text.codePoints().mapToDouble(LabelPlacer::ems).sum();
  }

  private static double ems(int letter) {
    if (letter > 0x2e7f || "mwMW×%".indexOf(letter) >= 0) {
      return letter > 0x2e7f || letter == '×' ? 1 : 0.9;
    }
    if (" .,:;'()/Ifijlrt".indexOf(letter) >= 0) {
      return 0.35;
    }
    return Character.isUpperCase(letter) ? 0.68 : 0.58;
  }

  void take(Box box) {
    taken.add(box);
  }

  /** Notes a line that labels should avoid. Points are x, y, x, y and so on. */
  void avoid(boolean closed, double... points) {
    for (int i = 0; i < points.length - (closed ? 0 : 2); i += 2) {
      int next = (i + 2) % points.length;
      segments.add(new Segment(points[i], points[i + 1], points[next], points[next + 1]));
    }
  }

  /** The length of the lines inside a box. */
  double inkIn(Box box) {
    return segments.stream().mapToDouble(segment -> segment.lengthIn(box)).sum();
  }

  /**
   * The earliest of the free spots with the least ink. If none is free, the first moves up or down
   * to the nearest free place.
   */
  Spot place(String text, List<Spot> spots) {
    return spots.stream()
        .filter(spot -> isFree(spot.box(text)))
        .min(Comparator.comparingLong(spot -> Math.round(inkIn(spot.box(text)))))
        .orElseGet(() -> shifted(text, spots.get(0)));
  }

  private Spot shifted(String text, Spot wanted) {
    Spot spot = wanted;
    for (int attempt = 1; attempt <= 40 && !isFree(spot.box(text)); attempt++) {
      double shift = (attempt % 2 == 0 ? -1 : 1) * Math.ceil(attempt / 2.0) * TYPE / 3;
      spot = new Spot(wanted.x, wanted.y + shift, wanted.side);
    }
    return spot;
  }

  private boolean isFree(Box box) {
    return taken.stream().noneMatch(box::overlaps);
  }
}
