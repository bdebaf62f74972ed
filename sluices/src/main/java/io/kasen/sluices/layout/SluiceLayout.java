package io.kasen.sluices.layout;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The size and layout of a sluice (樋門の基本諸元): its section, length, site investigation, structure and
 * spans; River manual Part 2, 6-2 and 6-4-1. A part that is not given is reported as unchecked.
 */
public final class SluiceLayout implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause GRADES = RIVER_MANUAL.clause("Part 2, Table 6-4-2");

  private final SluiceWaterway barrel;
  private final @Nullable BarrelExtent extent;
  private final @Nullable SiteInvestigation investigation;
  private final @Nullable SpanLayout spans;
  private final @Nullable BarrelStructure structure;
  private final List<BarrelCondition> conditions;
  private final @Nullable FactoryPipe pipe;
  private final @Nullable Angle bend;

  private SluiceLayout(Builder builder) {
    barrel = requirePresent("waterway", builder.waterway);
    extent = builder.extent;
    investigation = builder.investigation;
    spans = builder.spans;
    structure = builder.structure;
    pipe = builder.pipe;
    bend = builder.bend;
    Stream<BarrelCondition> implied =
        barrel.cells > 1 ? Stream.of(BarrelCondition.SEVERAL_CELLS) : Stream.empty();
    conditions = Stream.concat(implied, builder.conditions.stream()).distinct().sorted().toList();
    if (extent != null) {
      requireBarrelsLength("the distance between the extent's ends", extent.length());
      if (!extent.height().isGreaterThan(barrel.height)) {
        throw InvalidInputException.of(
            "the top slab's height above the invert",
            extent.height(),
            "more than the clear height, " + barrel.height);
      }
    }
    if (spans != null) {
      requireBarrelsLength("the sum of the spans", spans.length());
    }
    if (pipe != null && !barrel.round) {
      throw new InvalidInputException("a factory pipe is round; the barrel must have a diameter");
    }
  }

  private void requireBarrelsLength(String name, Length length) {
    if (length.minus(barrel.length).abs().tidy().isGreaterThan(millimetres(1))) {
      throw InvalidInputException.of(name, length, "the barrel's length, " + barrel.length);
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Every part that was given. */
  public Assessment assess() {
    return Assessment.all(
            List.of(
                barrel.assess(),
                extent == null ? missing("extent", "6-2-1 1)(3)") : extent.assess(),
                investigation == null
                    ? missing("investigation", "6-2-2 3)")
                    : investigation.assess(),
                structure(),
                spans == null ? missing("spanLayout", "6-4-1 3)") : spans.assess()))
        .named(WORDS.text("title"));
  }

  private static Assessment missing(String key, String clause) {
    return Assessment.of()
        .withWarnings(
            new RuleList(RIVER_MANUAL.clause("Part 2, " + clause))
                .unchecked(WORDS.text(key))
                .named(WORDS.text(key))
                .warnings());
  }

  private Assessment structure() {
    RuleList rules = new RuleList(GRADES);
    if (structure != null) {
      rules.explain(sheet -> sheet.choice(WORDS.text("structure"), structure.label()));
      for (BarrelCondition condition : conditions) {
        BarrelGrade grade = condition.gradeOf(structure);
        rules.warnIf(
            grade.compareTo(BarrelGrade.B) > 0,
            WORDS.text("poorGrade", structure.label(), grade.label(), condition.label()));
      }
    } else if (pipe == null) {
      rules.unchecked(WORDS.text("structure"));
    }
    if (!conditions.isEmpty()) {
      rules.explain(this::tabulate);
    }
    if (pipe != null) {
      rules
          .citing(FactoryPipe.TABLE)
          .explain(sheet -> sheet.choice(WORDS.text("structure"), pipe.label()))
          .require(
              WORDS.text("diameter"),
              barrel.width,
              Comparison.AT_MOST,
              pipe.largestDiameter(),
              "mm")
          .require(WORDS.text("bend"), bend, Comparison.AT_MOST, pipe.bendCapacity().least());
    }
    return rules.named(WORDS.text("structure"));
  }

  private void tabulate(Worksheet sheet) {
    Table.Builder table =
        Table.titled(WORDS.text("suitability")).citing(GRADES).column(WORDS.text("condition"));
    Stream.of(BarrelStructure.values()).forEach(each -> table.column(each.label()));
    for (BarrelCondition condition : conditions) {
      table.row(
          Stream.concat(
                  Stream.of(condition.label()),
                  Stream.of(BarrelStructure.values()).map(each -> condition.gradeOf(each).label()))
              .toArray(Serializable[]::new));
    }
    sheet.table(table.build()).note(WORDS.text("grades"));
  }

  @Override
  public String toString() {
    return barrel + ", " + barrel.length + " long";
  }

  /** Needs the barrel; the extent and the spans must be as long as it. */
  public static final class Builder {
    private @Nullable SluiceWaterway waterway;
    private @Nullable BarrelExtent extent;
    private @Nullable SiteInvestigation investigation;
    private @Nullable SpanLayout spans;
    private @Nullable BarrelStructure structure;
    private List<BarrelCondition> conditions = List.of();
    private @Nullable FactoryPipe pipe;
    private @Nullable Angle bend;

    private Builder() {}

    /** The section and its flow. */
    public Builder waterway(SluiceWaterway waterway) {
      this.waterway = waterway;
      return this;
    }

    /** The barrel's ends in the levee. */
    public Builder extent(BarrelExtent extent) {
      this.extent = extent;
      return this;
    }

    /** The borings. */
    public Builder investigation(SiteInvestigation investigation) {
      this.investigation = investigation;
      return this;
    }

    /** The spans and joints. */
    public Builder spans(SpanLayout spans) {
      this.spans = spans;
      return this;
    }

    /** The product, if the barrel is a factory pipe. */
    public Builder pipe(FactoryPipe pipe) {
      this.pipe = pipe;
      return this;
    }

    /** The greatest bend at its joints, held to the least capacity that the manual lists. */
    public Builder jointBend(Angle jointBend) {
      bend = requirePresent("jointBend", jointBend).abs();
      return this;
    }

    /** The structure and the conditions that it must suit; a grade below B gives a warning. */
    public Builder structure(BarrelStructure structure, BarrelCondition... conditions) {
      this.structure = requirePresent("structure", structure);
      this.conditions = requireEach("conditions", Arrays.asList(conditions));
      return this;
    }

    public SluiceLayout build() {
      return new SluiceLayout(this);
    }
  }
}
