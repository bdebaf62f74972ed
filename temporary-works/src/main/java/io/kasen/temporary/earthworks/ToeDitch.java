package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.temporary.earthworks.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.runoff.RainfallCurve;
import io.kasen.core.hydraulics.runoff.RationalFormula;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.RainIntensity;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Time;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ditch at a levee's land-side toe (堤脚水路), reach by reach going downstream; River manual Part
 * 3, 2-2. Each reach takes the smallest size that carries 1.3 times its flow, and never a smaller
 * one than the reach above.
 */
public final class ToeDitch implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause FLOW = RIVER_MANUAL.clause("Part 3, 2-2 2)(3)");
  private static final Clause BASICS = RIVER_MANUAL.clause("Part 3, 2-2 1)");
  private static final Clause CHART = RIVER_MANUAL.clause("Part 3, Fig. 2-2-2").recalled();

  /** A reach with all that has drained to its lower end. */
  private record Sized(
      DitchReach reach,
      Area area,
      double coefficient,
      Discharge other,
      Discharge flow,
      PrecastDitch ditch)
      implements Serializable {}

  private final RainIntensity rain;
  private final Setting<Double> roughness;
  private final Setting<PrecastDitch> least;
  private final @Nullable Length fromToe;
  private final @Nullable Boolean outside;
  private final List<Sized> reaches;

  private ToeDitch(Builder builder) {
    rain = requirePositive("rainfall", builder.rainfall);
    roughness = builder.roughness;
    least = builder.least;
    fromToe = builder.distanceFromToe;
    outside = builder.outsidePlannedSection;
    requirePositive("the number of reaches", builder.reaches.size());
    List<Sized> sized = new ArrayList<>();
    Area area = Area.ZERO;
    double effective = 0;
    Discharge other = Discharge.ZERO;
    PrecastDitch above = least.get();
    for (DitchReach reach : builder.reaches) {
      for (DitchReach.Patch patch : reach.patches) {
        area = area.plus(patch.area());
        effective += patch.coefficient() * patch.area().squareMetres();
      }
      other = other.plus(reach.inflow);
      double coefficient = area.isZero() ? 0 : min(1, effective / area.squareMetres());
      Discharge flow = RationalFormula.peak(coefficient, rain, area).plus(other).times(1.3);
      above = reach.ditch != null ? reach.ditch : smallest(above, reach.gradient, flow);
      sized.add(new Sized(reach, area, coefficient, other, flow, above));
    }
    reaches = List.copyOf(sized);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Or else the largest, which fails. */
  private PrecastDitch smallest(PrecastDitch above, Slope gradient, Discharge flow) {
    PrecastDitch chosen = above;
    for (PrecastDitch size : PrecastDitch.all()) {
      Discharge held = chosen.capacity(gradient, roughness.get());
      if (held.isLessThan(flow) && size.capacity(gradient, roughness.get()).isGreaterThan(held)) {
        chosen = size;
      }
    }
    return chosen;
  }

  /** The size of each reach. */
  public List<PrecastDitch> sizes() {
    return reaches.stream().map(Sized::ditch).toList();
  }

  /** The design flow of each reach, with its margin. */
  public List<Discharge> designFlows() {
    return reaches.stream().map(Sized::flow).toList();
  }

  /**
   * Checks each reach's capacity, and the ditch's place. H of the 2H rule is read as the deepest
   * ditch's depth.
   */
  public Assessment assess() {
    RuleList rules =
        new RuleList(BASICS)
            .requireStated(WORDS.text("outsideLevee"), outside)
            .require(
                WORDS.text("fromToe"),
                fromToe,
                Comparison.AT_LEAST,
                sizes().stream()
                    .map(PrecastDitch::depth)
                    .reduce(Length.ZERO, Length::max)
                    .times(2));
    for (Sized each : reaches) {
      Discharge capacity = each.ditch.capacity(each.reach.gradient, roughness.get());
      rules.add(
          Assessment.of(
                  Criterion.atMost(WORDS.text("designFlow"), FLOW)
                      .withSymbol("Q")
                      .judge(each.flow, capacity),
                  sheet -> explain(sheet, each, capacity))
              .named(Text.of(each.reach.name)));
    }
    return rules
        .explain(
            sheet ->
                sheet
                    .input("I", WORDS.text("rain"), rain)
                    .input("n", WORDS.text("roughness"), roughness)
                    .input("", WORDS.text("leastDitch"), least))
        .named(WORDS.text("toeDitch"));
  }

  private void explain(Worksheet sheet, Sized each, Discharge capacity) {
    Table.Builder rows =
        Table.titled(WORDS.text("catchment"))
            .citing(RIVER_MANUAL.clause("Part 3, Table 2-2(a)"))
            .column(WORDS.text("surface"))
            .column(Text.of("A"), "m²", 0)
            .column(Text.of("C"), "", 2);
    each.reach.patches.forEach(patch -> rows.row(patch.name(), patch.area(), patch.coefficient()));
    if (!each.reach.patches.isEmpty()) {
      sheet.table(rows.build());
    }
    sheet
        .let("I", rain.in("mm/h"))
        .let("n", roughness.get())
        .choice(WORDS.text("ditch"), Text.of(each.ditch.toString()))
        .input("i", WORDS.text("ditchGradient"), each.reach.gradient.gradient())
        .input("q_o", WORDS.text("otherInflow"), each.other)
        .let("b_1", each.ditch.top)
        .let("b_2", each.ditch.bottom)
        .let("H", each.ditch.depth());
    sheet.step("A", WORDS.text("areaSoFar"), FLOW).fromTable(each.area);
    sheet.step("C", WORDS.text("meanCoefficient"), FLOW).fromTable(each.coefficient);
    sheet.step("Q", WORDS.text("designFlow"), BASICS).is("1.3*(C*I*A/3.6e6 + q_o)", each.flow);
    sheet.step("A_d", WORDS.text("flowArea"), CHART).is("(b_1 + b_2)/2*H", each.ditch.area());
    sheet
        .step("R", WORDS.text("hydraulicRadius"), CHART)
        .is("A_d/(b_2 + sqrt((b_1 - b_2)^2 + 4*H^2))", each.ditch.hydraulicRadius());
    sheet.step("Q_c", WORDS.text("ditchCapacity"), CHART).is("A_d*R^(2/3)*sqrt(i)/n", capacity);
  }

  @Override
  public String toString() {
    return "Toe ditch of " + sizes();
  }

  /** Needs the rainfall and a reach. */
  public static final class Builder {
    private @Nullable RainIntensity rainfall;
    private @Nullable Length distanceFromToe;
    private @Nullable Boolean outsidePlannedSection;

    private final List<DitchReach> reaches = new ArrayList<>();
    private Setting<Double> roughness = Setting.byDefault(0.013, CHART);
    private Setting<PrecastDitch> least = Setting.byDefault(PrecastDitch.named("300B"), BASICS);

    private Builder() {}

    /** The local five-year intensity. */
    public Builder rainfall(RainIntensity rainfall) {
      this.rainfall = rainfall;
      return this;
    }

    /** Takes the intensity from the local five-year curve, at the time of concentration. */
    public Builder rainfall(RainfallCurve curve, Time concentration) {
      return rainfall(requirePresent("curve", curve).intensity(concentration));
    }

    /** Adds the next reach downstream. */
    public Builder addReach(DitchReach reach) {
      reaches.add(requirePresent("reach", reach));
      return this;
    }

    /** Manning's n; 0.013 by default. */
    public Builder roughness(double roughness) {
      this.roughness = Setting.given(requirePositive("roughness", roughness));
      return this;
    }

    /** 300B by default, for ease of upkeep. */
    public Builder leastSize(PrecastDitch leastSize) {
      least = Setting.given(requirePresent("leastSize", leastSize));
      return this;
    }

    /** From the levee's toe to the ditch. */
    public Builder distanceFromToe(Length distanceFromToe) {
      this.distanceFromToe = distanceFromToe;
      return this;
    }

    /** Whether the ditch lies outside the planned levee section. */
    public Builder outsidePlannedSection(boolean outsidePlannedSection) {
      this.outsidePlannedSection = outsidePlannedSection;
      return this;
    }

    public ToeDitch build() {
      return new ToeDitch(this);
    }
  }
}
