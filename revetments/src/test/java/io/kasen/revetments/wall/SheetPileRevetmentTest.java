package io.kasen.revetments.wall;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.wall.AnchorSheetPile;
import io.kasen.core.wall.CantileverWall;
import io.kasen.core.wall.SheetPiling;
import io.kasen.core.wall.Waling;
import io.kasen.core.wall.WallLimits;
import io.kasen.core.wall.WallLoading;
import io.kasen.core.wall.WallTie;
import io.kasen.testing.Workings;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheetPileRevetmentTest {
  private static final SoilProfile GROUND =
      SoilProfile.builder().layer(metres(25), Shores.SAND).build();
  private static final Interval<Length> APRON = Interval.of(metres(9), metres(10));

  private static SheetPileRevetment.Builder of(SheetPileType type) {
    return SheetPileRevetment.builder(type, SheetPileSite.RIVER_WATER)
        .ground(GROUND)
        .crestLevel(metres(12))
        .meanBedLevel(metres(10))
        .scour(ScourDepth.of(metres(0.7)))
        .water(ResidualWater.inRiver(metres(10.5)).groundwaterLevel(metres(11)).build())
        .seismicCoefficient(0.12);
  }

  @Test
  void theCasesAreThoseOfTheEngineWiredByHand() {
    SheetPileRevetment revetment = of(SheetPileType.IVW).build();
    SheetPiling piling =
        SheetPiling.of(
            SheetPileType.IVW.section(JointEfficiency.PERMANENT, SheetPileCorrosion.ORDINARY),
            SteelGrade.SY295);
    CantileverWall byHand =
        CantileverWall.permanent(piling)
            .addCase(
                WallLoading.normal(GROUND.withWaterTable(metres(1)), metres(2.7))
                    .frontWaterDepth(metres(2.7))
                    .build())
            .addCase(
                WallLoading.normal(GROUND.withWaterTable(metres(0.5)), metres(2.7))
                    .frontWaterDepth(metres(1.5))
                    .build())
            .addCase(
                WallLoading.seismic(GROUND.withWaterTable(metres(1)), metres(2.7), 0.12)
                    .frontWaterDepth(metres(1.5))
                    .build())
            .build();
    Assessment result = revetment.assess();
    List<Verdict> expected = byHand.assess().verdicts();
    assertThat(result.verdicts()).hasSize(expected.size() + 2);
    for (int i = 0; i < expected.size(); i++) {
      assertNear(result.verdicts().get(i + 2).utilisation(), expected.get(i).utilisation());
    }
    assertThat(result.verdicts().stream().map(verdict -> verdict.limit().toString()))
        .contains("180 N/mm²", "270 N/mm²", "50 mm", "75 mm");
    assertThat(revetment.length().metres() % 0.5).isZero();
    assertThat(result.failures()).isEmpty();
    Workings.assertSound(result);
    assertThat(of(SheetPileType.IIW).build().assess().passed()).isFalse();
    assertThat(
            of(SheetPileType.IVW)
                .cantilever(wall -> wall.length(revetment.length().minus(metres(0.5))))
                .build()
                .assess()
                .passed())
        .isFalse();
  }

  @Test
  void activePressureIsCoulombsWithFifteenDegrees() {
    WallLoading first = of(SheetPileType.IVW).bankLoad(kNPerM2(9)).build().loadings().get(0);
    double k = Coulomb.active(degrees(30)).wallFriction(degrees(15)).build().horizontal();
    assertNear(first.drivingPressure().at(metres(2)).kNPerM2(), k * (19 + 19 + 10) + 10);
  }

  @Test
  void anApronRaisesTheDesignGround() {
    assertNear(of(SheetPileType.IVW).build().height().metres(), 2.7);
    List<SheetPileApron> aprons =
        List.of(
            SheetPileApron.layered(metres(10)),
            SheetPileApron.halfOf(APRON),
            SheetPileApron.asLoad(APRON, kNPerM3(23), 0.5));
    assertThat(
            aprons.stream()
                .map(apron -> of(SheetPileType.IVW).apron(apron).build().height().metres()))
        .containsExactly(2.0, 2.5, 3.0);
    assertNear(aprons.get(2).load().kNPerM2(), 3.25);
    assertThat(
            of(SheetPileType.IVW)
                .apron(aprons.get(2))
                .build()
                .loadings()
                .get(0)
                .passivePressure()
                .at(metres(3.001))
                .kNPerM2())
        .isGreaterThan(3 * 3.25);
    aprons.forEach(
        apron -> Workings.assertSound(of(SheetPileType.IVW).apron(apron).build().assess()));
    assertThat(
            of(SheetPileType.IVW)
                .apron(aprons.get(0))
                .scour(ScourDepth.of(metres(12)))
                .build()
                .assess()
                .failures())
        .singleElement()
        .asString()
        .contains("deepest bed");
  }

  @Test
  void aFoundationCarriesItsFacing() {
    Assessment result = of(SheetPileType.IVW).capLoad(kNPerM(100)).build().assess();
    assertNear(
        verdictOf(result, "Bending and axial stress").demand().number() - stepValue(result, "σ"),
        1000 / (225.5 * 0.88));
    assertThat(result.warnings().toString()).contains("vertical bearing");
    Workings.assertSound(result);
  }

  @Test
  void theCapLoadMeetsTheCallersLimitOnTheAreaLeftByHoles() {
    Assessment result =
        of(SheetPileType.IVW)
            .capLoad(kNPerM(3000))
            .piling(piling -> piling.perforated(millimetres(80), metres(1)))
            .normalLimits(WallLimits.STANDARD.withBendingStress(nPerMm2(150)))
            .build()
            .assess();
    Verdict combined = verdictOf(result, "Bending and axial stress");
    // A hole of 80 mm in a web of 18 mm, every 0.6 m, takes 24 cm²/m.
    assertNear(combined.demand().number() - stepValue(result, "σ"), 30_000 / ((225.5 - 24) * 0.88));
    assertNear(combined.limit().number(), 150);
    assertThat(combined.passed()).isFalse();
    Workings.assertSound(result);
  }

  @Test
  void tiesHoldAHigherWall() {
    SheetPileRevetment.Builder high = of(SheetPileType.IIIW).crestLevel(metres(14));
    assertThat(high.build().assess().passed()).isFalse();
    AnchorSheetPile anchor =
        AnchorSheetPile.builder(
                SheetPiling.of(SheetPileSite.ANCHOR.section(SheetPileType.III), SteelGrade.SY295))
            .distance(metres(16))
            .topDepth(Length.ZERO)
            .bottomDepth(metres(8))
            .build();
    Assessment result =
        high.anchorPiles(SheetPileType.III)
            .capLoad(kNPerM(10))
            .anchored(
                wall ->
                    wall.tieDepth(metres(1))
                        .tieSpacing(metres(1.2))
                        .tie(WallTie.rod(millimetres(46), nPerMm2(235)))
                        .waling(Waling.ofTwo(RolledSection.named("C200x80"), SteelGrade.SS400))
                        .anchor(anchor))
            .build()
            .assess();
    assertThat(result.failures()).isEmpty();
    Workings.assertSound(result);
  }

  @Test
  void eachSiteHasItsLeastSectionAndCorrosion() {
    assertThat(SheetPileSite.RIVER_WATER.assess(SheetPileType.IIW).passed()).isTrue();
    assertThat(SheetPileSite.BURIED.assess(SheetPileType.IA).passed()).isFalse();
    assertThat(SheetPileSite.ANCHOR.assess(SheetPileType.IA).passed()).isTrue();
    assertThat(SheetPileSite.SLUICE.assess(SheetPileType.IIW).passed()).isFalse();
    assertThat(SheetPileSite.LEASED.assess(SheetPileType.II).passed()).isTrue();
    assertThat(SheetPileSite.LEASED.assess(SheetPileType.IIIW).passed()).isFalse();
    assertNear(
        SheetPileSite.TIDAL.section(SheetPileType.III).sectionModulus().cm3PerM(), 0.77 * 1340);
    assertNear(
        SheetPileSite.BURIED.section(SheetPileType.III).secondMoment().cm4PerM(),
        0.8 * 0.85 * 16800);
    assertNear(
        SheetPileSite.RIVER_WATER.section(SheetPileType.HAT_25H).secondMoment().cm4PerM(),
        0.82 * 24400);
    assertNear(
        SheetPileSite.LEASED.section(SheetPileType.III).sectionModulus().cm3PerM(), 0.6 * 1340);
    Arrays.stream(SheetPileSite.values())
        .forEach(site -> Workings.assertSound(site.assess(SheetPileType.III)));
    assertRefused(
        () ->
            of(SheetPileType.III)
                .water(ResidualWater.inTide(metres(10)).highWaterLevel(metres(11)).build())
                .build(),
        "TIDAL");
  }
}
