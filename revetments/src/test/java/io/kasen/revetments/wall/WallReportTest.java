package io.kasen.revetments.wall;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Sheet.assertThrough;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Text;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.wall.WallLimits;
import io.kasen.core.wall.WallLoading;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.core.wall.retaining.RetainingShape;
import io.kasen.core.wall.retaining.RetainingWall;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class WallReportTest {
  private static final ResidualWater WATER =
      ResidualWater.inRiver(metres(10.5)).groundwaterLevel(metres(11)).build();

  private static ThrustLine.Builder line() {
    return ThrustLine.builder()
        .batter(Slope.oneTo(0.5))
        .blockDepth(metres(0.7))
        .backfill(Shores.SAND)
        .surcharge(Pressure.ZERO);
  }

  private static SheetPileRevetment.Builder piles() {
    return SheetPileRevetment.builder(SheetPileType.IVW, SheetPileSite.RIVER_WATER)
        .ground(SoilProfile.builder().layer(metres(25), Shores.SAND).build())
        .crestLevel(metres(12))
        .meanBedLevel(metres(10))
        .scour(ScourDepth.of(metres(0.7)))
        .water(WATER)
        .seismicCoefficient(0.12);
  }

  private static List<Double> combinedLimits(Assessment result) {
    return result.verdicts().stream()
        .filter(verdict -> verdict.name().toString().contains("axial"))
        .map(verdict -> verdict.limit().number())
        .toList();
  }

  @Test
  void theThrustLineWithItsOwnSafetyFactor() {
    double k =
        Coulomb.active(degrees(30))
            .wallFriction(degrees(10))
            .wallAngle(Slope.oneTo(0.5).angleFromVertical().negate())
            .build()
            .horizontal();
    double curve = 1.2 * k * 19 / (6 * 23 * 0.7 * sqrt(1.25));
    Sheet sheet =
        Sheet.of(line().safetyFactor(1.2).build().assess(metres(4)))
            .has("x_0", 16 * curve + 1)
            .has("x_a", 2)
            .has("H", 0.25 / curve);
    List<Mark> marks = sheet.marks("Thrust line");
    assertThrough(marks.get(1), 1e-9, 0.35 * sqrt(1.25), 0, 2 + 0.35 * sqrt(1.25), -4);
    assertThrough(marks.get(3), 1e-9, 4 * curve + 0.5, -2, 16 * curve + 1, -4);
  }

  @Test
  void masonryShowsItsBackingAndTakesAGivenGuide() {
    MasonryRevetment.Builder dry =
        MasonryRevetment.dry(line().build())
            .toe(Shores.TOE)
            .crestLevel(metres(11))
            .flow(RepresentativeVelocity.of(mPerS(6), metres(3)))
            .guideVelocity(mPerS(6));
    assertThat(dry.build().assess().passed()).isTrue();
    Assessment loaded = dry.underWheelLoad().build().assess();
    Sheet.of(loaded).has("t_c", 0.1).has("d", 0.5).says("Laying: dry");
    assertThat(loaded.failures()).singleElement().asString().contains("dry masonry cannot");
  }

  @Test
  void eachSurchargeActsInItsOwnCases() {
    List<WallLoading> usual = piles().build().loadings();
    List<WallLoading> given =
        piles().surcharge(kNPerM2(20)).seismicSurcharge(kNPerM2(8)).build().loadings();
    // Half a metre down, above the water, the soil adds 9.5 kN/m².
    IntToDoubleFunction growth =
        i ->
            given
                .get(i)
                .drivingPressure()
                .at(metres(0.5))
                .over(usual.get(i).drivingPressure().at(metres(0.5)));
    assertNear(growth.applyAsDouble(0), 29.5 / 19.5);
    assertNear(growth.applyAsDouble(2), 17.5 / 14.5);
  }

  @Test
  void sheetPilesShowTheirLevelsAndTheirCombinedStress() {
    Assessment result = piles().capLoad(kNPerM(100)).bankLoad(kNPerM2(1)).build().assess();
    assertThat(combinedLimits(result)).containsExactly(180.0, 180.0, 270.0);
    assertThat(result.warnings().toString()).doesNotContain("relies on the apron");
    Sheet sheet =
        Sheet.of(result)
            .has("z_g", 9.3)
            .has("H", 2.7)
            .has("t_min", 10.3)
            .lists("q_b N")
            .says("Bending and axial stress")
            .tabulates("Water levels", 1, 9.3, 10.5, 10.5)
            .tabulates("Water levels", 2, 11, 11.5, 11);
    assertThat(sheet.labels("Water levels", 0))
        .containsExactly("Normal, lowest water", "Normal, after a flood", "Earthquake");
    assertThat(sheet.step("t_min").clause().isRecalled()).isFalse();
  }

  @Test
  void theGradeTheCorrosionAndTheSeismicLimitsCanBeGiven() {
    Assessment result =
        piles()
            .capLoad(kNPerM(100))
            .grade(SteelGrade.SY390)
            .corrosion(SheetPileCorrosion.NONE)
            .seismicLimits(WallLimits.STANDARD.withBendingStress(nPerMm2(300)))
            .build()
            .assess();
    assertThat(combinedLimits(result)).containsExactly(235.0, 235.0, 300.0);
    assertNear(
        verdictOf(result, "Bending and axial stress").demand().number() - stepValue(result, "σ"),
        1000 / 225.5);
  }

  @Test
  void eachApronShowsItsDesignGround() {
    Interval<Length> levels = Interval.of(metres(9), metres(10));
    Sheet.of(SheetPileApron.layered(metres(10))::explain).has("z_g", 10);
    Sheet.of(SheetPileApron.halfOf(levels)::explain).has("z_g", 9.5);
    Sheet.of(SheetPileApron.asLoad(levels, kNPerM3(23), 0.4)::explain)
        .has("z_g", 9)
        .has("P_B", 13 * 0.6 / 2);
    assertThat(SheetPileSite.POOR_WATER.corrosion()).isEqualTo(SheetPileCorrosion.TIDAL);
  }

  @Test
  void unknownGroundwaterShowsItsShareOnlyInARiver() {
    Function<ResidualWater.Builder, Sheet> working =
        water -> Sheet.of(sheet -> water.build().explain(sheet, metres(16), metres(10)));
    working.apply(ResidualWater.inRiver(metres(11))).lists("r_g");
    working
        .apply(ResidualWater.inTide(metres(11)).highWaterLevel(metres(14)))
        .lacks("r_g")
        .has("z_R", 13);
  }

  @Test
  void aRetainingWallsEarthquakeTakesTheCallersChange() {
    RetainingShape shape =
        RetainingShape.cantilever()
            .height(metres(5))
            .topWidth(metres(0.5))
            .footingThickness(metres(0.5))
            .toeLength(metres(1))
            .heelLength(metres(6))
            .build();
    RetainingRevetment revetment =
        RetainingRevetment.builder(
                RetainingWall.builder(shape)
                    .backfill(Shores.SAND)
                    .foundation(FootingGround.of(BearingGround.DENSE_SAND))
                    .build())
            .toe(Shores.TOE)
            .flow(Shores.FLOW)
            .water(WATER)
            .seismicCoefficient(0.12)
            .inEarthquake(loads -> loads.named(Text.of("Level 1")))
            .build();
    assertThat(revetment.wall().cases())
        .extracting(loads -> loads.name().toString())
        .containsExactly("Normal, lowest water", "Normal, after a flood", "Level 1");
    Sheet.of(revetment.assess()).has("z_b", 8.5).has("z_c", 13.5).has("z_R", 12.5);
  }
}
