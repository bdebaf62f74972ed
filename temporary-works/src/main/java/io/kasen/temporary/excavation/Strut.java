package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.temporary.steel.TemporarySteel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The struts of one level (切ばり) as beam-columns; River manual Part 3, 1-2-4 3)(3)③. As a check it
 * takes the reaction of a continuous wall, and picks its lightest section.
 */
public final class Strut implements Check<LineLoad> {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = Clauses.of("3)(3)③");

  final Length spacing;
  final Length vertical;
  final Setting<Force> temperature;
  final List<KneeBrace> braces;
  private final Length horizontal;
  private final RolledChoice choice;
  private final Setting<LineLoad> carried;

  private Strut(Builder builder) {
    spacing = requirePositive("the struts' spacing", builder.spacing);
    vertical = requirePositive("the strut's vertical buckling length", builder.vertical);
    horizontal = requirePositive("the strut's horizontal buckling length", builder.horizontal);
    temperature = builder.temperature;
    braces = List.copyOf(builder.braces);
    choice = builder.choice;
    carried = builder.carried;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The strut and its braces. */
  @Override
  public Assessment assess(LineLoad reaction) {
    SupportLoad load = SupportLoad.of(reaction).at(temperature);
    return select(load)
        .assessment()
        .and(Assessment.all(selectBraces(load).stream().map(Selection::assessment).toList()));
  }

  List<Selection<RolledSection>> selectBraces(SupportLoad load) {
    return IntStream.range(0, braces.size())
        .mapToObj(i -> braces.get(i).select(load, i + 1))
        .toList();
  }

  /** The soldier piles of one spacing, with one at the strut; a pile midway is shared. */
  private Length share(Length pitch) {
    if (pitch.isZero()) {
      return spacing;
    }
    double half = Digits.tidy(spacing.over(pitch) / 2);
    return spacing.max(pitch.times(Math.floor(half) + Math.ceil(half)));
  }

  Force force(SupportLoad load) {
    return load.reaction().along(share(load.pitch())).plus(load.temperature().get());
  }

  /** The load on a strut, which is never less than its own weight. */
  LineLoad load(RolledSection section) {
    return carried.get().max(RolledChoice.weight(section));
  }

  Selection<RolledSection> select(SupportLoad load) {
    Selection<RolledSection> found =
        choice.select(
            load.least(CLAUSE),
            section -> {
              Moment moment = load(section).along(vertical).times(vertical).dividedBy(8);
              return choice
                  .member(section)
                  .strongLength(vertical)
                  .weakLength(horizontal)
                  .build()
                  .assess(SectionForces.of(moment).withCompression(force(load)))
                  .explainedBy(
                      sheet ->
                          sheet
                              .let("w_0", RolledChoice.weight(section))
                              .let("l_y", vertical)
                              .step("M", WORDS.text("moment"), CLAUSE)
                              .is("max(w, w_0)*l_y^2/8", moment));
            });
    return found.with(
        new RuleList(CLAUSE)
            .require(WORDS.text("strutSpacing"), spacing, Comparison.AT_MOST, metres(5))
            .add(found.assessment())
            .explain(
                sheet -> {
                  load.listOn(sheet);
                  sheet
                      .input("B_s", WORDS.text("strutSpacing"), spacing)
                      .input("w", WORDS.text("strutLoad"), carried);
                  if (load.pitch().isPositive()) {
                    sheet
                        .step("B_e", WORDS.text("strutShare"), CLAUSE)
                        .fromTable(share(load.pitch()));
                  }
                  sheet
                      .step("N", WORDS.text("axialForce"), CLAUSE)
                      .is(load.pitch().isZero() ? "R*B_s + N_t" : "R*B_e + N_t", force(load));
                })
            .named(WORDS.text("strut")));
  }

  /** Needs the spacing and the buckling lengths. */
  public static final class Builder {
    private final List<KneeBrace> braces = new ArrayList<>();
    private RolledChoice choice = RolledChoice.STANDARD;
    private @Nullable Length spacing;
    private @Nullable Length vertical;
    private @Nullable Length horizontal;
    private Setting<LineLoad> carried = Setting.byDefault(kNPerM(5), CLAUSE);
    private Setting<Force> temperature = ShoringCheck.TEMPERATURE;

    private Builder() {}

    /** The sections to pick from, or the one to check; by default the listed H sections. */
    public Builder sections(RolledSection... sections) {
      choice = choice.among(sections);
      return this;
    }

    /** SS400 by default. */
    public Builder steel(TemporarySteel steel) {
      choice = choice.of(steel);
      return this;
    }

    /** Along the wall. */
    public Builder spacing(Length spacing) {
      this.spacing = spacing;
      return this;
    }

    /** The longest distance between wales, king posts and crossing struts, in both planes. */
    public Builder bucklingLength(Length bucklingLength) {
      vertical = bucklingLength;
      horizontal = bucklingLength;
      return this;
    }

    /** About the strong axis; it is also the span in bending. */
    public Builder verticalBucklingLength(Length verticalBucklingLength) {
      vertical = verticalBucklingLength;
      return this;
    }

    /** About the weak axis. */
    public Builder horizontalBucklingLength(Length horizontalBucklingLength) {
      horizontal = horizontalBucklingLength;
      return this;
    }

    /** All that the strut carries, with its own weight; 5 kN/m by default. */
    public Builder verticalLoad(LineLoad verticalLoad) {
      carried = Setting.given(requireNonNegative("the strut's verticalLoad", verticalLoad));
      return this;
    }

    /** What temperature adds to this level's struts, braces and end wales; 150 kN by default. */
    public Builder temperatureForce(Force temperatureForce) {
      temperature = Setting.given(requireNonNegative("temperatureForce", temperatureForce));
      return this;
    }

    /** Adds a knee or corner brace to this level. */
    public Builder addBrace(KneeBrace brace) {
      braces.add(requirePresent("brace", brace));
      return this;
    }

    public Strut build() {
      return new Strut(this);
    }
  }
}
