package io.kasen.core.wall;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.material.SteelGrade;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoldierPilingTest {
  @ParameterizedTest
  @CsvSource({"1.0,3.3333333333333", "1.5,4"})
  void onePileTakesThePressureOfItsSpacing(double spacing, double eta) {
    Soil sand =
        Soil.named("As")
            .sandy()
            .unitWeight(kNPerM3(18))
            .frictionAngle(degrees(30))
            .nValue(10)
            .build();
    WallLoading loading =
        WallLoading.temporary(SoilProfile.builder().layer(metres(15), sand).build(), metres(3))
            .build();
    RolledSection pile = RolledSection.named("H-300x300");
    SoldierPiling piling = SoldierPiling.of(pile, SteelGrade.SS400, metres(spacing));
    CantileverWall wall = CantileverWall.temporary(piling).addCase(loading).build();
    CantileverResponse response = wall.response(loading).orElseThrow();

    // P = 10 + 27 kN/m and ΣM = 15 + 27 kN·m/m; kH = 672.8 η N.
    double rigidity = 2e8 * pile.secondMoment().m4();
    double beta = pow(6728 * eta * 0.3 / (4 * rigidity), 0.25);
    double force = 37 * spacing;
    double t = 1 + 2 * beta * 42 / 37;
    double moment = force / (2 * beta) * sqrt(t * t + 1) * exp(-Math.atan(1 / t));
    double head =
        (1 + beta * 42 / 37) * force / (2 * rigidity * pow(beta, 3))
            + t * force * 3 / (2 * rigidity * beta * beta)
            + 28 * spacing * 81 / (30 * rigidity);
    assertNear(response.greatestMoment().times(piling.effectiveWidth()).kNm(), moment, 1e-4);
    assertNear(response.bendingStress().kNPerM2(), moment / pile.sectionModulus().m3(), 1e-4);
    assertNear(response.headDisplacement().metres(), head, 1e-4);
    assertNear(response.requiredEmbedment().metres(), 2.5 / beta, 1e-4);
    assertSound(wall.assess());
    assertRefused(() -> SoldierPiling.of(pile, SteelGrade.SS400, metres(0.2)), "spacing");
  }
}
