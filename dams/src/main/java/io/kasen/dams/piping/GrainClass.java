package io.kasen.dams.piping;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.digits.Digits;
import java.util.Arrays;
import java.util.Optional;

/**
 * The soils of Sabo guideline Table 2-1-11, with their grain sizes and rough permeabilities (透水係数).
 */
public enum GrainClass {
  CLAY(0, 0.01, 3e-5),
  SILT(0.01, 0.05, 4.5e-4),
  VERY_FINE_SAND(0.05, 0.1, 3.5e-3),
  FINE_SAND(0.1, 0.25, 1.5e-2),
  MEDIUM_SAND(0.25, 0.5, 8.5e-2),
  COARSE_SAND(0.5, 1, 3.5e-1),
  FINE_GRAVEL(1, 5, 3.0);

  private final double finest;
  private final double coarsest;
  private final double cmPerS;

  GrainClass(double finest, double coarsest, double cmPerS) {
    this.finest = finest;
    this.coarsest = coarsest;
    this.cmPerS = cmPerS;
  }

  /** The class of a grain size up to 5 mm. A boundary takes the coarser, more permeable class. */
  public static Optional<GrainClass> of(Length grainSize) {
    double size = Digits.tidy(requirePositive("grainSize", grainSize).millimetres());
    return Arrays.stream(values())
        .filter(soil -> size >= soil.finest && size <= soil.coarsest)
        .reduce((finer, coarser) -> coarser);
  }

  public Interval<Length> grainSize() {
    return Interval.of(millimetres(finest), millimetres(coarsest));
  }

  public Permeability permeability() {
    return Permeability.cmPerS(cmPerS);
  }
}
