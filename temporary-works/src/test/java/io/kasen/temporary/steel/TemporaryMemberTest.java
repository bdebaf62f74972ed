package io.kasen.temporary.steel;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Moment;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class TemporaryMemberTest {
  private static final RolledSection H300 = RolledSection.named("H-300x300");

  private static TemporaryMember.Builder member(double length) {
    return TemporaryMember.builder(H300, TemporarySteel.SS400).bucklingLength(metres(length));
  }

  private static RolledSection welded(double depth, double width, double web, double flange) {
    return RolledSection.hBuilder()
        .depth(millimetres(depth))
        .width(millimetres(width))
        .webThickness(millimetres(web))
        .flangeThickness(millimetres(flange))
        .build();
  }

  @Test
  void aBeamColumnByHand() {
    // Catalogue values: A 118.4 cm², Z 1350 and 450 cm³, r 13.1 and 7.55 cm.
    Assessment result =
        member(6)
            .build()
            .assess(SectionForces.of(kNm(-40)).withCompression(kN(800)).withShear(kN(135)), kNm(9));
    double axial = 8000 / 118.4;
    double strong = 40000 / 1350.0 / (1 - axial / (1.2e6 / pow(600 / 13.1, 2)));
    double weak = 20 / (1 - axial / (1.2e6 / pow(600 / 7.55, 2)));
    assertNear(
        stepValue(result, "F"),
        axial / (1.5 * (140 - 0.82 * (600 / 7.55 - 18))) + strong / 154.2 + weak / 210,
        3e-3);
    assertNear(stepValue(result, "σ"), axial + strong + weak, 3e-3);
    assertNear(stepValue(result, "τ"), 50);
    assertThat(result.verdicts()).hasSize(3);
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertSound(result);
  }

  @Test
  void aBeamIsLimitedByItsFlange() {
    Assessment result =
        member(20).flangeLength(metres(9)).build().assess(SectionForces.of(kNm(135)));
    assertNear(result.utilisation(), 100 / 118.2, 5e-3);
    assertSound(result);
    Assessment tooLong = member(9.01).build().assess(SectionForces.of(kNm(1)));
    assertThat(tooLong.passed()).isFalse();
    assertSound(tooLong);
  }

  @Test
  void aColumnTakesItsMoreSlenderAxisAndNeedsNoFlangeRestraint() {
    Assessment result =
        member(1)
            .strongLength(metres(13.1))
            .flangeLength(metres(20))
            .build()
            .assess(SectionForces.of(Moment.ZERO).withCompression(kN(1184)));
    assertNear(result.utilisation(), 100 / (1.8e6 / 16700), 6e-3);
    assertSound(result);
  }

  @Test
  void theEulerStressFailsOutright() {
    Assessment result =
        member(1)
            .strongLength(metres(20))
            .build()
            .assess(SectionForces.of(kNm(1)).withCompression(kN(620)));
    assertThat(result.governing().reason().orElseThrow().toString()).contains("Euler");
    assertSound(result);
  }

  @Test
  void aHeldMemberAddsItsStresses() {
    Assessment pushed =
        member(0).build().assess(SectionForces.of(kNm(135)).withCompression(kN(592)));
    Assessment pulled =
        member(0).build().assess(SectionForces.of(kNm(135)).withCompression(kN(-592)), kNm(9));
    assertNear(pushed.utilisation(), 150.0 / 210, 3e-3);
    assertNear(pulled.utilisation(), 170.0 / 210, 3e-3);
    assertSound(
        pushed
            .and(pulled)
            .and(member(3).build().assess(SectionForces.of(kNm(1)).withCompression(kN(-1)))));
  }

  @Test
  void slenderPlatesHaveNoAllowableStress() {
    SectionForces light = SectionForces.of(kNm(1)).withCompression(kN(1));
    BiFunction<RolledSection, TemporarySteel, TemporaryMember> of =
        (section, steel) ->
            TemporaryMember.builder(section, steel).bucklingLength(metres(1)).build();
    assertThat(of.apply(welded(300, 271, 10, 10), TemporarySteel.SS400).assess(light).passed())
        .isTrue();
    assertThat(of.apply(welded(300, 273, 10, 10), TemporarySteel.SS400).assess(light).passed())
        .isFalse();
    assertThat(of.apply(welded(300, 240, 10, 10), TemporarySteel.SM490).assess(light).passed())
        .isFalse();
    assertThat(of.apply(H300, TemporarySteel.SM490).assess(light).warnings()).hasSize(1);
    assertThat(of.apply(welded(419, 200, 10, 10), TemporarySteel.SS400).assess(light).passed())
        .isTrue();
    TemporaryMember deep = of.apply(welded(421, 200, 10, 10), TemporarySteel.SS400);
    assertThat(deep.assess(light).passed()).isFalse();
    assertThat(deep.assess(SectionForces.of(kNm(1))).warnings()).hasSize(1);
    assertRefused(TemporaryMember.builder(H300, TemporarySteel.SS400)::build, "buckling length");
  }
}
