package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.ApparentSeismicCoefficient;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.EarthPressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The pressure diagrams that a double wall is built from. */
final class Diagrams {
  /** Below the ground, an earthquake's effect ends at this depth. */
  static final double QUIET_DEPTH = 10;

  private static final int CHORDS = 12;

  private Diagrams() {}

  static double effectiveWeight(SoilProfile ground, SoilLayer layer) {
    return (ground.isSubmergedAt(layer.top())
            ? layer.soil().submergedUnitWeight(ground.waterUnitWeight())
            : layer.soil().unitWeight())
        .kNPerM3();
  }

  static double totalWeight(SoilProfile ground, SoilLayer layer) {
    return effectiveWeight(ground, layer)
        + (ground.isSubmergedAt(layer.top()) ? ground.waterUnitWeight().kNPerM3() : 0);
  }

  private static double shaking(SoilProfile ground, SoilLayer layer, double kh) {
    return ground.isSubmergedAt(layer.top())
        ? ApparentSeismicCoefficient.of(kh, layer.soil(), ground.waterUnitWeight())
        : kh;
  }

  static Coulomb passive(SoilProfile ground, SoilLayer layer, double kh) {
    return Coulomb.passive(layer.soil().frictionAngle())
        .seismicCoefficient(shaking(ground, layer, kh))
        .build();
  }

  /** K0, which this chapter takes as 0.5 for any clay. */
  static double atRest(Soil soil) {
    return soil.isClayey() ? 0.5 : 1 - soil.frictionAngle().sin();
  }

  /** The vertical stress under a surcharge, from each layer's unit weight. */
  static PressureDiagram stress(
      SoilProfile ground, Pressure surcharge, ToDoubleFunction<SoilLayer> weight) {
    Pressure stress = surcharge;
    PressureDiagram.Builder corners = PressureDiagram.from(Length.ZERO, stress);
    for (SoilLayer layer : ground.splitAtWaterTable(Length.ZERO, ground.depth())) {
      stress = stress.plus(kNPerM3(weight.applyAsDouble(layer)).times(layer.thickness()));
      corners.to(layer.bottom(), stress);
    }
    return corners.build();
  }

  static PressureDiagram effectiveStress(SoilProfile ground, Pressure surcharge) {
    return stress(ground, surcharge, layer -> effectiveWeight(ground, layer));
  }

  /**
   * A diagram times a factor for each layer, or each part of one on either side of the water table.
   */
  static PressureDiagram scaled(
      PressureDiagram diagram, SoilProfile ground, ToDoubleFunction<SoilLayer> factor) {
    return join(
        ground.splitAtWaterTable(Length.ZERO, ground.depth()).stream()
            .map(
                layer ->
                    diagram.between(layer.top(), layer.bottom()).times(factor.applyAsDouble(layer)))
            .toList());
  }

  /** One diagram of parts that follow each other down, with zero in any gap. */
  static PressureDiagram join(List<PressureDiagram> parts) {
    List<PressureDiagram.Trapezoid> all =
        parts.stream().flatMap(part -> part.trapezoids().stream()).toList();
    if (all.isEmpty()) {
      return PressureDiagram.NONE;
    }
    PressureDiagram.Builder corners = PressureDiagram.from(all.get(0).top(), Pressure.ZERO);
    for (PressureDiagram.Trapezoid piece : all) {
      corners
          .to(piece.top(), Pressure.ZERO)
          .to(piece.top(), piece.atTop())
          .to(piece.bottom(), piece.atBottom())
          .to(piece.bottom(), Pressure.ZERO);
    }
    return corners.build();
  }

  /**
   * Eq. 1-2-1, with the rule for clay in an earthquake: a straight line from its value at the
   * ground to its static value 10 m down, which never falls, and the static value below.
   */
  static PressureDiagram active(SoilProfile soils, Pressure surcharge, double kh, Length ground) {
    PressureDiagram still = EarthPressure.active(soils).surcharge(surcharge).build().diagram();
    if (kh == 0) {
      return still;
    }
    PressureDiagram shaken =
        EarthPressure.active(soils).surcharge(surcharge).seismicCoefficient(kh).build().diagram();
    List<SoilLayer> layers = soils.splitAtWaterTable(Length.ZERO, soils.depth());
    Length quiet = ground.plus(metres(QUIET_DEPTH));
    double upper = soils.effectiveOverburden(ground).plus(surcharge).kNPerM2();
    double lower =
        soils.effectiveOverburden(quiet.min(soils.depth())).plus(surcharge).kNPerM2()
            + effectiveWeight(soils, layers.get(layers.size() - 1))
                * max(0, quiet.minus(soils.depth()).metres());
    return join(
        layers.stream()
            .map(
                layer -> {
                  PressureDiagram own = shaken;
                  if (layer.soil().isClayey() && layer.middle().isGreaterThan(ground)) {
                    Pressure top = intensity(layer.soil(), shaking(soils, layer, kh), upper);
                    own =
                        PressureDiagram.from(ground, top)
                            .to(quiet, top.max(intensity(layer.soil(), 0, lower)))
                            .build()
                            .atLeast(still.between(layer.top(), layer.bottom()));
                  }
                  return own.between(layer.top(), layer.bottom());
                })
            .toList());
  }

  private static Pressure intensity(Soil soil, double kh, double stress) {
    double k = Coulomb.active(soil.frictionAngle()).seismicCoefficient(kh).build().coefficient();
    return kNPerM2(max(0, k * stress - 2 * soil.cohesion().kNPerM2() * sqrt(k)));
  }

  /**
   * The pressure {@code scale·√(z − surface)} between two depths, in chords that keep its force and
   * moment.
   */
  static PressureDiagram parabola(double scale, double surface, double from, double to) {
    if (scale == 0 || to <= from) {
      return PressureDiagram.NONE;
    }
    PressureDiagram.Builder corners = PressureDiagram.from(metres(from), Pressure.ZERO);
    double first = sqrt(from - surface);
    double step = (sqrt(to - surface) - first) / CHORDS;
    for (int i = 0; i < CHORDS; i++) {
      double a = first + i * step;
      double b = a + step;
      double mean = 2.0 / 3 * (a * a + a * b + b * b) / (a + b);
      double tilt = 0.4 * step * (a * a + 3 * a * b + b * b) / ((a + b) * (a + b));
      corners
          .to(metres(surface + a * a), kNPerM2(scale * (mean - tilt)))
          .to(metres(surface + b * b), kNPerM2(scale * (mean + tilt)));
    }
    return corners.build();
  }

  static Length bottom(PressureDiagram diagram) {
    List<PressureDiagram.Trapezoid> pieces = diagram.trapezoids();
    return pieces.isEmpty() ? Length.ZERO : pieces.get(pieces.size() - 1).bottom();
  }
}
