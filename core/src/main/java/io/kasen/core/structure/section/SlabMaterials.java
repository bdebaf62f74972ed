package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Guards;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the slabs and walls of a structure are made of (使用材料), and the bars that a {@link
 * SlabDesign} may choose.
 */
public final class SlabMaterials implements Serializable {
  private static final List<SlabBars> STANDARD =
      EnumSet.range(Rebar.D13, Rebar.D32).stream()
          .flatMap(
              bar ->
                  Stream.of(
                      new SlabBars(bar, millimetres(250)), new SlabBars(bar, millimetres(125))))
          .sorted(Comparator.comparing(SlabBars::area))
          .toList();

  private final Concrete concrete;
  private final BarExposure exposure;
  private final Length cover;
  private final Length groundCover;
  private final @Nullable RebarGrade grade;
  private final ReinforcedSectionCheck.@Nullable Stirrups stirrups;
  final List<SlabBars> choices;

  private SlabMaterials(Builder builder) {
    concrete = requirePresent("concrete", builder.concrete);
    exposure = requirePresent("exposure", builder.exposure);
    cover = requirePositive("cover", builder.cover);
    groundCover = builder.groundCover == null ? cover : builder.groundCover;
    grade = builder.grade;
    stirrups = builder.stirrups;
    choices = builder.choices;
    requirePositive("the number of choices", choices.size());
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Of SD345 bars without stirrups; the cover runs to the bars' centre. */
  public static SlabMaterials of(Concrete concrete, BarExposure exposure, Length cover) {
    return builder().concrete(concrete).exposure(exposure).cover(cover).build();
  }

  public Concrete concrete() {
    return concrete;
  }

  public BarExposure exposure() {
    return exposure;
  }

  /** To the bars' centre. */
  public Length cover() {
    return cover;
  }

  /** The same, at a face cast on the ground. */
  public Length groundCover() {
    return groundCover;
  }

  /** The bars to choose from, from light to heavy. */
  public List<SlabBars> choices() {
    return choices;
  }

  /** Empty for the default. */
  public Optional<RebarGrade> grade() {
    return Optional.ofNullable(grade);
  }

  /** Starts the check of any section of these materials, without their stirrups. */
  public ReinforcedSectionCheck.Builder check(ReinforcedSection section, StressIncrease loads) {
    ReinforcedSectionCheck.Builder check =
        ReinforcedSectionCheck.builder()
            .section(section)
            .concrete(concrete)
            .exposure(exposure)
            .loads(loads);
    return grade == null ? check : check.grade(grade);
  }

  /** The check of one metre of slab, with the stirrups. */
  public ReinforcedSectionCheck checkOfSlab(ReinforcedSection section, StressIncrease loads) {
    ReinforcedSectionCheck.Builder check = check(section, loads);
    return (stirrups == null
            ? check
            : check.stirrups(stirrups.legs(), stirrups.bar(), stirrups.spacing()))
        .build();
  }

  @Override
  public String toString() {
    return concrete + ", with a cover of " + cover;
  }

  /** Needs the concrete, the exposure and the cover. */
  public static final class Builder {
    private @Nullable Concrete concrete;
    private @Nullable BarExposure exposure;
    private @Nullable Length cover;
    private @Nullable Length groundCover;
    private @Nullable RebarGrade grade;
    private ReinforcedSectionCheck.@Nullable Stirrups stirrups;
    private List<SlabBars> choices = STANDARD;

    private Builder() {}

    /** The concrete. */
    public Builder concrete(Concrete concrete) {
      this.concrete = concrete;
      return this;
    }

    /** Where the members stand. */
    public Builder exposure(BarExposure exposure) {
      this.exposure = exposure;
      return this;
    }

    /** From a face to the centre of its main bars (かぶり). */
    public Builder cover(Length cover) {
      this.cover = cover;
      return this;
    }

    /** The same at a face cast on the ground; the cover by default. */
    public Builder groundCover(Length groundCover) {
      this.groundCover = requirePositive("groundCover", groundCover);
      return this;
    }

    /** The grade of all bars; SD345 by default. */
    public Builder grade(RebarGrade grade) {
      this.grade = grade;
      return this;
    }

    /** The bars to choose from; by default D13 to D32 at 250 or 125 mm. */
    public Builder choices(List<SlabBars> choices) {
      this.choices =
          Guards.<SlabBars>requireEach("choices", choices).stream()
              .sorted(Comparator.comparing(SlabBars::area))
              .toList();
      return this;
    }

    /** Stirrups in every slab, with this many legs in a metre of width. */
    public Builder stirrups(int legsPerMetre, Rebar bar, Length spacing) {
      stirrups = new ReinforcedSectionCheck.Stirrups(legsPerMetre, bar, spacing);
      return this;
    }

    public SlabMaterials build() {
      return new SlabMaterials(this);
    }
  }
}
