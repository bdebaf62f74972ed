package io.kasen.temporary.steel;

import static io.kasen.temporary.steel.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.material.AllowableStress;

/** A kind of bolt in a bearing joint of SS400 plates (ボルト); River manual Part 3, Table 1-2-14. */
public enum TemporaryBolt {
  /** Of SS400 (普通ボルト). */
  ORDINARY(135, 315),
  /** F10T (高力ボルト). */
  HIGH_STRENGTH(285, 355);

  private final double shear;
  private final double bearing;

  TemporaryBolt(double shear, double bearing) {
    this.shear = shear;
    this.bearing = bearing;
  }

  public Text label() {
    return WORDS.text("bolt." + name());
  }

  public AllowableStress shear() {
    return TemporarySteel.tabulated(WORDS.text("shear"), label(), "τ_a", shear, "14");
  }

  public AllowableStress bearing() {
    return TemporarySteel.tabulated(WORDS.text("bearing"), label(), "σ_pa", bearing, "14");
  }
}
