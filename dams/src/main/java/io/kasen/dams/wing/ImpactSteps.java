package io.kasen.dams.wing;

import static io.kasen.dams.wing.Words.WORDS;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Value;
import io.kasen.dams.debris.planning.DebrisPlanning;
import java.util.List;
import java.util.stream.IntStream;

/** Writes out a {@link DebrisImpact}, beside the guideline's fluid force. */
final class ImpactSteps {
  private static final Standard PAPER = DebrisImpact.PAPER;
  private static final int LEVELS = 50;

  private ImpactSteps() {}

  static Worksheet defineOn(DebrisImpact impact, Worksheet sheet) {
    return sheet
        .let("h", impact.flow().depth())
        .let("U", impact.flow().velocity())
        .let("γ_d", impact.flow().unitWeight())
        .let("g", DebrisPlanning.GRAVITY)
        .let("ρ", Value.of(impact.density(), "t/m³"))
        .let("Δt", impact.relaxation.get())
        .let("C_L", impact.waveSpeed.get())
        .let("F_m", impact.shape.get().mean())
        .let("F_1", impact.shape.get().firstMoment())
        .let("k", impact.staticFactor())
        .let("p_i", impact.incompressible().mean())
        .let("p_c", impact.compressible().mean());
  }

  static void write(DebrisImpact impact, Worksheet sheet) {
    ImpactShape shape = impact.shape.get();
    Text how = WORDS.text(impact.equivalence.get().name());
    sheet.note(WORDS.text("research"));
    if (impact.test != null) {
      sheet.include(impact.test);
    }
    defineOn(impact, sheet)
        .input("Δt", WORDS.text("relaxation"), impact.relaxation)
        .input("C_L", WORDS.text("waveSpeed"), impact.waveSpeed)
        .input(
            "",
            WORDS.text("shape"),
            impact.shape.isDefault()
                ? Setting.byDefault(shape.name(), PAPER.clause("(2.8)"))
                : Setting.given(shape.name()))
        .input(
            "",
            WORDS.text("equivalence"),
            impact.equivalence.isDefault()
                ? Setting.byDefault(how, PAPER.clause("3.1"))
                : Setting.given(how));
    sheet
        .step("ρ", WORDS.text("density"), PAPER.clause("2.3"))
        .is("γ_d/g", Value.of(impact.density(), "t/m³"));
    sheet
        .step(
            "U_c",
            impact.isCompressible() ? WORDS.text("isCompressible") : WORDS.text("isIncompressible"),
            PAPER.clause("2.3"))
        .is("C_L/4", impact.waveSpeed.get().dividedBy(4));
    sheet.step("F_m", WORDS.text("shapeMean"), PAPER.clause("(2.8)")).fromSolver(shape.mean());
    sheet
        .step("F_1", WORDS.text("shapeMoment"), PAPER.clause("(2.8)"))
        .fromSolver(shape.firstMoment());
    sheet
        .step("p_i", WORDS.text("meanIncompressible"), PAPER.clause("(2.9)"))
        .is("ρ*U*h*F_m/Δt", impact.incompressible().mean());
    sheet
        .step("p_c", WORDS.text("meanCompressible"), PAPER.clause("(2.14)"))
        .is("ρ*C_L*U", impact.compressible().mean());
    sheet
        .step("k", WORDS.text("staticFactor"), PAPER.clause("(3.1)"))
        .is(
            impact.equivalence.get() == ImpactEquivalence.TENTH ? "1/10" : "10*Δt",
            impact.staticFactor());
    sheet.table(comparison(impact)).figure(diagrams(impact));
  }

  private static Table comparison(DebrisImpact impact) {
    Length depth = impact.flow().depth();
    LineLoad fluid = impact.flow().fluidForce();
    Table.Builder table =
        Table.titled(WORDS.text("comparison"))
            .citing(PAPER.clause("2.3"))
            .column(WORDS.text("load"))
            .column(WORDS.text("meanPressure"), "kN/m²", 1)
            .column(WORDS.text("force"), "kN/m", 1)
            .column(WORDS.text("bedMoment"), "kN·m/m", 1)
            .column(WORDS.text("overFluid"), "", 2)
            .row(
                WORDS.text("guidelineForce"),
                fluid.dividedBy(depth),
                fluid,
                fluid.times(depth.dividedBy(2)),
                1.0);
    for (boolean asStatic : new boolean[] {true, false}) {
      for (boolean compressible : new boolean[] {false, true}) {
        ImpactPressure pressure = impact.pressure(compressible, asStatic);
        table.row(
            name(compressible, asStatic),
            pressure.mean(),
            pressure.horizontal(),
            pressure.moment(),
            pressure.horizontal().over(fluid));
      }
    }
    return table.build();
  }

  private static Text name(boolean compressible, boolean asStatic) {
    return WORDS.text(
        asStatic ? "asStatic" : "asPeak",
        compressible ? WORDS.text("compressible") : WORDS.text("incompressible"));
  }

  private static Figure diagrams(DebrisImpact impact) {
    Length depth = impact.flow().depth();
    Figure.Builder chart =
        Figure.chart(
            WORDS.text("diagrams"),
            Figure.Axis.of(WORDS.text("pressure"), "kN/m²"),
            Figure.Axis.of(WORDS.text("aboveBed"), "m"));
    double fluid = impact.flow().fluidForce().dividedBy(depth).kNPerM2();
    chart
        .area(
            new double[] {0, fluid, fluid, 0},
            new double[] {0, 0, depth.metres(), depth.metres()},
            Pen.DIAGRAM)
        .legend(WORDS.text("guidelineForce"));
    // The paper's series is infinite at the bed, so the lines start just above it.
    List<Length> levels =
        IntStream.rangeClosed(1, LEVELS).mapToObj(i -> depth.times((double) i / LEVELS)).toList();
    for (boolean compressible : new boolean[] {false, true}) {
      ImpactPressure pressure = impact.pressure(compressible, true);
      chart
          .line(
              levels.stream().mapToDouble(level -> pressure.at(level).kNPerM2()).toArray(),
              levels.stream().mapToDouble(Length::metres).toArray(),
              compressible == impact.isCompressible() ? Pen.EMPHASIS : Pen.DASHED)
          .legend(name(compressible, true));
    }
    return chart.build();
  }
}
