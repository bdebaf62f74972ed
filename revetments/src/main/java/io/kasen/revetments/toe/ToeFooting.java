package io.kasen.revetments.toe;

import static io.kasen.core.quantity.Guards.requirePositive;

import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;

/** Kinds of foundation (基礎工) under a facing; River manual Part 2, 3-3-2 2). */
public enum ToeFooting {
  /** A spread footing (直接基礎), on good ground. Its standard sections suit slopes of 1:2 to 1:3. */
  SPREAD,
  /** A footing on 20 cm of crushed stone, with or without 200 mm concrete piles 3 m long. */
  ON_CRUSHED_STONE,
  /** Sheet piles (鋼矢板基礎), where scour, suction or leakage is feared. */
  SHEET_PILES;

  /** The footing for ground of this cone index, where sheet piles are not needed. */
  public static ToeFooting onGround(Pressure coneIndex) {
    return Digits.tidy(requirePositive("the cone index", coneIndex).kNPerM2()) < 400
        ? ON_CRUSHED_STONE
        : SPREAD;
  }
}
