package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WellFieldTest {
  private static final Point CENTRE = Point.ofMetres(0, 0);

  private static WellField.Builder field(Aquifer aquifer) {
    return WellField.builder().aquifer(aquifer).influenceRadius(metres(300));
  }

  @Test
  void oneWellIsDupuitsAndThiems() {
    WellField open = field(Pits.OPEN).addWell("A", CENTRE, metres(0.3), m3PerS(0.05)).build();
    assertNear(open.levelAt(Point.ofMetres(18, 24)).metres(), sqrt(400 - 50 / Math.PI * log(10)));
    assertNear(open.levelAt(CENTRE).metres(), sqrt(400 - 50 / Math.PI * log(1000)));
    assertThat(open.drawdownAt(Point.ofMetres(400, 0))).isEqualTo(Length.ZERO);
    WellField covered = field(Pits.COVERED).addWell("A", CENTRE, metres(0.3), m3PerS(0.05)).build();
    assertNear(covered.drawdownAt(Point.ofMetres(30, 0)).metres(), 2.5 / Math.PI * log(10));
    assertSound(open);
  }

  @Test
  void aRingOfWellsActsAsOneAtItsCentreAndFromAfar() {
    WellField.Builder ring = field(Pits.OPEN);
    Pits.circle(15, 12)
        .points()
        .forEach(at -> ring.addWell(at.toString(), at, metres(0.3), m3PerS(0.01)));
    WellField one = field(Pits.OPEN).addWell("A", CENTRE, metres(15), m3PerS(0.12)).build();
    for (Point at : Point.listOfMetres(0, 0, 80, 50)) {
      assertNear(ring.build().drawdownAt(at).metres(), one.drawdownAt(at).metres(), 1e-8);
    }
    assertNear(ring.build().discharge().m3PerS(), 0.12);
  }

  @Test
  void carriesTheSameFlowWhereAConfinedAquiferDrains() {
    WellField field = field(Pits.COVERED).addWell("A", CENTRE, metres(0.3), m3PerS(0.12)).build();
    assertThat(field.levelAt(Point.ofMetres(0.5, 0)).metres()).isLessThan(10);
    for (double r : new double[] {0.5, 50}) {
      double gradient =
          field
                  .levelAt(Point.ofMetres(r + 1e-4, 0))
                  .minus(field.levelAt(Point.ofMetres(r - 1e-4, 0)))
                  .metres()
              / 2e-4;
      assertNear(
          2 * Math.PI * r * min(10, field.levelAt(Point.ofMetres(r, 0)).metres()) * 1e-3 * gradient,
          0.12,
          1e-6);
    }
  }

  @Property(tries = 25, seed = "61")
  void noPointOfAFineGridIsWorseThanTheWorst(@ForAll long seed) {
    Random random = new Random(seed);
    WellField.Builder wells = field(Pits.OPEN);
    for (int i = 0; i < 9; i++) {
      double along = 7 * (i / 3) + 3.0 * i / 2 + random.nextDouble();
      wells.addWell(
          "W" + i,
          Point.ofMetres(along, i % 3 * 10 + 4 * random.nextDouble() - 2),
          metres(0.2),
          m3PerS(0.002 + 0.01 * random.nextDouble()));
    }
    for (Point corner : Point.listOfMetres(-1, -3, 31, -1, 31, 21, -1, 23)) {
      wells.addWell(corner.toString(), corner, metres(0.2), m3PerS(0.03));
    }
    WellField field = wells.build();
    double least =
        IntStream.range(0, 61 * 41)
            .mapToDouble(
                i ->
                    field
                        .drawdownAt(Point.ofMetres(i % 61 * 0.5, Math.floor(i / 61.0) * 0.5))
                        .metres())
            .min()
            .orElseThrow();
    assertThat(field.drawdownAt(field.leastDrawnIn(Pits.RECTANGLE)).metres())
        .isBetween(least - 0.005, least + 1e-10);
  }

  @Test
  void namesAWellThatWouldRunDry() {
    double limit = Math.PI * 0.4 / log(1000);
    assertThat(
            field(Pits.OPEN)
                .addWell("east", CENTRE, metres(0.3), m3PerS(0.999 * limit))
                .build()
                .levelAt(CENTRE)
                .metres())
        .isBetween(0.63, 0.64);
    assertRefused(
        () ->
            field(Pits.OPEN)
                .addWell("west", Point.ofMetres(-90, 0), metres(0.3), m3PerS(0.001))
                .addWell("east", CENTRE, metres(0.3), m3PerS(limit))
                .build(),
        "the well east would run dry");
    assertRefused(
        () ->
            field(Pits.OPEN)
                .addWell("A", CENTRE, metres(0.3), m3PerS(0.01))
                .addWell("B", Point.ofMetres(0.5, 0), metres(0.3), m3PerS(0.01))
                .build(),
        "A and B overlap");
    assertRefused(
        () ->
            field(Pits.OPEN)
                .addWell("A", CENTRE, metres(0.3), m3PerS(0.01))
                .addWell("B", Point.ofMetres(301, 0), metres(0.3), m3PerS(0.01))
                .build(),
        "influenceRadius");
    assertRefused(() -> field(Pits.OPEN).build(), "number of wells");
  }
}
