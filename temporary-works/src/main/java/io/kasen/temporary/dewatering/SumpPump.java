package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Power;

/**
 * A submersible site pump (工事用水中ポンプ); River manual Part 3, Table 1-3-2. The rated point is the same
 * at 50 and 60 Hz. A name gives the bore in millimetres and the rated head in metres.
 */
public enum SumpPump {
  BORE_50_HEAD_8(50, 8.6, 0.2, 0.75, 15, 0.32, 16, 0.32),
  BORE_50_HEAD_15(50, 15, 0.2, 1.5, 20, 0.42, 21, 0.42),
  BORE_50_HEAD_20(50, 20, 0.2, 2.2, 24, 0.53, 26, 0.5),
  BORE_80_HEAD_18(80, 18, 0.5, 3.7, 26, 0.83, 28.3, 0.8),
  BORE_80_HEAD_26(80, 26, 0.5, 5.5, 34, 0.9, 37, 0.86),
  BORE_100_HEAD_15(100, 15, 1, 5.5, 20, 2, 20, 2),
  BORE_150_HEAD_10(150, 10, 2, 7.5, 20, 2.8, 22, 3.2),
  BORE_150_HEAD_15(150, 15, 2, 11, 25, 3.8, 27, 3.7),
  BORE_200_HEAD_10(200, 10, 4, 11, 18, 5.2, 18, 5),
  BORE_200_HEAD_20(200, 20, 4, 22, 34, 5.2, 35, 5.2);

  private final double bore;
  private final double head;
  private final double flow;
  private final double power;
  private final double head50;
  private final double flow50;
  private final double head60;
  private final double flow60;

  SumpPump(
      double bore,
      double head,
      double flow,
      double power,
      double head50,
      double flow50,
      double head60,
      double flow60) {
    this.bore = bore;
    this.head = head;
    this.flow = flow;
    this.power = power;
    this.head50 = head50;
    this.flow50 = flow50;
    this.head60 = head60;
    this.flow60 = flow60;
  }

  public Length bore() {
    return millimetres(bore);
  }

  /** The total head (全揚程) at the rated discharge. */
  public Length ratedHead() {
    return metres(head);
  }

  public Discharge ratedDischarge() {
    return m3PerS(flow / 60);
  }

  /** The motor's output. */
  public Power power() {
    return Power.kW(power);
  }

  /** The head at no flow (最高揚程), on a supply of 50 or 60 Hz. */
  public Length greatestHead(int hertz) {
    return metres(isFifty(hertz) ? head50 : head60);
  }

  /** The flow at the least head (最大吐出量), on a supply of 50 or 60 Hz. */
  public Discharge greatestDischarge(int hertz) {
    return m3PerS((isFifty(hertz) ? flow50 : flow60) / 60);
  }

  private static boolean isFifty(int hertz) {
    if (hertz != 50 && hertz != 60) {
      throw InvalidInputException.of("the supply frequency in Hz", hertz, "50 or 60");
    }
    return hertz == 50;
  }
}
