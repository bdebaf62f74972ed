package io.kasen.temporary.excavation;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.temporary.anchor.GroundAnchor;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One level of support as the caller gave it: struts or anchors, behind a wale. */
record Tier(Length depth, Wale wale, @Nullable Strut strut, @Nullable GroundAnchor anchor)
    implements Serializable {
  Length spacing() {
    return strut != null ? strut.spacing : Objects.requireNonNull(anchor).spacing();
  }

  /** What the level pulls down on each metre of wall. */
  LineLoad down(LineLoad reaction) {
    return anchor == null ? LineLoad.ZERO : anchor.verticalLoad(reaction);
  }
}
