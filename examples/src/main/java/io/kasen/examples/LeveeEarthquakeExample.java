package io.kasen.examples;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.site.SeismicGround;
import io.kasen.core.soil.site.SeismicRegion;
import io.kasen.levees.earthquake.LeveeBoring;
import io.kasen.levees.earthquake.LeveeEarthquake;
import io.kasen.levees.earthquake.LeveeShaking;
import io.kasen.levees.earthquake.SeismicWaterLevel;
import io.kasen.levees.geometry.LeveeShape;

/** A levee on loose sand near the mouth, screened for Level 2 earthquakes. The site is made up. */
final class LeveeEarthquakeExample {
  private LeveeEarthquakeExample() {}

  private static Soil sand(String name, double blows, double fines) {
    return Soil.named(name)
        .sandy()
        .unitWeight(kNPerM3(18))
        .saturatedUnitWeight(kNPerM3(19))
        .frictionAngle(degrees(32))
        .nValue(blows)
        .finesPercent(fines)
        .permeability(Permeability.cmPerS(2e-3))
        .build();
  }

  private static SoilProfile withFoundation(SoilProfile.Builder top) {
    var clay =
        Soil.named("Ac")
            .clayey()
            .unitWeight(kNPerM3(16.5))
            .saturatedUnitWeight(kNPerM3(16.5))
            .cohesion(kNPerM2(35))
            .nValue(4)
            .finesPercent(85)
            .plasticityIndex(32)
            .build();
    return top.layer(metres(1.5), sand("As1", 7, 22))
        .layer(metres(2), sand("As2", 13, 14))
        .layer(metres(2), sand("As3", 19, 9))
        .layer(metres(6), clay)
        .layer(metres(9), sand("As4", 38, 12))
        .layer(metres(3), sand("Ds", 50, 8).toBuilder().diluvial().build())
        .waterUnitWeight(kNPerM3(9.8))
        .build();
  }

  static Assessment assess() {
    var levee =
        LeveeShape.builder()
            .crestLevel(metres(5.5))
            .groundLevel(metres(0.5))
            .crestWidth(metres(6))
            .slopes(Slope.oneTo(3))
            .build();
    var water =
        SeismicWaterLevel.builder()
            .springHighTide(metres(1.2))
            .waveRunUp(metres(0.4))
            .tsunamiLevel(metres(2.2))
            .subsidence(metres(0.5))
            .build();
    var landside = withFoundation(SoilProfile.builder().waterTable(metres(0.5)));
    var crest =
        withFoundation(
            SoilProfile.builder().waterTable(metres(4.6)).layer(metres(5.3), sand("B", 6, 28)));

    return LeveeEarthquake.builder(levee, water)
        .shaking(LeveeShaking.of(SeismicGround.of(landside).type(), SeismicRegion.A2))
        .addBoring(LeveeBoring.fromCrest("No. 1", crest, metres(5.3)))
        .addBoring(LeveeBoring.fromGround("No. 2", landside))
        .build()
        .assess();
  }
}
