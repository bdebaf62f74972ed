package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Gates.assertFails;
import static io.kasen.sluices.gates.Gates.assertWarns;
import static io.kasen.sluices.gates.Gates.banks;
import static io.kasen.sluices.gates.Gates.floor;
import static io.kasen.sluices.gates.Gates.lift;
import static io.kasen.sluices.gates.Gates.pier;
import static io.kasen.sluices.gates.Gates.river;
import static io.kasen.sluices.gates.Gates.spans;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import org.junit.jupiter.api.Test;

class MovableWeirTest {
  /** Three spans of 20 m in a rectangle as wide as the gates, 58 m. */
  private static MovableWeir.Builder weir() {
    return MovableWeir.builder()
        .river(river(600, 58, 0).build())
        .spans(spans(20, 20, 20).build())
        .gate(lift(2.5).build())
        .body(pier().build())
        .pondLevel(metres(13))
        .tailwaterLevel(metres(10))
        .square(true)
        .banks(banks().build());
  }

  private static FlapGate.Builder flap(double height) {
    return FlapGate.builder()
        .height(metres(height))
        .collapsedTop(metres(10))
        .pierAllowance(metres(0.5));
  }

  private static Assessment of(MovableWeir.Builder weir) {
    return weir.build().assess();
  }

  @Test
  void aLiftGateWeir() {
    MovableWeir weir =
        weir()
            .body(pier().seismicCoefficient(0.15).addCase(GateCase.cofferdam(metres(13))).build())
            .build();
    assertFails(weir.assess());
    assertThat(weir.cases()).hasSize(5);
    assertThat(weir.assess().warnings())
        .singleElement()
        .asString()
        .contains("Strength of the members");
    assertThat(
            verdictOf(weir.assess(), "Underside of the raised gate, above the sill")
                .clause()
                .isRecalled())
        .isTrue();
    assertSound(weir.assess());
    assertWarns(of(weir()), "No earthquake");
    assertWarns(of(weir().pondLevel(metres(12.4))), "12.5 m");
    assertFails(of(weir().gate(lift(7.1).build())), "Top of the piers");
  }

  @Test
  void kindAndSiting() {
    assertThat(CrossRiverWork.of(metres(15), CrossRiverWork.Trait.JOINS_LEVEES))
        .isEqualTo(CrossRiverWork.DAM);
    assertThat(CrossRiverWork.of(metres(14.9))).isEqualTo(CrossRiverWork.WEIR);
    assertThat(CrossRiverWork.of(metres(14.9), CrossRiverWork.Trait.values()))
        .isEqualTo(CrossRiverWork.WEIR);
    assertWarns(of(weir().traits(CrossRiverWork.Trait.STORES_WATER)), "weir or a dam");
    assertFails(
        of(weir().body(pier().slabThickness(metres(15)).build()).square(false)),
        "fixed crest",
        "Straight");
    MovableWeir.Builder raised = weir().body(pier().sillLevel(metres(10.1)).build());
    assertFails(of(raised), "Sill above");
    assertFails(of(raised.sillAboveBedAccepted()));
    assertWarns(of(raised), "0.1 m above");
    assertWarns(of(weir().body(pier().sillLevel(metres(9.9)).build())), "-0.1 m above");
  }

  @Test
  void obstructionCountsThePiersInTheRiver() {
    assertNear(weir().build().obstructionRatio(), 4.0 / 58, 1e-7);
    assertNear(weir().river(river(600, 70, 0).build()).build().obstructionRatio(), 8.0 / 70, 1e-7);
    assertNear(
        weir()
            .river(river(600, 70, 0).build())
            .ineffectiveWidth(metres(11))
            .build()
            .obstructionRatio(),
        5.0 / 59,
        1e-7);
    assertFails(of(weir().bridgePierWidth(metres(1.8))));
    assertFails(of(weir().bridgePierWidth(metres(1.81))), "Obstruction ratio");
  }

  @Test
  void aboveTenPercentTheBackwaterDecides() {
    MovableWeir.Builder wide = weir().river(river(600, 70, 0).build());
    double rise =
        PierBackwater.builder()
            .discharge(m3PerS(600))
            .approachWidth(metres(70))
            .clearWidth(metres(54))
            .tailwaterDepth(metres(4.5))
            .pierCoefficient(0.9)
            .build()
            .rise()
            .orElseThrow()
            .metres();
    WeirBackwater backwater = WeirBackwater.of(metres(14.5), 0.9);
    Assessment result =
        of(wide.backwater(backwater.withReach(metres(1000), Slope.oneIn(1000), 0.03)));
    assertNear(stepValue(result, "h_u"), 4.5 + rise);
    assertFails(result);
    assertWarns(result, "11.4 %");
    assertWarns(result, "8 m of the river");
    assertSound(result);
    assertFails(
        of(wide.backwater(backwater.withReach(metres(1000), Slope.LEVEL, 0.03))), "reach upstream");
    assertWarns(of(wide.backwater(backwater)), "reach upstream");
    assertFails(of(wide.backwater(WeirBackwater.of(metres(14.9), 0.9))), "at the weir");
    assertFails(of(wide.backwater(WeirBackwater.of(metres(12), 0.9))), "Backwater");
    assertFails(of(wide.bridgePierWidth(metres(60))), "Backwater");
    assertRefused(() -> wide.backwater(WeirBackwater.of(metres(9), 0.9)).build(), "flood level");
  }

  @Test
  void upliftSetsTheThicknesses() {
    // 16 m of the 40 m path lie before the gate, and 30 m before the apron.
    assertNear(floor().build().residualHead(metres(5), metres(3)).metres(), 1.8);
    assertNear(floor().build().residualHead(metres(10), metres(4)).metres(), 1.9);
    assertNear(stepValue(of(weir()), "t_g"), 1.6);
    assertNear(stepValue(of(weir()), "t_a"), 2.0 / 3);
    assertFails(
        of(
            weir()
                .body(
                    pier()
                        .floor(
                            floor()
                                .middleSlabThickness(metres(1.6))
                                .apronThickness(metres(0.67))
                                .build())
                        .build())));
    assertFails(
        of(
            weir()
                .body(
                    pier()
                        .floor(
                            floor()
                                .middleSlabThickness(metres(1.59))
                                .apronThickness(metres(0.66))
                                .build())
                        .build())),
        "Middle slab",
        "Apron");
    assertWarns(of(weir().body(pier().floor(floor().build()).build())), "Middle slab");
    assertFails(
        of(
            weir()
                .body(
                    pier()
                        .floor(floor().upliftSafetyFactor(1.7).build())
                        .slabWidth(metres(20))
                        .build())),
        "Slab: thickness");
    assertFails(
        of(
            weir()
                .body(
                    pier()
                        .floor(floor().frontWingWall(metres(5.1)).rearWingWall(metres(4.1)).build())
                        .build())),
        "Front apron",
        "Rear apron");
    assertFails(
        of(
            weir()
                .body(
                    pier()
                        .floor(
                            floor().layout(Gates.layout().frontApron(Length.ZERO).build()).build())
                        .build())),
        "Aprons on both",
        "Front apron");
  }

  @Test
  void aFlapGateRisesOnlyMidway() {
    assertFails(of(weir().gate(flap(2.5).build())));
    assertSound(of(weir().gate(flap(2.5).build())));
    assertFails(
        of(weir().gate(flap(2.51).landsideGroundLevel(metres(14)).build())),
        "Top of the raised gate, above");
    assertFails(
        of(weir().gate(flap(3).floodSafetySecured().landsideGroundLevel(metres(13)).build())));
    assertFails(
        of(weir().gate(flap(3.01).tideWeir().build())),
        "above the planned bed",
        "Height of the gate");
    assertFails(of(weir().gate(flap(3.01).tideWeir().rubber().build())), "Height of the gate");
    assertFails(of(weir().gate(flap(3.01).tideWeir().jamProof().build())), "above the planned bed");
    Assessment tall =
        of(weir().gate(flap(5.01).rubber().jamProof().landsideGroundLevel(metres(16)).build()));
    assertFails(tall, "Top of the raised gate, above");
    assertStepsHold(tall.steps());
    assertThat(
            flap(1)
                .jamProof()
                .landsideGroundLevel(metres(11))
                .build()
                .highestTop(river(600, 58, 0).build()))
        .contains(metres(12.5));
    assertRefused(() -> flap(1).floodSafetySecured().build(), "landsideGroundLevel");
  }

  @Test
  void aFlapGatesOtherRules() {
    assertFails(
        of(weir().gate(flap(2).collapsedTop(metres(10.01)).pierAllowance(metres(5.01)).build())),
        "collapsed",
        "Top of the piers");
    assertFails(of(weir().gate(flap(1.2).build())), "Width of the gate");
    assertFails(of(weir().gate(flap(1.21).build())));
    assertWarns(of(weir().gate(flap(1.79).build())), "times as wide");
    assertThat(of(weir().gate(flap(1.8).build())).warnings()).isEqualTo(of(weir()).warnings());
    MovableWeir.Builder four = weir().spans(spans(15, 15, 15, 15).pierWidth(metres(1)).build());
    assertFails(of(four.gate(flap(1.5).build())));
    assertThat(of(four.gate(lift(1.5).build())).failures()).hasSize(5);
  }
}
