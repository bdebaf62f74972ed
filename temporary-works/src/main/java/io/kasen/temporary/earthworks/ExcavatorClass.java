package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.tonnes;

import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.Power;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Volume;

/**
 * The excavators of River manual Part 2, Table 5-2-1 (ショベル系掘削機), by kind and struck bucket in
 * litres.
 */
public enum ExcavatorClass {
  BACKHOE_350(0.35, 60, 11.8, 38),
  BACKHOE_400(0.4, 64, 12.1, 40),
  BACKHOE_600(0.6, 104, 19.8, 43),
  BACKHOE_700(0.7, 116, 22.1, 51),
  DRAGLINE_600(0.6, 77, 30.2, 57),
  DRAGLINE_1200(1.2, 97, 50, 57),
  CLAMSHELL_300(0.3, 40, 10.7, 39),
  CLAMSHELL_600(0.6, 85, 19.1, 44),
  CLAMSHELL_300_WHEELED(0.3, 61, 10.6, 37);

  private final double bucket;
  private final double power;
  private final double mass;
  private final double pressure;

  ExcavatorClass(double bucket, double power, double mass, double pressure) {
    this.bucket = bucket;
    this.power = power;
    this.mass = mass;
    this.pressure = pressure;
  }

  public Volume bucket() {
    return cubicMetres(bucket);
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

  String kind() {
    return name().substring(0, name().indexOf('_'));
  }

  boolean isClamshell() {
    return kind().equals("CLAMSHELL");
  }
}
