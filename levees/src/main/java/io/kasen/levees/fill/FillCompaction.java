package io.kasen.levees.fill;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.levees.fill.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.SoilKind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The control of placed fill (締固め管理); River manual Part 2, Table 2-3-16. An RI gauge is judged by
 * its mean, and sand replacement by each test.
 */
public final class FillCompaction implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, Table 2-3-16");

  /** Densities in t/m³, and the rest in percent. */
  private record Sample(double dry, double water, double degree, double voids, double saturation)
      implements Serializable {
    boolean suitsClay() {
      return Interval.of(2.0, 10.0).contains(Digits.tidy(voids))
          || Interval.of(85.0, 95.0).contains(Digits.tidy(saturation));
    }
  }

  private final boolean gauge;
  private final boolean cohesive;
  private final Length lift;
  private final double maximum;
  private final double particle;
  private final List<Sample> samples;

  private FillCompaction(Builder builder) {
    gauge = builder.gauge;
    cohesive = requirePresent("soilKind", builder.soilKind) == SoilKind.CLAYEY;
    lift = requirePositive("lift", builder.lift);
    maximum = requirePositive("maximumDryDensity", builder.maximumDryDensity).kgPerM3() / 1000;
    particle = requirePositive("particleDensity", builder.particleDensity).kgPerM3() / 1000;
    requirePositive("the number of tests", builder.tests.size());
    samples = builder.tests.stream().map(test -> sample(test[0], test[1])).toList();
  }

  private Sample sample(double dry, double water) {
    if (dry >= particle) {
      throw InvalidInputException.of(
          "a test's dry density", kgPerM3(1000 * dry), "less than that of the particles");
    }
    return new Sample(
        dry,
        water,
        100 * dry / maximum,
        100 - dry * (100 / particle + water),
        water / (1 / dry - 1 / particle));
  }

  /** Tests by radio-isotope gauge (RI計器). */
  public static Builder byGauge() {
    return new Builder(true);
  }

  /** Tests by sand replacement (砂置換法). */
  public static Builder bySandReplacement() {
    return new Builder(false);
  }

  /** Checks the lift, the degree of compaction, and the air voids or saturation. */
  public Assessment assess() {
    DoubleSummaryStatistics degrees =
        samples.stream().mapToDouble(Sample::degree).summaryStatistics();
    DoubleSummaryStatistics voids = samples.stream().mapToDouble(Sample::voids).summaryStatistics();
    RuleList rules =
        new RuleList(CLAUSE)
            .explain(this::explain)
            .require(WORDS.text("lift"), lift, Comparison.AT_MOST, centimetres(30))
            .require(
                gauge ? WORDS.text("meanDegree") : WORDS.text("leastDegree"),
                gauge ? degrees.getAverage() : degrees.getMin(),
                Comparison.AT_LEAST,
                gauge ? 90 : 85)
            .warnIf(voids.getMin() < 0, WORDS.text("oversaturated"));
    if (cohesive) {
      int outliers = (int) samples.stream().filter(sample -> !sample.suitsClay()).count();
      rules.rule(
          WORDS.text("wetness"), outliers == 0, WORDS.text("outliers", outliers, samples.size()));
    } else {
      rules.require(WORDS.text("mostVoids"), voids.getMax(), Comparison.AT_MOST, 15);
    }
    return rules.named(WORDS.text("compaction"));
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("ρ_dmax", WORDS.text("maxDry"), Value.of(maximum, "t/m³"))
        .input("ρ_s", WORDS.text("particle"), Value.of(particle, "t/m³"));
    Table.Builder table =
        Table.titled(WORDS.text("tests"))
            .citing(CLAUSE)
            .column(WORDS.text("test"), "", 0)
            .column(WORDS.text("dry"), "t/m³", 3)
            .column(WORDS.text("water"), "%", 1)
            .column(WORDS.text("degree"), "%", 1)
            .column(WORDS.text("voids"), "%", 1)
            .column(WORDS.text("saturation"), "%", 1);
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      table.row(
          i + 1,
          sample.dry(),
          sample.water(),
          sample.degree(),
          sample.voids(),
          sample.saturation());
    }
    Sample loosest = Collections.min(samples, Comparator.comparingDouble(Sample::degree));
    Worksheet one =
        sheet
            .table(table.build())
            .section(WORDS.text("testNumber", samples.indexOf(loosest) + 1))
            .let("ρ_d", Value.of(loosest.dry(), "t/m³"))
            .let("w", Value.of(loosest.water(), "%"))
            .let("ρ_w", Value.of(1, "t/m³"));
    one.step("D_c", WORDS.text("degree"), CLAUSE)
        .is("100*ρ_d/ρ_dmax", Value.of(loosest.degree(), "%"));
    one.step("V_a", WORDS.text("voids"), CLAUSE)
        .is("100 - ρ_d*(100/ρ_s + w/ρ_w)", Value.of(loosest.voids(), "%"));
    one.step("S_r", WORDS.text("saturation"), CLAUSE)
        .is("w/(ρ_w/ρ_d - ρ_w/ρ_s)", Value.of(loosest.saturation(), "%"));
  }

  /** Needs everything, and at least one test. */
  public static final class Builder {
    private final boolean gauge;
    private final List<double[]> tests = new ArrayList<>();
    private @Nullable SoilKind soilKind;
    private @Nullable Length lift;
    private @Nullable Density maximumDryDensity;
    private @Nullable Density particleDensity;

    private Builder(boolean gauge) {
      this.gauge = gauge;
    }

    /** Gravelly soil is judged as sandy soil. */
    public Builder soilKind(SoilKind soilKind) {
      this.soilKind = soilKind;
      return this;
    }

    /** The finished thickness of one layer. */
    public Builder lift(Length lift) {
      this.lift = lift;
      return this;
    }

    /** From the compaction test. */
    public Builder maximumDryDensity(Density maximumDryDensity) {
      this.maximumDryDensity = maximumDryDensity;
      return this;
    }

    /** The density of the particles. */
    public Builder particleDensity(Density particleDensity) {
      this.particleDensity = particleDensity;
      return this;
    }

    /** Adds a test of the placed fill. */
    public Builder addTest(Density dryDensity, double waterPercent) {
      tests.add(
          new double[] {
            requirePositive("the dry density", dryDensity).kgPerM3() / 1000,
            requireNonNegative("the water content", waterPercent)
          });
      return this;
    }

    public FillCompaction build() {
      return new FillCompaction(this);
    }
  }
}
