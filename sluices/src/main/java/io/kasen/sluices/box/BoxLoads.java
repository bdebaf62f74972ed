package io.kasen.sluices.box;

import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.Soil;
import io.kasen.sluices.loads.VehicleLoad;
import io.kasen.sluices.loads.VerticalEarthPressure;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What acts on a box, in kN and metres.
 *
 * @param groundwater its height above the underside; zero for none
 * @param head the internal water's, above the invert; zero for none
 */
record BoxLoads(
    BoxSection section,
    Soil fill,
    VerticalEarthPressure vertical,
    VehicleLoad vehicle,
    Setting<Double> atRest,
    Setting<UnitWeight> water,
    double cover,
    double leastCover,
    double groundwater,
    double head,
    Setting<Double> shearOffset,
    @Nullable BoxPrestress prestress)
    implements Serializable {

  List<Double> covers() {
    return leastCover < cover ? List.of(cover, leastCover) : List.of(cover);
  }

  /** Infinite for a uniform load. */
  double spread(double depth) {
    return vehicle.spreadAt(metres(depth)).map(Length::metres).orElse(Double.POSITIVE_INFINITY);
  }

  /** From a support's face to the section where shear is checked. */
  double shearInset(double thickness, double clearSpan) {
    return min(shearOffset.get() * thickness, clearSpan / 4);
  }

  double waterWeight() {
    return water.get().kNPerM3();
  }

  /** The water pressure at a height above the underside. */
  double porePressure(BoxCase loads, double y) {
    return loads.groundwater() ? waterWeight() * max(0, groundwater - y) : 0;
  }

  /**
   * What groundwater adds to the total vertical stress there: the water in the pores, and any over
   * the surface.
   */
  private double soaking(BoxCase loads, double y) {
    if (!loads.groundwater()) {
      return 0;
    }
    double surface = section.outerHeight().metres() + loads.cover();
    return fill.saturatedUnitWeight(water.get()).minus(fill.unitWeight()).kNPerM3()
            * max(0, min(groundwater, surface) - y)
        + waterWeight() * max(0, groundwater - surface);
  }

  /** The soil, its water and the slab itself. */
  double onTop(BoxCase loads) {
    return vertical.at(metres(loads.cover())).kNPerM2()
        + soaking(loads, section.outerHeight().metres())
        + section.concrete.get().kNPerM3() * section.top;
  }

  /** The pressure of soil, surcharge and water on a side. */
  double onSide(BoxCase loads, double y) {
    if (loads.transfer()) {
      return 0;
    }
    double total =
        fill.unitWeight().kNPerM3() * (section.outerHeight().metres() + loads.cover() - y)
            + soaking(loads, y)
            + (loads.sides() ? vehicle.surcharge().get().kNPerM2() : 0);
    return atRest.get() * (total - porePressure(loads, y)) + porePressure(loads, y);
  }

  /** The water pressure in a filled cell. */
  double inside(double y) {
    return waterWeight() * max(0, section.bottom + head - y);
  }
}
