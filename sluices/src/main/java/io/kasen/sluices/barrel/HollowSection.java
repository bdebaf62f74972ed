package io.kasen.sluices.barrel;

import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.material.Concrete;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.box.BoxSection;
import java.io.Serializable;

/**
 * A box bent along its length, as reinforced concrete that takes no tension. Each slab has bars at
 * both faces; the haunches and the walls' bars are left out. In kN and metres, up from the
 * centroid.
 */
final class HollowSection implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * The stress in uncracked concrete at the centroid, and its rise per metre; compression is
   * positive.
   */
  record Plane(double centre, double gradient) implements Serializable {
    double at(double y) {
      return centre + gradient * y;
    }
  }

  final double top;
  final double bottom;

  /** The bars' levels, from the bottom. */
  final double[] rows;

  final double rowArea;
  private final double[] edges;
  private final double[] widths;

  HollowSection(BoxSection box, SlabMaterials materials, SlabBars bars) {
    bottom = -box.centroidHeight().metres();
    top = bottom + box.outerHeight().metres();
    edges =
        new double[] {
          bottom, bottom + box.bottomSlab().metres(), top - box.topSlab().metres(), top
        };
    double width = box.outerWidth().metres();
    widths = new double[] {width, web(box).metres(), width};
    double cover = materials.cover().metres();
    rows =
        new double[] {
          bottom + materials.groundCover().metres(), edges[1] - cover, edges[2] + cover, top - cover
        };
    if (rows[0] > rows[1] + 1e-9 || rows[2] > rows[3] + 1e-9) {
      throw InvalidInputException.of(
          "the cover",
          materials.cover().max(materials.groundCover()),
          "small enough to leave room for two layers of bars in each slab");
    }
    rowArea = bars.area().m2PerM() * width;
  }

  /** All the walls together. */
  static Length web(BoxSection box) {
    return box.sideWall().times(2).plus(box.middleWall().times(box.cells() - 1));
  }

  /** The stresses under a compression and a sagging moment. */
  Plane under(double compression, double moment) {
    double depth = top - bottom;
    double size = Math.hypot(compression, moment / depth);
    if (size == 0) {
      return new Plane(0, 0);
    }
    // The resultant turns steadily with the strain, and stays within a right angle of it.
    double aim = Math.atan2(moment / depth, compression);
    double angle =
        Roots.between(
            "the neutral axis of the box",
            trial -> {
              double[] forces = forces(new Plane(Math.cos(trial), Math.sin(trial) / depth));
              return Math.cos(aim) * forces[1] / depth - Math.sin(aim) * forces[0];
            },
            aim - Math.PI / 2,
            aim + Math.PI / 2);
    double[] unit = forces(new Plane(Math.cos(angle), Math.sin(angle) / depth));
    double scale = size / Math.hypot(unit[0], unit[1] / depth);
    return new Plane(scale * Math.cos(angle), scale * Math.sin(angle) / depth);
  }

  private double[] forces(Plane plane) {
    double force = 0;
    double moment = 0;
    for (double y : rows) {
      force += Concrete.MODULAR_RATIO * rowArea * plane.at(y);
      moment += Concrete.MODULAR_RATIO * rowArea * plane.at(y) * y;
    }
    for (int i = 0; i < widths.length; i++) {
      double from = edges[i];
      double to = edges[i + 1];
      if (plane.at(from) > 0 || plane.at(to) > 0) {
        from = plane.at(from) < 0 ? -plane.centre / plane.gradient : from;
        to = plane.at(to) < 0 ? -plane.centre / plane.gradient : to;
        double middle = (from + to) / 2;
        double area = widths[i] * (to - from);
        force += area * plane.at(middle);
        moment +=
            area * (plane.at(middle) * middle + plane.gradient * (to - from) * (to - from) / 12);
      }
    }
    return new double[] {force, moment};
  }

  double concrete(Plane plane) {
    return max(0, max(plane.at(top), plane.at(bottom)));
  }

  double steel(Plane plane) {
    return Concrete.MODULAR_RATIO * max(0, -min(plane.at(rows[0]), plane.at(rows[3])));
  }
}
