package io.kasen.sluices.barrel;

import static io.kasen.sluices.barrel.Words.WORDS;

import io.kasen.core.check.Text;

/** An end of the barrel. Distances run from the river end. */
public enum BarrelSide {
  /** 川表, where the gate is. */
  RIVER,
  /** 川裏. */
  LAND;

  public Text label() {
    return WORDS.text("side." + name());
  }
}
