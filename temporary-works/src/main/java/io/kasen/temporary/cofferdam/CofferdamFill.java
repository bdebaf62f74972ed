package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.soil.Soil;

/** Untested sandy fill (中詰土) by its density; River manual Part 3, Tables 1-2-22 and 1-2-23. */
public enum CofferdamFill {
  /** 30°, which design may always assume. */
  LOOSE(30),
  /** 33°. */
  COMPACT(33),
  /** 36°. */
  DENSE(36);

  private final double friction;

  CofferdamFill(double friction) {
    this.friction = friction;
  }

  /** Sand of 18 kN/m³ that weighs 20 kN/m³ when saturated. */
  public Soil soil() {
    return Soil.named(WORDS.text("fill"))
        .sandy()
        .unitWeight(kNPerM3(18))
        .saturatedUnitWeight(kNPerM3(20))
        .frictionAngle(degrees(friction))
        .build();
  }
}
