package io.kasen.temporary.anchor;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.temporary.anchor.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The whole tendon of one anchor (テンドン); River manual Part 3, Tables 1-2-34 and 1-2-35. */
public final class AnchorTendon implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause BOND = RIVER_MANUAL.clause("Part 3, Table 1-2-34");
  private static final double[] PLAIN = {1.0, 1.2, 1.35, 1.5};
  private static final double[] DEFORMED = {1.4, 1.6, 1.8, 2.0};

  final Force ultimate;
  final Force yieldLoad;
  final Length perimeter;
  private final boolean deformed;

  private AnchorTendon(Builder builder) {
    ultimate = requirePositive("ultimateLoad", builder.ultimateLoad);
    yieldLoad =
        requireWithin(
            "yieldLoad", requirePositive("yieldLoad", builder.yieldLoad), Force.ZERO, ultimate);
    perimeter = requirePositive("perimeter", builder.perimeter);
    deformed = builder.deformed;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Tas (許容引張力). */
  public Force allowableTension() {
    return ultimate.times(0.65).min(yieldLoad.times(0.8));
  }

  /**
   * The bond with grout of this strength, by the table's column at or below it; none under 18
   * N/mm².
   */
  public AllowableStress bond(Pressure groutStrength) {
    double strength = Digits.tidy(requirePositive("groutStrength", groutStrength).nPerMm2());
    int column = strength >= 40 ? 3 : strength >= 30 ? 2 : strength >= 24 ? 1 : 0;
    return AllowableStress.of(
            deformed ? WORDS.text("deformedBond") : WORDS.text("plainBond"),
            nPerMm2(strength < 18 ? 0 : (deformed ? DEFORMED : PLAIN)[column]),
            BOND)
        .withSymbol("τ_a");
  }

  /** Needs both loads and the perimeter. */
  public static final class Builder {
    private @Nullable Force ultimateLoad;
    private @Nullable Force yieldLoad;
    private @Nullable Length perimeter;
    private boolean deformed;

    private Builder() {}

    /** Tus, of all the strands together. */
    public Builder ultimateLoad(Force ultimateLoad) {
      this.ultimateLoad = ultimateLoad;
      return this;
    }

    /** Tys, likewise. */
    public Builder yieldLoad(Force yieldLoad) {
      this.yieldLoad = yieldLoad;
      return this;
    }

    /** The apparent perimeter U that the grout grips (見掛けの周長). */
    public Builder perimeter(Length perimeter) {
      this.perimeter = perimeter;
      return this;
    }

    /** Marks a deformed bar, which bonds better than wire, strand or plain bar. */
    public Builder deformedBar() {
      deformed = true;
      return this;
    }

    public AnchorTendon build() {
      return new AnchorTendon(this);
    }
  }
}
