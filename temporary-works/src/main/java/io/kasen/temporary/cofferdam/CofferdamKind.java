package io.kasen.temporary.cofferdam;

import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Text;

/** What a cofferdam is made of (仮締切工法). */
public enum CofferdamKind {
  /** Two rows of sheet piles with fill between them (鋼矢板二重式). */
  DOUBLE_WALL,
  /** One row of sheet piles (鋼矢板一重式). */
  SINGLE_WALL,
  /** A bank of earth (土堤). */
  EARTH,
  /** Large sandbags (大型土のう). */
  SANDBAGS;

  public Text label() {
    return WORDS.text(name());
  }
}
