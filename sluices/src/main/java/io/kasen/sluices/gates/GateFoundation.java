package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.foundation.Pile;
import io.kasen.core.foundation.PileGroup;
import io.kasen.core.foundation.PileLayout;
import io.kasen.core.foundation.PileLoads;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.wall.retaining.FootingGround;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What carries a {@link GateBody} (基礎); River manual Part 2, 7-2-3 and 8-3-9. Cut-off piles carry
 * nothing.
 */
public final class GateFoundation implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Sets what a pile group takes besides its pile, layout and loads, such as the head joint. */
  @FunctionalInterface
  public interface PileOptions extends Serializable {
    void applyTo(PileGroup.Builder group);
  }

  final @Nullable FootingGround ground;
  private final @Nullable Pile pile;
  private final @Nullable PileLayout along;
  private final @Nullable PileLayout across;
  private final PileOptions options;

  private GateFoundation(
      @Nullable FootingGround ground,
      @Nullable Pile pile,
      @Nullable PileLayout along,
      @Nullable PileLayout across,
      PileOptions options) {
    this.ground = ground;
    this.pile = pile;
    this.along = along;
    this.across = across;
    this.options = options;
  }

  /** A spread base (直接基礎): overturning, sliding and bearing. */
  public static GateFoundation spread(FootingGround ground) {
    return new GateFoundation(requirePresent("ground", ground), null, null, null, group -> {});
  }

  /** Piles under the slab, with the layout's x running from front to rear. */
  public static GateFoundation piled(Pile pile, PileLayout layout) {
    return new GateFoundation(
        null, requirePresent("pile", pile), requirePresent("layout", layout), null, group -> {});
  }

  /** With the same piles laid out again with x across the flow, for the cases that act that way. */
  public GateFoundation withLayoutAcross(PileLayout layout) {
    int piles = requirePresent("the layout along the flow", along).piles();
    if (requirePresent("layout", layout).piles() != piles) {
      throw InvalidInputException.of(
          "the number of piles across the flow", layout.piles(), "the same as along it, " + piles);
    }
    return new GateFoundation(null, pile, along, layout, options);
  }

  public GateFoundation withPileOptions(PileOptions options) {
    return new GateFoundation(
        null, requirePresent("the pile", pile), along, across, requirePresent("options", options));
  }

  void requireFits(Length length, Length width) {
    requireFits(along, length, width);
    requireFits(across, width, length);
  }

  private static void requireFits(@Nullable PileLayout layout, Length x, Length y) {
    if (layout != null
        && layout
            .width()
            .minus(x)
            .abs()
            .max(layout.length().minus(y).abs())
            .isGreaterThan(millimetres(1))) {
      throw InvalidInputException.of(
          "the piles' footing",
          layout.width() + " wide and " + layout.length() + " long",
          "the slab, " + x + " wide and " + y + " long");
    }
  }

  /** The group under cases that all act one way. Without a layout for them, that is a failure. */
  Assessment assessPiles(List<PileLoads> cases, boolean acrossFlow) {
    PileLayout layout = acrossFlow ? across : along;
    Text name = WORDS.text(acrossFlow ? "pilesAcross" : "pilesAlong");
    if (layout == null) {
      return Assessment.of(
          Criterion.rule(name, GateRules.clause("8-3-9"), false, WORDS.text("noLayoutAcross")));
    }
    PileGroup.Builder group = PileGroup.builder();
    options.applyTo(group);
    cases.forEach(group::loadCase);
    return group.pile(requirePresent("the pile", pile)).layout(layout).build().assess().named(name);
  }

  @Override
  public String toString() {
    return ground == null ? "Piled foundation" : "Spread foundation";
  }
}
