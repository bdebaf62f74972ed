package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Gates.assertFails;
import static io.kasen.sluices.gates.Gates.assertWarns;
import static io.kasen.sluices.gates.Gates.banks;
import static io.kasen.sluices.gates.Gates.floor;
import static io.kasen.sluices.gates.Gates.lift;
import static io.kasen.sluices.gates.Gates.pier;
import static io.kasen.sluices.gates.Gates.river;
import static io.kasen.sluices.gates.Gates.spans;
import static io.kasen.sluices.gates.Gates.wall;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.wall.retaining.RetainingCase;
import io.kasen.core.wall.retaining.RetainingWall;
import io.kasen.sluices.layout.LeveeRevetment;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FloodgateTest {
  private static JoinedLevee.Builder levee() {
    return JoinedLevee.builder()
        .highWaterLevel(metres(16))
        .crest(LeveeCrestLevel.of(metres(16.5)).withPlanned(metres(17)))
        .square(true)
        .riversideSlope(Slope.oneTo(3))
        .postOffset(metres(3))
        .revetment(
            LeveeRevetment.builder()
                .wallWidth(metres(30))
                .excavationWidth(metres(40))
                .upstream(metres(10))
                .downstream(metres(10))
                .topLevel(metres(16))
                .build());
  }

  private static FloodgateWalls.Builder walls() {
    RetainingWall wall = wall(0.6).addCase(RetainingCase.normal().build()).build();
    return FloodgateWalls.builder()
        .breastHeight(metres(4))
        .breastLength(metres(2))
        .breastCover(Length.ZERO)
        .monolithic(true)
        .breastWall(wall)
        .wingEndHeight(metres(2))
        .wingEmbedment(metres(3))
        .wingFollowsLevee(true)
        .wingWall(wall);
  }

  private static GateBody.Builder body() {
    return pier()
        .floor(floor().build())
        .slabWidth(metres(24))
        .loadedWidth(metres(24))
        .slabThickness(metres(3))
        .pierWidth(metres(6));
  }

  /** The tributary is 20 m wide at high water, with 75 m² below it. */
  private static Floodgate.Builder gate() {
    return Floodgate.builder()
        .kind(FloodgateKind.SEMI_BACKWATER)
        .tributary(river(199, 10, 1).build())
        .levee(levee().build())
        .spans(spans(21.5).build())
        .gate(lift(7).build())
        .body(body().build())
        .banks(banks().build());
  }

  private static Assessment of(Floodgate.Builder gate) {
    return gate.build().assess();
  }

  @Test
  void aWholeDesignOnItsLimits() {
    Floodgate gate =
        gate()
            .walls(walls().build())
            .body(body().seismicCoefficient(0.2).build())
            .ordinaryWaterLevel(metres(11))
            .addMember(
                Assessment.of(Criterion.atMost(Text.of("Posts"), GateRules.BODY).judge(1, 2)))
            .build();
    assertFails(gate.assess());
    assertThat(gate.assess().warnings())
        .singleElement()
        .asString()
        .contains("Strength of the members");
    assertNear(verdictOf(gate.assess(), "Posts").utilisation(), 0.5);
    assertThat(gate.cases())
        .extracting(loads -> loads.name().toString())
        .containsExactly("Shut against the high water", "Dry", "Earthquake");
    assertSound(gate.assess());
  }

  @Test
  void theWidthNarrowsOnlyPastARatioOfOnePointThree() {
    assertNear(river(199, 10, 1).build().leastFloodgateWidth(metres(10)).metres(), 19.5);
    assertNear(river(199, 12, 1).build().leastFloodgateWidth(metres(10)).metres(), 22);
    assertFails(of(gate().spans(spans(21.49).build())), "Width between");
    assertFails(of(gate().spans(spans(21.49).build()).kind(FloodgateKind.DIVERSION)));
    assertFails(of(gate().spans(spans(11, 11).exempt().build())));
    assertFails(
        of(gate().spans(spans(11, 11).exempt().build()).deductingMiddlePiers()), "Clear width");
    assertFails(of(gate().spans(spans(11, 11).build())), "Span 1", "Span 2", "Mean");
    assertWarns(of(gate().spans(spans(16).build())), "70 m²");
  }

  @Test
  void theShutGateReachesTheLevee() {
    assertFails(of(gate().gate(lift(6.99).build())), "Top of the shut gate");
    assertFails(of(gate().body(body().pierTop(metres(16.99)).build())), "Top of the piers");
    assertWarns(of(gate().body(body().pierTop(metres(17.1)).build())), "17.1 m");
    assertThat(
            of(gate()
                    .body(body().pierTop(metres(17.1)).build())
                    .levee(levee().extraFill(metres(0.1)).build()))
                .warnings())
        .isEqualTo(of(gate()).warnings());
    LeveeCrestLevel high = LeveeCrestLevel.of(metres(18)).withPlanned(metres(17));
    Map.of(
            levee().crest(high),
            18.0,
            levee().crest(high.withLowerPlanAccepted()),
            17.0,
            levee().loweredForSurge(),
            16.0,
            levee().crest(LeveeCrestLevel.of(metres(15))),
            16.0)
        .forEach(
            (levee, top) -> {
              assertNear(levee.build().leastClosedTop().metres(), top);
              assertStepsHold(of(gate().levee(levee.build())).steps());
            });
    assertWarns(of(gate().levee(levee().loweredForSurge().build())), "design tide");
  }

  @Test
  void aCurtainWallClosesTheGapAndClearsTheFlood() {
    assertFails(of(gate().gate(lift(5.6).build()).curtainWall(metres(15.6), metres(17))));
    assertFails(
        of(gate().gate(lift(5.5).build()).curtainWall(metres(15.6), metres(17))),
        "Top of the shut gate, above");
    assertFails(
        of(gate().curtainWall(metres(15.59), metres(16.99))),
        "Top of the curtain",
        "Underside of the curtain");
  }

  @Test
  void theRaisedGateAndItsPosts() {
    assertNear(river(199, 10, 1).build().leastRaisedLevel().metres(), 15.6);
    assertNear(river(200, 10, 1).subsidence(metres(0.1)).build().leastRaisedLevel().metres(), 15.9);
    assertNear(
        river(199, 10, 1)
            .levees(
                LeveeCrestLevel.of(metres(15)),
                LeveeCrestLevel.of(metres(15)).withPlanned(metres(16.2)))
            .build()
            .leastRaisedLevel()
            .metres(),
        16.2);
    Assessment boats =
        of(gate().tributary(river(199, 10, 1).navigationLevel(metres(16.01)).build()));
    assertFails(boats, "Underside of the raised", "Soffit");
    assertStepsHold(boats.steps());
    assertFails(
        of(gate().gate(lift(7).liftingMargin(metres(1.01)).build())), "Top of the gateposts");
    assertFails(of(gate().gate(lift(7).bridgeSoffit(metres(15.99)).build())), "Soffit");
    assertRefused(() -> lift(7).liftingMargin(metres(0.9)), "liftingMargin");
  }

  @Test
  void designLevelsAndThrust() {
    assertNear(gate().build().gateThrust().kNPerM(), 176.4);
    assertNear(gate().build().thrustHeight().metres(), 2);
    Floodgate inner = gate().innerLowWaterLevel(metres(13)).build();
    assertNear(inner.gateThrust().kNPerM(), 132.3);
    assertNear(inner.thrustHeight().metres(), 7.0 / 3);
    assertNear(stepValue(inner.assess(), "C"), 8);
    assertNear(gate().innerLowWaterLevel(metres(9)).build().gateThrust().kNPerM(), 176.4);
    assertFails(of(gate().innerLowWaterLevel(metres(9.99))), "under the floor", "round the sides");
    assertRefused(
        () -> gate().kind(FloodgateKind.DIVERSION).innerLowWaterLevel(metres(11)).build(),
        "innerLowWater");
    assertRefused(
        () -> gate().body(body().seismicCoefficient(0.2).build()).build(), "ordinaryWater");
    assertRefused(() -> gate().body(pier().build()).build(), "loadedWidth", "21.5 m");
    assertRefused(() -> gate().addMember(Assessment.of()), "verdicts");
  }

  @Test
  void position() {
    assertFails(of(gate().levee(levee().postOffset(metres(3.01)).build())), "Gateposts from");
    assertFails(of(gate().levee(levee().postOffset(metres(-0.1)).build())), "Crest widened");
    assertFails(
        of(gate().levee(levee().postOffset(metres(-0.1)).crestWidened().square(false).build())),
        "Square");
    assertThat(
            of(gate()
                    .levee(
                        JoinedLevee.builder()
                            .highWaterLevel(metres(16))
                            .crest(LeveeCrestLevel.of(metres(17)))
                            .build()))
                .warnings())
        .hasSize(6);
  }

  @Test
  void wallsAndTheirStrut() {
    assertFails(
        walls()
            .breastLength(metres(1.99))
            .breastCover(metres(-0.01))
            .monolithic(false)
            .wingEmbedment(metres(2.99))
            .wingFollowsLevee(false)
            .build()
            .assess(),
        "Length",
        "below the levee",
        "one piece",
        "Embedment",
        "following");
    assertFails(walls().channelRevetment(metres(3.1)).build().assess(), "Embedment");
    RetainingWall slippery = wall(0.2).addCase(RetainingCase.normal().build()).build();
    assertFails(
        walls().wingWall(slippery).struttedByApron(false).build().assess(), "Sliding", "Sliding");
    Assessment strutted = walls().wingWall(slippery).struttedByApron(true).build().assess();
    assertFails(strutted);
    assertWarns(strutted, "The slab must carry 64 kN/m");
    assertWarns(walls().wingWall(wall(0.2).build()).build().assess(), "Stability of the wing wall");
    assertRefused(() -> walls().breastHeight(metres(5)).build(), "breastWall");
  }

  @Test
  void revetment() {
    assertFails(
        of(
            gate()
                .banks(
                    banks()
                        .revetmentUpstream(metres(9.9))
                        .revetmentDownstream(metres(16.9))
                        .revetmentTop(metres(14.9))
                        .build())),
        "upstream",
        "downstream",
        "Top of the revetment");
    assertFails(
        of(
            gate()
                .banks(
                    banks()
                        .protectionUpstream(metres(5.1))
                        .protectionDownstream(Length.ZERO)
                        .revetmentDownstream(metres(14.9))
                        .build())),
        "both sides",
        "upstream",
        "downstream");
    assertFails(
        of(
            gate()
                .banks(
                    banks()
                        .disturbedBankTop(metres(15.5))
                        .lowWaterBankTop(metres(12))
                        .lowWaterRevetmentTop(metres(11.9))
                        .build())),
        "Top of the revetment",
        "low-water");
  }
}
