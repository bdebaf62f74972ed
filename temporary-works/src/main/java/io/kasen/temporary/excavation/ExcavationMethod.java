package io.kasen.temporary.excavation;

import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Text;

/** The method that the manual asks of a wall (土留めの設計手法); River manual Part 3, Table 1-2-1. */
public enum ExcavationMethod {
  /** Supported and at most 3 m deep (小規模土留め設計法). */
  SMALL_SCALE,
  /** Supported, to 10 m or to 8 m in soft ground (慣用法). */
  CONVENTIONAL,
  /**
   * Deeper, or where the wall's movement is needed (弾塑性法). The manual only cites it, and Kasen does
   * not offer it.
   */
  ELASTO_PLASTIC,
  /** A cantilever (弾性床上のはり理論). */
  BEAM_ON_ELASTIC_GROUND;

  public Text label() {
    return WORDS.text("method." + name());
  }
}
