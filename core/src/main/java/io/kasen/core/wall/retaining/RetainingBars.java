package io.kasen.core.wall.retaining;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Check;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineArea;
import io.kasen.core.structure.section.ReinforcedSection;
import io.kasen.core.structure.section.ReinforcedSectionCheck;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.core.structure.section.StripForces;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The main bars of a cantilever wall (配筋), per metre. A cover is measured to the centre of the
 * bars.
 */
public final class RetainingBars implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The bars at one face. */
  record Layer(LineArea area, Length cover) implements Serializable {
    Layer {
      requirePositive("the bars' area", area);
      requirePositive("the bars' cover", cover);
    }
  }

  final @Nullable Layer stemBack;
  final @Nullable Layer stemFront;
  final @Nullable Layer footingTop;
  final @Nullable Layer footingBottom;
  private final @Nullable SlabMaterials materials;
  private final Concrete concrete;
  private final BarExposure exposure;
  private final @Nullable RebarGrade grade;

  private RetainingBars(Builder builder) {
    materials = builder.materials;
    concrete = builder.concrete;
    exposure = builder.exposure;
    grade = builder.grade;
    stemBack = builder.stemBack;
    stemFront = builder.stemFront;
    footingTop = builder.footingTop;
    footingBottom = builder.footingBottom;
  }

  /** Takes the concrete, the grade and any stirrups from these materials. */
  public static Builder builder(SlabMaterials materials) {
    Builder builder =
        new Builder(requirePresent("materials", materials).concrete(), materials.exposure());
    builder.materials = materials;
    return builder;
  }

  public static Builder builder(Concrete concrete, BarExposure exposure) {
    return new Builder(concrete, exposure);
  }

  /** The check of a slab with these layers; empty if it has neither. */
  Optional<Check<StripForces>> check(
      double thickness, @Nullable Layer bottom, @Nullable Layer top, StressIncrease loads) {
    if (bottom == null && top == null) {
      return Optional.empty();
    }
    ReinforcedSection.RectangleBuilder slab = ReinforcedSection.slab(metres(thickness));
    if (bottom != null) {
      slab.bottomBars(bottom.area, bottom.cover);
    }
    if (top != null) {
      slab.topBars(top.area, top.cover);
    }
    ReinforcedSectionCheck.Builder check =
        materials != null
            ? materials.checkOfSlab(slab.build(), loads).toBuilder()
            : ReinforcedSectionCheck.builder()
                .section(slab.build())
                .concrete(concrete)
                .exposure(exposure)
                .loads(loads);
    return Optional.of((grade == null ? check : check.grade(grade)).build().perMetre());
  }

  @Override
  public String toString() {
    return "Bars of a retaining wall in " + concrete;
  }

  /** A member without any bars is left unchecked, with a warning. */
  public static final class Builder {
    private final Concrete concrete;
    private final BarExposure exposure;
    private @Nullable SlabMaterials materials;
    private @Nullable RebarGrade grade;
    private @Nullable Layer stemBack;
    private @Nullable Layer stemFront;
    private @Nullable Layer footingTop;
    private @Nullable Layer footingBottom;

    private Builder(Concrete concrete, BarExposure exposure) {
      this.concrete = requirePresent("concrete", concrete);
      this.exposure = requirePresent("exposure", exposure);
    }

    /** The grade of all bars; SD345 by default. */
    public Builder grade(RebarGrade grade) {
      this.grade = grade;
      return this;
    }

    /** The bars at the stem's back, which the soil stretches. */
    public Builder stemBack(LineArea area, Length cover) {
      stemBack = new Layer(area, cover);
      return this;
    }

    /** The bars at the stem's front. */
    public Builder stemFront(LineArea area, Length cover) {
      stemFront = new Layer(area, cover);
      return this;
    }

    /** The footing's top bars, which carry the heel slab. */
    public Builder footingTop(LineArea area, Length cover) {
      footingTop = new Layer(area, cover);
      return this;
    }

    /** The footing's bottom bars, which carry the toe slab. */
    public Builder footingBottom(LineArea area, Length cover) {
      footingBottom = new Layer(area, cover);
      return this;
    }

    public RetainingBars build() {
      return new RetainingBars(this);
    }
  }
}
