package io.kasen.levees.fill;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.levees.fill.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.site.GrainFraction;
import io.kasen.core.soil.site.GrainSizeCurve;
import java.io.Serializable;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A soil, or a blend of two, judged as levee fill (堤体材料); River manual Part 4, 1-1. The manual's
 * ranges are desirable values that few soils meet all at once, so each has a verdict of its own.
 */
public final class LeveeFill implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause GRADING = RIVER_MANUAL.clause("Part 4, 1-1(4)");
  private static final Clause VALUES = RIVER_MANUAL.clause("Part 4, Table 1-1-5");
  private static final Clause CLASSES = RIVER_MANUAL.clause("Part 4, Table 1-1-1");

  private final GrainSizeCurve grading;
  private final double share;
  private final @Nullable FillClass soilClass;
  private final @Nullable Density particleDensity;
  private final @Nullable Density maximumDryDensity;
  private final @Nullable FlowIndex flowIndex;

  private LeveeFill(Builder builder) {
    share = builder.share;
    grading = builder.second == null ? builder.first : blend(builder.first, builder.second, share);
    soilClass = builder.soilClass;
    particleDensity = builder.particleDensity;
    maximumDryDensity = builder.maximumDryDensity;
    flowIndex = builder.flowIndex;
  }

  public static Builder builder(GrainSizeCurve grading) {
    return new Builder(requirePresent("grading", grading));
  }

  private static GrainSizeCurve blend(GrainSizeCurve first, GrainSizeCurve second, double share) {
    Set<Length> sieves = new TreeSet<>(first.sieves());
    sieves.addAll(second.sieves());
    GrainSizeCurve.Builder mix = GrainSizeCurve.builder();
    for (Length sieve : sieves) {
      OptionalDouble a = first.wholePercentPassing(sieve);
      OptionalDouble b = second.wholePercentPassing(sieve);
      if (a.isPresent() && b.isPresent()) {
        mix.passing(sieve, Digits.tidy((1 - share) * a.getAsDouble() + share * b.getAsDouble()));
      }
    }
    return mix.build();
  }

  /** The grading; of a blend, that of the mixture. */
  public GrainSizeCurve grading() {
    return grading;
  }

  /** Checks the grading, and warns of each other property that was not given. */
  public Assessment assess() {
    RuleList rules = new RuleList(CLASSES).explain(this::explain);
    if (soilClass == null) {
      rules.unchecked(WORDS.text("class"));
    } else {
      Text name = WORDS.text(soilClass.name());
      rules
          .rule(WORDS.text("usable"), soilClass != FillClass.PEAT, name)
          .warnIf(!soilClass.isGood() && soilClass != FillClass.PEAT, WORDS.text("improve", name));
    }
    checkGrading(rules.citing(GRADING));
    rules
        .requireBetween(
            WORDS.text("particle"), particleDensity, kgPerM3(2500), kgPerM3(2800), "kg/m³")
        .requireBetween(
            WORDS.text("maxDry"), maximumDryDensity, kgPerM3(1500), kgPerM3(2000), "kg/m³")
        .citing(FlowIndex.CLAUSE);
    if (flowIndex == null) {
      rules.unchecked(WORDS.text("flowIndex"));
    } else {
      rules
          .require(WORDS.text("flowIndex"), flowIndex.value(), Comparison.AT_LEAST, 5)
          .require(WORDS.text("flowIndex"), flowIndex.value(), Comparison.AT_MOST, 25)
          .warnIf(
              flowIndex.rating() == FlowIndex.FlowRating.FAIR,
              WORDS.text("fair", Value.of(flowIndex.value())));
    }
    return rules.named(WORDS.text("fill"));
  }

  private void checkGrading(RuleList rules) {
    grading
        .wholeSizePassing(100)
        .ifPresentOrElse(
            top ->
                rules
                    .require(WORDS.text("topSize"), top, Comparison.AT_MOST, millimetres(150), "mm")
                    .warnIf(
                        Digits.tidy(top.millimetres()) > 100, WORDS.text("large", top.in("mm"))),
            () -> rules.rule(WORDS.text("topSize"), false, WORDS.text("noTop")));
    double fines = grading.percentOf(GrainFraction.FINES).orElseThrow();
    rules
        .require(WORDS.text("fines"), fines, Comparison.AT_LEAST, 15)
        .require(WORDS.text("fines"), fines, Comparison.AT_MOST, 50)
        .citing(VALUES);
    size(rules, 90, 1, 70);
    size(rules, 60, 0.15, 24);
    size(rules, 30, 0.02, 3.5);
    size(rules, 10, 0.005, 0.2);
    if (grading.uniformity().isEmpty()) {
      rules.unchecked(WORDS.text("uniformity"));
      return;
    }
    double uniformity = grading.uniformity().orElseThrow();
    double curvature = grading.curvature().orElseThrow();
    rules
        .require(WORDS.text("uniformity"), uniformity, Comparison.AT_LEAST, 10)
        .require(WORDS.text("curvature"), curvature, Comparison.ABOVE, 1)
        .require(WORDS.text("curvature"), curvature, Comparison.AT_MOST, sqrt(uniformity));
  }

  private void size(RuleList rules, int percent, double least, double most) {
    Text name = WORDS.text("size", percent);
    Length size = grading.sizePassing(percent).orElse(null);
    if (size == null && grading.percentPassing(millimetres(least)).isPresent()) {
      rules.rule(name, false, WORDS.text("tooFine", percent, millimetres(least).in("mm")));
    } else {
      rules.requireBetween(name, size, millimetres(least), millimetres(most), "mm");
    }
  }

  private void explain(Worksheet sheet) {
    if (share > 0) {
      sheet.input("m", WORDS.text("share"), share);
    }
    if (soilClass != null) {
      sheet
          .choice(WORDS.text("class"), WORDS.text(soilClass.name()))
          .step("r", WORDS.text("rank"), CLASSES)
          .fromTable(soilClass.rank());
    }
    grading.explain(sheet);
    if (flowIndex != null) {
      flowIndex.explain(sheet);
    }
  }

  /** Of a blend, give the properties of the mixture. */
  public static final class Builder {
    private final GrainSizeCurve first;
    private @Nullable GrainSizeCurve second;
    private double share;
    private @Nullable FillClass soilClass;
    private @Nullable Density particleDensity;
    private @Nullable Density maximumDryDensity;
    private @Nullable FlowIndex flowIndex;

    private Builder(GrainSizeCurve first) {
      this.first = first;
    }

    /** Mixes in a second soil, as this share of the blend's dry mass. */
    public Builder blendedWith(GrainSizeCurve other, double share) {
      second = requirePresent("the second soil", other);
      this.share = requireFraction("the second soil's share", share);
      return this;
    }

    /** The class of soil. */
    public Builder soilClass(FillClass soilClass) {
      this.soilClass = soilClass;
      return this;
    }

    /** The density of the particles (土粒子の密度). */
    public Builder particleDensity(Density particleDensity) {
      this.particleDensity = requirePositive("particleDensity", particleDensity);
      return this;
    }

    /** From the compaction test (最大乾燥密度). */
    public Builder maximumDryDensity(Density maximumDryDensity) {
      this.maximumDryDensity = requirePositive("maximumDryDensity", maximumDryDensity);
      return this;
    }

    /** From the liquid-limit test. */
    public Builder flowIndex(FlowIndex flowIndex) {
      this.flowIndex = flowIndex;
      return this;
    }

    public LeveeFill build() {
      return new LeveeFill(this);
    }
  }
}
