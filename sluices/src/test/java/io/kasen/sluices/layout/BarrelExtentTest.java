package io.kasen.sluices.layout;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import org.junit.jupiter.api.Test;

class BarrelExtentTest {
  static BarrelExtent.Builder extent() {
    return BarrelExtent.builder()
        .levee(Polyline.ofMetres(0, 0, 18, 6, 23, 6, 33, 1))
        .invertLevel(metres(-1))
        .topSlabLevel(metres(1.5));
  }

  @Test
  void theSlopeMayBeCutUpToTheBreastWallsTop() {
    assertThat(extent().build().length()).isEqualTo(metres(33));
    assertThat(extent().build().leastExtent()).contains(Interval.of(metres(6), metres(31)));
    assertThat(extent().start(metres(6)).end(metres(31)).build().assess().passed()).isTrue();
    assertThat(extent().start(metres(6.01)).end(metres(40)).build().assess().passed()).isFalse();
    assertThat(extent().start(metres(-5)).end(metres(30.99)).build().assess().passed()).isFalse();
    assertSound(extent().build().assess());
  }

  @Test
  void aDeepBarrelRunsToTheToeAndAHighOneFails() {
    BarrelExtent.Builder deep = extent().topSlabLevel(Length.ZERO).breastWallRise(metres(0.4));
    assertThat(deep.build().leastExtent()).contains(Interval.of(metres(1.2), metres(33)));
    assertThat(deep.build().assess().passed()).isTrue();
    assertThat(deep.end(metres(32.9)).build().assess().passed()).isFalse();
    assertThat(extent().topSlabLevel(metres(5.5)).build().assess().passed()).isFalse();
    assertSound(extent().topSlabLevel(metres(5.5)).build().assess());
    assertRefused(() -> extent().start(metres(34)).build(), "start");
    assertRefused(() -> extent().invertLevel(metres(2)).build(), "top slab");
  }
}
