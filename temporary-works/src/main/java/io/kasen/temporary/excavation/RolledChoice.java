package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.temporary.steel.TemporaryMember;
import io.kasen.temporary.steel.TemporarySteel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sections that a member may take, and their steel. No sections means the listed H sections.
 */
record RolledChoice(List<RolledSection> sections, Setting<TemporarySteel> steel)
    implements Serializable {
  static final RolledChoice STANDARD =
      new RolledChoice(List.of(), Setting.byDefault(TemporarySteel.SS400, Clauses.table(9)));
  static final Length LEAST = millimetres(300);

  RolledChoice among(RolledSection... given) {
    List<RolledSection> all =
        requireEach("sections", Arrays.asList(requirePresent("sections", given)));
    requirePositive("the number of sections", all.size());
    return new RolledChoice(
        all.stream().sorted(Comparator.comparing(RolledSection::area)).toList(), steel);
  }

  RolledChoice of(TemporarySteel grade) {
    if (!requirePresent("steel", grade).isStructural()) {
      throw InvalidInputException.of("the steel of an H section", grade, "SS400, SM400 or SM490");
    }
    return new RolledChoice(sections, Setting.given(grade));
  }

  /**
   * Lightest first. The listed sections are held to a least depth and width; the caller's own are
   * all tried.
   */
  Stream<RolledSection> candidates(Length least) {
    return sections.isEmpty()
        ? RolledSection.hSections().stream().filter(section -> !size(section).isLessThan(least))
        : sections.stream();
  }

  /** The lightest that passes, and that is H-300×300 or more where a clause asks for that. */
  Selection<RolledSection> select(
      @Nullable Clause atLeastH300, Function<RolledSection, Assessment> check) {
    return Selection.lightest(
        candidates(atLeastH300 == null ? Length.ZERO : LEAST),
        section ->
            atLeastH300 == null || sections.isEmpty()
                ? check.apply(section)
                : check
                    .apply(section)
                    .and(
                        Assessment.of(
                            Criterion.atLeast(WORDS.text("leastMember"), atLeastH300)
                                .shownIn("mm")
                                .judge(size(section), LEAST))));
  }

  TemporaryMember.Builder member(RolledSection section) {
    return TemporaryMember.builder(section, steel.get());
  }

  static Length size(RolledSection section) {
    return section.depth().min(section.width()).tidy();
  }

  /** At the manual's 77 kN/m³. */
  static LineLoad weight(RolledSection section) {
    return kNPerM(77 * section.area().squareMetres());
  }
}
