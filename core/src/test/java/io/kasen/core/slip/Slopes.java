package io.kasen.core.slip;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** The published sections, and random ones. */
final class Slopes {
  static final double FOOT = 0.3048;
  static final double PCF = 0.157087464;

  static final GroundSection ACADS =
      GroundSection.of(
          soil(3, 19.6, 20), Polyline.ofMetres(20, 25, 30, 25, 50, 35, 70, 35), metres(20));
  static final GroundSection ARAI =
      GroundSection.of(
          soil(41.65, 15, 18.82), Polyline.ofMetres(0, 15, 18, 15, 48, 35, 66, 35), metres(0));
  static final GroundSection FREDLUND =
      GroundSection.of(
          soil(600 * PCF * FOOT, 20, 120 * PCF), feet(0, 60, 60, 60, 140, 20, 180, 20), metres(0));

  private Slopes() {}

  static Soil soil(double cohesion, double friction, double weight) {
    return Soil.named("c" + Math.round(cohesion))
        .cohesion(kNPerM2(cohesion))
        .frictionAngle(degrees(friction))
        .unitWeight(kNPerM3(weight))
        .saturatedUnitWeight(kNPerM3(weight))
        .build();
  }

  static Polyline feet(double... coordinates) {
    return Polyline.ofMetres(Arrays.stream(coordinates).map(value -> value * FOOT).toArray());
  }

  /**
   * A bermed slope on three strata, of which the middle may be a thin weak seam, with water, a load
   * and perhaps a step and an earthquake. It can be mirrored, shifted, and given with a split
   * layer.
   */
  record Site(long seed, int hand, double shiftX, double shiftY, boolean split) {
    static Site of(long seed) {
      return new Site(seed, 1, 0, 0, false);
    }

    Length x(double x) {
      return metres(hand * x + shiftX);
    }

    Point point(double x, double y) {
      return Point.of(x(x), metres(y + shiftY));
    }

    Polyline line(double... coordinates) {
      return Polyline.of(
          IntStream.range(0, coordinates.length / 2)
              .mapToObj(i -> point(coordinates[2 * i], coordinates[2 * i + 1]))
              .toList());
    }

    SlipModel model() {
      Random random = new Random(seed);
      double berm = random.nextDouble(2, 4);
      double crest = berm + random.nextDouble(2, 5);
      double first = random.nextInt(4) == 0 ? 0 : berm * random.nextDouble(1, 2.5);
      double second = first + random.nextDouble(1, 5);
      double top = second + (crest - berm) * random.nextDouble(1, 2.5);
      double seam = -random.nextDouble(1, 5);
      double dip = random.nextDouble(-0.9, 0.9);
      double thickness = random.nextBoolean() ? 0.3 : 3;
      Soil upper = soil(random.nextDouble(5, 25), random.nextDouble(0, 30), 17);
      GroundSection.Builder section =
          GroundSection.builder()
              .layer(
                  soil(random.nextDouble(3, 20), random.nextDouble(15, 35), 19),
                  line(0, 0, first, berm, second, berm, top, crest, 60, crest))
              .layer(upper, line(-30, 0, 60, 0));
      if (split) {
        section.layer(upper, line(-30, -0.05, 7.3, -0.09, 60, -0.02));
      }
      section
          .layer(soil(random.nextDouble(8, 30), 0, 15), line(-30, seam + dip, 60, seam - dip))
          .layer(soil(20, 35, 20), line(-30, seam + dip - thickness, 60, seam - dip - thickness))
          .base(metres(shiftY - 15));
      double river = random.nextDouble(-2, 2);
      return SlipModel.builder(section.build())
          .waterLine(line(-30, river, 0, river, top, river + random.nextDouble(0, 2)))
          .addSurcharge(kNPerM2(random.nextDouble(0, 20)), x(top + 1), x(top + 7))
          .seismicCoefficient(random.nextInt(3) == 0 ? 0.12 : 0)
          .build();
    }
  }
}
