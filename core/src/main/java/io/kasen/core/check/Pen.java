package io.kasen.core.check;

/**
 * How a mark of a {@link Figure} is drawn. Lines differ in dash and areas in hatch, so figures
 * survive greyscale.
 */
public enum Pen {
  /** A solid black line. */
  SOLID,
  /** A thin grey line, for construction and contours. */
  THIN,
  /** A dashed line. */
  DASHED,
  /** A dotted line. */
  DOTTED,
  /** A dash-dot line. */
  DASH_DOT,
  /** A heavy red line, for the one thing to look at. */
  EMPHASIS,
  /** Pale blue: a broad water line, or a body of water. */
  WATER,
  /** Grey: concrete or steel. */
  CONCRETE,
  /** Stippled: sand, gravel or sediment. */
  SAND,
  /** Horizontal dashes: clay or silt. */
  CLAY,
  /** Diagonal hatch: rock, or ground in general. */
  ROCK,
  /** Small circles: stone or debris. */
  STONE,
  /** Vertical hatch: a diagram of pressure or force. */
  DIAGRAM
}
