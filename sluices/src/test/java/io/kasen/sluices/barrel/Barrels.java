package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measures;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.layout.SpanLayout;
import io.kasen.testing.Workings;
import java.util.Arrays;

/** A box 3 m square with 0.5 m members: A = 5 m², I = 65/12 m⁴, and 122.5 kN/m. */
final class Barrels {
  static final BoxSection BOX =
      BoxSection.builder()
          .clearWidth(metres(2))
          .clearHeight(metres(2))
          .thickness(metres(0.5))
          .build();
  static final SlabMaterials MATERIALS =
      SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED, metres(0.1));
  static final double EI = 2.5e7 * 65 / 12;
  static final double KV = 10_000;
  static final Text NAME = Text.of("Test");

  private Barrels() {}

  static Barrel.Builder of(double length, double... joints) {
    return Barrel.builder()
        .section(BOX)
        .materials(MATERIALS)
        .subgradeModulus(SubgradeModulus.kNPerM3(KV))
        .joints(roomy(BarrelJoint.flexible()).build())
        .layout(
            SpanLayout.builder()
                .length(metres(length))
                .jointsAt(Arrays.stream(joints).mapToObj(Measures::metres).toArray(Length[]::new))
                .build());
  }

  static BarrelJoint.Builder roomy(BarrelJoint.Builder joint) {
    return joint.opening(metres(1)).offset(metres(1)).bend(degrees(10));
  }

  static Polyline level(double metres) {
    return Polyline.ofMetres(-20, metres, 200, metres);
  }

  /** Straight down to this much at x = 10, and back to nothing at x = 20. */
  static Polyline dip(double metres) {
    return Polyline.ofMetres(0, 0, 10, metres, 20, 0);
  }

  static BarrelLoads weight(double at, double kN) {
    return BarrelLoads.NONE.withWeight(NAME, metres(at), kN(kN));
  }

  static BarrelResponse solved(Barrel.Builder barrel) {
    return barrel.build().normalResponses().get(0);
  }

  static Verdict verdict(Barrel.Builder barrel, String ending) {
    Assessment result = barrel.build().assess();
    Workings.assertStepsHold(result.steps());
    return Workings.verdictOf(result, ending);
  }
}
