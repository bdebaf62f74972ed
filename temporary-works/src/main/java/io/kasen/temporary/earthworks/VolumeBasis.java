package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import java.util.Map;

/**
 * The state in which soil is measured, and its factor f (土量換算係数) from the loose volume that a
 * machine moves.
 */
public final class VolumeBasis implements Explanation {
  private static final long serialVersionUID = 1L;

  /** As it lies in the bucket (ほぐした土量). */
  public static final VolumeBasis LOOSE = new VolumeBasis("loose", 1, 1);

  private final String state;
  private final double swell;
  private final double compaction;

  private VolumeBasis(String state, double swell, double compaction) {
    this.state = state;
    this.swell = requireWithin("the swell L", swell, 1, 3);
    this.compaction = requireWithin("the compaction C", compaction, 0.3, 2);
  }

  /** In the ground (地山土量); {@code swell} is L, the loose volume over that. */
  public static VolumeBasis bank(double swell) {
    return new VolumeBasis("bank", swell, 1);
  }

  /**
   * In the fill (締固め土量), where C is the compacted volume over the bank volume. Call it on a bank
   * basis.
   */
  public VolumeBasis compactedTo(double compaction) {
    if (state.equals("loose")) {
      throw new InvalidInputException("a compacted volume needs the swell; start from bank(swell)");
    }
    return new VolumeBasis("compacted", swell, compaction);
  }

  public double factor() {
    return compaction / swell;
  }

  /** Defines {@code f}. */
  @Override
  public void explain(Worksheet sheet) {
    sheet.choice(WORDS.text("basis"), WORDS.text(state));
    if (!state.equals("loose")) {
      sheet.input("L", WORDS.text("swell"), swell);
    }
    if (state.equals("compacted")) {
      sheet.input("C", WORDS.text("compaction"), compaction);
    }
    sheet
        .step("f", WORDS.text("volumeFactor"), RIVER_MANUAL.clause("Part 2, 5-2-2 (1)"))
        .is(Map.of("loose", "1", "bank", "1/L").getOrDefault(state, "C/L"), factor());
  }
}
