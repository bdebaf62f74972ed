package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Measures.m2PerM;
import static io.kasen.levees.seepage.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.LineArea;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;

/** The water that a run has moved (水収支), for each metre along the levee. */
public final class WaterBalance implements Explanation {
  /** The share of the inflow that a result may miss. */
  public static final double GREATEST_ERROR = 1e-3;

  private static final long serialVersionUID = 1L;

  private final double inflow;
  private final double outflow;
  private final double gain;
  private final double error;

  private WaterBalance(double inflow, double outflow, double gain, double error) {
    this.inflow = inflow;
    this.outflow = outflow;
    this.gain = gain;
    this.error = error;
  }

  static WaterBalance of(double inflow, double outflow, double gain, double roundOff) {
    double missed = abs(inflow - outflow - gain);
    double error =
        missed <= 2 * roundOff ? 0 : missed / (inflow >= 0.1 * outflow ? inflow : outflow);
    if (!(error < GREATEST_ERROR)) {
      throw new ConvergenceException("the water balance", error, "try smaller elements");
    }
    return new WaterBalance(inflow, outflow, gain, error);
  }

  /** All that has entered; for steady flow, in one second. */
  public LineArea inflow() {
    return m2PerM(inflow);
  }

  public LineArea outflow() {
    return m2PerM(outflow);
  }

  /** How much more the ground holds than at the start. */
  public LineArea stored() {
    return m2PerM(gain);
  }

  /**
   * What the three miss, as a share of the inflow; of the outflow if the ground mainly drains, with
   * ten times as much leaving as entering. Zero if it is within round-off.
   */
  public double error() {
    return error;
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .step("V_in", WORDS.text("balance.in"), SeepageModel.CLAUSE)
        .fromSolver(Value.of(inflow, "m³/m"));
    sheet
        .step("V_out", WORDS.text("balance.out"), SeepageModel.CLAUSE)
        .fromSolver(Value.of(outflow, "m³/m"));
    sheet
        .step("ΔV", WORDS.text("balance.stored"), SeepageModel.CLAUSE)
        .fromSolver(Value.of(gain, "m³/m"));
    sheet
        .step("ε", WORDS.text("balance.error"), SeepageModel.CLAUSE)
        .fromSolver(Value.of(100 * error, "%"));
  }

  @Override
  public String toString() {
    return "in "
        + Digits.significant(inflow, 4)
        + ", out "
        + Digits.significant(outflow, 4)
        + ", stored "
        + Digits.significant(gain, 4)
        + " m³/m; error "
        + Digits.significant(100 * error, 2)
        + " %";
  }
}
