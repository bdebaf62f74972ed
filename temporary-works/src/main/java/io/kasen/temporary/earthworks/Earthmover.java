package io.kasen.temporary.earthworks;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Discharge;
import java.util.List;

/**
 * A machine that digs from land, with its output per hour of running (作業能力). Implement it for a
 * machine of your own.
 */
public interface Earthmover extends Explanation {
  /** In the volume basis that it was given. */
  Discharge output();

  default List<Warning> warnings() {
    return List.of();
  }
}
