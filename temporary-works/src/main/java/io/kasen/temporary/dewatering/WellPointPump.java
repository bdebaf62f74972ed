package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Power;

/**
 * The usual discharge pumps of a well-point plant; River manual Part 3, Table 1-3-6. Each works
 * beside a vacuum pump.
 */
public enum WellPointPump {
  /** 125 mm bore. */
  CENTRIFUGAL_125(1.5, 18, 7.5),
  /** 150 mm bore. */
  CENTRIFUGAL_150(2.5, 18, 11),
  /** 80 mm bore, five stages. */
  TURBINE_80(0.5, 70, 11);

  private final double flow;
  private final double head;
  private final double power;

  WellPointPump(double flow, double head, double power) {
    this.flow = flow;
    this.head = head;
    this.power = power;
  }

  public Discharge ratedDischarge() {
    return m3PerS(flow / 60);
  }

  public Length greatestHead() {
    return metres(head);
  }

  public Power power() {
    return Power.kW(power);
  }
}
