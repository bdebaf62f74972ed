package io.kasen.dams.apron;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class DamApronTest {
  private static DamApron.Builder apron() {
    return DamApron.builder().drop(metres(8.5)).overflowDepth(metres(1.2));
  }

  @Test
  void sizesItself() {
    DamApron apron = apron().build();
    assertNear(apron.requiredLength().metres(), 19.4);
    assertNear(apron.requiredThickness().metres(), 1.54);
    assertThat(apron.thickness()).isEqualTo(metres(1.6));
    assertThat(apron.assess().passed()).isTrue();
    assertSound(apron.assess());
    DamApron pooled = apron().waterCushion().lengthFactor(1.5).build();
    assertNear(pooled.requiredLength().metres(), 14.55);
    assertNear(pooled.requiredThickness().metres(), 0.77);
    assertSound(pooled.assess());
  }

  @Test
  void bothSidesOfEachLimit() {
    assertThat(apron().length(metres(19.4)).thickness(metres(1.54)).build().assess().passed())
        .isTrue();
    assertThat(apron().length(metres(19.39)).thickness(metres(1.53)).build().assess().failures())
        .hasSize(2);
  }

  @Test
  void warnsAndRefuses() {
    assertThat(apron().lengthFactor(1.4).build().assess().warnings()).hasSize(1);
    assertThat(apron().drop(metres(1)).overflowDepth(metres(0.1)).build().assess().warnings())
        .hasSize(1);
    assertRefused(() -> DamApron.builder().build(), "drop");
  }

  @Test
  void showsWhatItRequires() {
    Sheet.of(apron().build().assess())
        .has("L_a", 2 * 9.7)
        .has("t_a", 0.2 * 7.7)
        .says("Water cushion: None");
    Sheet.of(apron().waterCushion().build().assess())
        .has("t_a", 0.1 * 7.7)
        .says("Water cushion: Yes");
  }
}
