package io.kasen.sluices.loads;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;

/** Eight metres of clean sand, judged for liquefaction. */
public final class Sands {
  private Sands() {}

  /** With the water table at 1 m. */
  public static Liquefaction judged(double blows, double seismicCoefficient) {
    return judged(blows, seismicCoefficient, 1);
  }

  static Liquefaction judged(double blows, double seismicCoefficient, double waterTable) {
    Soil sand =
        Soil.named("As")
            .sandy()
            .unitWeight(kNPerM3(18))
            .nValue(blows)
            .finesPercent(5)
            .d50(millimetres(0.3))
            .d10(millimetres(0.1))
            .build();
    return Liquefaction.builder(
            SoilProfile.builder().layer(metres(8), sand).waterTable(metres(waterTable)).build())
        .method(LiquefactionMethod.HIGHWAY_BRIDGES_2017)
        .seismicCoefficient(seismicCoefficient)
        .build();
  }
}
