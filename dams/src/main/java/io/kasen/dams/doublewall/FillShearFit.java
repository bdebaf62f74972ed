package io.kasen.dams.doublewall;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.dams.doublewall.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The least-squares {@link FillShearCurve} of a shear-frame test, with neither coefficient
 * negative.
 */
public final class FillShearFit implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause REDUCTION = FillShear.PAPER.clause("Eq. (8)");
  private static final Clause FIT = FillShear.PAPER.clause("Eq. (9)");

  private final ShearFrame frame;
  private final WallFill fill;
  private final List<ShearReading> readings;
  private final double[] strains;
  private final double[] measured;
  private final FillShearCurve curve;

  FillShearFit(ShearFrame frame, WallFill fill, List<ShearReading> readings) {
    this.frame = frame;
    this.fill = fill;
    this.readings = readings;
    strains =
        readings.stream()
            .mapToDouble(
                r ->
                    requireWithin(
                            "a reading's displacement",
                            r.displacement(),
                            Length.ZERO,
                            frame.height())
                        .over(frame.height()))
            .toArray();
    measured = readings.stream().mapToDouble(r -> frame.coefficient(fill, r.load())).toArray();
    double linear = sum(i -> strains[i] * strains[i]);
    double mixed = sum(i -> pow(strains[i], 1.2));
    double power = sum(i -> pow(strains[i], 0.4));
    double onLinear = sum(i -> measured[i] * strains[i]);
    double onPower = sum(i -> measured[i] * pow(strains[i], 0.2));
    double determinant = linear * power - mixed * mixed;
    if (!(determinant > 1e-10 * linear * power)) {
      throw new InvalidInputException(
          "the readings need at least two different displacements above 0");
    }
    double a = (onLinear * power - onPower * mixed) / determinant;
    double b = (onPower * linear - onLinear * mixed) / determinant;
    FillShearCurve straight = new FillShearCurve(max(0, onLinear / linear), 0);
    FillShearCurve bent = new FillShearCurve(0, max(0, onPower / power));
    curve =
        a >= 0 && b >= 0
            ? new FillShearCurve(a, b)
            : error(straight) < error(bent) ? straight : bent;
  }

  private double sum(IntToDoubleFunction term) {
    return IntStream.range(0, strains.length).mapToDouble(term).sum();
  }

  private double error(FillShearCurve trial) {
    return sqrt(sum(i -> pow(trial.at(strains[i]) - measured[i], 2)) / strains.length);
  }

  public FillShearCurve curve() {
    return curve;
  }

  /** The root-mean-square difference in R between the curve and the readings. */
  public double rmsError() {
    return error(curve);
  }

  /** The strain that the test reached. */
  public double greatestStrain() {
    return Digits.tidy(Arrays.stream(strains).max().orElseThrow());
  }

  /**
   * The curve holds only for a fill as dense as the tested one, and cannot follow one that softens.
   */
  List<Warning> warningsFor(WallFill designed) {
    List<Warning> all = new ArrayList<>();
    if ((designed.hasVoidRatio() && fill.hasVoidRatio())
        ? designed.voidRatio() > fill.voidRatio()
        : designed.unitWeight().isLessThan(fill.unitWeight())) {
      all.add(new Warning(WORDS.text("looser"), FIT));
    }
    int last =
        IntStream.range(0, strains.length)
            .reduce((i, j) -> strains[j] >= strains[i] ? j : i)
            .orElseThrow();
    if (Arrays.stream(measured).anyMatch(r -> r > measured[last])) {
      all.add(new Warning(WORDS.text("softens"), FIT));
    }
    return all;
  }

  @Override
  public void explain(Worksheet outer) {
    Worksheet sheet = outer.section(WORDS.text("test"));
    fill.explain(sheet);
    sheet
        .input("B_f", WORDS.text("frameWidth"), frame.width())
        .input("h_1", WORDS.text("loadHeight"), frame.height())
        .input("h_2", WORDS.text("fillHeight"), frame.fillHeight())
        .input("w_f", WORDS.text("frameDepth"), frame.depth());
    sheet
        .step("P_1", WORDS.text("unitLoad"), REDUCTION)
        .is("ρ*h_2^3*tan(φ)*w_f/h_1*(2 + max(1, min(B_f/h_2, 2)))/3", frame.load(fill, 1));
    Table.Builder table =
        Table.titled(WORDS.text("readings"))
            .citing(REDUCTION)
            .column(WORDS.text("displacement"), "mm", 1)
            .column(WORDS.text("load"), "kN", 3)
            .column(WORDS.text("strain"), "", 4)
            .column(WORDS.text("measured"), "", 3)
            .column(WORDS.text("fitted"), "", 3);
    Figure.Builder chart =
        Figure.chart(
            WORDS.text("test"),
            Figure.Axis.of(WORDS.text("strain"), ""),
            Figure.Axis.of(WORDS.text("coefficient"), ""));
    for (int i = 0; i < strains.length; i++) {
      table.row(
          readings.get(i).displacement(),
          readings.get(i).load(),
          strains[i],
          measured[i],
          curve.at(strains[i]));
      chart.dot(strains[i], measured[i], Text.of(""));
    }
    double[] along = DoubleWallSteps.strainsTo(greatestStrain());
    sheet
        .table(table.build())
        .figure(
            chart
                .line(along, Arrays.stream(along).map(curve::at).toArray(), Pen.SOLID)
                .legend(WORDS.text("fitted"))
                .build());
    sheet.step("a", WORDS.text("a"), FIT).fromSolver(curve.a());
    sheet.step("b", WORDS.text("b"), FIT).fromSolver(curve.b());
    sheet.step("s", WORDS.text("rms"), FIT).fromSolver(rmsError());
  }

  @Override
  public String toString() {
    return "R = "
        + Value.of(curve.a())
        + " γ + "
        + Value.of(curve.b())
        + " γ^0.2, off by "
        + Value.of(rmsError());
  }
}
