package io.kasen.core.stability;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.stability.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.ApparentSeismicCoefficient;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * {@link KitajimaShear} where the slip planes cross layers, cohesive soil or the water table; River
 * manual Part 3, 1-2-3 3)(7)① c. The planes rise at each layer's own angles until they meet, and
 * the moment is that of the passive less the active pressure up to there.
 *
 * <p>The manual prints only the closed form, which this returns in one sand. As there, the vertical
 * stress is the mean effective unit weight times the depth. Under water an earthquake acts by the
 * apparent seismic coefficient.
 */
public final class LayeredFillShear implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-2-3 3)(7)① c");

  /**
   * A layer on one side of the water table. {@code run} is cot ζP + cot ζA, and may be infinite.
   */
  private record Band(
      Soil soil, double top, double bottom, double kh, double active, double passive, double run)
      implements Serializable {
    KitajimaShear closedForm() {
      return KitajimaShear.of(soil.frictionAngle()).withSeismicCoefficient(kh);
    }

    boolean isSameSandAs(Band other) {
      return soil.cohesion().isZero()
          && kh == other.kh
          && soil.frictionAngle().equals(other.soil.frictionAngle());
    }
  }

  /** The bands that the planes cross, from the top down, and the depth at which they meet. */
  private record Wedge(List<Band> bands, double apex, double plane) {}

  private final SoilProfile fill;
  private final List<Band> bands;

  private LayeredFillShear(SoilProfile fill, double seismicCoefficient) {
    this.fill = fill;
    bands =
        fill.splitAtWaterTable(Length.ZERO, fill.depth()).stream()
            .map(layer -> band(fill, layer, seismicCoefficient))
            .toList();
  }

  /**
   * For the soil between the walls, from the top of the fill down; the coefficient is that in air.
   */
  public static LayeredFillShear of(SoilProfile fill, double seismicCoefficient) {
    return new LayeredFillShear(
        requirePresent("the fill", fill),
        requireNonNegative("seismicCoefficient", seismicCoefficient));
  }

  private static Band band(SoilProfile fill, SoilLayer layer, double inAir) {
    Soil soil = layer.soil();
    Angle phi = soil.frictionAngle();
    double kh =
        fill.isSubmergedAt(layer.top())
            ? ApparentSeismicCoefficient.of(inAir, soil, fill.waterUnitWeight())
            : inAir;
    return new Band(
        soil,
        layer.top().metres(),
        layer.bottom().metres(),
        kh,
        Coulomb.active(phi).seismicCoefficient(kh).build().coefficient(),
        Coulomb.passive(phi).seismicCoefficient(kh).build().coefficient(),
        KitajimaShear.of(phi).withSeismicCoefficient(phi.isZero() ? 0 : kh).greatestWidthRatio());
  }

  private Wedge wedge(Length width, Length depth) {
    double left = requirePositive("the width", width).metres();
    double plane =
        requireWithin(
                "the plane's depth",
                requirePositive("the plane's depth", depth).tidy(),
                Length.ZERO,
                fill.depth().tidy())
            .metres();
    double apex = plane;
    List<Band> crossed = new ArrayList<>();
    for (int i = bands.size() - 1; i >= 0 && left > 0; i--) {
      Band band = bands.get(i);
      if (band.top < plane - 1e-9) {
        crossed.add(band);
        double rise = min(apex - band.top, left / band.run);
        left = rise < apex - band.top ? 0 : left - rise * band.run;
        apex -= rise;
      }
    }
    Collections.reverse(crossed);
    return new Wedge(crossed, apex, plane);
  }

  private UnitWeight meanWeight(Length depth) {
    return fill.effectiveOverburden(depth).dividedBy(depth);
  }

  private PressureDiagram net(Wedge wedge) {
    double weight = meanWeight(metres(wedge.plane)).kNPerM3();
    PressureDiagram.Builder passive = PressureDiagram.from(metres(wedge.apex), Pressure.ZERO);
    PressureDiagram.Builder active = PressureDiagram.from(metres(wedge.apex), Pressure.ZERO);
    for (Band band : wedge.bands) {
      double c = band.soil.cohesion().kNPerM2();
      for (double z : new double[] {max(band.top, wedge.apex), min(band.bottom, wedge.plane)}) {
        passive.to(metres(z), kNPerM2(band.passive * weight * z + 2 * c * sqrt(band.passive)));
        active.to(metres(z), kNPerM2(band.active * weight * z - 2 * c * sqrt(band.active)));
      }
    }
    return passive.build().minus(active.build().clippedAtZero()).clippedAtZero();
  }

  /**
   * M<sub>ro</sub> of a wall of this width, about the plane at this depth below the top of the
   * fill.
   */
  public LineMoment moment(Length width, Length depth) {
    return net(wedge(width, depth)).momentAbout(depth).max(LineMoment.ZERO);
  }

  /** Says where an earthquake leaves a soil no wedge, or none that the manual defines. */
  public List<Warning> warnings(Length width, Length depth) {
    List<Warning> warnings = new ArrayList<>();
    for (Band band : wedge(width, depth).bands) {
      if (Double.isInfinite(band.run)) {
        warnings.addAll(band.closedForm().warnings(0));
      } else if (band.kh > 0 && band.soil.frictionAngle().isZero()) {
        warnings.add(new Warning(WORDS.text("fill.undrained", band.soil.name()), CLAUSE));
      }
    }
    return warnings.stream().distinct().toList();
  }

  /** Writes the steps of {@link #moment}, and defines {@code M_ro} on the sheet. */
  public void explain(Length width, Length depth, Worksheet outer) {
    Wedge wedge = wedge(width, depth);
    Worksheet sheet =
        outer
            .scope()
            .let("B", width)
            .let("H_m", depth)
            .let("σ'_v", fill.effectiveOverburden(depth));
    sheet
        .step("γ_m", WORDS.text("fill.meanWeight"), RIVER_MANUAL.clause("Part 3, Eq. 1-2-13"))
        .is("σ'_v/H_m", meanWeight(depth));
    if (!wedge.bands.isEmpty()
        && wedge.bands.stream().allMatch(band -> band.isSameSandAs(wedge.bands.get(0)))) {
      sheet.step("ν", WORDS.text("fill.widthRatio"), CLAUSE).is("B/H_m", width.over(depth));
      wedge.bands.get(0).closedForm().explain(meanWeight(depth), depth, width.over(depth), sheet);
    } else {
      Table.Builder rows =
          Table.titled(WORDS.text("fill.layers"))
              .citing(CLAUSE)
              .column(WORDS.text("fill.soil"))
              .column(WORDS.text("fill.from"), "m", 3)
              .column(WORDS.text("fill.to"), "m", 3)
              .column(Text.of("kh"), "", 3)
              .column(Text.of("KP"), "", 4)
              .column(Text.of("KA"), "", 4)
              .column(WORDS.text("fill.run"), "", 4);
      for (Band band : wedge.bands) {
        rows.row(
            band.soil.name(),
            wedge.plane - min(band.bottom, wedge.plane),
            wedge.plane - max(band.top, wedge.apex),
            band.kh,
            band.passive,
            band.active,
            band.run);
      }
      sheet.table(rows.build()).table(net(wedge).table(WORDS.text("fill.net"), depth));
      sheet
          .step("y_0", WORDS.text("fill.rise"), CLAUSE)
          .fromSolver(metres(wedge.plane - wedge.apex));
      sheet.step("M_ro", WORDS.text("fill.layeredMoment"), CLAUSE).fromTable(moment(width, depth));
    }
    outer.let("M_ro", moment(width, depth));
  }

  @Override
  public String toString() {
    return "Shear resistance of " + fill;
  }
}
