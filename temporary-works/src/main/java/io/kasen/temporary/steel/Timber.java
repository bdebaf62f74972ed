package io.kasen.temporary.steel;

import static io.kasen.temporary.steel.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.material.AllowableStress;

/**
 * Timber in temporary works (木材), by species; River manual Part 3, Table 1-2-15. Long service needs
 * lower values.
 */
public enum Timber {
  /** Red and black pine, larch, hiba, hinoki, tsuga, Douglas fir and Port Orford cedar. */
  PINE(12, 13.5, 1.05),
  /** Sugi, fir, Ezo spruce, Todo fir, western red cedar and western hemlock. */
  CEDAR(9, 10.5, 0.75),
  /** Evergreen oak (かし). */
  EVERGREEN_OAK(13.5, 19.5, 2.1),
  /** Chestnut, deciduous oak, beech and zelkova. */
  CHESTNUT(10.5, 15, 1.5),
  LAUAN(10.5, 13.5, 0.9);

  private final double compression;
  private final double bending;
  private final double shear;

  Timber(double compression, double bending, double shear) {
    this.compression = compression;
    this.bending = bending;
    this.shear = shear;
  }

  public Text label() {
    return WORDS.text("timber." + name());
  }

  public AllowableStress compression() {
    return TemporarySteel.tabulated(WORDS.text("compression"), label(), "σ_ca", compression, "15");
  }

  /** Bending or tension. */
  public AllowableStress bending() {
    return TemporarySteel.tabulated(WORDS.text("flexure"), label(), "σ_a", bending, "15");
  }

  public AllowableStress shear() {
    return TemporarySteel.tabulated(WORDS.text("shear"), label(), "τ_a", shear, "15");
  }
}
