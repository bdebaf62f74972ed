package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.sluices.barrel.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.sluices.loads.SeismicPerformance;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The verdicts of a {@link Barrel}. */
final class BarrelChecks {
  private BarrelChecks() {}

  static Assessment of(Barrel barrel) {
    BarrelModel model = barrel.model;
    RuleList rules =
        new RuleList(BarrelModel.CLAUSE).explain(sheet -> BarrelSteps.model(barrel, sheet));
    barrel.tipped.forEach(name -> rules.rule(WORDS.text("rests"), false, WORDS.text("tips", name)));
    rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-4 2)(4)"));
    for (int i = 0; i < model.joints.size(); i++) {
      if (model.joints.get(i).isConventional() && !model.direct) {
        rules.rule(WORDS.text("jointNumber", i + 1), false, WORDS.text("barred"));
      }
    }
    rules
        .citing(Barrel.MARGIN)
        .warnIf(
            barrel.margin.isDefault()
                && !model.direct
                && !(model.joints.isEmpty() && model.wings.isEmpty()),
            WORDS.text("noMargin"));
    rules.add(
        barrel.leastReinforcement(
            Collections.min(barrel.bars(), Comparator.comparing(SlabBars::area))));
    if (!barrel.normal.isEmpty()) {
      rules.add(
          group(barrel, barrel.normal, barrel.normalStresses, false).named(WORDS.text("normal")));
    }
    if (!barrel.level1.isEmpty()) {
      rules.add(
          group(barrel, barrel.level1, barrel.seismicStresses, true).named(WORDS.text("level1")));
    }
    if (barrel.earthquakes.isEmpty()) {
      rules.citing(Barrel.SEISMIC).unchecked(WORDS.text("level1"));
    }
    barrel.level2.forEach(each -> rules.add(afterLevel2(model, each.given(), each.response())));
    return rules.named(WORDS.text("barrel"));
  }

  private static Assessment group(
      Barrel barrel, List<BarrelResponse> responses, List<SpanStresses> stresses, boolean seismic) {
    BarrelModel model = barrel.model;
    Length pressed =
        Collections.max(responses.stream().map(each -> each.relativeSettlement().max()).toList());
    Length cavity =
        Collections.min(responses.stream().map(each -> each.relativeSettlement().min()).toList())
            .negate()
            .max(Length.ZERO);
    RuleList rules =
        new RuleList(Barrel.RELATIVE)
            .explain(sheet -> BarrelSteps.cases(barrel, responses, stresses, sheet))
            .require(
                WORDS.text("pressed"),
                pressed,
                Comparison.AT_MOST,
                barrel.yieldDisplacement(),
                "mm")
            .require(WORDS.text("cavity"), cavity, Comparison.AT_MOST, centimetres(5), "mm");
    if (model.direct) {
      Pressure reaction =
          Collections.max(responses.stream().map(each -> each.groundReaction().max()).toList());
      if (barrel.bearing == null) {
        rules.unchecked(WORDS.text("reaction"));
      } else {
        rules.require(
            WORDS.text("reaction"),
            reaction,
            Comparison.AT_MOST,
            barrel.bearing.get().times(seismic ? 1.5 : 1));
      }
      rules.warnIf(cavity.millimetres() > 0.01 && (seismic || !model.liftOff), WORDS.text("pulls"));
    }
    rules.add(
        new JointChecks(responses)
            .movements(barrel.margin.get())
            .forces(model.section, barrel.make.acrossJoints())
            .done());
    for (int i = 0; i < stresses.size(); i++) {
      rules.add(
          stresses
              .get(i)
              .bending(barrel.bars().get(i))
              .and(stresses.get(i).shear(barrel.bars().get(i)))
              .named(WORDS.text("spanWith", i + 1, barrel.bars().get(i))));
    }
    return rules.named(WORDS.text("normal"));
  }

  private static Assessment afterLevel2(
      BarrelModel model, SeismicDeformation given, BarrelResponse response) {
    JointChecks joints = new JointChecks(List.of(response));
    return new RuleList(SeismicDeformation.CLAUSE)
        .explain(sheet -> BarrelSteps.level2(model, given, response, sheet))
        .require(
            WORDS.text("moment"),
            response.moment().peak(),
            Comparison.AT_MOST,
            given.ultimateMoment)
        .require(
            WORDS.text("shear"), response.shear().peak(), Comparison.AT_MOST, given.shearCapacity)
        .add(
            (given.performance == SeismicPerformance.OPERABLE ? joints.movements(1) : joints)
                .done())
        .named(given.name);
  }
}
