package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.tonnes;

import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.Power;
import io.kasen.core.quantity.Pressure;

/**
 * The bulldozers of River manual Part 2, Table 5-2-4, by nominal tonnes. Their blades give the
 * table's capacities.
 */
public enum BulldozerClass {
  STANDARD_3(29, 3.9, 2.17, 0.59, 38),
  STANDARD_6(56, 7.1, 2.44, 0.85, 43),
  STANDARD_9(71, 9, 2.74, 0.98, 40),
  STANDARD_11(82, 10.8, 3.05, 1.06, 42),
  STANDARD_15(112, 15.6, 3.28, 1.2, 49),
  STANDARD_18(140, 19.6, 3.42, 1.23, 70),
  STANDARD_21(179, 27.7, 3.72, 1.44, 79),
  STANDARD_32(231, 39.5, 3.96, 1.72, 108),
  SWAMP_3_5(29, 4.3, 2.56, 0.59, 24),
  SWAMP_7(56, 7.6, 2.88, 0.79, 28),
  SWAMP_10(71, 9.4, 3.33, 0.91, 27),
  SWAMP_13(82, 11.2, 3.05, 1.06, 28),
  SWAMP_16(112, 16.9, 3.86, 1.16, 30);

  private final double power;
  private final double mass;
  private final double length;
  private final double height;
  private final double pressure;

  BulldozerClass(double power, double mass, double length, double height, double pressure) {
    this.power = power;
    this.mass = mass;
    this.length = length;
    this.height = height;
    this.pressure = pressure;
  }

  public BulldozerBlade blade() {
    return BulldozerBlade.of(metres(length), metres(height));
  }

  public Power power() {
    return Power.kW(power);
  }

  public Mass mass() {
    return tonnes(mass);
  }

  public Pressure groundPressure() {
    return kNPerM2(pressure);
  }
}
