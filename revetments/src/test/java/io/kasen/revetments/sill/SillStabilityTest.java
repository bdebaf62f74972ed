package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Coulomb;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SillStabilityTest {
  private static final FlowSweep SWEEP = Sills.drop(Sills.river(400)).build().sweep;

  /** 9.1 m long, under a drop of 1.5 m. */
  private static SillStability battered() {
    return new SillStability(Sills.vertical().downstreamBatter(Slope.oneTo(0.4)).build(), SWEEP);
  }

  private static SillStability ramp() {
    return new SillStability(Sills.on(SillBody.sloping(Slope.oneTo(10))).build(), SWEEP);
  }

  /** What shaking of 0.15, or 0.3 under water, adds to the still case. */
  private static void assertShaken(SillStability body, double weight, double moment) {
    double earth =
        80
            * (Coulomb.active(degrees(35))
                    .wallFriction(Angle.ZERO)
                    .seismicCoefficient(0.3)
                    .build()
                    .horizontal()
                - Coulomb.active(degrees(35)).wallFriction(degrees(35.0 / 3)).build().horizontal());
    Resultant still = body.resultant(SWEEP.still(), 0);
    Resultant shaken = body.resultant(SWEEP.still(), 0.15);
    assertNear(shaken.horizontal().minus(still.horizontal()).kNPerM(), 0.15 * weight + earth);
    assertNear(shaken.moment().minus(still.moment()).kNmPerM(), 0.15 * moment + earth * 4 / 3);
  }

  @Test
  void anEarthquakeShakesEachPartAtItsCentroid() {
    assertShaken(
        battered(), 24.5 * (22.75 + 2.25 + 0.45), 24.5 * (22.75 * 1.25 + 2.25 * 3.25 + 0.45 * 3));
    assertShaken(
        ramp(),
        24.5 * 41.25 + 20 * 13.5,
        24.5 * 41.25 * (1.25 + 1.5 * 9 / 16.5) + 20 * (2.25 * 0.75 + 11.25 * 0.5));
  }

  @Test
  void eachCheckTakesItsWorstFlow() {
    SillStability body = battered();
    List<Verdict> all = body.assess().verdicts();
    List<Verdict> normal =
        all.stream()
            .filter(verdict -> !verdict.context().toString().contains("Earthquake"))
            .toList();
    for (SillWater water :
        Stream.concat(Stream.of(SWEEP.still()), SWEEP.flows.stream().map(SillWater::of)).toList()) {
      for (Verdict tried :
          Sills.ROUGH
              .stability(StressIncrease.NORMAL)
              .assess(body.resultant(water, 0))
              .verdicts()) {
        assertThat(
                normal.stream()
                    .filter(verdict -> verdict.name().equals(tried.name()))
                    .mapToDouble(Verdict::utilisation)
                    .max()
                    .orElse(0))
            .as("%s in %s", tried.name(), water.name())
            .isGreaterThanOrEqualTo(tried.utilisation());
      }
    }
    Verdict shaken =
        Sills.ROUGH
            .stability(StressIncrease.EARTHQUAKE)
            .assess(body.resultant(SWEEP.still(), 0.15))
            .governing();
    assertThat(verdictOf(body.assess(), "Earthquake / " + shaken.name()).utilisation())
        .isEqualTo(shaken.utilisation());
  }

  @Test
  void onlyTheEarthquakeShowsItsCoefficients() {
    Sheet sheet =
        Sheet.of(
            battered()
                .assess()
                .explainedBy(Sills.vertical().downstreamBatter(Slope.oneTo(0.4)).build()::list));
    sheet.under("Earthquake").has("k'_h", 0.3).lists("k_h");
    sheet.under("Flow of").lacks("k_h").shows("h_u h_2 h_a ΔH");
  }

  @Test
  void thePoolUnderTheNappeWeighsOnTheApron() {
    // The nappe reaches 5 m, of which the batter takes 0.6 m.
    SillWater water = new SillWater(Text.of("Flow"), 3, 2, 0.5, 0, 1.2, 5);
    assertThat(battered().resultant(water, 0).forces())
        .filteredOn(force -> force.symbol().equals("W_7"))
        .singleElement()
        .satisfies(force -> assertNear(force.vertical().kNPerM(), 10 * 0.7 * 4.4));
    assertThat(ramp().resultant(water, 0).forces())
        .extracting(AppliedForce::symbol)
        .contains("U_1", "U_2");
  }
}
