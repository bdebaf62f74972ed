package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.soil.settlement.Words.WORDS;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Compressibility;
import io.kasen.core.quantity.roots.Roots;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** How far a soil compresses between two effective pressures, which are in kN/m². */
sealed interface CompressionLaw extends Serializable {
  double strain(double from, double to);

  /** Defines the constants on a sheet that has p_0 and Δp, and returns the strain's formula. */
  String formula(double from, double to, Text soil, Worksheet sheet);

  /** Lists the constants. */
  void list(Text soil, Worksheet sheet);

  /** The pressure at which this share of the compression between two pressures is done. */
  default double partWay(double from, double to, double share) {
    double whole = strain(from, to);
    return whole <= 0 || share == 1
        ? to
        : Roots.between(
            "the present effective pressure", p -> strain(from, p) - share * whole, from, to);
  }

  record Linear(Compressibility mv) implements CompressionLaw {
    @Override
    public double strain(double from, double to) {
      return mv.m2PerKN() * (to - from);
    }

    @Override
    public String formula(double from, double to, Text soil, Worksheet sheet) {
      sheet.let("m_v", mv);
      return "m_v*Δp";
    }

    @Override
    public void list(Text soil, Worksheet sheet) {
      sheet.input("m_v", WORDS.text("mv", soil), mv);
    }
  }

  /** A yield stress of zero means normally consolidated. */
  record Indices(double compression, double voidRatio, double swelling, double yieldStress)
      implements CompressionLaw {
    @Override
    public double strain(double from, double to) {
      double knee = max(from, min(to, yieldStress));
      return (swelling * Math.log10(knee / from) + compression * Math.log10(to / knee))
          / (1 + voidRatio);
    }

    @Override
    public String formula(double from, double to, Text soil, Worksheet sheet) {
      sheet
          .let("C_c", compression)
          .let("e_0", voidRatio)
          .let("C_s", swelling)
          .let("p_c", kNPerM2(yieldStress));
      return from < yieldStress && to > yieldStress
          ? "(C_s*log10(p_c/p_0) + C_c*log10((p_0 + Δp)/p_c))/(1 + e_0)"
          : (from < yieldStress ? "C_s" : "C_c") + "/(1 + e_0)*log10((p_0 + Δp)/p_0)";
    }

    @Override
    public void list(Text soil, Worksheet sheet) {
      sheet
          .input("C_c", WORDS.text("cc", soil), compression)
          .input("e_0", WORDS.text("e0", soil), voidRatio);
      if (yieldStress > 0) {
        sheet
            .input("C_s", WORDS.text("cs", soil), swelling)
            .input("p_c", WORDS.text("pc", soil), kNPerM2(yieldStress));
      }
    }
  }

  /** Straight between its points on a logarithmic scale of pressure, and beyond its ends. */
  record Curve(List<Double> pressures, List<Double> voidRatios) implements CompressionLaw {
    double voidRatio(double pressure) {
      int i = 1;
      while (i + 1 < pressures.size() && pressures.get(i) < pressure) {
        i++;
      }
      double share =
          log(pressure / pressures.get(i - 1)) / log(pressures.get(i) / pressures.get(i - 1));
      return max(0, voidRatios.get(i - 1) + share * (voidRatios.get(i) - voidRatios.get(i - 1)));
    }

    boolean covers(double from, double to) {
      return from >= pressures.get(0) && to <= pressures.get(pressures.size() - 1);
    }

    @Override
    public double strain(double from, double to) {
      return (voidRatio(from) - voidRatio(to)) / (1 + voidRatio(from));
    }

    @Override
    public String formula(double from, double to, Text soil, Worksheet sheet) {
      sheet.step("e_0", WORDS.text("e0", soil), Consolidation.CLAUSE).fromTable(voidRatio(from));
      sheet.step("e_1", WORDS.text("e1", soil), Consolidation.CLAUSE).fromTable(voidRatio(to));
      return "(e_0 - e_1)/(1 + e_0)";
    }

    @Override
    public void list(Text soil, Worksheet sheet) {
      Table.Builder table =
          Table.titled(WORDS.text("curve", soil))
              .column(Text.of("p"), "kN/m²", 1)
              .column(Text.of("e"), "", 3);
      IntStream.range(0, pressures.size())
          .forEach(i -> table.row(pressures.get(i), voidRatios.get(i)));
      sheet.table(table.build());
    }
  }
}
