package io.kasen.core.soil;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.quantity.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubgradeTest {
  private static Soil.Builder sand() {
    return Soil.named("As").unitWeight(kNPerM3(18)).nValue(5);
  }

  @Test
  void anUntestedSoilTakes2800N() {
    assertThat(Subgrade.factoredModulus(sand().build())).isEqualTo(kNPerM2(14_000));
  }

  @ParameterizedTest
  @CsvSource({"PLATE_LOADING,3000", "BOREHOLE,12000", "LABORATORY,12000"})
  void theTestSetsTheFactor(ModulusTest test, double factored) {
    Soil soil = sand().deformationModulus(kNPerM2(3000), test).build();
    assertThat(Subgrade.factoredModulus(soil.toBuilder().build())).isEqualTo(kNPerM2(factored));
    assertThat(soil).isNotEqualTo(soil.toBuilder().deformationModulus(kNPerM2(3000)).build());
  }

  @Test
  void aModulusOfNoStatedTestIsRefused() {
    assertThatThrownBy(() -> Subgrade.factor(sand().deformationModulus(kNPerM2(3000)).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the test that gave")
        .hasMessageContaining("As");
  }

  @Test
  void sixteenPlateWidthsGiveAnEighth() {
    assertThat(Subgrade.modulus(kNPerM2(2400), metres(4.8)).kNPerM3())
        .isCloseTo(1000, within(1e-9));
  }
}
