package io.kasen.sluices.walls;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.walls.Words.WORDS;

import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabDesign;
import io.kasen.core.structure.section.SlabMaterials;
import java.io.Serializable;
import java.util.List;

/**
 * The materials of a wall, and any bars given for it.
 *
 * @param stem at the back and the front; empty if they are to be chosen
 * @param base at the underside and the top, likewise
 */
record WallBars(SlabMaterials materials, List<SlabBars> stem, List<SlabBars> base)
    implements Serializable {
  static List<SlabBars> pair(SlabBars first, SlabBars second) {
    return List.of(requirePresent("the bars", first), requirePresent("the bars", second));
  }

  /** A positive moment stretches the back. */
  SlabDesign.Builder stemOf(WallOutline wall) {
    return with(
        SlabDesign.builder(WORDS.text("stem"), metres(wall.stem()), materials)
            .bottomFace(WORDS.text("back"))
            .topFace(WORDS.text("front")),
        stem);
  }

  SlabDesign.Builder baseOf(WallOutline wall) {
    return with(
        SlabDesign.builder(WORDS.text("base"), metres(wall.base()), materials).bottomOnGround(),
        base);
  }

  private static SlabDesign.Builder with(SlabDesign.Builder slab, List<SlabBars> given) {
    return given.isEmpty() ? slab : slab.bars(given.get(0), given.get(1));
  }
}
