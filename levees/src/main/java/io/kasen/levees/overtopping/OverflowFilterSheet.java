package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.levees.overtopping.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Permeability;
import io.kasen.levees.geometry.LeveeShape;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filter sheet under the blocks (吸出し防止材): its specification, its laps, and its rupture and
 * pull-out once the blocks are lost. The note, Table 5.4-3 and 5.4.3(4). The table prints the
 * density in g/cm² for g/cm³.
 */
public final class OverflowFilterSheet implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause RUPTURE = TechnicalNote.clause("5.4.3(4)②A");

  private final Assessment specification;
  private final @Nullable Double roughness;
  private final @Nullable Length exposedLength;
  private final @Nullable LineLoad strength;
  private final @Nullable Length lapDownSlope;
  private final Setting<Double> required;
  private final List<SheetAnchorage> anchorages;

  private OverflowFilterSheet(Builder given) {
    specification =
        new RuleList(TechnicalNote.clause("Table 5.4-3"))
            .require(
                WORDS.text("sheetThickness"),
                given.thickness,
                Comparison.AT_LEAST,
                millimetres(10),
                "mm")
            .require(
                WORDS.text("opening"), given.opening, Comparison.AT_MOST, millimetres(0.2), "mm")
            .require(WORDS.text("sheetDensity"), given.density, Comparison.AT_LEAST, kgPerM3(100))
            .require(WORDS.text("compression"), given.compressionPercent, Comparison.AT_MOST, 15)
            .require(
                WORDS.text("permeability"),
                given.permeability,
                Comparison.AT_LEAST,
                Permeability.cmPerS(0.01))
            .citing(TechnicalNote.clause("5.4.3(4)①"))
            .require(WORDS.text("lapAlong"), given.lapAlongLevee, Comparison.AT_LEAST, metres(0.15))
            .named(WORDS.text("specification"));
    strength = given.tensileStrength;
    anchorages = List.copyOf(given.anchorages);
    roughness =
        strength == null && anchorages.isEmpty()
            ? null
            : requirePresent("the sheet's roughness", given.roughness);
    exposedLength = given.exposedLength;
    lapDownSlope = given.lapDownSlope;
    required = Setting.byDefault(2.0, RUPTURE).overriddenBy(given.safetyFactor);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Checks what was given, and warns of the rest. */
  public Assessment assess(LeveeOverflow overflow, LeveeShape levee) {
    Length slope = levee.landsideSlopeLength();
    Length exposed = exposedLength == null ? slope : exposedLength.min(slope);
    RuleList rules = new RuleList(TechnicalNote.clause("5.4.3(4)①")).add(specification);
    boolean shingled = exposed.isLessThan(slope);
    if (shingled || lapDownSlope != null) {
      rules.require(WORDS.text("lapDown"), lapDownSlope, Comparison.AT_LEAST, metres(0.3));
    }
    rules.citing(TechnicalNote.clause("5.4.3(4)②"));
    if (anchorages.stream().noneMatch(SheetAnchorage::isUnderCrest)) {
      rules.unchecked(WORDS.text("crestAnchorage"));
    }
    if (shingled && anchorages.stream().allMatch(SheetAnchorage::isUnderCrest)) {
      rules.unchecked(WORDS.text("slopeAnchorage"));
    }
    if (strength == null) {
      rules.unchecked(WORDS.text("rupture"));
    }
    if (roughness != null) {
      SlopeOverflow flow = SlopeOverflow.of(overflow, levee, roughness);
      LineLoad tension = flow.shear().times(exposed);
      if (strength != null) {
        rules
            .citing(RUPTURE)
            .require(
                WORDS.text("rupture"), strength.over(tension), Comparison.AT_LEAST, required.get());
      }
      anchorages.forEach(
          anchorage -> rules.add(anchorage.assess(tension, required.get(), levee.landsideSlope())));
      rules.explain(sheet -> explain(flow, exposed, tension, sheet));
    }
    return rules.named(WORDS.text("sheet"));
  }

  private void explain(SlopeOverflow flow, Length exposed, LineLoad tension, Worksheet sheet) {
    flow.explain(
        sheet
            .input("n", WORDS.text("roughness"), flow.roughness)
            .input("L_s", WORDS.text("exposed"), exposed)
            .input("F_s", WORDS.text("required"), required));
    sheet.step("τ_0", WORDS.text("shear"), RUPTURE).is("9.8*h_0*sin(θ)", flow.shear());
    sheet.step("T", WORDS.text("tension"), RUPTURE).is("τ_0*L_s", tension);
    if (strength != null) {
      sheet
          .input("T_a", WORDS.text("strength"), strength)
          .step("F_T", WORDS.text("rupture"), RUPTURE)
          .is("T_a/T", strength.over(tension));
    }
  }

  /** Whatever is left out gives a warning. The strength and the anchorages need the roughness. */
  public static final class Builder {
    private final List<SheetAnchorage> anchorages = new ArrayList<>();
    private @Nullable Length thickness;
    private @Nullable Length opening;
    private @Nullable Density density;
    private @Nullable Double compressionPercent;
    private @Nullable Permeability permeability;
    private @Nullable Length lapAlongLevee;
    private @Nullable Length lapDownSlope;
    private @Nullable Double roughness;
    private @Nullable Length exposedLength;
    private @Nullable LineLoad tensileStrength;
    private @Nullable Double safetyFactor;

    private Builder() {}

    /** At least 10 mm. */
    public Builder thickness(Length thickness) {
      this.thickness = requirePositive("the sheet's thickness", thickness);
      return this;
    }

    /** The size O95 (開孔径); at most 0.2 mm. */
    public Builder opening(Length opening) {
      this.opening = requirePositive("the sheet's opening", opening);
      return this;
    }

    /** At least 100 kg/m³. */
    public Builder density(Density density) {
      this.density = requirePositive("the sheet's density", density);
      return this;
    }

    /** At most 15. */
    public Builder compressionPercent(double compressionPercent) {
      this.compressionPercent = requireWithin("compressionPercent", compressionPercent, 0, 100);
      return this;
    }

    /** At least 0.01 cm/s. */
    public Builder permeability(Permeability permeability) {
      this.permeability = requireNonNegative("the sheet's permeability", permeability);
      return this;
    }

    /** At least 0.15 m. */
    public Builder lapAlongLevee(Length lapAlongLevee) {
      this.lapAlongLevee = requireNonNegative("lapAlongLevee", lapAlongLevee);
      return this;
    }

    /** Between shingled sheets (蓑状); at least 0.30 m. */
    public Builder lapDownSlope(Length lapDownSlope) {
      this.lapDownSlope = requireNonNegative("lapDownSlope", lapDownSlope);
      return this;
    }

    /** Manning's n of the bare sheet. */
    public Builder roughness(double roughness) {
      this.roughness = requirePositive("the sheet's roughness", roughness);
      return this;
    }

    /** The longest shingled sheet's length on the slope; by default, the whole slope. */
    public Builder exposedLength(Length exposedLength) {
      this.exposedLength = requirePositive("exposedLength", exposedLength);
      return this;
    }

    /** The strength Ta down the slope. */
    public Builder tensileStrength(LineLoad tensileStrength) {
      this.tensileStrength = requirePositive("the sheet's tensileStrength", tensileStrength);
      return this;
    }

    /** Against rupture and pull-out; 2.0 by default. */
    public Builder safetyFactor(double safetyFactor) {
      this.safetyFactor = requirePositive("safetyFactor", safetyFactor);
      return this;
    }

    /** Adds a way in which sheets are held. */
    public Builder addAnchorage(SheetAnchorage addAnchorage) {
      anchorages.add(requirePresent("anchorage", addAnchorage));
      return this;
    }

    public OverflowFilterSheet build() {
      return new OverflowFilterSheet(this);
    }
  }
}
