package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.material.Elasticity;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.structure.ElasticBar;
import io.kasen.core.structure.ElasticBeam;
import io.kasen.core.structure.PointSpring;
import io.kasen.core.structure.SpringBed;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.testing.Workings;
import org.junit.jupiter.api.Test;

class CutoffPilesTest {
  private static final SheetPileType PILE = SheetPileType.II;
  private static final double EA =
      Elasticity.STEEL.youngsModulus().kNPerM2() * PILE.area().m2PerM() * PILE.width().metres();

  static CutoffPiles.Builder sized() {
    return CutoffPiles.builder().type(PILE).length(metres(3)).sheets(10).perimeter(metres(1.2));
  }

  static CutoffPiles.Builder springs() {
    return sized()
        .slipModulus(SubgradeModulus.kNPerM3(2000))
        .horizontalModulus(SubgradeModulus.kNPerM3(8000));
  }

  @Test
  void theVerticalSpringIsThatOfABarOnSprings() {
    var bar =
        ElasticBar.member(metres(3), kN(EA))
            .bed(
                SpringBed.between(metres(0), metres(3), SubgradeModulus.kNPerM3(2000))
                    .over(metres(1.2)))
            .pointLoad(metres(0), kN(1));
    assertNear(
        springs().build().verticalSpring().kNPerM(),
        10 / bar.build().solve().displacement().max().metres(),
        1e-6);
    bar.spring(
        metres(3),
        PointSpring.of(Stiffness.kNPerM(4e6 * PILE.area().m2PerM() * PILE.width().metres())));
    CutoffPiles tipped = springs().tipsOn(SubgradeModulus.kNPerM3(4e6), Length.ZERO).build();
    assertNear(
        tipped.verticalSpring().kNPerM(),
        10 / bar.build().solve().displacement().max().metres(),
        1e-6);
    Workings.assertSound(tipped);
    Workings.assertSound(springs().build());
  }

  @Test
  void theHorizontalSpringIsThatOfAFiniteBeam() {
    for (int times : new int[] {1, 2}) {
      var beam =
          ElasticBeam.perMetre(
                  metres(3), Elasticity.STEEL.youngsModulus().times(PILE.secondMoment()))
              .bed(SpringBed.between(metres(0), metres(3), SubgradeModulus.kNPerM3(8000 * times)))
              .pointLoad(metres(0), kNPerM(1))
              .build()
              .solve();
      assertNear(
          springs().build().horizontalSpring(times).kNPerM(),
          10 * PILE.width().metres() / beam.displacement().max().metres(),
          1e-6);
    }
  }

  @Test
  void negativeFrictionReplacesTheSprings() {
    CutoffPiles dragged = sized().negativeFriction(kNPerM2(20), metres(2)).build();
    assertNear(dragged.drag().kN(), 480);
    assertThat(dragged.verticalSpring().plus(dragged.horizontalSpring())).isEqualTo(Stiffness.ZERO);
    assertThat(springs().build().drag()).isEqualTo(Force.ZERO);
    Workings.assertSound(dragged);
    assertRefused(() -> springs().negativeFriction(kNPerM2(20), metres(2)).build(), "both");
    assertRefused(() -> sized().build(), "Cs");
    assertRefused(() -> sized().negativeFriction(kNPerM2(20), metres(4)).build(), "4 m");
  }
}
