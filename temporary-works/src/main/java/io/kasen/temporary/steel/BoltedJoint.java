package io.kasen.temporary.steel;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.temporary.steel.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Bolts in single shear (ボルト接合), checked for shear and for bearing on the plate; River manual Part
 * 3, Table 1-2-14.
 */
public final class BoltedJoint implements Check<Force> {
  private static final long serialVersionUID = 1L;

  private final TemporaryBolt bolt;
  private final Length diameter;
  private final Area area;
  private final Length plate;
  private final int count;

  private BoltedJoint(Builder builder) {
    bolt = requirePresent("bolt", builder.bolt);
    diameter = requirePositive("diameter", builder.diameter);
    Area nominal = diameter.times(diameter).times(Math.PI / 4);
    area =
        builder.threadArea == null && bolt == TemporaryBolt.HIGH_STRENGTH
            ? nominal
            : requireWithin(
                "threadArea",
                requirePositive("threadArea", builder.threadArea),
                Area.ZERO,
                nominal);
    plate = requirePositive("plateThickness", builder.plateThickness);
    count = (int) requirePositive("count", builder.count);
  }

  public static Builder builder() {
    return new Builder();
  }

  public int count() {
    return count;
  }

  /** The fewest such bolts that carry a force. */
  public int boltsNeeded(Force force) {
    Force each =
        bolt.shear().value().times(area).min(bolt.bearing().value().times(diameter.times(plate)));
    return (int) Digits.roundUp(requirePresent("force", force).abs().over(each), 1);
  }

  @Override
  public Assessment assess(Force force) {
    Force each = requirePresent("force", force).abs().dividedBy(count);
    Pressure shear = each.dividedBy(area);
    Pressure bearing = each.dividedBy(diameter.times(plate));
    return bolt.shear()
        .assess(shear)
        .and(bolt.bearing().assess(bearing))
        .explainedBy(
            sheet -> {
              Clause clause = bolt.shear().clause();
              sheet
                  .input("S", WORDS.text("jointForce"), force.abs())
                  .input("n", WORDS.text("bolts"), count)
                  .input("d", WORDS.text("boltDiameter"), diameter.in("mm"))
                  .input("A_b", WORDS.text("boltArea"), area.in("mm²"))
                  .input("t", WORDS.text("plate"), plate.in("mm"));
              sheet.step("τ", bolt.shear().name(), clause).is("1000*S/(n*A_b)", shear.in("N/mm²"));
              sheet
                  .step("σ_p", bolt.bearing().name(), clause)
                  .is("1000*S/(n*d*t)", bearing.in("N/mm²"));
            });
  }

  /** Everything is required, but high-strength bolts need no thread area. */
  public static final class Builder {
    private @Nullable TemporaryBolt bolt;
    private @Nullable Length diameter;
    private @Nullable Area threadArea;
    private @Nullable Length plateThickness;
    private int count;

    private Builder() {}

    /** The kind of bolt. */
    public Builder bolt(TemporaryBolt bolt) {
      this.bolt = bolt;
      return this;
    }

    /** The nominal diameter. */
    public Builder diameter(Length diameter) {
      this.diameter = diameter;
      return this;
    }

    /** The area through the thread, which ordinary bolts shear on. */
    public Builder threadArea(Area threadArea) {
      this.threadArea = threadArea;
      return this;
    }

    /** The thinner of the plates that are joined. */
    public Builder plateThickness(Length plateThickness) {
      this.plateThickness = plateThickness;
      return this;
    }

    /** How many bolts share the force. */
    public Builder count(int count) {
      this.count = count;
      return this;
    }

    public BoltedJoint build() {
      return new BoltedJoint(this);
    }
  }
}
