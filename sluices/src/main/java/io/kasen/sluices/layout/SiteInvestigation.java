package io.kasen.sluices.layout;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.foundation.BearingStratum;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.SoilLayer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether the borings at a sluice are enough (地盤調査); River manual Part 2, 6-2-2 3). Tests are
 * counted by the soil's name across all the borings. What the text requires gives verdicts, and the
 * guide numbers of Table 6-2-7 give warnings.
 *
 * <p>The manual does not say which sand is loose; N of 10 or less is recalled from Terzaghi and
 * Peck.
 */
public final class SiteInvestigation implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-2-2 3)");
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-2-7");
  private static final Length LOOSE_DEPTH = metres(20);

  private final List<SiteBoring> borings;
  private final Length baseDepth;
  private final Length excavationWidth;
  private final Setting<Length> bearingThickness;
  private final Setting<Double> looseSand;

  private SiteInvestigation(Builder builder) {
    borings = List.copyOf(builder.borings);
    baseDepth = requireNonNegative("baseDepth", builder.baseDepth);
    excavationWidth = requirePositive("excavationWidth", builder.excavationWidth);
    bearingThickness = builder.bearingThickness;
    looseSand = builder.looseSand;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Three widths of the excavation below the base. */
  public Length pressuremeterDepth() {
    return baseDepth.plus(excavationWidth.times(3)).tidy();
  }

  private Length proven(SiteBoring boring) {
    return BearingStratum.provenThickness(boring.log)
        .min(boring.log.depth().minus(baseDepth).max(Length.ZERO));
  }

  /** The number and depth of the borings, and the tests in each soil. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(CLAUSE)
            .explain(this::explain)
            .require(WORDS.text("borings"), (double) borings.size(), Comparison.AT_LEAST, 3);
    Map<Text, List<SoilLayer>> soils = new LinkedHashMap<>();
    for (int i = 0; i < borings.size(); i++) {
      SiteBoring boring = borings.get(i);
      rules
          .citing(CLAUSE)
          .require(
              WORDS.text("provenIn", i + 1),
              proven(boring),
              Comparison.AT_LEAST,
              bearingThickness.get())
          .citing(TABLE)
          .require(
              WORDS.text("penetrationIn", i + 1),
              (double) boring.penetrationTests,
              Comparison.AT_LEAST,
              Math.floor(boring.log.depth().tidy().metres()));
      boring
          .log
          .layers()
          .forEach(
              layer ->
                  soils.computeIfAbsent(layer.soil().name(), name -> new ArrayList<>()).add(layer));
    }
    soils.forEach(
        (name, layers) ->
            Stream.of(SoilTestKind.values()).forEach(test -> count(rules, test, name, layers)));
    return rules
        .citing(TABLE)
        .warnIf(
            borings.stream()
                .allMatch(boring -> boring.log.depth().isLessThan(pressuremeterDepth())),
            WORDS.text("shortBorings", pressuremeterDepth()))
        .named(WORDS.text("investigation"));
  }

  private void count(RuleList rules, SoilTestKind test, Text soil, List<SoilLayer> layers) {
    long made =
        borings.stream()
            .flatMap(boring -> boring.samples.stream())
            .filter(sample -> sample.test() == test && sample.soil().equals(soil))
            .count();
    boolean pressuremeter = test == SoilTestKind.PRESSUREMETER;
    boolean required =
        layers.stream()
            .anyMatch(
                layer ->
                    pressuremeter
                        ? isLooseSand(layer)
                        : test == SoilTestKind.CONSOLIDATION && layer.soil().isClayey());
    boolean advised =
        layers.stream()
            .anyMatch(
                layer ->
                    pressuremeter
                        ? layer.bottom().isGreaterThan(baseDepth)
                            && layer.top().isLessThan(pressuremeterDepth())
                        : !test.clayOnly || layer.soil().isClayey());
    if (required) {
      rules
          .citing(CLAUSE)
          .require(
              WORDS.text("testsIn", test.label(), soil), (double) made, Comparison.AT_LEAST, 1);
    }
    rules
        .citing(TABLE)
        .warnIf(
            advised && made < test.perLayer,
            WORDS.text("fewTests", test.label(), soil, made, test.perLayer));
  }

  /** Sand without an N value counts as loose. */
  private boolean isLooseSand(SoilLayer layer) {
    return layer.soil().kind().orElseThrow() == SoilKind.SANDY
        && layer.soil().nValue().orElse(0) <= looseSand.get()
        && layer.top().isLessThan(LOOSE_DEPTH);
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("D_f", WORDS.text("baseDepth"), baseDepth)
        .input("B", WORDS.text("excavationWidth"), excavationWidth)
        .input("t_a", WORDS.text("leastProven"), bearingThickness)
        .input("N_l", WORDS.text("looseSand"), looseSand);
    Table.Builder table =
        Table.titled(WORDS.text("investigation"))
            .column(WORDS.text("boring"), "", 0)
            .column(WORDS.text("boringDepth"), "m", 2)
            .column(WORDS.text("proven"), "m", 2)
            .column(WORDS.text("penetrationTests"), "", 0);
    for (int i = 0; i < borings.size(); i++) {
      table.row(
          i + 1,
          borings.get(i).log.depth(),
          proven(borings.get(i)),
          borings.get(i).penetrationTests);
    }
    sheet
        .table(table.build())
        .step("z_p", WORDS.text("pressuremeterDepth"), TABLE)
        .is("D_f + 3*B", pressuremeterDepth());
  }

  @Override
  public String toString() {
    return "Site investigation with " + borings.size() + " boring(s)";
  }

  /** Needs the depth of the base and the width of the excavation. */
  public static final class Builder {
    private final List<SiteBoring> borings = new ArrayList<>();
    private @Nullable Length baseDepth;
    private @Nullable Length excavationWidth;
    private Setting<Length> bearingThickness = Setting.byDefault(metres(3), CLAUSE);
    private Setting<Double> looseSand =
        Setting.byDefault(10.0, Standard.titled("Terzaghi and Peck").clause("(1948)").recalled());

    private Builder() {}

    /** Adds a boring at the structure. Every log starts from the same level. */
    public Builder add(SiteBoring boring) {
      borings.add(requirePresent("boring", boring));
      return this;
    }

    /** Of the barrel's underside below the top of the logs. */
    public Builder baseDepth(Length baseDepth) {
      this.baseDepth = baseDepth;
      return this;
    }

    /** The width of the open cut (開削幅). */
    public Builder excavationWidth(Length excavationWidth) {
      this.excavationWidth = excavationWidth;
      return this;
    }

    /** How much bearing layer each boring must end in: 3 m, the default, to 5 m or more. */
    public Builder bearingThickness(Length bearingThickness) {
      this.bearingThickness =
          Setting.given(
              requireWithin("bearingThickness", bearingThickness, metres(3), metres(100)));
      return this;
    }

    /** The greatest N value of sand that counts as loose; 10 by default. */
    public Builder looseSand(double looseSand) {
      this.looseSand = Setting.given(requirePositive("looseSand", looseSand));
      return this;
    }

    public SiteInvestigation build() {
      return new SiteInvestigation(this);
    }
  }
}
