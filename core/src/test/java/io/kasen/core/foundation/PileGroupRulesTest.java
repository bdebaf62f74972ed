package io.kasen.core.foundation;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.demand;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Verdict;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Sheet;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PileGroupRulesTest {
  private static final PileLoads.Kind QUAKE = PileLoads.Kind.LEVEL_1;

  private static PileLayout.Builder footing(double width, double length) {
    return PileLayout.builder().width(metres(width)).length(metres(length)).thickness(metres(1));
  }

  @Test
  void spacingsAndEdgesAreFoundEitherWay() {
    Assessment across =
        footing(9, 7)
            .row(metres(1), 3, metres(2.5))
            .row(metres(2), 2, metres(2.5))
            .build()
            .assess(metres(0.5));
    assertNear(demand(across, "Greatest spacing"), 2.5);
    assertNear(demand(across, "footing's edge"), 1);
    assertNear(stepValue(across, "s_min"), hypot(1, 1.25));
    Assessment along =
        footing(9, 7)
            .row(metres(1), 2, metres(1.5))
            .row(metres(3.2), 1, Length.ZERO)
            .build()
            .assess(metres(0.5));
    assertNear(demand(along, "Greatest spacing"), 2.2);
    assertNear(stepValue(along, "s_min"), 1.5);
    assertThat(Piles.layout(0.6, 1).assess(metres(0.6)).passed()).isTrue();
    assertRefused(() -> Piles.layout(2, 0.3).assess(metres(0.6)), "edge");
    assertRefused(() -> Piles.group(Piles.pile()).layout(Piles.layout(0.5, 1)).build(), "spacing");
  }

  @Test
  void aGroupNeedsANormalCaseAndRoomForItsJoint() {
    assertRefused(
        () ->
            PileGroup.builder()
                .pile(Piles.pile().build())
                .layout(Piles.layout(3, 1))
                .loadCase(Piles.QUAKE)
                .build(),
        "normal load case");
    assertRefused(
        () ->
            Piles.group(Piles.pile())
                .headJoint(
                    PileHeadJoint.builder()
                        .concrete(Concrete.of(nPerMm2(24)))
                        .bars(12, Rebar.D25, metres(0.65))
                        .virtualDiameter(metres(0.8))
                        .build())
                .build(),
        "ring of bars");
  }

  @Test
  void onlyNormalLoadsDragOrConsolidate() {
    PileLoads storm = PileLoads.of(PileLoads.Kind.STORM, kN(9000));
    PileGroup group =
        Piles.group(Piles.pile())
            .loadCase(storm)
            .negativeFriction(NegativeFriction.downTo(Piles.CLAY))
            .build();
    assertNear(
        demand(group.assess(), "below the neutral point"),
        group.reactions(Piles.NORMAL).get(0).greatestAxialForce().kN());
    // At 14 m the load has spread 2 m further each way.
    FrictionPileSite site =
        FrictionPileSite.withoutSubsidence()
            .spreading(metres(12), degrees(45))
            .overconsolidated(metres(14), metres(25), kNPerM2(400));
    Sheet shown =
        Sheet.of(
                Piles.group(
                        Piles.pile()
                            .frictionPile()
                            .ground(Piles.uniform(Piles.CLAY))
                            .headDepth(metres(1))
                            .length(metres(18)))
                    .loadCase(storm)
                    .frictionPileSite(site)
                    .build()
                    .assess())
            .says("Friction pile", "Angle of spread");
    assertThat(shown.labels("Conditions", 1)).startsWith("", "18 m", "5 m");
    assertNear(
        Pressure.parse(shown.labels("Conditions", 1).get(3)).kNPerM2(),
        max(98 + 4000 / (7.6 * 10.6), 175 + 4000 / (29.6 * 32.6)),
        1e-4);
    assertThat(shown.labels("Conditions", 3)).containsExactly("met", "met", "not met", "met");
  }

  @Test
  void aPilesOwnRulesAreThoseOfEachLength() {
    assertThat(
            Piles.pile()
                .splice(metres(5), SteelPipePile.of(metres(0.6), millimetres(8)))
                .build()
                .rules()
                .failures())
        .extracting(Verdict::symbol)
        .containsExactly("t");
    assertThat(Piles.pile().length(metres(6)).build().rules().warnings()).isEmpty();
    Sheet.of(Piles.pile().build())
        .says("End-bearing pile", "Tip: Free (default")
        .omits("soil-cement");
    Sheet.of(Piles.pile().splice(metres(5), Piles.PIPE).build())
        .under("from 5 m to 20 m")
        .shows("EI EA");
  }

  @Test
  void reductionsStartAndEndAtTheirOwnDepths() {
    Soil soft = Piles.CLAY.toBuilder().cohesion(kNPerM2(5)).build();
    Pile pile =
        Piles.pile()
            .ground(Piles.ground(soft, Piles.SAND, Piles.GRAVEL))
            .headDepth(metres(1.5))
            .liquefied(metres(10.5), metres(13.5), SoilReduction.forResistance(0.5))
            .liquefied(metres(12.5), metres(14.5), SoilReduction.forResistance(0.2))
            .liquefied(metres(14.5), metres(15.5), SoilReduction.forResistance(0.1))
            .build();
    PileGround ground = new PileGround(pile, PileGround.State.LIQUEFIED);
    Sheet shown =
        Sheet.of((Explanation) ground::explain)
            .tabulates("Reduction", 2, 4.5, 10, 12.5, 15.5, 18, 21.5)
            .tabulates("Reduction", 3, 0.5, 0.1);
    assertThat(shown.labels("Reduction", 3)).containsExactly("very soft", "", "", "");
    assertThat(ground.warnings()).isEmpty();
    assertThat(new PileGround(pile, PileGround.State.SEISMIC).slices.get(0).to()).isEqualTo(4.5);
    assertThat(
            new PileGround(
                    Piles.pile()
                        .liquefied(metres(11), metres(12), SoilReduction.forResistance(0.9))
                        .build(),
                    PileGround.State.LIQUEFIED)
                .liquefies())
        .isFalse();
    assertNear(
        Piles.pile()
            .frictionPile()
            .ground(Piles.uniform(Piles.SAND))
            .liquefied(metres(9.5), metres(10.5), SoilReduction.forResistance(0.2))
            .build()
            .capacity(QUAKE)
            .ultimate()
            .kN(),
        Math.PI * 0.6 * 40 * (19 + 0.5 / 6 + 0.5 * 4 / 6));
  }

  @Test
  void aJointsDetailsPassOnTheirLimits() {
    PileHeadJoint.Builder joint =
        PileHeadJoint.builder()
            .concrete(Concrete.of(nPerMm2(24)))
            .bars(12, Rebar.D25, metres(0.45))
            .virtualDiameter(metres(0.8))
            .embedment(millimetres(100))
            .cover(millimetres(200))
            .anchorage(metres(1.1));
    Assessment all = Piles.group(Piles.pile()).headJoint(joint.build()).build().assess();
    assertThat(
            Stream.of("Embedment in the footing", "footing's bottom bars", "Anchorage of the bars")
                .map(name -> verdictOf(all, name).passed()))
        .containsOnly(true);
    assertThat(Piles.warnings(all)).doesNotContain("anchorage");
    Sheet.of(all).under("Normal", "Head joint").shows("σ_cv σ_va τ_v τ_a3 σ_ch σ_ha τ_h");
    assertThat(Sheet.of(all).under("Normal").figures())
        .extracting(figure -> figure.title().toString())
        .startsWith("Normal: ground reaction", "Normal: displacement", "Normal: moment");
    assertThat(
            Piles.group(Piles.pile())
                .headJoint(joint.grade(RebarGrade.SD390).build())
                .build()
                .assess()
                .verdicts()
                .toString())
        .contains("bars (SD390)");
  }

  @Test
  void aStratumIsShallowAboveFiveMetresAndALengthJustEntersIt() {
    DoubleFunction<SoilProfile> from =
        depth ->
            SoilProfile.builder()
                .layer(metres(depth), Piles.CLAY)
                .layerTo(metres(8), Piles.GRAVEL)
                .build();
    assertThat(
            DoubleStream.of(4.9, 5)
                .mapToObj(
                    depth ->
                        BearingStratum.assess(
                                Piles.pile().ground(from.apply(depth)).length(metres(7)).build())
                            .hasWarnings()))
        .containsExactly(true, false);
    assertThat(BearingStratum.leastLength(from.apply(7.4), Length.ZERO, Piles.PIPE))
        .contains(metres(8));
    assertThat(BearingStratum.leastLength(from.apply(2), metres(-1), Piles.PIPE))
        .contains(metres(4));
    assertThat(BearingStratum.leastLength(from.apply(7.5), Length.ZERO, Piles.PIPE)).isEmpty();
  }
}
