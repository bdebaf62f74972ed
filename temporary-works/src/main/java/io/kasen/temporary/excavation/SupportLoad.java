package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What one level of supports takes from the wall.
 *
 * @param pitch the soldier piles' spacing; zero for a continuous wall
 * @param small true in a small excavation, which has no least member
 */
record SupportLoad(LineLoad reaction, Length pitch, boolean small, Setting<Force> temperature)
    implements Serializable {
  static SupportLoad of(LineLoad reaction) {
    return new SupportLoad(
        requireNonNegative("the reaction", reaction), Length.ZERO, false, ShoringCheck.TEMPERATURE);
  }

  SupportLoad at(Setting<Force> other) {
    return new SupportLoad(reaction, pitch, small, other);
  }

  @Nullable Clause least(Clause clause) {
    return small ? null : clause;
  }

  /** Defines {@code R}, and lists the temperature's force as {@code N_t}. */
  void listOn(Worksheet sheet) {
    sheet
        .let("R", reaction)
        .let("s", pitch)
        .input("N_t", WORDS.text("temperatureForce"), temperature);
  }
}
