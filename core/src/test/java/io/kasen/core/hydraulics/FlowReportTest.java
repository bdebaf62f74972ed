package io.kasen.core.hydraulics;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.squareKilometres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.inputSymbols;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Standard;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.channel.HydraulicJump;
import io.kasen.core.hydraulics.channel.OpenChannel;
import io.kasen.core.hydraulics.channel.WaterProfile;
import io.kasen.core.hydraulics.creep.CreepPath;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.hydraulics.creep.WeightedCreep;
import io.kasen.core.hydraulics.runoff.ConcentrationTime;
import io.kasen.core.hydraulics.runoff.DrainageBasin;
import io.kasen.core.hydraulics.runoff.Headwater;
import io.kasen.core.hydraulics.runoff.LandUse;
import io.kasen.core.hydraulics.runoff.RainfallCurve;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.quantity.Slope;
import io.kasen.testing.Sheet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowReportTest {
  private static final Slope FALL = Slope.oneIn(400);
  private static final UniformFlow CHANNEL = UniformFlow.of(metres(8), FALL, 0.02);

  @Test
  void eachRoughnessShowsItsSource() {
    Map.of(
            ChannelRoughness.of(BankSurface.GRASS),
            "n",
            ChannelRoughness.lowChannel(millimetres(5), 12),
            "u_∗ τ_∗ r_d n",
            ChannelRoughness.gravelWithSingleBars(millimetres(50)),
            "u_∗ τ_∗ r_d φ n",
            ChannelRoughness.floodPlain(metres(1), 0.04),
            "r_v",
            ChannelRoughness.strickler(millimetres(50)),
            "n",
            ChannelRoughness.cobbles(metres(0.2)),
            "φ n",
            ChannelRoughness.composite(
                List.of(
                    new ChannelRoughness.WettedPart(
                        metres(3), ChannelRoughness.cobbles(metres(0.2))))),
            "φ n n")
        .forEach(
            (roughness, steps) ->
                Sheet.of(UniformFlow.of(metres(4), FALL, roughness)).shows(steps + " V_m"));
  }

  @Test
  void aRoughStripIsDraggedAlongByTheMainStream() {
    // At one depth u ∝ 1/n and F ∝ n², so each side weighs √n in the boundary's velocity.
    ChannelInterference strip = ChannelInterference.alongside(CHANNEL, ChannelRoughness.of(0.08));
    assertNear(strip.boundaryVelocity().mPerS(), (10 + 2 * 2.5) / 3);
    Sheet.of(
            RepresentativeVelocity.highWater(strip, metres(30))
                .bend(RiverBend.ofRadius(metres(250)).width(metres(100)).outerBank())
                .build())
        .shows("V_m α_1 V_m F_w F_m u_b ε α_i V_0");
    Sheet.of(RepresentativeVelocity.crestWork(strip).build()).shows("u_b α_i V_0");
    assertThat(RepresentativeVelocity.crestWork(strip).build().warnings()).isEmpty();
    assertThat(CHANNEL.energyGradient()).isEqualTo(FALL);
  }

  @Test
  void scourShowsItsSteps() {
    ScourDepth.SandBars bars = ScourDepth.byBars(metres(2), 0.5);
    ScourDepth deepest =
        ScourDepth.deepestOf(
            List.of(
                bars.multipleRows(),
                bars.inBend(1.5),
                ScourDepth.surveyed(metres(5), List.of(metres(4)))));
    RepresentativeVelocity.Builder low =
        RepresentativeVelocity.lowWater(CHANNEL)
            .scour(deepest)
            .movableBed(RiverSegment.ONE)
            .toeProtectionWidth(metres(2))
            .depthOverToeProtection(metres(1));
    Sheet.of(low.build()).shows("H_maxs ΔZ H_maxs H_max ΔZ ΔZ ΔZ α_1 α_2 V_0");
    assertThat(page(low.build()).working().inputs().toString()).contains("Segment 1");
    assertThat(low.build().warnings()).isEmpty();
    assertThat(low.movableBed(RiverSegment.THREE).build().warnings().toString())
        .contains("does not hold in Segment 3");
    assertThat(
            low.bend(RiverBend.ofRadius(metres(250)).width(metres(100)).innerBank())
                .build()
                .warnings())
        .singleElement()
        .asString()
        .contains("inner bank");
    RepresentativeVelocity given = RepresentativeVelocity.of(mPerS(4), metres(3));
    assertThat(inputSymbols(page(given))).containsExactly("V_0", "H_d");
    Sheet.of(PierScour.of(given, metres(2)).scour(1.2)).shows("Fr r_H ΔZ L_p");
  }

  @Test
  void channelsAndBasinsShowTheirSteps() {
    Sheet.of(OpenChannel.rectangular(metres(5), 0.02).uniformFlowExplanation(m3PerS(20), FALL))
        .shows("h_0 A R V Q Fr h_c");
    Sheet.of(HydraulicJump.startingAt(m3PerSPerM(5), metres(0.5)).orElseThrow())
        .shows("h_2 Fr_1 ΔE");
    Sheet.of(HydraulicJump.endingAt(m3PerSPerM(5), metres(3)).orElseThrow()).shows("h_1 Fr_1 ΔE");
    Assessment basin =
        page(
            DrainageBasin.builder()
                .add(LandUse.URBAN, squareKilometres(3))
                .add(0.4, squareKilometres(1))
                .rainfall(
                    RainfallCurve.cleveland(1000, 0.7, 5),
                    ConcentrationTime.of(Headwater.STEEP).plusReach(metres(900), Slope.oneIn(150)))
                .build());
    Sheet.of(basin).shows("W_1 t r A f Q");
    Sheet.of(basin).tabulates("Land use", 2, 0.8, 0.4);
    assertNear(stepValue(basin, "Q"), 0.7 * 1000 / (pow(25, 0.7) + 5) * 4 / 3.6);
    WeightedCreep creep = WeightedCreep.in(CreepSoil.FINE_SAND);
    Assessment path =
        creep
            .under(metres(2))
            .assess(CreepPath.builder().cutoff(metres(2)).horizontal(metres(12)).build());
    assertNear(creep.requiredRatio(), 7);
    Sheet.of(path).shows("C Δd");
    assertThat(path.working().inputs().toString()).contains("fine sand");
  }

  @Test
  void aLongProfileIsTabulatedAtEveryThirdStation() {
    // Uniform flow 1 m deep at 1 m/s, on a fall of 1 in 2,500.
    WaterProfile profile =
        WaterProfile.builder(m3PerS(10))
            .addReach(
                Point.ofMetres(0, 5.4),
                Point.ofMetres(1000, 5),
                OpenChannel.wide(metres(10), 0.02),
                100)
            .subcriticalFrom(metres(1));
    Assessment shown = page(profile);
    Sheet.of(shown).shows("h_u h_d");
    double[] stations = IntStream.rangeClosed(0, 34).mapToDouble(i -> min(1000, 30 * i)).toArray();
    Sheet.of(shown).tabulates("Water profile", 0, stations);
    Sheet.of(shown)
        .tabulates(
            "Water profile",
            5,
            Arrays.stream(stations).map(x -> 6.4 - x / 2500 + 1 / 19.6).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "60, 20, ONE",
    "400, 20, ONE",
    "59, 20,",
    "60, 19,",
    "400, 19, TWO_ONE",
    "401, 30, TWO_ONE",
    "401, 31,",
    "5000, 10, TWO_ONE",
    "5000, 0.3, TWO_TWO",
    "4999, 0.29,",
    "5000, 0.29, THREE",
    "5001, 0.3, THREE",
    "5001, 0.31,"
  })
  void aSegmentIncludesItsLimits(double run, double size, RiverSegment segment) {
    assertThat(RiverSegment.of(Slope.oneIn(run), millimetres(size)))
        .isEqualTo(Optional.ofNullable(segment));
  }

  @Test
  void eachRainfallCurveListsItsOwnConstants() {
    Function<RainfallCurve, Assessment> basin =
        curve ->
            page(
                DrainageBasin.builder()
                    .add(LandUse.URBAN, squareKilometres(3))
                    .rainfall(curve, ConcentrationTime.ofUrbanBasin(metres(2000), Slope.oneIn(100)))
                    .build());
    assertThat(inputSymbols(basin.apply(RainfallCurve.talbot(5000, 40))))
        .containsExactly("L", "S", "c", "b", "a");
    assertThat(inputSymbols(basin.apply(RainfallCurve.sherman(400, 0.5))))
        .containsExactly("L", "S", "c", "b", "n");
    Sheet.of(basin.apply(RainfallCurve.sherman(400, 0.5))).says("urban basin");
    assertRefused(() -> RainfallCurve.talbot(5000, -10).intensity(minutes(10)), "duration");
    // Misses of 3, 0 and 4 mm/h, with one degree of freedom.
    assertNear(
        RainfallCurve.talbot(6000, 40)
            .deviationFrom(
                Map.of(minutes(10), mmPerH(123), minutes(20), mmPerH(100), minutes(60), mmPerH(56)))
            .mmPerH(),
        5);
  }

  @Test
  void dynamicWaterShowsItsForceUnderTheClauseGiven() {
    Clause clause = Standard.titled("Own").clause("1");
    Sheet shown =
        Sheet.of(
                LoadCombination.of(
                        "Quake", Westergaard.of(metres(6), kNPerM3(10), 0.2).citing(clause))
                    .resultantOn(metres(5)))
            .has("P_dH", 42)
            .has("l_PdH", 2.4);
    assertThat(shown.step("P_dH").clause()).isEqualTo(clause);
    assertThat(
            Stream.of(1.09, 1.1)
                .map(
                    depth ->
                        UniformFlow.of(
                                metres(depth), FALL, ChannelRoughness.floodPlain(metres(1), 0.04))
                            .warnings()
                            .size()))
        .containsExactly(1, 0);
    assertNear(RiverBend.ofRadius(metres(50)).width(metres(100)).innerBank().correction(), 2);
    assertNear(ScourDepth.inBend(metres(2), 1).depth().metres(), 0.6);
  }
}
