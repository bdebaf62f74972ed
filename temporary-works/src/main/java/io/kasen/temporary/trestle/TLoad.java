package io.kasen.temporary.trestle;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.temporary.trestle.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import java.util.stream.IntStream;

/**
 * The design truck (T荷重); River manual Part 3, 1-2-2 2)(3) and (4). Its figure is lost from the
 * source, so its shape is recalled and not checked: one axle with two wheels of 100 kN, 1.75 m
 * apart, in a lane of 2.75 m.
 */
public enum TLoad {
  /** A活荷重, where heavy trucks are few. */
  CLASS_A,
  /** B活荷重, which allows for trucks that follow each other. */
  CLASS_B;

  /** The impact coefficient (衝撃係数) of girders and what carries them. */
  public static final double IMPACT = 0.3;

  /** The impact coefficient of deck panels. */
  public static final double PANEL_IMPACT = 0.4;

  /** The load on a footway (群集荷重). */
  public static final Pressure CROWD = kNPerM2(5);

  static final Clause SHAPE = RIVER_MANUAL.clause("Part 3, Fig. 1-2-4").recalled();
  static final double WHEEL = 100;
  private static final double LANE = 2.75;

  /** The factor of Table 1-2-3 on the forces in a member of this span. */
  public double factor(Length span) {
    double metres = requirePositive("the span", span).metres();
    return this == CLASS_A ? 1 : max(1, min(1.5, metres / 32 + 7.0 / 8));
  }

  /** How many stand abreast, with the outer wheels 0.25 m from the edges. */
  static int abreast(double width) {
    return max(1, (int) Digits.tidy((width + 0.5) / LANE));
  }

  DeckLoad sideBySide(int trucks) {
    return new DeckLoad(
        WORDS.text(name()),
        IntStream.range(0, 2 * trucks)
            .mapToObj(
                wheel -> DeckLoad.Footprint.at(WHEEL, 0, LANE * (wheel >> 1) + 1.75 * (wheel % 2)))
            .toList(),
        true,
        this == CLASS_B);
  }
}
