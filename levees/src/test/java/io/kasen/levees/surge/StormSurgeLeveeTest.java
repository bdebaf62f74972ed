package io.kasen.levees.surge;

import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.assertPasses;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Slope;
import io.kasen.levees.earthquake.LeveeEarthquake;
import io.kasen.levees.earthquake.SeismicWaterLevel;
import io.kasen.levees.geometry.LeveeParapet;
import io.kasen.levees.geometry.LeveeRamp;
import io.kasen.levees.geometry.LeveeStairs;
import org.junit.jupiter.api.Test;

class StormSurgeLeveeTest {
  private static final String HEIGHT = "Height above the design tide";

  private static StormSurgeLevee.Builder at(double crest) {
    return StormSurgeLevee.builder(levee(crest, 2))
        .designTideLevel(metres(4))
        .allowance(metres(0.5))
        .covered(StormSurgeLevee.SurgeFace.values());
  }

  private static StormSurgeLevee.Builder byRate(double crest) {
    return at(crest)
        .addOvertopping(metres(5), m3PerSPerM(0.5))
        .addOvertopping(metres(7), m3PerSPerM(0.005));
  }

  @Test
  void runUp() {
    assertThat(assertPasses(at(6.6).runUpLevel(metres(6.1)).build().assess()).warnings())
        .hasSize(4);
    assertFails(at(6.59).runUpLevel(metres(6.1)).build().assess(), HEIGHT);
    assertRefused(at(7)::build, "runUpLevel");
    assertRefused(at(7).runUpLevel(metres(2))::build, "design tide");
  }

  @Test
  void overtopping() {
    assertNear(byRate(7).build().requiredLevel().orElseThrow().metres(), 6.5);
    assertPasses(byRate(6.5).build().assess());
    assertFails(byRate(6.5).runUpLevel(metres(6.1)).build().assess(), HEIGHT);
    assertPasses(byRate(5.5).allowableRate(m3PerSPerM(0.9)).build().assess());
    assertFails(byRate(12).allowableRate(m3PerSPerM(0.001)).build().assess(), HEIGHT);
    assertRefused(byRate(7).addOvertopping(metres(8), m3PerSPerM(0.1))::build, "overtopping rate");
  }

  @Test
  void coverAndFittings() {
    var ramp =
        LeveeRamp.landside()
            .width(metres(4))
            .gradient(Slope.oneIn(100 / 6.0))
            .taper(metres(12))
            .levelLength(metres(25));
    var stairs = LeveeStairs.riverside().width(metres(2)).riser(metres(0.2)).spacing(metres(200));
    var design =
        byRate(5.7)
            .parapet(LeveeParapet.ofHeight(metres(0.8)).withStem(metres(0.5)))
            .designDischarge(m3PerS(900))
            .facingJoints(metres(6))
            .footingJoints(metres(10))
            .rubbleMass(kilograms(70))
            .addRamp(ramp.build())
            .addStairs(stairs.build());
    assertThat(assertPasses(design.build().assess()).warnings()).hasSize(3);
    design
        .facingJoints(metres(11))
        .rubbleMass(kilograms(29))
        .covered(StormSurgeLevee.SurgeFace.RIVERSIDE, StormSurgeLevee.SurgeFace.CREST)
        .addRamp(ramp.gradient(Slope.oneIn(16)).build())
        .addStairs(stairs.spacing(metres(201)).build())
        .earthquake(
            LeveeEarthquake.builder(levee(5.7, 2), SeismicWaterLevel.ofRiver(metres(1))).build());
    assertThat(
            assertFails(
                    design.build().assess(),
                    "Cover on the landside slope",
                    "Gradient of the ramp (%)",
                    "Spacing")
                .warnings())
        .hasSize(4);
  }
}
