package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.temporary.steel.TemporarySteel;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A wale (腹起し) as a simple beam between struts, knee braces or anchors; River manual Part 3, 1-2-4
 * 3)(3)②. As a check it takes the reaction of a continuous wall, and picks its lightest section.
 */
public final class Wale implements Check<LineLoad> {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = Clauses.of("3)(3)②");

  final @Nullable Length span;
  private final RolledChoice choice;
  private final @Nullable Length axialWidth;
  private final @Nullable Length bracketSpacing;
  private final int count;

  private Wale(Builder builder) {
    span = builder.span;
    choice = builder.choice;
    axialWidth = builder.axialWidth;
    bracketSpacing = builder.bracketSpacing;
    count = builder.count;
  }

  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Assessment assess(LineLoad reaction) {
    return select(SupportLoad.of(reaction), requirePresent("the wale's span", span), Force.ZERO)
        .assessment();
  }

  /**
   * The greatest moment of equal loads at a pitch that move along the span, over one of the loads.
   */
  static double movingMoment(double span, double pitch) {
    return max(
        momentUnder(span / 2, span, pitch), momentUnder(max(0, span / 2 - pitch / 4), span, pitch));
  }

  private static double momentUnder(double x, double span, double pitch) {
    double sum = 0;
    for (int i = (int) -Math.floor(x / pitch); x + i * pitch < span; i++) {
      double at = x + i * pitch;
      sum += min(at, x) * (span - max(at, x)) / span;
    }
    return sum;
  }

  /** Likewise the shear, with one load at the support. */
  static double movingShear(double span, double pitch) {
    double gaps = Math.floor(span / pitch);
    return (gaps + 1) * (1 - gaps * pitch / (2 * span));
  }

  /** With the spacing of the supports, and what one anchor pulls down; zero for struts. */
  Selection<RolledSection> select(SupportLoad load, Length spacing, Force down) {
    Length length = span == null ? spacing : span;
    double l = length.metres();
    double s = load.pitch().metres();
    double each = load.reaction().kNPerM() / count;
    Moment moment = kNm(each * (s > 0 ? s * movingMoment(l, s) : l * l / 8));
    Force shear = kN(each * (s > 0 ? s * movingShear(l, s) : l / 2));
    boolean axial = axialWidth != null && axialWidth.isPositive();
    Force thrust =
        axial
            ? load.reaction()
                .along(Objects.requireNonNull(axialWidth))
                .plus(load.temperature().get())
                .dividedBy(count)
            : Force.ZERO;
    Length brackets = bracketSpacing == null ? spacing : bracketSpacing;
    Moment weak = down.times(brackets).dividedBy(4);
    SectionForces forces = SectionForces.of(moment).withShear(shear).withCompression(thrust);
    Selection<RolledSection> found =
        choice.select(
            load.least(CLAUSE),
            section -> choice.member(section).bucklingLength(length).build().assess(forces, weak));
    Assessment result =
        found
            .assessment()
            .withWarnings(
                axialWidth == null && down.isZero()
                    ? List.of(new Warning(WORDS.text("noAxialWale"), CLAUSE))
                    : List.of())
            .explainedBy(
                sheet -> {
                  sheet
                      .input("l", WORDS.text("waleSpan"), length)
                      .let("R", load.reaction())
                      .let("s", load.pitch());
                  String share = count > 1 ? "/n" : "";
                  if (count > 1) {
                    sheet.input("n", WORDS.text("waleCount"), count);
                  }
                  if (s > 0) {
                    sheet.step("P", WORDS.text("pileLoad"), CLAUSE).is("R*s" + share, kN(each * s));
                    sheet.step("M", WORDS.text("movingMoment"), CLAUSE).fromSolver(moment);
                    sheet
                        .step("S", WORDS.text("shear"), CLAUSE)
                        .is("P*(floor(l/s) + 1)*(1 - floor(l/s)*s/(2*l))", shear);
                  } else {
                    sheet.step("M", WORDS.text("moment"), CLAUSE).is("R*l^2/8" + share, moment);
                    sheet.step("S", WORDS.text("shear"), CLAUSE).is("R*l/2" + share, shear);
                  }
                  if (axial) {
                    load.listOn(sheet);
                    sheet
                        .input("B_a", WORDS.text("axialWidth"), Objects.requireNonNull(axialWidth))
                        .step("N", WORDS.text("axialForce"), CLAUSE)
                        .is("(R*B_a + N_t)" + share, thrust);
                  }
                  if (down.isPositive()) {
                    sheet
                        .input("V", WORDS.text("anchorDown"), down)
                        .input("l_v", WORDS.text("bracketSpacing"), brackets)
                        .step("M_z", WORDS.text("weakMoment"), CLAUSE.recalled())
                        .is("V*l_v/4", weak);
                  }
                });
    return found.with(result.named(WORDS.text("wale")));
  }

  /** In a design nothing is required. */
  public static final class Builder {
    private RolledChoice choice = RolledChoice.STANDARD;
    private @Nullable Length span;
    private @Nullable Length axialWidth;
    private @Nullable Length bracketSpacing;
    private int count = 1;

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

    /** As Fig. 1-2-54 gives it with knee braces; by default the spacing of the supports. */
    public Builder span(Length span) {
      this.span = requirePositive("the wale's span", span);
      return this;
    }

    /**
     * The width of the adjoining wall that an end wale props, from Fig. 1-2-57; zero if it props
     * none.
     */
    public Builder axialWidth(Length axialWidth) {
      this.axialWidth = requireNonNegative("axialWidth", axialWidth);
      return this;
    }

    /**
     * The span over which one wale carries an anchor's vertical pull; by default the anchors'
     * spacing.
     */
    public Builder bracketSpacing(Length bracketSpacing) {
      this.bracketSpacing = requirePositive("bracketSpacing", bracketSpacing);
      return this;
    }

    /** How many wales, one above the other, share the horizontal load. */
    public Builder count(int count) {
      this.count = (int) requireWithin("the number of wales", count, 1, 4);
      return this;
    }

    public Wale build() {
      return new Wale(this);
    }
  }
}
