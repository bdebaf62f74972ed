package io.kasen.dams.spillway;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.dams.spillway.Words.WORDS;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.dams.debris.planning.DebrisPlanning;
import java.io.Serializable;
import java.util.List;

/** The trapezoidal notch of a spillway (水通し断面) as a weir; Sabo guideline (2-1-23). */
public final class SpillwayNotch implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = SABO_GUIDELINE.clause("(2-1-23)");

  private final Length width;
  private final Setting<Slope> sides;
  private final Setting<Double> coefficient;

  private SpillwayNotch(Length width, Setting<Slope> sides, Setting<Double> coefficient) {
    this.width = requirePositive("the spillway's width", width);
    this.sides = sides;
    this.coefficient = coefficient;
  }

  /** A notch with this bottom width, sides at 1:0.5 and a discharge coefficient of 0.60. */
  public static SpillwayNotch of(Length width) {
    return new SpillwayNotch(
        width,
        Setting.byDefault(Slope.oneTo(0.5), SABO_GUIDELINE.clause("3.5.2")),
        Setting.byDefault(0.6, CLAUSE));
  }

  /** With another batter of the sides (袖小口勾配); 1:1.0 also serves against debris flows. */
  public SpillwayNotch withSides(Slope batter) {
    requireFinite("the run of the spillway's sides", requirePresent("sides", batter).run());
    return new SpillwayNotch(width, Setting.given(batter), coefficient);
  }

  /** With another discharge coefficient. The guideline gives 0.60 to 0.66. */
  public SpillwayNotch withCoefficient(double coefficient) {
    return new SpillwayNotch(
        width, sides, Setting.given(requirePositive("coefficient", coefficient)));
  }

  public Length width() {
    return width;
  }

  public Slope sides() {
    return sides.get();
  }

  /** The width at this height above the bottom. */
  public Length widthAt(Length depth) {
    return width.plus(requireNonNegative("depth", depth).times(2 * sides().run()));
  }

  /** The discharge at this overflow depth. */
  public Discharge discharge(Length depth) {
    double widths = 3 * width.metres() + 2 * widthAt(depth).metres();
    return m3PerS(
        2.0
            / 15
            * coefficient.get()
            * sqrt(2 * DebrisPlanning.GRAVITY.mPerS2())
            * widths
            * pow(depth.metres(), 1.5));
  }

  /** The overflow depth (越流水深) at this discharge, unrounded. */
  public Length overflowDepth(Discharge discharge) {
    double q = requireNonNegative("discharge", discharge).m3PerS();
    return metres(Roots.above("The overflow depth", h -> discharge(metres(h)).m3PerS() - q, 0));
  }

  /** A warning if the coefficient is outside the guideline's range. */
  public List<Warning> warnings() {
    return Warning.ifOutside(
        WORDS.text("coefficient"), coefficient.get(), Interval.of(0.6, 0.66), CLAUSE);
  }

  /** The notch up to this height, with its bottom centred on the origin. */
  ChannelSection section(Length height) {
    double bottom = width.metres() / 2;
    double top = widthAt(height).metres() / 2;
    return ChannelSection.of(
        Point.listOfMetres(-top, height.metres(), -bottom, 0, bottom, 0, top, height.metres()));
  }

  /** Defines {@code h_0}, the depth at this discharge, and shows that it passes it. */
  void explainDepth(Discharge discharge, Worksheet sheet) {
    Length depth = overflowDepth(discharge);
    sheet
        .input("B_1", WORDS.text("width"), width)
        .input("m_2", WORDS.text("sideSlope"), sides)
        .let("m_2", sides().run())
        .input("C", WORDS.text("coefficient"), coefficient)
        .let("g", DebrisPlanning.GRAVITY);
    sheet.step("h_0", WORDS.text("exactDepth"), CLAUSE).fromSolver(depth);
    sheet.step("B_2", WORDS.text("surfaceWidth"), CLAUSE).is("B_1 + 2*m_2*h_0", widthAt(depth));
    sheet
        .step("Q", WORDS.text("discharge"), CLAUSE)
        .is("2/15*C*sqrt(2*g)*(3*B_1 + 2*B_2)*h_0^(3/2)", discharge);
  }

  @Override
  public String toString() {
    return "Notch " + width + " wide, sides " + sides();
  }
}
