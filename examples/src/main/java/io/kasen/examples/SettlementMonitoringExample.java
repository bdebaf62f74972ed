package io.kasen.examples;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.sluices.monitoring.FillControl;
import io.kasen.sluices.monitoring.HyperbolicForecast;

/**
 * A fill on soft ground, watched while it rises, and the settlement to come. The readings are made
 * up.
 */
final class SettlementMonitoringExample {
  /** The day, the settlement in mm, the load in kN/m² and the toe's displacement in mm. */
  private static final double[][] READINGS = {
    {0, 0, 0, 0},
    {10, 32, 19, 6},
    {20, 68, 38, 14},
    {30, 108, 57, 25},
    {40, 152, 76, 40},
    {50, 200, 95, 61},
    {55, 212, 95, 64},
    {60, 222, 95, 66},
    {65, 232, 95, 67},
    {70, 240, 95, 68},
    {75, 247, 95, 69},
    {80, 253, 95, 69},
    {90, 264, 95, 70},
    {100, 274, 95, 71},
    {110, 281, 95, 71},
    {120, 287, 95, 72},
    {130, 292, 95, 72},
    {140, 297, 95, 72},
    {170, 306, 95, 73}
  };

  private SettlementMonitoringExample() {}

  static Assessment assess() {
    var control = FillControl.builder().slopeLimits(0.7, days(20), 0.5);
    var forecast = HyperbolicForecast.builder().constantLoadFrom(days(50));
    for (double[] row : READINGS) {
      control.addReading(days(row[0]), millimetres(row[1]), kNPerM2(row[2]), millimetres(row[3]));
      forecast.addReading(days(row[0]), millimetres(row[1]));
    }
    return control
        .build()
        .assess()
        .and(forecast.build().assess(centimetres(40)))
        .named(Text.of("Monitoring of a fill").orInJapanese("盛土の動態観測"));
  }
}
