package io.kasen.core.wall;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.TieMaterial;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.testing.Workings;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * The wall is 5 m high and tied 1 m down, under an active pressure of 6z and a passive one of 54z.
 */
class TiedWallTest {
  static final WallLoading LOADING = Walls.smooth(Walls.DRY, 5).surcharge(Pressure.ZERO).build();

  private static TiedWall.Builder wall() {
    return Walls.tied().addCase(LOADING);
  }

  private static Assessment on(Soil below, double bed) {
    SoilProfile ground =
        SoilProfile.builder().layer(metres(bed), Walls.SAND).layer(metres(20), below).build();
    return Walls.tied().addCase(Walls.smooth(ground, bed).build()).build().assess();
  }

  @Test
  void theSimpleBeamByHand() {
    TiedResponse response = wall().build().response(LOADING);
    assertNear(response.tieReaction().kNPerM(), 108 * 2 / 5.0);
    assertNear(response.supportReaction().kNPerM(), 64.8);
    assertNear(response.greatestMoment().kNmPerM(), 43.2 * (sqrt(14.4) - 1) - pow(14.4, 1.5), 1e-7);
    assertNear(response.momentAt(metres(1)).kNmPerM(), -1, 1e-7);
    assertThat(response.deflectionAt(metres(3.5)).isPositive()).isTrue();
    assertNear(
        wall().tieInclination(degrees(3)).build().response(LOADING).tieTension().kN(),
        86.4 / degrees(3).cos());
    assertNear(wall().denseSand().build().response(LOADING).supportDepth().metres(), 5.5);
    // The net pressure falls from 30 to zero in 0.625 m.
    TiedWall relieved = wall().deductPassiveAboveSupport().build();
    assertNear(
        relieved.response(LOADING).tieReaction().kNPerM(),
        (75 * (1 + 5.0 / 3) + 30 * 0.625 / 2 * (1 - 0.625 / 3)) / 5);
    Workings.assertSound(relieved.assess());
  }

  @Test
  void theEmbedmentBalancesGrossMoments() {
    TiedWall wall = wall().build();
    double d = wall.response(LOADING).requiredEmbedment().orElseThrow().metres();
    assertNear(27 * d * d * (4 + 2 * d / 3), 1.5 * 3 * pow(5 + d, 2) * (2 * (5 + d) / 3 - 1));
    assertThat(wall.length()).isEqualTo(metres(5 + d).roundedUpTo(metres(0.5)));
    assertThat(
            verdictOf(wall().length(metres(5.001 + d)).build().assess(), "of the embedment")
                .passed())
        .isTrue();
    assertThat(
            verdictOf(wall().length(metres(4.999 + d)).build().assess(), "of the embedment")
                .passed())
        .isFalse();
    TiedWall safer = wall().ignorePressureAboveTie().build();
    double e = safer.response(LOADING).requiredEmbedment().orElseThrow().metres();
    assertNear(27 * e * e * (4 + 2 * e / 3), 1.5 * (3 * pow(5 + e, 2) * (2 * (5 + e) / 3 - 1) + 1));
    Workings.assertSound(safer.assess());
    assertThat(
            verdictOf(
                    wall().virtualSupportRatio(0.8).length(metres(8.9)).build().assess(),
                    "virtual support")
                .passed())
        .isFalse();
  }

  @Test
  void clayHasItsOwnFactorSupportAndLimit() {
    Assessment stiff = on(Walls.clay(60), 5);
    assertNear(verdictOf(stiff, "of the embedment").limit().number(), 1.2);
    assertNear(verdictOf(stiff, "virtual support").limit().number(), 1.5);
    assertNear(
        verdictOf(
                on(Walls.clay(60).toBuilder().diluvial().nValue(10).build(), 5), "of the embedment")
            .limit()
            .number(),
        1.5);
    assertNear(
        verdictOf(
                on(Walls.clay(60).toBuilder().diluvial().nValue(9).build(), 5), "of the embedment")
            .limit()
            .number(),
        1.2);
    assertThat(verdictOf(on(Walls.clay(25), 5), "clay bed").passed()).isFalse();
    Assessment soft = on(Walls.clay(25.1), 5);
    assertThat(verdictOf(soft, "clay bed").passed()).isTrue();
    assertThat(verdictOf(soft, "of the embedment").toString()).contains("NG", "no embedment");
    List.of(stiff, soft).forEach(Workings::assertSound);
    SoilProfile wet =
        SoilProfile.builder()
            .layer(metres(5), Walls.SAND)
            .layer(metres(20), Walls.clay(60))
            .waterTable(metres(1))
            .build();
    assertNear(
        verdictOf(
                Walls.tied()
                    .addCase(Walls.smooth(wet, 5).frontWaterDepth(metres(3)).build())
                    .build()
                    .assess(),
                "clay bed")
            .demand()
            .number(),
        18 + 40 + 20 + 10);
  }

  @Test
  void aTieTooLowFails() {
    Assessment low =
        wall()
            .tieDepth(metres(4.8))
            .length(metres(6))
            .anchor(Walls.plate(20).bottomDepth(metres(6)).build())
            .build()
            .assess();
    assertThat(verdictOf(low, "of the embedment").toString()).contains("NG", "raise the tie");
    assertNear(stepValue(low, "M_max"), pow(4.8, 3), 1e-7);
    Workings.assertSound(low);
    assertRefused(() -> wall().tieDepth(metres(5)).build(), "tieDepth");
    assertRefused(() -> wall().tieDepth(metres(3)).build(), "tie's depth at the anchor");
  }

  @Test
  void tiesAndWalings() {
    Assessment assessment = wall().build().assess();
    assertNear(verdictOf(assessment, "tie rod").demand().number(), 864 / 94.0);
    assertNear(verdictOf(assessment, "tie rod").limit().number(), 4 * Math.PI);
    assertNear(verdictOf(assessment, "waling").demand().number(), 1000 * 43.2 / (2 * 195), 3e-3);
    assertThat(
            verdictOf(
                    wall().tie(WallTie.rod(millimetres(36.2), nPerMm2(235))).build().assess(),
                    "tie rod")
                .passed())
        .isFalse();
    assertThat(
            verdictOf(
                    wall()
                        .tie(WallTie.rod(millimetres(34.3), nPerMm2(235), Length.ZERO))
                        .build()
                        .assess(),
                    "tie rod")
                .passed())
        .isTrue();
    Waling waling = Waling.ofTwo(RolledSection.named("C200x80"), SteelGrade.SS400);
    assertNear(waling.inLengthsOf(metres(6)).moment(kN(100), metres(2)).kNm(), 20);
    assertNear(waling.inLengthsOf(metres(5.9)).moment(kN(100), metres(2)).kNm(), 50);
    assertNear(waling.inLengthsOf(metres(6)).moment(kN(100), metres(2.1)).kNm(), 52.5);
    Assessment wire =
        wall()
            .tie(WallTie.rated(TieMaterial.WIRE_ROPE, kN(345)))
            .waling(waling.inLengthsOf(metres(6)))
            .build()
            .assess();
    assertThat(wire.failures()).anyMatch(verdict -> verdict.symbol().equals("T"));
    Workings.assertSound(wire);
    WallLimits limits =
        WallLimits.STANDARD
            .withEmbedmentSafetyFactor(2)
            .withPlateSafetyFactor(1.5)
            .withWalingStress(nPerMm2(100));
    Assessment own = Walls.tied().addCase(LOADING, limits).build().assess();
    assertThat(
            Stream.of("of the embedment", "of the anchor", "waling")
                .map(name -> verdictOf(own, name).limit().number()))
        .containsExactly(2.0, 1.5, 100.0);
    Assessment seismic =
        Walls.tied()
            .addCase(WallLoading.seismic(Walls.DRY, metres(5), 0.1).build())
            .build()
            .assess();
    assertThat(
            Stream.of("of the embedment", "of the anchor", "waling")
                .map(name -> verdictOf(seismic, name).limit().number()))
        .containsExactly(1.2, 2.0, 210.0);
    assertNear(stepValue(seismic, "σ_a"), 141);
  }

  @Property(seed = "19", tries = 36)
  void splittingALayerChangesNothingAndTheBeamIsInBalance(@ForAll long seed) {
    Length distance = metres(3 + Math.floorMod(seed, 11));
    WallAnchor anchor =
        List.of(
                Walls.plate(distance.metres()).build(),
                WallAnchorTest.pile(distance.metres()).build(),
                WallAnchorTest.sheetPile(distance.metres(), 7))
            .get(Math.floorMod(seed, 3));
    List<WallLoading> whole = Walls.random(seed, false);
    List<WallLoading> split = Walls.random(seed, true);
    TiedWall wall = Walls.tied().anchor(anchor).addCase(whole.get(0)).addCase(whole.get(1)).build();
    Walls.assertAlike(
        wall.assess(),
        Walls.tied().anchor(anchor).addCase(split.get(0)).addCase(split.get(1)).build().assess());
    TiedResponse response = wall.response(whole.get(1));
    Length middle = metres(1.7);
    LineMoment above =
        whole.get(1).drivingPressure().between(Length.ZERO, middle).momentAbout(middle);
    LineMoment below =
        whole.get(1).drivingPressure().between(middle, response.supportDepth()).momentAbout(middle);
    assertThat(response.momentAt(middle).kNmPerM())
        .isCloseTo(response.tieReaction().times(metres(0.7)).minus(above).kNmPerM(), within(1e-4))
        .isCloseTo(
            response
                .supportReaction()
                .times(response.supportDepth().minus(middle))
                .plus(below)
                .kNmPerM(),
            within(1e-4));
  }
}
