package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.digits.Digits;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DewateringTest {
  private static final double R0 = 50 / Math.PI;
  private static final double LOG = 2.3 * Math.log10(300 / R0);

  private static void assertFlows(Dewatering.Builder site, double expected) {
    assertNear(site.build().inflow().discharge().m3PerS(), expected);
    assertSound(site.build().inflow());
  }

  private static Dewatering.Builder trench(Aquifer aquifer) {
    return Pits.pit(aquifer).trench(metres(100), metres(6));
  }

  @Test
  void treatsAPitAsOneWell() {
    assertNear(Pits.pit(Pits.OPEN).build().equivalentRadius().metres(), R0);
    assertFlows(Pits.pit(Pits.OPEN), Math.PI * 0.144 / LOG);
    assertFlows(Pits.pit(Pits.COVERED), Math.PI * 0.08 / LOG);
    assertFlows(Pits.pit(Pits.OPEN).throughBaseOnly(), 0.016 * R0);
    assertFlows(
        Pits.pit(Pits.OPEN).partlyPenetrating(metres(2)),
        Math.PI * 0.144 / LOG * sqrt((2 + R0 / 2) / 16) * sqrt(sqrt(30 / 16.0)));
    assertFlows(
        Pits.pit(Pits.COVERED).partlyPenetrating(metres(0.2)),
        Math.PI * 0.08 / LOG * 0.02 * (1 + 7 * sqrt(R0 / 0.4) * cos(0.01 * Math.PI)));
    assertFlows(Pits.pit(Pits.COVERED).partlyPenetrating(metres(5)), Math.PI * 0.08 / LOG);
    assertFlows(Pits.pit(Pits.OPEN).partlyPenetrating(metres(14)), Math.PI * 0.144 / LOG);
    assertThat(Pits.pit(Pits.COVERED).drawdown(metres(10)).build().inflow().warnings()).isEmpty();
    assertThat(Pits.pit(Pits.COVERED).drawdown(metres(10.1)).build().inflow().warnings())
        .hasSize(1);
  }

  @Test
  void feedsATrenchFromBothSidesOnce() {
    // Darcy on one side: k × mean depth 18 m × gradient 4/300.
    assertFlows(trench(Pits.OPEN), 2 * 100 * 1e-3 * 18 * 4 / 300);
    assertFlows(trench(Pits.COVERED), 2 * 100 * 1e-3 * 10 * 4 / 300);
    assertFlows(trench(Pits.OPEN).partlyPenetrating(metres(1)), 0.048 * 0.784);
    assertFlows(trench(Pits.COVERED).partlyPenetrating(metres(1)).trenchConstant(2), 8 / 320.0);
    assertFlows(trench(Pits.OPEN).deepAquifer(), Math.PI * 0.4 / (2.3 * Math.log10(200)));
    assertThat(
            trench(Pits.OPEN)
                .partlyPenetrating(metres(1))
                .influenceRadius(InfluenceRadius.of(metres(60)))
                .build()
                .inflow()
                .warnings())
        .hasSize(1);
    assertThat(
            trench(Pits.OPEN)
                .partlyPenetrating(metres(1))
                .influenceRadius(InfluenceRadius.of(metres(61)))
                .build()
                .inflow()
                .warnings())
        .isEmpty();
  }

  @Test
  void findsTheRadiusOfInfluence() {
    var fine = Aquifer.of(Permeability.mPerS(1e-4), metres(16));
    Map<InfluenceRadius, Double> cases =
        Map.of(
            InfluenceRadius.sichardt(),
            120.0,
            InfluenceRadius.kusakin(),
            92.0,
            InfluenceRadius.sichardt().beyondPit(),
            120 + R0,
            InfluenceRadius.fromPumpingTest(
                Map.of(metres(1), metres(3.1), metres(10), metres(1.8), metres(100), metres(1.1))),
            1000.0);
    cases.forEach(
        (rule, radius) -> {
          Dewatering site = Pits.pit(fine).influenceRadius(rule).build();
          assertNear(site.influenceRadius().metres(), radius);
          assertSound(site.inflow());
        });
    assertThat(
            DoubleStream.of(0.025, 0.05, 0.1, 0.25, 0.5, 1, 9.9, 10)
                .mapToObj(
                    size ->
                        InfluenceRadius.usualFor(millimetres(size)).toString().replace(" m", "")))
        .containsExactly(
            "5 – 10",
            "10 – 50",
            "50 – 100",
            "100 – 200",
            "200 – 400",
            "400 – 500",
            "500 – 1500",
            "1500");
    assertRefused(
        () -> InfluenceRadius.fromPumpingTest(Map.of(metres(1), metres(1), metres(10), metres(2))),
        "fall with distance");
  }

  @Test
  void estimatesPermeabilityFromGrading() {
    assertNear(GradingPermeability.terzaghi(millimetres(1)).permeability().cmPerS(), 0.019);
    assertThat(
            Stream.of(GradingPermeability.HazenSand.values())
                .map(
                    sand ->
                        Digits.tidy(
                            GradingPermeability.hazen(millimetres(1), sand)
                                .permeability()
                                .cmPerS())))
        .containsExactly(1.5, 1.2, 0.7);
    double[] rows = {
      0.005, 3e-6, 0.05, 2.8e-4, 0.2, 8.9e-3, 0.5, 0.075, 2, 1.8, sqrt(2), sqrt(0.36 * 1.8)
    };
    for (int i = 0; i < rows.length; i += 2) {
      assertNear(
          GradingPermeability.creager(millimetres(rows[i])).permeability().cmPerS() / rows[i + 1],
          1,
          1e-8);
    }
    // The whole table lies near the power law 0.35 D^2.3, which would expose a slipped digit.
    for (double d = 0.02; d < 2; d *= 1.07) {
      assertNear(
          GradingPermeability.creager(millimetres(d)).permeability().cmPerS()
              / (0.35 * pow(d, 2.3)),
          1,
          0.25);
    }
    assertRefused(() -> GradingPermeability.creager(millimetres(2.1)), "D20");
    assertSound(
        Pits.pit(Aquifer.of(GradingPermeability.creager(millimetres(0.3)), metres(20)))
            .build()
            .inflow());
    assertSound(GradingPermeability.terzaghi(millimetres(0.002)));
  }

  @Test
  void marksEachMethodsGround() {
    assertThat(
            Stream.of(DewateringMethod.values())
                .map(
                    method ->
                        DoubleStream.of(0.1, 0.099, 1e-3, 9e-4, 1e-5, 9e-6, 1e-7, 9e-8)
                            .mapToObj(
                                k ->
                                    method
                                        .suitability(Permeability.cmPerS(k))
                                        .name()
                                        .substring(0, 1))
                            .collect(Collectors.joining())))
        .containsExactly("SDDUUNNN", "SDDUUNNN", "NSSSSDDN");
    assertThat(Pits.pit(Pits.OPEN).build().sump().totalHead(metres(10)).build().assess().warnings())
        .isEmpty();
    assertThat(
            Pits.pit(Aquifer.of(Permeability.cmPerS(0.01), metres(20)))
                .build()
                .sump()
                .totalHead(metres(10))
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("doubtful");
  }

  @Test
  void checksAMeasuredFlowAgainstThePlant() {
    // Four pumps of 4 m³/min at 0.7 lift 11.2 m³/min.
    for (double area : new double[] {559, 561}) {
      Assessment sump =
          Pits.pit(Pits.OPEN)
              .measuredInflow(Inflow.byRecovery(squareMetres(area), metres(0.1), minutes(5)))
              .build()
              .sump()
              .totalHead(metres(10))
              .pump(SumpPump.BORE_200_HEAD_10)
              .build()
              .assess();
      assertNear(verdictOf(sump, "Measured flow").utilisation(), area / 560);
      assertThat(sump.passed()).isEqualTo(area < 560);
      assertSound(sump);
    }
  }

  @Test
  void namesBadInput() {
    assertRefused(() -> Pits.pit(Pits.OPEN).drawdown(metres(21)).build(), "drawdown", "20 m");
    assertRefused(
        () -> Pits.pit(Pits.OPEN).influenceRadius(InfluenceRadius.of(metres(15))).build(),
        "radius of influence",
        "beyondPit");
    assertRefused(() -> Pits.pit(Pits.OPEN).floorLevel(metres(15)).build(), "floorLevel", "16 m");
    assertRefused(() -> Pits.pit(Pits.OPEN).partlyPenetrating(metres(17)).build(), "penetration");
    assertRefused(() -> Pits.pit(Pits.OPEN).deepAquifer().build(), "trench");
    assertRefused(() -> trench(Pits.OPEN).throughBaseOnly().build(), "pit");
    assertRefused(() -> trench(Pits.COVERED).partlyPenetrating(metres(1)).build(), "Fig. 1-3-27");
    assertRefused(() -> Pits.OPEN.confinedTo(metres(20)), "thickness");
  }
}
