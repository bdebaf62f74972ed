package io.kasen.sluices.layout;

import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Text;

/**
 * Tests in a boring or on its samples, with the number for each layer; River manual Part 2, Table
 * 6-2-7.
 */
public enum SoilTestKind {
  /** 孔内水平載荷試験. */
  PRESSUREMETER(1, false),
  PARTICLE_DENSITY(1, false),
  WATER_CONTENT(1, false),
  GRADING(1, false),
  /** Liquid and plastic limits. */
  CONSISTENCY(1, true),
  WET_DENSITY(1, true),
  UNCONFINED_COMPRESSION(2, true),
  CONSOLIDATION(2, true);

  final int perLayer;
  final boolean clayOnly;

  SoilTestKind(int perLayer, boolean clayOnly) {
    this.perLayer = perLayer;
    this.clayOnly = clayOnly;
  }

  public Text label() {
    return WORDS.text(name());
  }
}
