package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.gates.Gates.assertFails;
import static io.kasen.sluices.gates.Gates.pier;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.foundation.Pile;
import io.kasen.core.foundation.PileGroup;
import io.kasen.core.foundation.PileLayout;
import io.kasen.core.foundation.PileLoads;
import io.kasen.core.foundation.PilingMethod;
import io.kasen.core.foundation.SteelPipePile;
import io.kasen.core.geometry.Point;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GateBodyTest {
  private static final Text NAME = Text.of("Case");
  // The slab, the pier and the posts: 7350 + 5145 + 2000 kN.
  private static final double DEAD = 14_495;

  private static GateCase.Builder wet(GateCase.Builder loads) {
    return loads.frontWaterLevel(metres(14)).backWaterLevel(metres(11));
  }

  private static void assertForces(PileLoads forces, double v, double h, double m) {
    assertNear(forces.vertical().kN(), v);
    assertNear(forces.horizontal().kN(), h);
    assertNear(forces.moment().kNm(), m, 1e-7);
  }

  /** The uplift and its moment about the centre, by strips along the 40 m path. */
  private static double[] uplift() {
    double[] sum = new double[2];
    for (int i = 0; i < 15_000; i++) {
      double x = (i + 0.5) / 1000;
      double u = 9.8 * (3 + 3 * (1 - (11 + x + (x > 10 ? 4 : 0)) / 40)) * 10 / 1000;
      sum[0] += u;
      sum[1] += u * (x - 7.5);
    }
    return sum;
  }

  @Test
  void aPondedPierByHand() {
    double[] uplift = uplift();
    // Gates: 20 m of 4 m against 1 m. Slab ends: 3 m of head on 2 × 10 m. Water: 8 m wide.
    double gates = 9.8 * 20 * (16 - 1) / 2;
    double moment =
        9.8 * 20 * (64 - 1) / 6 + 2 * gates + 588 - 1.5 * 2000 - 5 * 1568 + 2.5 * 784 - uplift[1];
    assertForces(
        pier().build().baseForces(wet(GateCase.normal(NAME)).build()).get(0),
        DEAD + 1568 + 784 - uplift[0],
        gates + 588,
        moment);
  }

  @Test
  void anEarthquakeActsBothWays() {
    GateBody body = pier().build();
    PileLoads still = body.baseForces(wet(GateCase.normal(NAME)).build()).get(0);
    List<PileLoads> shaken = body.baseForces(wet(GateCase.seismic(NAME, 0.2)).build());
    double water = 7.0 / 12 * 9.8 * 0.2 * 20;
    double h = 0.2 * DEAD + water * 17;
    double m = 0.2 * (7350 + 5145 * 5.5 + 2000 * 12) + water * (16 * 3.6 + 2.4);
    for (int way = 0; way < 2; way++) {
      assertForces(
          shaken.get(way),
          still.vertical().kN(),
          still.horizontal().kN() + (1 - 2 * way) * h,
          still.moment().kNm() + (1 - 2 * way) * m);
    }
  }

  @Test
  void stillWaterOnlyBuoys() {
    for (GateCase.Builder loads :
        List.of(GateCase.normal(NAME), GateCase.normal(NAME).acrossFlow())) {
      assertForces(
          pier()
              .build()
              .baseForces(
                  loads
                      .withoutAddedWeights()
                      .frontWaterLevel(metres(14))
                      .backWaterLevel(metres(14))
                      .build())
              .get(0),
          12_495 - 9.8 * (300 + 120),
          0,
          0);
    }
  }

  @Test
  void aCofferdamAndAddedLoadsByHand() {
    // 6 m of water on 15 m of wall; 4 m of it on a strip 4 m wide; a triangle of uplift.
    assertForces(
        pier().build().baseForces(GateCase.cofferdam(metres(14))).get(0),
        12_495 + 2352 - 4410,
        2646,
        2646 * 2 - 2352 * 3 + 4410 * 5 / 3.0);
    GateCase wind =
        GateCase.storm(NAME)
            .addHorizontal(Text.of("Wind"), kN(100), metres(18))
            .addVertical(Text.of("Snow"), kN(50), metres(9.5))
            .build();
    assertForces(pier().build().baseForces(wind).get(0), DEAD + 50, 100, 1000 + 100 - 3000);
    assertSound(
        pier()
            .build()
            .assess(
                List.of(
                    wind,
                    GateCase.cofferdam(metres(14)),
                    wet(GateCase.seismic(NAME, 0.2)).acrossFlow().build(),
                    GateCase.normal(NAME).frontWaterLevel(metres(9)).build())));
  }

  @Test
  void aSpreadBaseTakesCoresLimits() {
    GateBody body = pier().build();
    GateCase loads = wet(GateCase.normal(NAME)).build();
    PileLoads forces = body.baseForces(loads).get(0);
    assertNear(
        stepValue(body.assess(List.of(loads)), "F_s"),
        0.6 * forces.vertical().over(forces.horizontal()));
    assertFails(body.assess(List.of(GateCase.seismic(NAME, 0.49).build())));
    assertFails(body.assess(List.of(GateCase.seismic(NAME, 0.51).build())), "Sliding", "Sliding");
    assertFails(
        body.assess(
            List.of(GateCase.storm(NAME).addHorizontal(NAME, kN(0.41 * DEAD), metres(8)).build())),
        "Sliding");
    Assessment floating =
        body.assess(
            List.of(GateCase.normal(NAME).addVertical(NAME, kN(-15_000), metres(7)).build()));
    assertThat(floating.failures()).hasSize(3);
    assertSound(floating);
  }

  private static PileLayout layout(double x, double y, int rows, int count) {
    PileLayout.Builder layout =
        PileLayout.builder().width(metres(x)).length(metres(y)).thickness(metres(2));
    IntStream.range(0, rows)
        .forEach(i -> layout.row(metres(2.5 * (i - (rows - 1) / 2.0)), count, metres(2.5)));
    return layout.build();
  }

  @Test
  void pilesTakeTheBaseForces() {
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
    GateFoundation piles = GateFoundation.piled(pile, layout(15, 10, 6, 4));
    GateCase loads = wet(GateCase.normal(NAME)).build();
    GateBody body = pier().foundation(piles).build();
    Assessment alone =
        PileGroup.builder()
            .pile(pile)
            .layout(layout(15, 10, 6, 4))
            .loadCase(body.baseForces(loads).get(0))
            .build()
            .assess();
    assertThat(body.assess(List.of(loads)).verdicts())
        .extracting(Verdict::utilisation)
        .isEqualTo(alone.verdicts().stream().map(Verdict::utilisation).toList());
    assertFails(body.assess(List.of(loads, GateCase.cofferdam(metres(12)))), "across the flow");
    GateFoundation both = piles.withLayoutAcross(layout(10, 15, 4, 6));
    Assessment across =
        pier()
            .foundation(both)
            .build()
            .assess(List.of(GateCase.seismic(NAME, 0.1).acrossFlow().build()));
    assertFails(across);
    assertSound(across);
    assertThat(
            pier()
                .foundation(
                    both.withPileOptions(group -> group.allowableDisplacement(millimetres(0.01))))
                .build()
                .assess(List.of(loads))
                .passed())
        .isFalse();
    assertRefused(() -> pier().slabWidth(metres(11)).foundation(piles).build(), "footing", "11 m");
    assertRefused(
        () -> pier().foundation(piles.withLayoutAcross(layout(15, 10, 6, 4))).build(), "footing");
    assertRefused(() -> piles.withLayoutAcross(layout(10, 15, 4, 5)), "number of piles");
  }

  @Test
  void badBodiesAreRefused() {
    assertRefused(() -> pier().loadedWidth(metres(9)).build(), "loadedWidth");
    assertRefused(() -> pier().gatePosition(metres(16)).build(), "gatePosition");
    assertRefused(
        () -> pier().addWeight(Text.of("Deck"), kN(1), Point.ofMetres(1, 7)).build(), "Deck");
    assertRefused(
        () ->
            Gates.floor().layout(Gates.layout().emergingAt(metres(14), metres(1)).build()).build(),
        "pump outlet");
  }
}
