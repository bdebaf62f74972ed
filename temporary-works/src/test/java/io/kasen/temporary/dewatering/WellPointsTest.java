package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Permeability;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WellPointsTest {
  private static final Aquifer SAND = Aquifer.of(Permeability.mPerS(1e-4), metres(20));

  private static WellPoints.Builder points(Dewatering.Builder site) {
    return site.build()
        .wellPoints()
        .soil(WellPointSoil.SAND)
        .pump(WellPointPump.CENTRIFUGAL_125)
        .pumpLevel(metres(20))
        .screenBottom(metres(14))
        .screenLength(metres(0.8));
  }

  private static WellPoints.Builder points() {
    return points(Pits.pit(SAND));
  }

  private static List<String> failures(WellPoints.Builder points) {
    return points.build().assess().failures().stream()
        .map(verdict -> verdict.name().toString())
        .toList();
  }

  @Test
  void matchesAHandCalculation() {
    // Q = 0.9255 m³/min: 61.7 points, and 3Q/(0.7 × 1.5) = 2.64 pumps.
    WellPoints points = points().build();
    assertThat(points.count()).isEqualTo(62);
    assertNear(points.pitch().metres(), 100 / 62.0);
    assertThat(points.pumps()).isEqualTo(3);
    assertThat(points().startFactor(2).efficiency(0.8).build().pumps()).isEqualTo(2);
    assertThat(points().soil(WellPointSoil.GRAVEL).build().count()).isEqualTo(50);
    assertThat(points.assess().passed()).isTrue();
    assertThat(points.assess().warnings()).isEmpty();
    assertSound(points.assess());
  }

  @Test
  void drainsTheAreaWithinTheHeader() {
    WellPoints.Builder wide =
        points().header(Polygon.ofMetres(-2, -2, 32, -2, 32, 22, -2, 22)).pumpDischarge(m3PerS(1));
    assertNear(
        wide.build().inflow().discharge().m3PerS(),
        Math.PI * 0.0144 / (2.3 * Math.log10(300 * Math.PI / 58)));
    assertThat(wide.build().pumps()).isEqualTo(2);
    assertThat(wide.pumps(1).count(80).build().assess().warnings().toString()).contains("100 m");
    assertSound(wide.build().assess());
    assertRefused(() -> points().header(Pits.circle(5, 8)).build(), "header");
  }

  @Test
  void failsEachRuleAlone() {
    assertThat(failures(points().count(61))).containsExactly("Number of well points");
    assertThat(failures(points().count(125))).isEmpty();
    assertThat(failures(points().count(126))).containsExactly("Pitch of the points");
    assertThat(failures(points().soil(WellPointSoil.GRAVEL).count(49)))
        .containsExactly("Pitch of the points");
    assertThat(failures(points().pumps(2))).containsExactly("Number of pumps");
    assertThat(failures(points().pumpLevel(metres(20.4)))).isEmpty();
    assertThat(failures(points().pumpLevel(metres(20.5))))
        .singleElement()
        .asString()
        .startsWith("Lift");
    assertThat(failures(points().screenBottom(metres(14.2)))).isEmpty();
    assertThat(failures(points().screenBottom(metres(14.3))))
        .singleElement()
        .asString()
        .startsWith("Top of the screen");
    assertThat(failures(points(Pits.pit(SAND).floorLevel(metres(19))).screenBottom(metres(15.3))))
        .singleElement()
        .asString()
        .startsWith("Top of the screen");
  }

  @Test
  void aDeepDrawdownNeedsStages() {
    WellPoints.Builder deep =
        points(Pits.pit(SAND).drawdown(metres(9)))
            .soil(WellPointSoil.COARSE_SAND)
            .screenBottom(metres(9))
            .pumpLevel(metres(15));
    assertThat(failures(deep))
        .containsExactly(
            "Drawdown of one stage", "Depth of the lowest pump below the natural water");
    assertThat(failures(deep.stages(2))).isEmpty();
    assertThat(deep.build().assess().warnings().toString()).contains("more than 4 m");
    assertThat(failures(deep.pumpLevel(metres(13.9)))).hasSize(1);
  }

  @Test
  void tipsGoIntoClayUnderTheFloor() {
    WellPoints.Builder thin =
        points(Pits.pit(Aquifer.of(Permeability.mPerS(1e-4), metres(4)))).pumpLevel(metres(4.5));
    assertThat(failures(thin.screenBottom(metres(-0.4)))).isEmpty();
    assertThat(failures(thin.screenBottom(metres(-0.3)))).containsExactly("Tips into the clay");
    assertRefused(() -> thin.screenBottom(metres(-0.8)).build(), "screenBottom");
  }

  @Test
  void holdsTheTables() {
    assertThat(
            Stream.of(WellPointSoil.values())
                .flatMap(soil -> Stream.of(soil.capacity().least(), soil.capacity().most()))
                .map(q -> Math.round(q.m3PerS() * 60_000)))
        .containsExactly(50L, 70L, 30L, 50L, 20L, 25L, 15L, 15L, 8L, 10L);
    assertThat(
            Stream.of(WellPointPump.values())
                .map(
                    pump ->
                        pump.ratedDischarge().in("m³/min")
                            + " "
                            + pump.greatestHead()
                            + " "
                            + pump.power().kW()))
        .containsExactly("1.5 m³/min 18 m 7.5", "2.5 m³/min 18 m 11.0", "0.5 m³/min 70 m 11.0");
  }
}
