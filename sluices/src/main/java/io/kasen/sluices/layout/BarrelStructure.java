package io.kasen.sluices.layout;

import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Text;

/** What a barrel is made of (函体構造); River manual Part 2, Table 6-4-1. */
public enum BarrelStructure {
  REINFORCED_CONCRETE,
  PRESTRESSED_CONCRETE,
  DUCTILE_IRON,
  STEEL;

  public Text label() {
    return WORDS.text(name());
  }
}
