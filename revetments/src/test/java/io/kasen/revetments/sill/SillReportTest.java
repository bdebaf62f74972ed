package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Sheet.assertThrough;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitDischarge;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SillReportTest {
  private static final double TAIL = pow(3, 0.6);
  private static final double CRITICAL = Math.cbrt(25 / 9.8);

  private static FutureBed.Builder bed() {
    return FutureBed.builder()
        .discharge(m3PerSPerM(2))
        .roughness(0.03)
        .grainSize(millimetres(20))
        .reach(metres(2000))
        .plannedGradient(Slope.oneIn(500))
        .allowedLowering(metres(0.5));
  }

  @Test
  void aVerticalDropShowsEachLengthAndItsThickness() {
    DropStructure drop =
        Sills.design(
                Sills.vertical()
                    .concreteUnitWeight(kNPerM3(23))
                    .waterUnitWeight(kNPerM3(9.8))
                    .upliftSafetyFactor(1.5))
            .nextSill(metres(60))
            .banks(
                Sills.banks(RiverSegment.TWO_TWO)
                    .floodPlainWidth(metres(30))
                    .coverWidth(metres(10))
                    .coverUpstream(metres(3))
                    .coverDownstream(metres(35))
                    .build())
            .build();
    Assessment result = drop.assess();
    assertThat(result.name().orElseThrow()).hasToString("Vertical concrete drop");
    assertThat(verdictOf(result, "Ends of the body").toString())
        .contains("isolated from the levee");
    Sheet sheet =
        Sheet.of(result)
            .has("q", 5)
            .has("h_t", TAIL)
            .has("Δz", 1.5)
            .has("L_B", 4 * TAIL)
            .has("B_p", 10)
            .says("uniform flow", "apron: monolithic");
    sheet.under("[Apron").has("W", 4.3 * 1.5 * pow(CRITICAL / 1.5, 0.81)).shows("h_1a V_1a W");
    sheet.under("Bed protection B").has("V", 5 / TAIL).lists("L");
    sheet
        .has("L_A", sheet.value("L_1") + sheet.value("L_2"))
        .has("L_s", 8.5 + sheet.value("L_A") + 4 * TAIL);
    // 9.5 m of the 23 m path lie before the foot of the drop.
    double excess =
        (1.5 + 1.5 * CRITICAL - TAIL) * 13.5 / 23
            + TAIL
            - drop.hydraulics.flowAt(m3PerSPerM(5)).toeDepth().metres();
    sheet.under("Uplift").has("x", 1.5).has("t_req", 1.5 * 9.8 * excess / 13.2);
  }

  @Test
  void theSweepListsEachChangeOfRegime() {
    Sheet sheet = Sheet.of(Sills.drop(Sills.river(3000)).build()::explain);
    List<String> regimes = sheet.labels("Flow over the sill", 5);
    assertThat(sheet.numbers("Flow over the sill", 0))
        .isSorted()
        .contains(new double[] {0.1, 0.5, 1, 2, 3, 4, 5}, within(1e-9))
        .hasSize(6 + Set.copyOf(regimes).size());
    int free = regimes.indexOf("submerged overflow");
    assertThat(sheet.numbers("Flow over the sill", 3)).hasSize(free);
    assertNear(
        sheet.numbers("Flow over the sill", 2)[free - 1],
        sheet.numbers("Flow over the sill", 1)[free - 1] + 1.5);
    assertThrough(sheet.marks("Flow over the sill").get(1), 1e-9, 5, CRITICAL + 1.5);
  }

  @Test
  void theWorstFlowIsFoundBetweenTheSteps() {
    FlowSweep sweep = Sills.drop(Sills.river(400)).build().sweep;
    for (double peak : new double[] {2.345, 2.395}) {
      assertNear(sweep.worst(flow -> -Math.abs(flow.q - peak)).q, peak, 1e-5);
    }
  }

  @Test
  void aPoolsRimHoldsCriticalDepthInASteepRiver() {
    assertNear(
        Sills.drop(Sills.river(50))
            .poolDepth(metres(0.5))
            .build()
            .flowAt(m3PerSPerM(5))
            .tailwaterDepth()
            .metres(),
        0.5 + CRITICAL);
    assertNear(
        Sills.drop(Sills.river(50)).build().flowAt(m3PerSPerM(5)).tailwaterDepth().metres(),
        pow(0.15 * sqrt(50), 0.6));
  }

  @Test
  void aGivenDepthAndRatingReplaceUniformFlow() {
    SillRiver.Builder river =
        Sills.river(400)
            .floodDepth(metres(3))
            .tailwater(discharge -> metres(discharge.m3PerS() / 80));
    assertThat(Sills.drop(river).build().upstreamLength()).isEqualTo(metres(3));
    Sheet.of(river.build()).has("h_t", 2.5).says("follows the rating");
  }

  @Test
  void theOutlinesOfBothBodies() {
    assertThat(Sills.vertical().build().outline(1.5))
        .isEqualTo(Point.listOfMetres(0, 1.5, 1.5, 1.5, 1.5, 0, 8.5, 0, 8.5, -2.5, 0, -2.5));
    assertThat(
            Sills.on(SillBody.sloping(Slope.oneTo(10))).apronLength(metres(2)).build().outline(1.5))
        .isEqualTo(
            Point.listOfMetres(
                0, 1.5, 1.5, 1.5, 16.5, 0, 18.5, 0, 18.5, -2.5, 16.5, -2.5, 1.5, -1, 0, -1));
  }

  @Test
  void aBandSillIsDrawnBetweenItsProtections() {
    SillBody body = Sills.on(SillBody.vertical()).crestWidth(metres(3)).build();
    List<Mark> marks =
        Sheet.of(
                BandSill.concrete(Sills.river(400).build(), body)
                    .crestLevel(metres(20))
                    .plannedBedLevel(metres(20))
                    .meanBedLevel(metres(20))
                    .deepestBedLevel(metres(19))
                    .upstream(Sills.blocks(3, 0.5))
                    .downstream(Sills.blocks(8, 0.5))
                    .build()
                    .assess())
            .marks("Section");
    assertThrough(marks.get(1), 1e-9, 3, -1, 11, -1);
    assertThrough(marks.get(4), 1e-9, -3, TAIL, 11, TAIL);
  }

  @Test
  void theGrainsOwnPropertiesSetTheFutureBed() {
    FutureBed bed = bed().criticalShields(0.06).submergedGravity(1.5).build();
    double gradient = bed.staticGradient().gradient();
    assertNear(pow(0.06 / sqrt(gradient), 0.6) * gradient / (1.5 * 0.02), 0.06);
    Sheet.of(bed.assess()).has("Δz", 4 - 2000 * gradient);
    // 18 m³ of grains leave the first cell, which is 100 m long and 30 % voids.
    Sheet.of(
            bed()
                .porosity(0.3)
                .run(shields -> m3PerSPerM(1e-4), UnitDischarge.ZERO, hours(50))
                .build()
                .assess())
        .has("Δz", 18 / 70.0);
  }
}
