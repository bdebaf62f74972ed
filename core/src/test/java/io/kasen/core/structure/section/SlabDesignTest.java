package io.kasen.core.structure.section;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.m2PerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.material.StressIncrease;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlabDesignTest {
  private static final Text HERE = Text.of("here");

  private static SlabMaterials.Builder materials() {
    return SlabMaterials.builder()
        .concrete(Concrete.of(nPerMm2(24)))
        .exposure(BarExposure.SUBMERGED)
        .cover(millimetres(100));
  }

  private static SlabDesign.Builder slab(SlabMaterials.Builder materials) {
    return SlabDesign.builder(Text.of("Slab"), metres(0.5), materials.build());
  }

  private static SlabBars bars(Rebar bar, double spacing) {
    return new SlabBars(bar, millimetres(spacing));
  }

  private static SlabDesign.Builder bent(SlabMaterials.Builder materials) {
    return slab(materials)
        .addBending(Text.of("small"), StripForces.of(kNmPerM(20)), StressIncrease.NORMAL)
        .addBending(Text.of("span"), StripForces.of(kNmPerM(80)), StressIncrease.NORMAL)
        .addBending(Text.of("end"), StripForces.of(kNmPerM(-80)), StressIncrease.EARTHQUAKE);
  }

  /** With j near 0.9, 80 kN·m needs 1,390 mm² at 160 N/mm² and 720 mm² at 300. */
  @Test
  void eachFaceTakesTheLeastBarsThatPass() {
    SlabDesign design = bent(materials()).build();
    assertThat(design.bottomBars()).hasToString("D22@250");
    assertThat(design.topBars()).hasToString("D16@250");
    assertThat(design.governing()).map(Text::toString).containsExactly("span", "end");
    assertThat(design.assess().passed()).isTrue();
    assertThat(design.assess().warnings()).isEmpty();
    assertSound(design.assess());
    assertThat(
            bent(materials())
                .bars(bars(Rebar.D19, 250), bars(Rebar.D16, 250))
                .build()
                .assess()
                .passed())
        .isFalse();
    assertThat(
            bent(materials())
                .bars(bars(Rebar.D22, 250), bars(Rebar.D13, 250))
                .build()
                .assess()
                .passed())
        .isFalse();
    assertThat(bent(materials()).symmetric().build().topBars()).hasToString("D22@250");
  }

  @Test
  void aFaceOnTheGroundHasItsOwnCover() {
    SlabMaterials.Builder deep = materials().groundCover(millimetres(200));
    assertThat(bent(deep).bottomOnGround().build().bottomBars()).hasToString("D25@250");
    assertThat(bent(deep).topOnGround().build().bottomBars()).hasToString("D22@250");
    assertThat(bent(deep).build().topBars()).hasToString("D16@250");
  }

  @Test
  void aRuleRaisesTheBars() {
    Criterion least = Criterion.atLeast(Text.of("Least"), RIVER_MANUAL.clause("x"));
    SlabDesign design =
        bent(materials())
            .requiring(
                (area, depth) -> Assessment.of(least.judge(area, m2PerM(0.003 * depth.metres()))))
            .build();
    assertThat(design.topBars()).hasToString("D22@250");
    Assessment never =
        bent(materials())
            .requiring((area, depth) -> Assessment.of(least.judge(area, m2PerM(1))))
            .build()
            .assess();
    assertThat(never.failures()).hasSize(2);
  }

  @Test
  void shearBeyondAnyBarsFailsUnlessThereAreStirrups() {
    StripForces forces = StripForces.of(kNmPerM(30)).withShear(kNPerM(300));
    SlabDesign plain = slab(materials()).add(HERE, forces, StressIncrease.NORMAL).build();
    assertThat(plain.bottomBars()).hasToString("D32@125");
    assertThat(plain.assess().failures()).hasSize(1);
    assertNear(plain.assess().failures().get(0).demand().number(), 0.75);
    assertThat(plain.assess().warnings()).hasSize(1);
    Assessment tied =
        slab(materials().stirrups(4, Rebar.D19, millimetres(200)).grade(RebarGrade.SD390))
            .add(HERE, forces, StressIncrease.NORMAL)
            .build()
            .assess();
    assertThat(tied.passed()).isTrue();
    assertSound(tied.and(plain.assess()));
  }

  @Test
  void theChoicesCanBeReplaced() {
    assertThat(
            bent(materials().choices(List.of(bars(Rebar.D25, 150), bars(Rebar.D19, 150))))
                .build()
                .topBars())
        .hasToString("D19@150");
    assertRefused(() -> materials().choices(List.of()).build(), "choices");
    assertRefused(() -> slab(materials()).build(), "forces");
    assertRefused(() -> bent(materials().cover(millimetres(260))).build(), "between its bars");
    assertRefused(() -> bars(Rebar.D25, 20), "spacing");
  }
}
