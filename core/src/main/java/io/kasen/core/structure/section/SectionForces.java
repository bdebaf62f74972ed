package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.structure.section.Words.WORDS;

import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Moment;
import java.io.Serializable;

/**
 * What acts on a member's cross-section (断面力), about the middle of its depth. Axial force is
 * positive in compression, and a positive moment stretches the bottom.
 */
public final class SectionForces implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Moment moment;
  private final Force axial;
  private final Force shear;

  private SectionForces(Moment moment, Force axial, Force shear) {
    this.moment = requirePresent("moment", moment);
    this.axial = requirePresent("axial force", axial);
    this.shear = requirePresent("shear", shear);
  }

  public static SectionForces of(Moment moment) {
    return new SectionForces(moment, Force.ZERO, Force.ZERO);
  }

  /** With an axial force; tension is negative. */
  public SectionForces withCompression(Force axial) {
    return new SectionForces(moment, axial, shear);
  }

  public SectionForces withShear(Force shear) {
    return new SectionForces(moment, axial, shear);
  }

  public Moment moment() {
    return moment;
  }

  public Force compression() {
    return axial;
  }

  public Force shear() {
    return shear;
  }

  /** Lists the forces as the inputs {@code M}, {@code N} and {@code S}. */
  public void defineOn(Worksheet sheet) {
    sheet
        .input("M", WORDS.text("moment"), moment)
        .input("N", WORDS.text("axial"), axial)
        .input("S", WORDS.text("shear"), shear);
  }

  @Override
  public String toString() {
    return "M = " + moment + ", N = " + axial + ", S = " + shear;
  }
}
