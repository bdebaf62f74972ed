package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.tonnes;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.hydraulics.creep.WeightedCreep;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.testing.Workings;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DropStructureTest {
  private static Assessment with(SillBody.Builder body) {
    return Sills.design(body).build().assess();
  }

  private static DropStructure.Builder design() {
    return Sills.design(Sills.vertical());
  }

  @Test
  void aVerticalDropPassesAndSaysWhatWasLeftOut() {
    Assessment result = design().build().assess();
    assertThat(result.failures()).isEmpty();
    assertThat(result.warnings().toString()).contains("future bed", "deepest bed", "side walls");
    Workings.assertSound(result);
  }

  @Test
  void upliftAndCreepByHand() {
    DropFlow flood = Sills.drop(Sills.river(400)).build().flowAt(m3PerSPerM(5));
    double tail = pow(3, 0.6);
    double head = 1.5 + 1.5 * Math.cbrt(25 / 9.8) - tail;
    double path = 4 + 4 + 8.5 + 4 + 2.5;
    double excess = head * (path - 9.5) / path + tail - flood.toeDepth().metres();
    assertNear(
        design().build().requiredThickness().orElseThrow().metres(), 4.0 / 3 * 10 * excess / 14.5);
    assertNear(stepValue(design().build().assess(), "C"), (8.5 / 3 + 14.5) / head);
    assertNear(
        Sills.design(Sills.vertical().piping(WeightedCreep.requiring(12)))
            .build()
            .furtherCutoff()
            .metres(),
        (12 * head - 8.5 / 3 - 14.5) / 2);
  }

  @Test
  void stabilityWithNoFlowByHand() {
    FlowSweep sweep = Sills.drop(Sills.river(400)).build().sweep;
    Resultant resultant =
        new SillStability(Sills.vertical().build(), sweep).resultant(sweep.still(), 0);
    double heel = 10 * (2.5 + 1.5 * 15 / 23);
    double toe = 10 * (2.5 + 1.5 * 6.5 / 23);
    assertNear(resultant.vertical().kNPerM(), 24.5 * (8.5 * 2.5 + 2.25) - (heel + toe) * 4.25);
    double earth = Coulomb.active(degrees(35)).wallFriction(degrees(35.0 / 3)).build().horizontal();
    assertNear(resultant.horizontal().kNPerM(), (1 + earth) * 5 * 4 * 4 - 5 * 2.5 * 2.5);
  }

  @Test
  void inLevelWaterABodyIsOnlyBuoyant() {
    FlowSweep sweep = Sills.drop(Sills.river(400)).build().sweep;
    SillWater level = new SillWater(Text.of("Level"), 4, 4, 4, 0, 0, 0);
    Resultant wall =
        new SillStability(Sills.vertical().downstreamBatter(Slope.oneTo(0.4)).build(), sweep)
            .resultant(level, 0);
    assertNear(wall.vertical().kNPerM(), 14.5 * (9.1 * 2.5 + 2.25 + 0.45));
    Resultant ramp =
        new SillStability(Sills.on(SillBody.sloping(Slope.oneTo(10))).build(), sweep)
            .resultant(level, 0);
    assertNear(ramp.vertical().kNPerM(), 14.5 * 16.5 * 2.5 + 10 * (2.25 + 11.25));
    double earth = ramp.horizontal().kNPerM();
    assertNear(
        earth,
        Coulomb.active(degrees(35)).wallFriction(degrees(35.0 / 3)).build().horizontal()
            * 5
            * 4
            * 4);
    assertNear(
        ramp.moment().kNmPerM(),
        14.5 * 16.5 * 2.5 * 8.25 + 10 * (2.25 * 0.75 + 11.25 * 6.5) + earth * 4 / 3);
  }

  @Test
  void eachShortfallFailsItsOwnCheck() {
    DropHydraulics drop = Sills.drop(Sills.river(400)).build();
    Length less = millimetres(1);
    assertThat(with(Sills.vertical().apronLength(drop.apronLength())).passed()).isTrue();
    Sills.assertFailsOnly(
        with(Sills.vertical().apronLength(drop.apronLength().minus(less))), "Length of the apron");
    assertThat(
            verdictOf(with(Sills.vertical().thickness(metres(1.4))), "Thickness of the slab")
                .passed())
        .isFalse();
    Sills.assertFailsOnly(with(Sills.vertical().piping(WeightedCreep.requiring(12))), "creep");
    double zoneA = drop.zoneALength().orElseThrow().metres();
    assertThat(design().zoneA(Sills.blocks(zoneA, 3)).build().assess().passed()).isTrue();
    Sills.assertFailsOnly(
        design().zoneA(Sills.blocks(zoneA - 0.001, 3)).build().assess(), "Bed protection A");
    Sills.assertFailsOnly(design().zoneA(Sills.blocks(26, 1)).build().assess(), "fastest flow");
    Sills.assertFailsOnly(
        design().zoneB(Sills.blocks(7.7, 1)).build().assess(), "Bed protection B");
    Sills.assertFailsOnly(design().upstream(Sills.blocks(1.9, 1)).build().assess(), "Upstream");
    Sills.assertFailsOnly(design().crestLevel(metres(20.1)).build().assess(), "Crest");
    Sills.assertFailsOnly(design().plan(SillPlan.CURVED).build().assess(), "curved");
    double stilled = 8.5 + zoneA + drop.zoneBLength().metres();
    Assessment series =
        design().nextSill(metres(stilled + 0.001)).deepestBedLevel(metres(14)).build().assess();
    assertThat(series.passed()).isTrue();
    Workings.assertSound(series);
    Sills.assertFailsOnly(design().nextSill(metres(stilled - 0.001)).build().assess(), "next sill");
    Sills.assertFailsOnly(design().deepestBedLevel(metres(13.99)).build().assess(), "deepest bed");
  }

  @Test
  void lighterBlocksMayFollowTheLongestRun() {
    double run = Sills.drop(Sills.river(400)).build().longestRun().metres();
    Assessment split =
        design().zoneA(Sills.blocks(run, 3)).underJump(Sills.blocks(14, 1)).build().assess();
    assertThat(split.failures()).isEmpty();
    Workings.assertSound(split);
    Sills.assertFailsOnly(
        design().zoneA(Sills.blocks(run - 0.01, 3)).underJump(Sills.blocks(14, 1)).build().assess(),
        "fastest flow");
  }

  @Test
  void adviceOnlyWarns() {
    Assessment result =
        Sills.around(
                DropStructure.flexible(
                    Sills.drop(Sills.river(400)).bedDifference(metres(2.1)).build(),
                    Sills.blocks(20, 8)))
            .zoneA(Sills.blocks(30, 8))
            .crestLevel(metres(19.5))
            .shiftingBed()
            .build()
            .assess();
    assertThat(result.failures()).isEmpty();
    assertThat(result.warnings().toString()).contains("about 2 m", "shifting bed");
    Workings.assertSound(result);
  }

  @Test
  void aSeparateBodyMustStandAlone() {
    Assessment result = with(Sills.vertical().separateApron());
    assertThat(result.failures()).anyMatch(verdict -> verdict.toString().contains("Sliding"));
    Workings.assertSound(result);
  }

  @ParameterizedTest
  @ValueSource(doubles = {150, 400, 3000})
  void aSlopingSlabTakesItsWorstPlace(double run) {
    SillBody slab = Sills.on(SillBody.sloping(Slope.oneTo(10))).leastThickness(Length.ZERO).build();
    DropHydraulics drop = Sills.drop(Sills.river(run)).poolDepth(metres(0.4)).build();
    DropStructure sill = Sills.around(DropStructure.concrete(drop, slab)).build();
    SillSeepage seepage = new SillSeepage(slab, drop.sweep);
    double worst = 0;
    for (SillWater water :
        Stream.concat(Stream.of(drop.sweep.still()), drop.sweep.flows.stream().map(SillWater::of))
            .toList()) {
      for (int i = 0; i <= 410; i++) {
        double x = i / 20.0;
        worst =
            max(
                worst,
                seepage.headAt(water, x)
                    - max(water.onApron(), min(1.9, (20.5 - x) / 10) + water.film()));
      }
    }
    assertNear(sill.requiredThickness().orElseThrow().metres(), 4.0 / 3 * 10 * worst / 14.5, 0.01);
    assertThat(sill.assess().verdicts())
        .noneMatch(verdict -> verdict.name().toString().equals("Length of the apron"));
    Workings.assertSound(sill.assess());
  }

  @Test
  void aSteepRiverFormsNoJump() {
    Assessment result =
        Sills.around(
                DropStructure.concrete(
                    Sills.drop(Sills.river(50)).build(), Sills.vertical().firmGround().build()))
            .build()
            .assess();
    assertThat(result.failures().toString()).contains("no jump forms");
    Workings.assertSound(result);
  }

  @Test
  void theFoundationIsJudged() {
    FootingGround ground = Sills.ROUGH;
    Sills.assertFailsOnly(
        with(
            Sills.vertical()
                .foundation(
                    SillFoundation.spread(ground, Sills.GRAVEL.toBuilder().nValue(29).build()))),
        "N value");
    assertThat(
            SillFoundation.spread(ground, Sills.GRAVEL.toBuilder().clayey().nValue(20).build())
                .bearing()
                .passed())
        .isTrue();
    assertThat(
            SillFoundation.spread(ground, Sills.GRAVEL.toBuilder().clayey().nValue(19).build())
                .bearing()
                .passed())
        .isFalse();
    Assessment piled =
        with(Sills.vertical().foundation(SillFoundation.endBearing(new Moving(10), Sills.GRAVEL)));
    assertThat(piled.passed()).isTrue();
    Workings.assertSound(piled);
    assertThat(
            with(Sills.vertical()
                    .foundation(SillFoundation.frictionInStableGround(new Moving(10.1))))
                .failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.toString().contains("pile heads"));
    Sills.assertFailsOnly(
        with(Sills.vertical().foundation(SillFoundation.frictionInSettlingGround(new Moving(5)))),
        "differential settlement");
  }

  private record Moving(double movement) implements SillFoundation.Piles {
    @Override
    public Assessment assess(Resultant resultant, StressIncrease loads) {
      return Assessment.of(
          Criterion.atMost(Text.of("Pile load"), Clauses.FOUNDATION)
              .judge(resultant.vertical(), kNPerM(900)));
    }

    @Override
    public Length headDisplacement(Resultant resultant, StressIncrease loads) {
      return millimetres(movement);
    }
  }

  private static Assessment with(SillBanks.Builder banks) {
    return design().banks(banks.build()).build().assess();
  }

  @Test
  void theBanksReachFarEnough() {
    assertNear(design().build().revetmentUpstream().metres(), 10);
    assertNear(design().upstream(Sills.blocks(7, 1)).build().revetmentUpstream().metres(), 12);
    assertNear(design().build().revetmentDownstream().metres(), 40);
    assertNear(
        design()
            .zoneA(Sills.blocks(4, 1))
            .zoneB(Sills.blocks(4, 1))
            .build()
            .revetmentDownstream()
            .metres(),
        15);
    assertThat(with(Sills.banks(RiverSegment.TWO_ONE)).passed()).isTrue();
    Sills.assertFailsOnly(
        with(Sills.banks(RiverSegment.TWO_ONE).revetmentUpstream(metres(9.9))),
        "Revetment, upstream");
    Sills.assertFailsOnly(
        with(Sills.banks(RiverSegment.TWO_ONE).revetmentDownstream(metres(39.9))),
        "Revetment, beyond");
    Sills.assertFailsOnly(
        with(Sills.banks(RiverSegment.TWO_ONE).wallDownstream(metres(10))), "Side wall");
    Sills.assertFailsOnly(with(Sills.banks(RiverSegment.ONE)), "levee toe");
    Assessment advised =
        with(
            Sills.banks(RiverSegment.ONE)
                .endsAtLeveeToe()
                .wallUpstream(metres(4))
                .wallFootingDepth(metres(0.9))
                .wallPileDepth(metres(1)));
    assertThat(advised.passed()).isTrue();
    assertThat(advised.warnings().toString())
        .contains("about 5 m", "about 1 m", "match the cut-off");
  }

  private static SillBanks.Builder plain(RiverSegment segment) {
    return Sills.banks(segment)
        .floodPlainWidth(metres(30))
        .coverWidth(metres(10))
        .coverUpstream(metres(3))
        .coverDownstream(metres(35));
  }

  @Test
  void theFloodPlainIsCovered() {
    assertThat(with(plain(RiverSegment.TWO_TWO)).warnings().toString())
        .doesNotContain("wide;")
        .contains("not checked against the flow");
    assertThat(with(plain(RiverSegment.TWO_ONE)).warnings().toString()).contains("wide;");
    Sills.assertFailsOnly(
        with(plain(RiverSegment.THREE).coverDownstream(metres(33))), "Flood-plain");
    Assessment light =
        with(plain(RiverSegment.THREE).cover(Sills.BLOCK.assess(mPerS(9), tonnes(0.1))));
    Sills.assertFailsOnly(light, "Cover of the flood plain");
    Workings.assertSound(light);
    assertRefused(
        () -> Sills.banks(RiverSegment.THREE).coverWidth(metres(5)).build(), "floodPlainWidth");
  }

  @Test
  void refusesBadInput() {
    assertRefused(() -> Sills.on(SillBody.sloping(Slope.oneTo(1))).build(), "gently sloping");
    assertRefused(
        () -> Sills.on(SillBody.sloping(Slope.oneTo(10))).separateApron().build(), "one slab");
    assertRefused(
        () ->
            SillBody.vertical()
                .crestWidth(metres(1))
                .thickness(metres(1))
                .bed(Sills.GRAVEL)
                .foundation(Sills.SPREAD)
                .build(),
        "piping");
  }
}
