package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Permeability;
import java.util.stream.IntStream;

/** The sites that the tests share. */
final class Pits {
  static final Aquifer OPEN = Aquifer.of(Permeability.mPerS(1e-3), metres(20));
  static final Aquifer COVERED = OPEN.confinedTo(metres(10));
  static final Polygon RECTANGLE = Polygon.ofMetres(0, 0, 30, 0, 30, 20, 0, 20);

  private Pits() {}

  static Dewatering.Builder pit(Aquifer aquifer) {
    return Dewatering.builder()
        .aquifer(aquifer)
        .pit(RECTANGLE)
        .drawdown(metres(4))
        .influenceRadius(InfluenceRadius.of(metres(300)));
  }

  static Polygon circle(double radius, int corners) {
    return Polygon.of(
        IntStream.range(0, corners)
            .mapToObj(
                i ->
                    Point.ofMetres(
                        radius * cos(2 * Math.PI * i / corners),
                        radius * sin(2 * Math.PI * i / corners)))
            .toList());
  }
}
