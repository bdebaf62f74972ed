package io.kasen.levees.seepage.safety;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.seepage.safety.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.levees.seepage.SeepageSoil;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stone in place of the landside toe (ドレーン工); River manual Part 2, 2-3-4 2)(5) and (6).
 *
 * <p>The figure that defines the mean gradient is lost, so this is recalled: H is the high water
 * over the drain's base, and D runs from where it meets the riverside face to the drain's inner
 * end.
 */
public final class ToeDrain implements Check<LeveeSeepage>, Serializable {
  private static final long serialVersionUID = 1L;
  private static final double STEEPEST = 0.3;
  private static final Clause SHAPE = RIVER_MANUAL.clause("Part 2, 2-3-4 2)(6)");
  private static final Clause STONE = RIVER_MANUAL.clause("Part 2, 2-3-4 2)(5)①");
  private static final Criterion GRADIENT =
      Criterion.of(WORDS.text("drain.gradient"), Comparison.BELOW, SHAPE.recalled())
          .withSymbol("i");

  private final Length width;
  private final Length thickness;
  private final Length embedment;
  private final @Nullable Soil stone;

  private ToeDrain(Builder builder) {
    width = requirePositive("the drain's width", builder.width);
    thickness = requirePositive("the drain's thickness", builder.thickness);
    embedment = requireNonNegative("the drain's embedment", builder.embedment);
    requirePositive("the drain's thickness less its embedment", thickness.minus(embedment));
    stone = builder.stone;
  }

  public static Builder builder() {
    return new Builder();
  }

  private Length base(SeepageSection section) {
    return section.landsideToe().y().minus(embedment);
  }

  private Length innerEnd(SeepageSection section) {
    return section.landsideToe().x().minus(width.times(section.landward));
  }

  private Length head(LeveeSeepage levee) {
    return levee.flood.river().highest().minus(base(levee.section)).max(Length.ZERO);
  }

  /** From where the high water meets the riverside face to the landside toe. */
  private static Length span(LeveeSeepage levee) {
    SeepageSection section = levee.section;
    return section.beyond(
        section.faceAt(section.riversideToe(), levee.flood.river().highest()),
        section.landsideToe().x());
  }

  /** The width at which the mean gradient reaches its limit; zero if no drain is narrow enough. */
  public Length widthLimit(LeveeSeepage levee) {
    return span(requirePresent("the levee", levee))
        .minus(head(levee).dividedBy(STEEPEST))
        .max(Length.ZERO);
  }

  /** The levee with this drain in it. */
  public LeveeSeepage appliedTo(LeveeSeepage levee) {
    SeepageSection section = requirePresent("the levee", levee).section;
    Point toe = section.landsideToe();
    requireWithin(
        "the drain's width",
        width,
        Length.ZERO,
        section.beyond(section.riversideToe().x(), toe.x()));
    Length inner = innerEnd(section);
    Length top = base(section).plus(thickness);
    List<Point> outline =
        new ArrayList<>(List.of(Point.of(inner, base(section)), Point.of(toe.x(), base(section))));
    Point last = toe;
    for (Point point : section.surfaceBetween(toe.x(), inner)) {
      if (last.y().isLessThan(top) != point.y().isLessThan(top)) {
        outline.add(
            Point.of(
                last.x()
                    .plus(
                        point
                            .x()
                            .minus(last.x())
                            .times(top.minus(last.y()).over(point.y().minus(last.y())))),
                top));
      }
      outline.add(Point.of(point.x(), point.y().min(top)));
      last = point;
    }
    GroundSection ground =
        section.ground().toBuilder()
            .inset(soil(), Polygon.of(outline.stream().distinct().toList()))
            .build();
    return levee.toBuilder().section(section.toBuilder(ground).build()).build();
  }

  private Soil soil() {
    return stone == null ? StrengtheningMaterial.DRAIN_STONE.soil().build() : stone;
  }

  /** The mean gradient and the thickness alone, without an analysis. */
  public Assessment assessShape(LeveeSeepage levee) {
    SeepageSection section = requirePresent("the levee", levee).section;
    Length path = span(levee).minus(width);
    Length head = head(levee);
    Length span = span(levee);
    Length limit = widthLimit(levee);
    Length room =
        Collections.max(
                section.surfaceBetween(section.landsideToe().x(), innerEnd(section)),
                Comparator.comparing(Point::y))
            .y()
            .minus(base(section));
    double gradient = path.isPositive() ? Digits.tidy(head.over(path)) : Double.POSITIVE_INFINITY;
    Permeability body = section.bodyPermeability();
    return Assessment.of(
            path.isPositive()
                ? GRADIENT.judge(gradient, STEEPEST)
                : GRADIENT.fail(Value.of(STEEPEST), WORDS.text("drain.reaches")),
            Criterion.atLeast(WORDS.text("drain.thickness"), Clauses.WORKS)
                .judge(thickness.min(room).tidy(), metres(0.5)))
        .withWarnings(
            body.cmPerS() >= 0.999999e-4 && body.cmPerS() < 1e-2
                ? List.of()
                : List.of(new Warning(WORDS.text("drain.unsuited", body), Clauses.WORKS)))
        .explainedBy(
            sheet -> {
              sheet
                  .input("B", WORDS.text("drain.width"), width)
                  .input("t", WORDS.text("drain.thickness"), thickness)
                  .input("d", WORDS.text("drain.embedment"), embedment);
              Soil soil = soil();
              Text constants =
                  WORDS.text(
                      "drain.constants",
                      soil.permeability().orElseThrow(),
                      soil.unitWeight(),
                      soil.cohesion(),
                      soil.frictionAngle());
              sheet.input(
                  "",
                  WORDS.text("drain.stone"),
                  stone == null ? Setting.byDefault(constants, STONE) : Setting.given(constants));
              sheet
                  .input("H", WORDS.text("drain.head"), head)
                  .input("L", WORDS.text("drain.span"), span);
              sheet.step("D", WORDS.text("drain.path"), GRADIENT.clause()).is("L - B", path);
              if (path.isPositive()) {
                sheet.step("i", GRADIENT.name(), GRADIENT.clause()).is("H/D", gradient);
              }
              sheet
                  .step("B_max", WORDS.text("drain.limit"), GRADIENT.clause())
                  .is("max(0, L - H/0.3)", limit);
            })
        .named(WORDS.text("drain"));
  }

  /** The shape, and the whole seepage check of the levee with this drain in it. */
  @Override
  public Assessment assess(LeveeSeepage levee) {
    return Assessment.all(List.of(assessShape(levee), appliedTo(levee).assess()))
        .named(WORDS.text("drain.title"));
  }

  @Override
  public String toString() {
    return "Toe drain " + width + " wide and " + thickness + " thick";
  }

  /** Needs the width and the thickness. */
  public static final class Builder {
    private @Nullable Length width;
    private @Nullable Length thickness;
    private Length embedment = Length.ZERO;
    private @Nullable Soil stone;

    private Builder() {}

    /** How far it reaches in from the toe (奥行き). */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** Its height over its base, where the slope leaves room. */
    public Builder thickness(Length thickness) {
      this.thickness = thickness;
      return this;
    }

    /** How far its base lies under the toe; zero unless given. It drains at the toe's level. */
    public Builder embedment(Length embedment) {
      this.embedment = embedment;
      return this;
    }

    /** Tested stone with its filter, in place of {@link StrengtheningMaterial#DRAIN_STONE}. */
    public Builder stone(Soil stone) {
      this.stone = SeepageSoil.of(stone).soil();
      return this;
    }

    public ToeDrain build() {
      return new ToeDrain(this);
    }
  }
}
