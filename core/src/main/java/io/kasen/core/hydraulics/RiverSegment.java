package io.kasen.core.hydraulics;

import static io.kasen.core.hydraulics.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.digits.Digits;
import java.util.Optional;

/** The classes of river channel (セグメント区分); River manual Part 2, Table 2-3-8. */
public enum RiverSegment {
  /** Segment M: mountains, with any gradient and bed. */
  MOUNTAIN,
  /** Segment 1: fans, at 1/60 to 1/400, with grains from 2 cm. */
  ONE,
  /** Segment 2-1: 1/400 to 1/5000, with grains of 1 to 3 cm. */
  TWO_ONE,
  /** Segment 2-2: 1/400 to 1/5000, with grains of 0.3 to 10 mm. */
  TWO_TWO,
  /** Segment 3: deltas, from 1/5000 to level, with grains up to 0.3 mm. */
  THREE;

  /**
   * The segment that both the bed's gradient and its representative grain size fit; on a boundary,
   * the upstream one. Empty if they disagree, and then the engineer must choose.
   */
  public static Optional<RiverSegment> of(Slope bedGradient, Length grainSize) {
    double run = requirePresent("the bed gradient", bedGradient).run();
    double size =
        Digits.tidy(requirePositive("the representative grain size", grainSize).millimetres());
    if (run >= 60 && run <= 400 && size >= 20) {
      return Optional.of(ONE);
    }
    if (run >= 400 && run <= 5000 && size >= 0.3 && size <= 30) {
      return Optional.of(size >= 10 ? TWO_ONE : TWO_TWO);
    }
    return run >= 5000 && size <= 0.3 ? Optional.of(THREE) : Optional.empty();
  }

  public Text label() {
    return WORDS.text(name());
  }
}
