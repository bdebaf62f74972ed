package io.kasen.core.material;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.digits.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcreteTest {
  private static final StressIncrease NORMAL = StressIncrease.NORMAL;
  private static final StressIncrease EARTHQUAKE = StressIncrease.EARTHQUAKE;

  /**
   * The values in N/mm², after proving that each explains itself and judges both sides of itself.
   */
  static List<Double> values(AllowableStress... stresses) {
    for (AllowableStress stress : stresses) {
      assertSound(stress.assess(stress.value()));
      assertThat(stress.assess(stress.value()).passed()).isTrue();
      assertThat(stress.assess(stress.value().plus(kNPerM2(1))).passed()).isFalse();
      assertThat(stress.assess(stress.value().plus(kNPerM2(1)).negate()).passed()).isFalse();
    }
    return Arrays.stream(stresses).map(stress -> Digits.tidy(stress.value().nPerMm2())).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "21,7,5.5,0.22,1.6,0.85,1.4,23500",
    "23.9,7,5.5,0.22,1.6,0.85,1.4,23500",
    "24,8,6.5,0.23,1.7,0.9,1.6,25000",
    "27,9,7.5,0.24,1.8,0.95,1.7,26500",
    "30,10,8.5,0.25,1.9,1,1.8,28000",
    "40,14,11,0.27,2.4,1.2,2,31000",
    "50,14,11,0.27,2.4,1.2,2,33000",
    "60,14,11,0.27,2.4,1.2,2,35000"
  })
  void inAirByTheLowerColumn(
      double strength,
      double bending,
      double axial,
      double alone,
      double tied,
      double punching,
      double bond,
      double young) {
    Concrete concrete = Concrete.of(nPerMm2(strength));
    assertThat(
            values(
                concrete.bendingCompression(NORMAL),
                concrete.axialCompression(NORMAL),
                concrete.shear(NORMAL),
                concrete.shearWithStirrups(NORMAL),
                concrete.punchingShear(),
                concrete.bond(NORMAL)))
        .containsExactly(bending, axial, alone, tied, punching, bond);
    assertNear(concrete.elasticity().youngsModulus().nPerMm2(), young);
    assertNear(concrete.elasticity().shearModulus().orElseThrow().nPerMm2(), young / 2.3);
    assertSound(sheet -> sheet.include(concrete).include(concrete.elasticity()));
  }

  @ParameterizedTest
  @CsvSource({"30,24,8,6.5,0.23,1.7,1.2", "36,27,9,7.5,0.24,1.8,1.3", "40,30,10,8.5,0.25,1.9,1.4"})
  void underWater(
      double nominal,
      double strength,
      double bending,
      double axial,
      double alone,
      double tied,
      double bond) {
    Concrete concrete = Concrete.placedUnderWater(nPerMm2(nominal));
    assertThat(concrete.designStrength()).isEqualTo(nPerMm2(strength));
    assertThat(
            values(
                concrete.bendingCompression(NORMAL),
                concrete.axialCompression(NORMAL),
                concrete.shear(NORMAL),
                concrete.shearWithStirrups(NORMAL),
                concrete.bond(NORMAL)))
        .containsExactly(bending, axial, alone, tied, bond);
    assertRefused(concrete::punchingShear, "under water");
    assertSound(sheet -> sheet.include(concrete).include(concrete.elasticity()));
  }

  @Test
  void weakConcreteIsRefused() {
    assertRefused(() -> Concrete.of(nPerMm2(20.9)), "20.9 N/mm²", "at least 21");
    assertRefused(() -> Concrete.of(kNPerM2(24)), "0.024 N/mm²");
    assertRefused(() -> Concrete.placedUnderWater(nPerMm2(24)), "nominalStrength", "30");
    assertRefused(() -> PlainConcrete.of(nPerMm2(17)), "18");
    assertRefused(() -> PrestressedConcrete.of(nPerMm2(27)), "30");
  }

  @Test
  void theFootingMatchesThePrintedTable() {
    Concrete footing = Concrete.of(nPerMm2(21));
    assertThat(
            values(
                footing.verticalBearingAtPileHead(NORMAL),
                footing.verticalBearingAtPileHead(EARTHQUAKE),
                footing.horizontalBearingAtPileHead(NORMAL),
                footing.horizontalBearingAtPileHead(EARTHQUAKE),
                footing.punchingShear()))
        .containsExactly(10.5, 15.7, 6.0, 9.0, 0.85);
  }

  @ParameterizedTest
  @CsvSource({"0.2,0.2,7.2", "0.4,0.2,8.4", "0.4,0.4,10.8", "3,0.2,12", "3,3,12"})
  void localBearingGrowsWithTheFaceToHalfTheStrength(
      double width, double length, double allowable) {
    LocalBearing.Builder plate =
        LocalBearing.builder()
            .concrete(Concrete.of(nPerMm2(24)))
            .loads(NORMAL)
            .plateWidth(metres(0.2))
            .plateLength(metres(0.2))
            .faceWidth(metres(width))
            .faceLength(metres(length));
    assertThat(plate.build().assess(kN(39.9 * allowable)).passed()).isTrue();
    assertThat(plate.build().assess(kN(40.1 * allowable)).passed()).isFalse();
    assertSound(plate.loads(EARTHQUAKE).build().assess(kN(100)));
    assertNear(plate.build().allowable().value().nPerMm2(), 1.5 * allowable);
    assertRefused(() -> plate.faceWidth(metres(0.1)).build(), "faceWidth");
  }

  @Test
  void plainConcreteIsCapped() {
    PlainConcrete weak = PlainConcrete.of(nPerMm2(18)).withTensileStrength(nPerMm2(1.4));
    PlainConcrete strong = PlainConcrete.of(nPerMm2(24)).withTensileStrength(nPerMm2(2.4));
    assertThat(
            values(
                weak.compression(NORMAL),
                weak.bendingTension(NORMAL),
                weak.bearing(NORMAL),
                strong.compression(NORMAL),
                strong.bendingTension(EARTHQUAKE),
                strong.bearing(NORMAL)))
        .containsExactly(4.5, 0.2, 5.4, 5.5, 0.45, 6.0);
    assertRefused(() -> PlainConcrete.of(nPerMm2(18)).bendingTension(NORMAL), "tensileStrength");
  }

  @ParameterizedTest
  @CsvSource({"3.89,0", "3.9,3", "7.79,3", "7.8,5"})
  void aPhcPileTakesTensionOnlyInAnEarthquake(double prestress, double tension) {
    PrecastPileConcrete pile = PrecastPileConcrete.phc(nPerMm2(prestress));
    assertThat(
            values(
                pile.bendingTension(EARTHQUAKE),
                pile.bendingTension(StressIncrease.WIND),
                pile.bendingCompression(EARTHQUAKE),
                pile.axialCompression(NORMAL),
                pile.shear(NORMAL),
                PrecastPileConcrete.SC.bendingTension(EARTHQUAKE)))
        .containsExactly(tension, 0.0, 40.5, 23.0, 0.85, 0.0);
  }

  @ParameterizedTest
  @CsvSource({
    "30,15,11,12,8.5,1.2",
    "40,19,14.5,15,11,1.5",
    "50,21,16,17,13.5,1.8",
    "60,23,17,19,15,2"
  })
  void prestressedConcrete(
      double strength,
      double early,
      double earlyAxial,
      double late,
      double lateAxial,
      double tension) {
    PrestressedConcrete concrete = PrestressedConcrete.of(nPerMm2(strength));
    PrestressedConcrete.Loading transfer = PrestressedConcrete.Loading.TRANSFER;
    PrestressedConcrete.Loading service = PrestressedConcrete.Loading.NORMAL;
    assertThat(
            values(
                concrete.bendingCompression(transfer, PrestressedConcrete.Bending.RECTANGULAR),
                concrete.bendingCompression(service, PrestressedConcrete.Bending.T_OR_BOX),
                concrete.bendingCompression(service, PrestressedConcrete.Bending.BIAXIAL),
                concrete.axialCompression(transfer),
                concrete.axialCompression(service),
                concrete.axialTension()))
        .containsExactly(early, late - 1, late + 1, earlyAxial, lateAxial, 0.0);
    // Each row of Table 4-3-24 lies a fixed step above the basic tension.
    assertThat(
            values(
                Arrays.stream(PrestressedConcrete.Loading.values())
                    .map(concrete::bendingTension)
                    .toArray(AllowableStress[]::new)))
        .isEqualTo(
            DoubleStream.of(0, -tension, -tension, 0, 0.5, 1, 1, 1, 0.8, 1)
                .mapToObj(step -> Digits.tidy(tension + step))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "PLAIN,18,0.6",
    "REINFORCED,21,0.55",
    "POST_TENSIONED,30,0.55",
    "PRETENSIONED,36,0.55"
  })
  void aMixMeetsItsMembersLimits(ConcreteMember member, double strength, double ratio) {
    assertThat(member.assess(nPerMm2(strength), ratio).passed()).isTrue();
    assertThat(member.assess(nPerMm2(strength - 0.1), ratio + 0.001).failures()).hasSize(2);
    assertSound(member.assess(nPerMm2(strength), ratio));
    assertRefused(() -> member.assess(nPerMm2(strength), 55), "waterCementRatio");
  }

  @Test
  void standardMixesAndBlinding() {
    assertThat(ConcreteUse.values())
        .extracting(
            use ->
                use.nominalStrength().map(value -> "" + Math.round(value.nPerMm2())).orElse("")
                    + "-"
                    + Math.round(use.slump().centimetres())
                    + "-"
                    + Math.round(use.greatestAggregate().millimetres()))
        .containsExactly(
            "24-8-25",
            "18-8-25",
            "18-8-25",
            "18-8-40",
            "21-8-40",
            "18-8-40",
            "18-5-40",
            "18-3-40",
            "-3-25",
            "24-8-40",
            "24-5-80",
            "18-5-40",
            "30-15-25",
            "24-8-25");
    assertThat(ConcreteUse.PILE_UNDER_WATER.leastCement()).contains(kgPerM3(350));
    assertThat(ConcreteUse.REINFORCED_STRUCTURE.barGrade()).contains(RebarGrade.SD345);
    assertThat(ConcreteUse.GRAVITY_WALL.barGrade()).isEmpty();
    assertThat(ConcreteUse.GRAVITY_WALL.airContent()).hasValue(0.045);
    assertSound(sheet -> Arrays.stream(ConcreteUse.values()).forEach(sheet::include));
    assertThat(ConcreteMember.Blinding.ON_ORDINARY_GROUND.assess(metres(0.1)).passed()).isTrue();
    assertThat(ConcreteMember.Blinding.ON_POOR_GROUND.assess(metres(0.19)).passed()).isFalse();
    assertSound(ConcreteMember.Blinding.ON_POOR_GROUND.assess(metres(0.2)));
  }
}
