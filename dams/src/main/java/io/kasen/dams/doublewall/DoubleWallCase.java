package io.kasen.dams.doublewall;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.dams.doublewall.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.util.List;

/** The load cases of a double-wall dam (設計荷重), each with self-weight; Itoh and others, Table 6. */
public enum DoubleWallCase {
  /** I: the flood's water pressure. */
  FLOOD,
  /** II, from 5 m: the flood and the sediment; from 8 m, buoyancy too. */
  SEDIMENT,
  /** III, from 8 m: water to the crest, buoyancy, sediment, inertia and hydrodynamic pressure. */
  EARTHQUAKE;

  /** The cases for a dam of this height. The table leaves 8 m open; it takes the heavier class. */
  public static List<DoubleWallCase> forHeight(Length height) {
    double h = Digits.tidy(requirePositive("height", height).metres());
    return h < 5 ? List.of(FLOOD) : h < 8 ? List.of(FLOOD, SEDIMENT) : List.of(values());
  }

  Text title() {
    return WORDS.text(name());
  }
}
