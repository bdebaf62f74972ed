package io.kasen.sluices.flexible;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.sluices.flexible.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Liquefaction;
import io.kasen.sluices.barrel.Barrel;
import io.kasen.sluices.barrel.BarrelSide;
import io.kasen.sluices.box.BoxBarrel;
import io.kasen.sluices.ground.FloatingFoundation;
import io.kasen.sluices.loads.SluiceLoads;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The verdicts and the summary of a {@link FlexibleSluice}. */
final class SluiceChecks implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CHAPTER = RIVER_MANUAL.clause("Part 2, 6-4");

  private final FlexibleSluice sluice;
  private final SluiceParts parts;
  private final Barrel barrel;
  private final List<BoxBarrel> boxes;

  SluiceChecks(FlexibleSluice sluice) {
    this.sluice = sluice;
    parts = sluice.parts;
    barrel = sluice.barrel();
    boxes = sluice.boxes();
  }

  Assessment assess() {
    RuleList rules =
        new RuleList(CHAPTER)
            .explain(this::explain)
            .add(parts.camber == null ? parts.ground.assess() : parts.ground.assess(parts.camber));
    if (sluice.waterway == null) {
      rules.citing(RIVER_MANUAL.clause("Part 2, 6-2-1 1)(2)")).unchecked(WORDS.text("waterway"));
    } else {
      rules.add(sluice.waterway.assess());
    }
    rules.add(parts.layout.assess()).add(barrel.assess());
    Length adverse =
        sluice.greatest(
            Length.ZERO,
            response ->
                response
                    .settlementAt(parts.layout.length())
                    .minus(response.settlementAt(Length.ZERO)));
    rules
        .citing(RIVER_MANUAL.clause("Part 2, 6-3-3 2)(3)"))
        .warnIf(
            adverse.centimetres() > 1,
            WORDS.text("adverse", Digits.fixed(adverse.millimetres(), 0)));
    rules.add(level2Scope());
    rules.add(EndSliding.of(parts, BarrelSide.RIVER)).add(EndSliding.of(parts, BarrelSide.LAND));
    parts.ground.floating().ifPresent(foundation -> rules.add(heads(foundation)));
    for (int i = 0; i < boxes.size(); i++) {
      rules.add(boxes.get(i).assess().named(WORDS.text("transverse", i + 1)));
    }
    rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-5"));
    if (parts.columns == null) {
      rules.unchecked(WORDS.text("columns"));
    } else {
      rules.add(
          parts
              .columns
              .settled(
                  sluice.greatest(Length.ZERO, response -> response.sinkingAt(parts.columnsAt)),
                  sluice.greatest(Angle.ZERO, response -> response.tiltAt(parts.columnsAt)))
              .assess());
    }
    for (BarrelSide side : BarrelSide.values()) {
      Text breast = WORDS.text("breastWall", side.label());
      Text wing = WORDS.text("wingWall", side.label());
      sluice
          .breastWall(side)
          .ifPresentOrElse(
              wall -> rules.add(wall.assess().named(breast)),
              () -> rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-9 1)(4)")).unchecked(breast));
      Optional.ofNullable(parts.wings.get(side))
          .ifPresentOrElse(
              given -> rules.add(given.wall().assess().named(wing)),
              () -> rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-7")).unchecked(wing));
    }
    rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-8"));
    if (parts.cutoffs == null) {
      rules.unchecked(WORDS.text("cutoffs"));
    } else {
      rules.add(parts.cutoffs.assess());
    }
    sluice.unmodelledPiles.forEach(
        at ->
            rules
                .citing(RIVER_MANUAL.clause("Part 2, 6-4-3 3)(5)"))
                .unchecked(WORDS.text("pilesAt", at)));
    sluice.checks.forEach(check -> rules.add(check.assess(sluice)));
    return rules.named(WORDS.text(parts.direct ? "directTitle" : "title"));
  }

  /** Whether the barrel has the Level 2 case that its ground asks for. */
  private Assessment level2Scope() {
    RuleList rules = new RuleList(RIVER_MANUAL.clause("Part 2, 6-6-2"));
    boolean checked = !barrel.level2Responses().isEmpty();
    Liquefaction ground = parts.liquefaction;
    if (ground == null) {
      return rules.warnIf(!checked, WORDS.text("noLevel2")).unnamed();
    }
    return rules
        .rule(
            WORDS.text("level2Case"),
            checked || !parts.liquefies,
            parts.liquefies ? WORDS.text("liquefies") : WORDS.text("firm"))
        .warn(ground.warnings())
        .explain(ground)
        .named(WORDS.text("level2Scope"));
  }

  /**
   * The columns carry the barrel's reaction, and whatever of the fill and surcharge the beam left
   * out.
   */
  private Assessment heads(FloatingFoundation foundation) {
    Pressure reaction = sluice.greatest(Pressure.ZERO, response -> response.groundReaction().max());
    Pressure fill =
        parts.carriesFill
            ? Pressure.ZERO
            : parts
                .earthPressure()
                .at(
                    Collections.max(
                        IntStream.range(0, boxes.size())
                            .mapToObj(span -> sluice.cover(span).most())
                            .toList()));
    Pressure traffic = parts.surchargeInSettlement() ? parts.surcharge.get() : Pressure.ZERO;
    Pressure total = reaction.plus(fill).plus(traffic);
    Length width = parts.section.outerWidth();
    return foundation
        .assessHeads(
            total,
            sluice.greatest(Pressure.ZERO, response -> response.groundShear().peak()).times(width),
            width)
        .explainedBy(
            sheet ->
                sheet
                    .let("p", reaction)
                    .let("P_vd", fill)
                    .let("q_s", traffic)
                    .step("q", WORDS.text("onCushion"), RIVER_MANUAL.clause("Part 2, Table 6-5-1"))
                    .is("p + P_vd + q_s", total));
  }

  private void explain(Worksheet outer) {
    Worksheet sheet =
        outer
            .scope()
            .figure(SluiceDrawing.of(parts))
            .input("", WORDS.text("surcharge"), parts.surcharge)
            .input("", WORDS.text("waterWeight"), SluiceLoads.WATER)
            .note(WORDS.text(parts.carriesFill ? "fillOnBeam" : "fillInSettlement"));
    if (parts.surchargeInSettlement()) {
      sheet.note(WORDS.text("surchargeInSettlement"));
    }
    if (parts.ordinaryDepth != null) {
      sheet
          .input("", WORDS.text("ordinaryDepth"), parts.ordinaryDepth)
          .input("", WORDS.text("seismicSurcharge"), parts.seismicSurcharge);
    }
    Table.Builder table =
        Table.titled(WORDS.text("summary"))
            .column(WORDS.text("span"), "", 0)
            .column(WORDS.text("length"), "m", 2)
            .column(WORDS.text("cover"), "m", 2)
            .column(WORDS.text("along"));
    List<BoxBarrel.Member> members =
        Arrays.stream(BoxBarrel.Member.values())
            .filter(member -> member != BoxBarrel.Member.MIDDLE_WALL || parts.section.cells() > 1)
            .toList();
    members.forEach(member -> table.column(member.label()));
    for (int i = 0; i < boxes.size(); i++) {
      BoxBarrel box = boxes.get(i);
      table.row(
          Stream.concat(
                  Stream.<Serializable>of(
                      i + 1,
                      parts.layout.spans().get(i),
                      sluice.cover(i).most(),
                      barrel.bars().get(i)),
                  members.stream()
                      .map(member -> box.innerBars(member) + " / " + box.outerBars(member)))
              .toArray(Serializable[]::new));
    }
    sheet.table(table.build());
  }
}
