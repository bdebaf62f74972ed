package io.kasen.temporary.trestle;

import static io.kasen.core.check.Standard.RIVER_MANUAL;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.quantity.Force;
import java.io.Serializable;
import java.util.List;

/** What a trestle needs to know of a crane. */
record Plant(Force total, List<DeckLoad> postures, Explanation working) implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-5 3)(6)②c");
}
