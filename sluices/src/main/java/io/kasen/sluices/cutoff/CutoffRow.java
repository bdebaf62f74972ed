package io.kasen.sluices.cutoff;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.quantity.Length;
import java.io.Serializable;

/** One row of cut-off (しゃ水矢板) across a structure: down from its floor, and out from each side. */
public final class CutoffRow implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Length position;
  private final Length depth;
  private final Length sideWidth;
  private final boolean concrete;
  private final boolean flexible;

  private CutoffRow(
      Length position, Length depth, Length sideWidth, boolean concrete, boolean flexible) {
    this.position = requirePresent("a cut-off's position", position).tidy();
    this.depth = requireNonNegative("the depth of the cut-off at " + position, depth);
    this.sideWidth = requireNonNegative("the side width of the cut-off at " + position, sideWidth);
    this.concrete = concrete;
    this.flexible = flexible;
  }

  /**
   * Steel sheet piles, as yet of no size.
   *
   * @param position from the body's high-water end: the river side of a sluice or floodgate, the
   *     upstream side of a weir
   */
  public static CutoffRow at(Length position) {
    return new CutoffRow(position, Length.ZERO, Length.ZERO, false, false);
  }

  /** Reaching this far below the underside of the floor. */
  public CutoffRow withDepth(Length depth) {
    return new CutoffRow(position, depth, sideWidth, concrete, flexible);
  }

  /** Reaching this far into the levee from each side wall; the lesser, if they differ. */
  public CutoffRow withSideWidth(Length sideWidth) {
    return new CutoffRow(position, depth, sideWidth, concrete, flexible);
  }

  /** With flexible piles (可撓性矢板) between the structure and the side piles. */
  public CutoffRow withFlexiblePiles() {
    return new CutoffRow(position, depth, sideWidth, concrete, true);
  }

  /** Of concrete, where piles cannot be driven. */
  public CutoffRow ofConcrete() {
    return new CutoffRow(position, depth, sideWidth, true, flexible);
  }

  public Length position() {
    return position;
  }

  public Length depth() {
    return depth;
  }

  public Length sideWidth() {
    return sideWidth;
  }

  public boolean isConcrete() {
    return concrete;
  }

  public boolean hasFlexiblePiles() {
    return flexible;
  }

  @Override
  public String toString() {
    return "Cut-off at " + position + ", " + depth + " deep and " + sideWidth + " to each side";
  }
}
