package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.seepage.safety.Words.WORDS;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Progress;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.levees.seepage.SeepageBarrier;
import io.kasen.levees.seepage.SeepageSoil;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Works against seepage (浸透に対する堤防強化工法), each laid on the levee as the ones before left it, and then
 * the seepage check again; River manual Part 2, 2-3-1 5).
 */
public final class SeepageStrengthening implements Serializable {
  private static final long serialVersionUID = 1L;

  private final LeveeSeepage levee;
  private final List<Assessment> rules;

  private SeepageStrengthening(LeveeSeepage levee, List<Assessment> rules) {
    this.levee = levee;
    this.rules = rules;
  }

  /** No works yet. */
  public static SeepageStrengthening of(LeveeSeepage levee) {
    return new SeepageStrengthening(requirePresent("the levee", levee), List.of());
  }

  private SeepageStrengthening with(SeepageSection.Builder section, Assessment rule) {
    return with(levee.toBuilder().section(section.build()).build(), rule);
  }

  private SeepageStrengthening with(LeveeSeepage altered, Assessment rule) {
    return new SeepageStrengthening(
        altered, Stream.concat(rules.stream(), Stream.of(rule)).toList());
  }

  private SeepageSection.Builder barred(SeepageBarrier barrier) {
    return levee.section.toBuilder(levee.section.ground()).addBarrier(barrier);
  }

  /** The section with soil laid between its surface and a line above it. */
  private SeepageSection.Builder filled(Soil soil, List<Point> top) {
    SeepageSection section = levee.section;
    List<Point> outline =
        Stream.concat(
                top.stream(),
                section.surfaceBetween(top.get(top.size() - 1).x(), top.get(0).x()).stream())
            .distinct()
            .toList();
    return section.toBuilder(section.ground().toBuilder().inset(soil, Polygon.of(outline)).build());
  }

  /**
   * Widens the levee (断面拡大工法) with fill up to a line that starts and ends on the surface and moves
   * one toe out. Fill must be tighter than the body on the river side, and looser on the land side.
   */
  public SeepageStrengthening widening(Soil fill, Polyline newSurface) {
    SeepageSection section = levee.section;
    List<Point> line = requirePresent("the new surface", newSurface).points();
    Length inner = section.landward > 0 ? newSurface.left() : newSurface.right();
    Length outer = section.landward > 0 ? newSurface.right() : newSurface.left();
    boolean landside = section.beyond(section.landsideToe().x(), outer).isPositive();
    if (landside == section.beyond(inner, section.riversideToe().x()).isPositive()) {
      throw InvalidInputException.of(
          "the new surface",
          "from " + inner + " to " + outer,
          "past one toe and not the other; widen each side by itself");
    }
    SeepageSection.Builder wider =
        landside ? filled(fill, line).widenedTo(outer) : filled(fill, line).riversideToe(inner);
    Verdict verdict =
        Criterion.of(
                WORDS.text("widening.permeability"),
                landside ? Comparison.ABOVE : Comparison.BELOW,
                Clauses.WORKS)
            .judge(SeepageSoil.of(fill).horizontalPermeability(), section.bodyPermeability());
    return with(
        wider,
        Assessment.of(verdict)
            .named(WORDS.text(landside ? "widening.landside" : "widening.riverside")));
  }

  /** Adds a toe drain (ドレーン工). */
  public SeepageStrengthening drain(ToeDrain drain) {
    return with(requirePresent("the drain", drain).appliedTo(levee), drain.assessShape(levee));
  }

  /** Drives a sheet pile down from the riverside toe (川表遮水工法). */
  public SeepageStrengthening cutoff(Length length) {
    Point head = levee.section.riversideToe();
    SeepageBarrier pile = SeepageBarrier.sheetPile(head, length);
    double tip = head.y().minus(length).metres();
    double aquifer = 0;
    double cut = 0;
    for (SeepageSection.Bed bed : levee.section.bedsAt(head.x())) {
      if (bed.soil().isClayey() && aquifer > 0 && bed.bottom() < tip) {
        break;
      }
      double top = min(bed.top(), head.y().metres());
      if (!bed.soil().isClayey() && top > bed.bottom()) {
        aquifer += top - bed.bottom();
        cut += max(0, top - max(tip, bed.bottom()));
      }
    }
    Length whole = metres(aquifer);
    Length part = metres(cut);
    double share = aquifer > 0 ? Digits.tidy(cut / aquifer) : 1;
    return with(
        barred(pile),
        Assessment.of()
            .explainedBy(
                sheet -> {
                  sheet
                      .input("l", WORDS.text("cutoff.length"), length)
                      .input("D", WORDS.text("cutoff.aquifer"), whole)
                      .input("d", WORDS.text("cutoff.part"), part);
                  if (whole.isPositive()) {
                    sheet.step("p", WORDS.text("cutoff.share"), Clauses.WORKS).is("d/D", share);
                  }
                })
            .withWarnings(
                share >= 0.8
                    ? List.of()
                    : List.of(
                        new Warning(
                            WORDS.text("cutoff.short", Digits.fixed(floor(100 * share), 0)),
                            Clauses.WORKS)))
            .named(WORDS.text("cutoff")));
  }

  private List<Point> plain(Length length) {
    SeepageSection section = levee.section;
    Length toe = section.riversideToe().x();
    requireWithin(
        "the blanket's length",
        requirePositive("the blanket's length", length),
        Length.ZERO,
        section.beyond(section.riverEnd(), toe));
    return section.surfaceBetween(toe.minus(length.times(section.landward)), toe);
  }

  private static Assessment blanketRules(Assessment own, Length length) {
    return own.explainedBy(sheet -> sheet.input("L", WORDS.text("blanket.length"), length))
        .withWarnings(
            length.isLessThan(metres(30))
                ? List.of(new Warning(WORDS.text("blanket.short", length), Clauses.WORKS))
                : List.of())
        .named(WORDS.text("blanket"));
  }

  /** Lays a blanket of soil on the flood plain (ブランケット工法), from the riverside toe out. */
  public SeepageStrengthening blanket(Length length, Soil soil, Length thickness) {
    SeepageSection section = levee.section;
    requireWithin(
        "the blanket's thickness",
        thickness,
        centimetres(1),
        section.crest().y().minus(section.riversideToe().y()).dividedBy(2));
    List<Point> top =
        new ArrayList<>(
            plain(length).stream()
                .filter(point -> !point.x().equals(section.riversideToe().x()))
                .map(point -> Point.of(point.x(), point.y().plus(thickness)))
                .toList());
    Length level = section.riversideToe().y().plus(thickness);
    Length toe = section.faceAt(section.riversideToe(), level);
    top.addAll(List.of(Point.of(section.riversideToe().x(), level), Point.of(toe, level)));
    Verdict thick =
        Criterion.atLeast(WORDS.text("blanket.thickness"), Clauses.WORKS)
            .judge(thickness, metres(0.5));
    return with(filled(soil, top), blanketRules(Assessment.of(thick), length));
  }

  /** Lays a blanket of impervious sheet. */
  public SeepageStrengthening sheetBlanket(Length length) {
    return with(
        barred(SeepageBarrier.sheet(Polyline.of(plain(length)))),
        blanketRules(Assessment.of(), length));
  }

  /**
   * Covers the surface between two x with an impervious sheet: the riverside face (表のり面被覆工法), or
   * the whole levee (全面被覆工法). The sheet's own sliding and floating are not checked.
   */
  public SeepageStrengthening sheet(Length from, Length to) {
    return with(
        barred(covering(from, to)),
        Assessment.of().withWarning(new Warning(WORDS.text("sheet.unchecked"), Clauses.WORKS)));
  }

  /**
   * Paves a stretch of the surface, such as the crest, with asphalt that adds no weight or
   * strength.
   */
  public SeepageStrengthening paving(Interval<Length> stretch, Length thickness) {
    SeepageBarrier asphalt =
        covering(requirePresent("the stretch", stretch).least(), stretch.most())
            .withPermeability(StrengtheningMaterial.ASPHALT.permeability(), thickness);
    return with(
        barred(asphalt),
        Assessment.of()
            .explainedBy(sheet -> sheet.note(WORDS.text("paving", stretch, Clauses.MATERIALS))));
  }

  private SeepageBarrier covering(Length from, Length to) {
    Polyline surface = levee.section.ground().surface();
    return SeepageBarrier.sheet(
        Polyline.of(
            levee.section.surfaceBetween(
                requireWithin("the cover's start", from, surface.left(), surface.right()),
                requireWithin("the cover's end", to, surface.left(), surface.right()))));
  }

  /** The check of the levee with all the works. */
  public LeveeSeepage strengthened() {
    return levee;
  }

  /** The works' own rules, without an analysis. */
  public Assessment assessRules() {
    return Assessment.all(rules);
  }

  public Assessment assess() {
    return assess(Progress.NONE);
  }

  /** The works' own rules, and the whole seepage check. */
  public Assessment assess(Progress progress) {
    return Assessment.all(List.of(assessRules(), levee.analyse(progress).assess()))
        .named(WORDS.text("strengthening"));
  }

  @Override
  public String toString() {
    return rules.size() + " work(s) on " + levee.section;
  }
}
