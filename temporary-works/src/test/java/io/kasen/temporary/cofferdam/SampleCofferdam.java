package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.wall.Waling;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A wall 6 m high and wide, embedded 8 m in wet sand, with the ground at level 0 and no surcharge.
 */
final class SampleCofferdam {
  static final Soil SAND =
      Soil.named("As")
          .sandy()
          .unitWeight(kNPerM3(18))
          .saturatedUnitWeight(kNPerM3(20))
          .frictionAngle(degrees(30))
          .nValue(10)
          .finesPercent(10)
          .build();
  static final CofferdamTie ROD = CofferdamTie.rod(TieRodSteel.HIGH_TENSILE_690, millimetres(50));
  static final Waling WALING =
      Waling.ofTwo(RolledSection.named("C-200x90x8"), SteelGrade.SS400).inLengthsOf(metres(5.4));

  private SampleCofferdam() {}

  static Soil clay(double cohesion) {
    return Soil.named("Ac")
        .clayey()
        .unitWeight(kNPerM3(16))
        .saturatedUnitWeight(kNPerM3(16))
        .cohesion(kNPerM2(cohesion))
        .nValue(5)
        .build();
  }

  static SoilProfile uniform(Soil soil) {
    return SoilProfile.builder().layer(metres(20), soil).waterTable(Length.ZERO).build();
  }

  static SoilProfile layered(Soil upper, double thickness, Soil lower) {
    return SoilProfile.builder()
        .layer(metres(thickness), upper)
        .layerTo(metres(20), lower)
        .waterTable(Length.ZERO)
        .build();
  }

  /** Z is 1620 cm³/m and EI 51,030 kN·m²/m. */
  static CofferdamMembers.Builder piles() {
    return CofferdamMembers.builder(
            SheetPileType.IVW.section(JointEfficiency.TEMPORARY, SheetPileCorrosion.NONE),
            SteelGrade.SY295)
        .tieSpacing(metres(1.8));
  }

  static DoubleWallCofferdam.Builder wall() {
    return DoubleWallCofferdam.builder()
        .ground(uniform(SAND))
        .groundLevel(Length.ZERO)
        .crestLevel(metres(6))
        .highWaterLevel(metres(5))
        .ordinaryWaterLevel(metres(2))
        .fill(CofferdamFill.LOOSE.soil())
        .width(metres(6))
        .embedment(metres(8))
        .surcharge(Pressure.ZERO)
        .members(piles().addTie(metres(5), ROD, WALING).build())
        .bearingFactors(InclinedBearingFactors.withoutSelfWeight());
  }

  static Trial flood(DoubleWallCofferdam.Builder wall) {
    return wall.build().trial(CofferdamCase.HIGH_WATER);
  }

  static Trial quake(DoubleWallCofferdam.Builder wall) {
    return wall.build().trial(CofferdamCase.EARTHQUAKE);
  }

  static double demand(Assessment assessment) {
    return assessment.verdicts().get(0).demand().number();
  }

  static double at(PressureDiagram diagram, double depth) {
    return diagram.at(metres(depth)).kNPerM2();
  }

  /** Eq. 1-2-2 for side 1, and Eq. 1-2-4 for side −1, at 30°. */
  static double coefficient(int side, double kh) {
    double theta = atan(kh);
    double phi = Math.PI / 6;
    return pow(
        cos(phi - theta) / cos(theta) / (1 + side * sqrt(sin(phi) * sin(phi - theta) / cos(theta))),
        2);
  }

  /** By the midpoint rule, in steps of about a millimetre. */
  static double integral(double from, double to, DoubleUnaryOperator function) {
    int steps = (int) max(1, Math.round(1000 * (to - from)));
    double step = (to - from) / steps;
    return IntStream.range(0, steps)
            .mapToDouble(i -> function.applyAsDouble(from + (i + 0.5) * step))
            .sum()
        * step;
  }
}
