package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.foundation.Pile;
import io.kasen.core.foundation.PileGroup;
import io.kasen.core.foundation.PileLayout;
import io.kasen.core.foundation.PilingMethod;
import io.kasen.core.foundation.SteelPipePile;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;

class GateReportTest {
  private static final Text NAME = Text.of("Case");

  private static MovableWeir.Builder weir() {
    return MovableWeir.builder()
        .river(Gates.river(600, 58, 0).build())
        .spans(Gates.spans(20, 20, 20).build())
        .gate(Gates.lift(2.5).build())
        .body(Gates.pier().build())
        .pondLevel(metres(13))
        .tailwaterLevel(metres(10));
  }

  private static FlapGate.Builder flap() {
    return FlapGate.builder().height(metres(2)).collapsedTop(metres(10)).pierAllowance(metres(0.5));
  }

  @Test
  void aFloodgatesLevelsAndWidths() {
    Floodgate gate =
        Floodgate.builder()
            .kind(FloodgateKind.SEMI_BACKWATER)
            .tributary(Gates.river(199, 10, 1).build())
            .levee(
                JoinedLevee.builder()
                    .highWaterLevel(metres(16))
                    .crest(LeveeCrestLevel.of(metres(17)))
                    .riversideSlope(Slope.oneTo(3))
                    .postOffset(metres(3))
                    .build())
            .spans(Gates.spans(21.5).build())
            .gate(Gates.lift(7).build())
            .body(Gates.pier().slabWidth(metres(24)).loadedWidth(metres(24)).build())
            .banks(Gates.banks().build())
            .build();
    Sheet sheet =
        Sheet.of(gate.assess())
            .has("B_min", 1.3 * 75 / 5)
            .has("z_c", 17)
            .has("x_max", 3)
            .has("y", 2)
            .has("z_req", 15.6)
            .has("z_p", 16 + 7 + 0.5 + 1)
            .has("R_u", 10)
            .has("R_d", 17)
            .has("n_max", 1);
    assertThat(sheet.step("z_p").clause().number()).endsWith("7-2-2 4)");
    assertThat(verdictOf(gate.assess(), "Aprons on both sides").clause().number())
        .endsWith("7-2-6");
    assertThat(sheet.step("l_min").clause().number()).endsWith("8-2-5");
  }

  @Test
  void aStrutIsRefusedOnlyIfTheBanksAreBackfilledApart() {
    FloodgateWalls.Builder walls =
        FloodgateWalls.builder()
            .breastHeight(metres(4))
            .breastLength(metres(2))
            .wingEndHeight(metres(2))
            .wingEmbedment(metres(3));
    Sheet.of(walls.build().assess()).has("l_w", 3);
    assertThat(walls.struttedByApron(true).build().assess().warnings().toString())
        .doesNotContain("backfilled");
    Gates.assertWarns(walls.struttedByApron(false).build().assess(), "not backfilled together");
  }

  @Test
  void aFlapGateSaysWhatItsTopRestsOn() {
    Assessment plain = weir().gate(flap().build()).build().assess();
    assertThat(plain.name().orElseThrow()).hasToString("Weir with flap gates");
    Sheet.of(plain)
        .has("z_max", 12.5)
        .has("z_p", 12.5)
        .has("ρ", 4.0 / 58)
        .tabulates("Spans", 0, 1, 2, 3)
        .says("Flap gate: steel")
        .omits("Debris", "Other measures", "tide weir");
    Sheet.of(
            weir()
                .gate(flap().floodSafetySecured().landsideGroundLevel(metres(13)).build())
                .build()
                .assess())
        .has("z_max", 13)
        .says("Other measures");
    Sheet.of(weir().gate(flap().rubber().jamProof().tideWeir().build()).build().assess())
        .lacks("z_max")
        .says("Flap gate: rubber", "Debris", "tide weir");
  }

  @Test
  void aWeirRefusesPartsThatDoNotFit() {
    assertRefused(
        () -> weir().body(Gates.pier().loadedWidth(metres(19)).build()).build(),
        "loadedWidth",
        "20 m");
    assertRefused(
        () ->
            weir()
                .river(
                    CrossedRiver.builder()
                        .designDischarge(m3PerS(600))
                        .highWaterLevel(metres(15))
                        .section(
                            ChannelSection.of(Point.listOfMetres(0, 16, 0, 10, 58, 10, 58, 16)))
                        .build())
                .build(),
        "levees");
    assertRefused(() -> Gates.spans(20, 0), "span 2");
  }

  @Test
  void aDualPurposeBayBringsInItsTable() {
    assertThat(Gates.spans(25).addDualPurpose(metres(15)).build().assess(m3PerS(500)).verdicts())
        .extracting(verdict -> verdict.clause().number())
        .containsExactly("Part 2, 8-2-5", "Part 2, Table 8-2-2", "Part 2, Table 8-2-2");
  }

  @Test
  void anEarthquakeAcrossIsCheckedBothWaysUnlessThePierIsLoadedEvenly() {
    GateBody body = Gates.pier().build();
    assertThat(body.baseForces(GateCase.seismic(NAME, 0.2).acrossFlow().build())).hasSize(1);
    assertThat(
            body.baseForces(
                GateCase.seismic(NAME, 0.2).acrossFlow().frontWaterLevel(metres(12)).build()))
        .hasSize(2);
    assertThat(
            body.baseForces(
                GateCase.seismic(NAME, 0.2)
                    .acrossFlow()
                    .addHorizontal(NAME, kN(-5), metres(12))
                    .build()))
        .hasSize(2);
  }

  @Test
  void givenUnitWeightsReplaceTheDefaults() {
    // 510 m³ of concrete; 1 m of water round the slab of 150 m².
    GateBody body =
        Gates.pier().concreteUnitWeight(kNPerM3(23)).waterUnitWeight(kNPerM3(10)).build();
    GateCase wet =
        GateCase.normal(NAME).frontWaterLevel(metres(9)).backWaterLevel(metres(9)).build();
    assertNear(body.baseForces(wet).get(0).vertical().kN(), 23 * 510 + 2000 - 1500);
    Sheet sheet =
        Sheet.of(body.assess(List.of(wet)))
            .tabulates("Added weights", 1, 2000)
            .has("P_1", 5)
            .has("P_2", 5)
            .says("in front: 9 m")
            .lacks("k_h");
    assertThat(sheet.figures()).hasSize(1);
  }

  @Test
  void pilesShowTheForcesThatTheyTake() {
    SoilProfile site =
        SoilProfile.builder()
            .layerTo(
                metres(20),
                Soil.named("Dg").gravelly().diluvial().unitWeight(kNPerM3(20)).nValue(40).build())
            .build();
    Pile pile =
        Pile.builder()
            .body(SteelPipePile.of(millimetres(600), millimetres(12)))
            .method(PilingMethod.HAMMER)
            .ground(site)
            .headDepth(metres(2))
            .length(metres(10))
            .tipResistance(kNPerM2(6000))
            .build();
    PileLayout layout =
        PileLayout.builder()
            .width(metres(15))
            .length(metres(10))
            .thickness(metres(2))
            .row(metres(-5), 4, metres(2.5))
            .row(metres(5), 4, metres(2.5))
            .build();
    GateBody body = Gates.pier().foundation(GateFoundation.piled(pile, layout)).build();
    Sheet.of(
            body.assess(
                List.of(GateCase.normal(NAME).addHorizontal(NAME, kN(100), metres(18)).build())))
        .has("V_0", 14_495)
        .has("H_0", 100)
        .has("M_0", 1000 - 1.5 * 2000);
    // An earthquake alone is joined by the dry body, along the flow.
    GateCase shaken = GateCase.seismic(NAME, 0.1).build();
    PileGroup.Builder group =
        PileGroup.builder()
            .pile(pile)
            .layout(layout)
            .loadCase(body.baseForces(GateCase.normal(NAME).build()).get(0));
    body.baseForces(shaken).forEach(group::loadCase);
    assertThat(body.assess(List.of(shaken)).verdicts())
        .extracting(Verdict::utilisation)
        .isEqualTo(group.build().assess().verdicts().stream().map(Verdict::utilisation).toList());
  }

  @Test
  void theFroudeNumberBetweenThePiers() {
    Sheet.of(
            PierBackwater.builder()
                .discharge(m3PerS(600))
                .approachWidth(metres(60))
                .clearWidth(metres(50))
                .tailwaterDepth(metres(4))
                .pierCoefficient(0.9)
                .build())
        .has("Fr", 600 / 180.0 / sqrt(39.2));
  }
}
