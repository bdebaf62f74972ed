package io.kasen.core.soil.section;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.soil.Soil;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class SectionEditingTest {
  private static final Soil SAND = Soil.named("sand").unitWeight(kNPerM3(18)).build();
  private static final Soil CLAY = Soil.named("clay").unitWeight(kNPerM3(16)).build();

  @Test
  void aBaseMayBendAndSoilsMayBeReplaced() {
    Polyline base = Polyline.ofMetres(-10, -1, 4, -8, 20, 0);
    GroundSection section =
        GroundSection.builder()
            .layer(SAND, Polyline.ofMetres(0, 2, 10, 2))
            .base(base)
            .excavate(Polyline.ofMetres(0, 1, 10, 1))
            .build()
            .withSoils(soil -> CLAY);
    assertThat(section.soils()).containsExactly(CLAY);
    assertThat(section.base()).isEqualTo(Polyline.ofMetres(0, -6, 4, -8, 10, -5));
    assertNear(section.regions().get(0).area().squareMetres(), 4 * 8 + 6 * 7.5);
    assertThat(section.columns().get(0).leftLevels()).containsExactly(metres(-6), metres(1));
    assertThat(section.columns().get(0).rightLevels()).containsExactly(metres(-8), metres(1));
    // The middle of the larger column.
    assertThat(section.regions().get(0).inside()).isEqualTo(Point.ofMetres(7, -2.75));
  }

  @Test
  void aLayerMayEndWithinTheToleranceOfASteepLine() {
    // On a face of 3 in 4 a millimetre square to it is 1.25 mm of height.
    DoubleFunction<GroundSection.Builder> off =
        gap ->
            GroundSection.builder()
                .layer(SAND, Polyline.ofMetres(2, 1, 10, 7, 20, 7))
                .layer(CLAY, Polyline.ofMetres(6, 4 - gap, 20, 4))
                .base(metres(-1));
    assertThat(off.apply(0.00124).build().soils()).containsExactly(SAND, CLAY);
    assertRefused(off.apply(0.00126)::build, "stops at");
  }

  @Test
  void aLayerMayEndOnEitherSideOfAStep() {
    for (int hand : new int[] {1, -1}) {
      GroundSection section =
          GroundSection.builder()
              .layer(SAND, Polyline.ofMetres(-10 * hand, 3, 0, 0, 0, 4, 10 * hand, 1.5))
              .layer(CLAY, Polyline.ofMetres(0, 1, 10 * hand, 1))
              .base(metres(-1))
              .build();
      assertNear(section.regions().get(0).area().squareMetres(), 17.5);
    }
  }

  @Test
  void anInsetDoesNotExcuseAnOverlapAndAStraightSideHasNoCorners() {
    assertRefused(
        () ->
            GroundSection.builder()
                .region(SAND, Polygon.ofMetres(0, 0, 4, 0, 4, 2, 0, 2))
                .region(CLAY, Polygon.ofMetres(0, 1, 4, 1, 4, 3, 0, 3))
                .inset(CLAY, Polygon.ofMetres(0, 0, 4, 0, 4, 3, 0, 3))
                .build(),
        "overlap");
    GroundSection section =
        GroundSection.of(SAND, Polyline.ofMetres(10, 5, 14, 7, 20, 10), metres(2));
    assertThat(section.surface()).isEqualTo(Polyline.ofMetres(10, 5, 20, 10));
    assertThat(section.regions().get(0).outlines().get(0).points()).hasSize(4);
  }
}
