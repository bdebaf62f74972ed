package io.kasen.examples;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.wall.Waling;
import io.kasen.temporary.cofferdam.CofferdamFill;
import io.kasen.temporary.cofferdam.CofferdamLayout;
import io.kasen.temporary.cofferdam.CofferdamLevels;
import io.kasen.temporary.cofferdam.CofferdamLiquefaction;
import io.kasen.temporary.cofferdam.CofferdamMembers;
import io.kasen.temporary.cofferdam.CofferdamTie;
import io.kasen.temporary.cofferdam.DoubleWallCofferdam;
import io.kasen.temporary.cofferdam.InclinedBearingFactors;
import io.kasen.temporary.cofferdam.LeveeCut;
import io.kasen.temporary.cofferdam.TieRodSteel;

/**
 * A 6 m double sheet-pile cofferdam for a levee cut, sized for flood, earthquake and liquefaction.
 * The site is made up.
 */
final class CofferdamExample {
  private CofferdamExample() {}

  static Assessment assess() {
    var loose =
        Soil.named("As")
            .sandy()
            .unitWeight(kNPerM3(18))
            .frictionAngle(degrees(30))
            .nValue(6)
            .finesPercent(10)
            .build();
    var clay =
        Soil.named("Ac")
            .clayey()
            .unitWeight(kNPerM3(17))
            .cohesion(kNPerM2(45))
            .nValue(6)
            .finesPercent(85)
            .plasticityIndex(30)
            .build();
    var dense =
        Soil.named("Ds")
            .sandy()
            .diluvial()
            .unitWeight(kNPerM3(19))
            .frictionAngle(degrees(36))
            .nValue(32)
            .build();
    var ground =
        SoilProfile.builder()
            .layer(metres(3), loose)
            .layer(metres(2), clay)
            .layer(metres(17), dense)
            .waterTable(metres(0.5))
            .build();

    var levels =
        CofferdamLevels.floodSeason(LeveeCut.FULL)
            .highWaterLevel(metres(6.8))
            .leveeCrestLevel(metres(8))
            .hinterlandLevel(metres(2.5))
            .build();
    var layout =
        CofferdamLayout.builder(levels)
            .upstreamAngle(degrees(30))
            .downstreamAngle(degrees(45))
            .leveeCrestWidth(metres(5))
            .setBack(metres(10))
            .armourLength(metres(20))
            .armourLevel(metres(7))
            .flowCapacity(m3PerS(2450))
            .requiredFlowCapacity(m3PerS(2300))
            .build();
    var waling =
        Waling.ofTwo(RolledSection.named("C-200x90x8"), SteelGrade.SS400).inLengthsOf(metres(7.2));
    var members =
        CofferdamMembers.builder(
                SheetPileType.IVW.section(JointEfficiency.TEMPORARY, SheetPileCorrosion.NONE),
                SteelGrade.SY295)
            .addTie(
                metres(7), CofferdamTie.rod(TieRodSteel.HIGH_TENSILE_690, millimetres(46)), waling)
            .tieSpacing(metres(1.8))
            .build();
    var liquefaction =
        CofferdamLiquefaction.builder()
            .method(LiquefactionMethod.HIGHWAY_BRIDGES_2017)
            .seismicCoefficient(0.18)
            .gradualReduction(0.7)
            .build();

    return DoubleWallCofferdam.builder()
        .ground(ground)
        .groundLevel(metres(2))
        .layout(layout)
        .ordinaryWaterLevel(metres(3))
        .fill(CofferdamFill.LOOSE.soil())
        .members(members)
        .bearingFactors(InclinedBearingFactors.withoutSelfWeight())
        .liquefaction(liquefaction)
        .width(metres(6))
        .embedment(metres(9))
        .build()
        .withLeastSize()
        .orElseThrow()
        .assess();
  }
}
