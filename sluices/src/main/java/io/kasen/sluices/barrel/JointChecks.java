package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.sluices.barrel.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Measure;
import io.kasen.sluices.box.BoxSection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the joints of some load cases. Each verdict is that of the worst joint, which it names.
 */
final class JointChecks {
  private static final Clause MOVEMENT = RIVER_MANUAL.clause("Part 2, 6-4-3 4) ③");

  private record Found(Text loadCase, JointMovement moved) {
    BarrelJoint joint() {
      return moved.place.joint();
    }
  }

  private final List<Found> all;
  private final RuleList rules = new RuleList(MOVEMENT);

  JointChecks(List<BarrelResponse> cases) {
    all =
        cases.stream()
            .flatMap(each -> each.joints().stream().map(moved -> new Found(each.name(), moved)))
            .toList();
  }

  /** The movements times a margin, against the capacities. */
  JointChecks movements(double margin) {
    Function<String, Text> name =
        key -> margin == 1 ? WORDS.text(key) : WORDS.text("withMargin", WORDS.text(key), margin);
    judge(
        name.apply("opening"),
        MOVEMENT,
        "mm",
        found -> true,
        moved -> moved.opening().times(margin),
        joint -> joint.opening);
    judge(
        name.apply("closing"),
        MOVEMENT,
        "mm",
        found -> found.moved.closing().millimetres() > 1 || found.joint().closing != null,
        moved -> moved.closing().times(margin),
        joint -> joint.closing);
    judge(
        name.apply("offset"),
        MOVEMENT,
        "mm",
        found -> found.joint().offset.isPositive(),
        moved -> moved.offset().times(margin),
        joint -> joint.offset);
    judge(
        name.apply("bend"),
        MOVEMENT,
        "°",
        found -> true,
        moved -> moved.bend().times(margin),
        joint -> joint.bend);
    return this;
  }

  /** What the joints pass, against their strengths and any prestress. */
  JointChecks forces(BoxSection box, Force prestress) {
    judge(
        WORDS.text("jointShear"),
        BarrelJoint.CLAUSE,
        "kN",
        found -> inBarrel(found) && found.joint().shear.transmits(),
        moved -> moved.shear().abs(),
        joint -> joint.shearStrength);
    judge(
        WORDS.text("jointMoment"),
        BarrelJoint.CLAUSE,
        "kN·m",
        found -> inBarrel(found) && found.joint().bending.transmits(),
        moved -> moved.moment().abs(),
        joint -> joint.bendingStrength);
    judge(
        WORDS.text("jointAxial"),
        BarrelJoint.CLAUSE,
        "kN",
        found -> inBarrel(found) && found.joint().axial.transmits(),
        moved -> moved.tension().abs(),
        joint -> joint.axialStrength);
    judge(
        WORDS.text("rubberClosed"),
        SpanStresses.PRESTRESS,
        "kN",
        found -> inBarrel(found) && (prestress.isPositive() || found.joint().kind.equals("rubber")),
        moved -> SpanStresses.decompression(box, moved.tension().kN(), moved.moment().kNm()),
        joint -> prestress);
    return this;
  }

  private static boolean inBarrel(Found found) {
    return found.moved.place.inBarrel();
  }

  private <T extends Measure<T, ?>> void judge(
      Text name,
      Clause clause,
      String unit,
      Predicate<Found> applies,
      Function<JointMovement, T> demand,
      Function<BarrelJoint, @Nullable T> capacity) {
    Criterion criterion = Criterion.atMost(name, clause).shownIn(unit);
    List<Verdict> verdicts = new ArrayList<>();
    for (Found found : all.stream().filter(applies).toList()) {
      T limit = capacity.apply(found.joint());
      if (limit == null) {
        rules.citing(clause).unchecked(name);
      } else {
        verdicts.add(
            criterion
                .judge(demand.apply(found.moved), limit)
                .because(WORDS.text("where", found.moved.name(), found.loadCase)));
      }
    }
    if (!verdicts.isEmpty()) {
      rules.add(Assessment.of(verdicts).governing());
    }
  }

  /** A spring that has moved past its curve's last point fails, as nothing is known there. */
  Assessment done() {
    all.stream()
        .filter(
            found ->
                inBarrel(found)
                    && IntStream.range(0, 3)
                        .anyMatch(
                            i -> !found.joint().springs().get(i).covers(found.moved.jumps[i])))
        .findFirst()
        .ifPresent(
            found ->
                rules
                    .citing(BarrelJoint.CLAUSE)
                    .rule(
                        WORDS.text("onCurve"),
                        false,
                        WORDS.text("where", found.moved.name(), found.loadCase)));
    if (all.isEmpty()) {
      return Assessment.of();
    }
    List<JointMovement> moved = all.stream().map(Found::moved).toList();
    return rules.explain(sheet -> sheet.table(envelope(moved))).named(WORDS.text("joints"));
  }

  private static Table envelope(List<JointMovement> all) {
    Table.Builder table =
        Table.titled(WORDS.text("jointTable"))
            .column(WORDS.text("joint"))
            .column(Text.of("x"), "m", 2)
            .column(WORDS.text("open"), "mm", 1)
            .column(WORDS.text("close"), "mm", 1)
            .column(WORDS.text("step"), "mm", 1)
            .column(WORDS.text("angle"), "°", 3)
            .column(Text.of("|T|"), "kN", 1)
            .column(Text.of("|S|"), "kN", 1)
            .column(Text.of("|M|"), "kN·m", 1);
    all.stream()
        .collect(
            Collectors.groupingBy(JointMovement::name, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, cases) ->
                table.row(
                    name,
                    cases.get(0).position(),
                    peak(cases, JointMovement::opening),
                    peak(cases, JointMovement::closing),
                    peak(cases, JointMovement::offset),
                    peak(cases, JointMovement::bend),
                    peak(cases, JointMovement::tension),
                    peak(cases, JointMovement::shear),
                    peak(cases, JointMovement::moment)));
    return table.build();
  }

  private static <T extends Measure<T, ?>> T peak(
      List<JointMovement> cases, Function<JointMovement, T> value) {
    return Collections.max(cases.stream().map(moved -> value.apply(moved).abs()).toList());
  }
}
