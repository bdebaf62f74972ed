package io.kasen.core.soil.section;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.soil.Soil;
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
}
