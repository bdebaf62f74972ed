package io.kasen.sluices.ground;

import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.ground.SluiceGroundTest.CLAY;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Sheet.assertThrough;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class GroundReportTest {
  private static final Soil SAND =
      Soil.named("As").sandy().unitWeight(kNPerM3(18)).frictionAngle(degrees(30)).nValue(8).build();

  /** In millimetres, under the middle of the strip. */
  private static final double MIDDLE = 1000 * 3 * 50 * 10 / (2 * Math.PI * 5000) * Math.log(5);

  private static SluiceGround.Builder strip() {
    return SluiceGroundTest.strip(CLAY);
  }

  private static FloatingFoundation.Builder laid(FloatingFoundation.Builder kind) {
    return kind.diameter(metres(1))
        .spacing(metres(1), metres(2))
        .length(metres(12))
        .cushion(metres(0.5))
        .modulus(kNPerM2(105_000))
        .allowableCompression(kNPerM2(400));
  }

  @Test
  void tabulatesAndDrawsTheGroundsMovement() {
    SluiceGround ground = strip().settlementFactor(1.2).build();
    // Under its edges the strip settles 51.4 mm and spreads 25.7 mm.
    Sheet sheet =
        Sheet.of(ground.assess(Camber.of(Polyline.ofMetres(0, 0.05, 20, 0.05))))
            .within(2e-3)
            .has("w_g", 1.2 * MIDDLE)
            .tabulates("moduli", 2, 5000)
            .tabulates("Ground movement", 0, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20);
    assertThat(sheet.under("Lateral displacement at").steps()).isNotEmpty();
    sheet.under("Residual settlement").has("r", 51.4 / MIDDLE);
    List<Mark> settlement = sheet.marks("Settlement of the ground");
    assertThrough(settlement.get(1), 0.01, 10, 1.2 * MIDDLE);
    assertThrough(settlement.get(4), 0.01, 10, 1.2 * MIDDLE - 50);
    assertThrough(sheet.marks("Lateral").get(1), 0.06, 0, -25.7, 20, 25.7);
    Sheet.of(ground).has("w_g", 1.2 * MIDDLE);
  }

  @Test
  void spreadingFollowsPoissonsRatio() {
    // It goes with (1 + ν)(1 − 2ν), which is 0.52 at the default of 0.3.
    assertNear(
        strip()
            .build()
            .lateralDisplacement()
            .levelAt(metres(20))
            .over(strip().poissonsRatio(0).build().lateralDisplacement().levelAt(metres(20))),
        0.52);
  }

  @Test
  void creepGrowsWithEachTenfoldOfTheDesignLife() {
    SluiceGround.Builder site =
        strip().compressible(CLAY, SluiceGroundTest.mv(0.0002).withSecondary(0.002)).drainedBase();
    Length early = site.designLife(days(2000)).build().greatestSettlement();
    assertNear(
        site.designLife(days(20_000)).build().greatestSettlement().minus(early).metres(),
        0.002 * 20,
        1e-6);
  }

  @Test
  void aCamberMayReachTheImmediateSettlement() {
    DoubleFunction<String> warnings =
        height ->
            strip()
                .build()
                .assess(Camber.of(Polyline.ofMetres(0, 0, 10, height, 20, 0)))
                .warnings()
                .toString();
    assertThat(warnings.apply(0.076)).doesNotContain("camber reaches");
    assertThat(warnings.apply(0.078)).contains("camber reaches");
  }

  @Test
  void onlyLooseSandUnderWaterAsksForExcessPorePressure() {
    BiPredicate<Soil, Double> asks =
        (soil, water) ->
            strip()
                .profile(
                    SoilProfile.builder()
                        .layer(metres(5), soil)
                        .layer(metres(15), CLAY)
                        .waterTable(metres(water))
                        .build(),
                    metres(3))
                .build()
                .site
                .hasLooseWetSand();
    assertThat(
            List.of(
                asks.test(SAND, 4.9),
                asks.test(SAND, 5.0),
                asks.test(SluiceGroundTest.GRAVEL, 0.0)))
        .containsExactly(true, false, false);
    assertThat(SluiceGroundTest.strip(SAND).build().assess().warnings().toString())
        .doesNotContain("consolidation constants");
  }

  @Test
  void slipsTakeTheCallersSearchAndTheSurcharge() {
    Polyline levee = Polyline.ofMetres(0, 3, 8, 8, 12, 8, 20, 3);
    SlipSearch search = SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS).leastDepth(metres(4));
    Assessment result =
        strip()
            .profile(SoilProfile.builder().layer(metres(6), CLAY).build(), metres(3))
            .levee(SluiceGroundTest.FILL, levee)
            .surcharge(kNPerM2(30))
            .slopes(SluiceSlopes.builder().search(search).build())
            .build()
            .assess();
    GroundSection section =
        GroundSection.builder()
            .layer(SluiceGroundTest.FILL, levee)
            .layer(CLAY, Polyline.ofMetres(-22, 3, 42, 3))
            .base(metres(-3))
            .build();
    assertNear(
        result.verdicts().get(1).demand().number(),
        search
            .run(
                SlipModel.builder(section).addSurcharge(kNPerM2(30), metres(8), metres(12)).build())
            .safetyFactor(),
        1e-3);
    assertRefused(
        () ->
            strip()
                .levee(SluiceGroundTest.FILL, Polyline.ofMetres(0, 3, 10, 8, 20, 3))
                .surcharge(kNPerM2(10))
                .build(),
        "crest");
  }

  @Test
  void aBlocksHeads() {
    FloatingFoundation block =
        laid(FloatingFoundation.solidifiedBlock())
            .allowableShear(kNPerM2(100))
            .negativeFriction(kNPerM2(10), metres(4))
            .build();
    double ratio = Math.PI / 8;
    Sheet.of(block).has("a_p", ratio).lacks("E_p η").says("only compression");
    Sheet heads =
        Sheet.of(block.assessHeads(kNPerM2(100), kNPerM(60), metres(3)))
            .has("τ", 20 / ratio)
            .has("σ_n", 100 / ratio + 160);
    assertThat(heads.step("σ").clause().number()).endsWith("6-5-2 2)(4)");
  }

  @Test
  void onlySlenderPilesMayLeaveTheirShearOut() {
    Sheet.of(laid(FloatingFoundation.slenderPiles()).soilShare(0.25).allowableLoad(kN(48)).build())
        .lists("E_p η");
    assertRefused(() -> laid(FloatingFoundation.largeColumns()).build(), "allowable shear");
    assertRefused(
        () -> laid(FloatingFoundation.largeColumns()).spacing(metres(0.9), metres(2)).build(),
        "at least the diameter");
  }
}
