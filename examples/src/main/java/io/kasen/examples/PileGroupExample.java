package io.kasen.examples;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;

import io.kasen.core.check.Assessment;
import io.kasen.core.foundation.Pile;
import io.kasen.core.foundation.PileGroup;
import io.kasen.core.foundation.PileHeadJoint;
import io.kasen.core.foundation.PileLayout;
import io.kasen.core.foundation.PileLoads;
import io.kasen.core.foundation.PilingMethod;
import io.kasen.core.foundation.SteelPipePile;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;

/** A floodgate pier on steel pipe piles, through liquefiable sand and soft clay. */
final class PileGroupExample {
  private PileGroupExample() {}

  static Assessment assess() {
    Soil sand =
        Soil.named("As")
            .sandy()
            .unitWeight(kNPerM3(18))
            .frictionAngle(degrees(28))
            .nValue(6)
            .finesPercent(8)
            .build();
    Soil clay =
        Soil.named("Ac")
            .clayey()
            .unitWeight(kNPerM3(16))
            .cohesion(kNPerM2(30))
            .nValue(4)
            .finesPercent(85)
            .plasticityIndex(30)
            .build();
    Soil dense =
        Soil.named("Ds")
            .sandy()
            .diluvial()
            .unitWeight(kNPerM3(19))
            .frictionAngle(degrees(33))
            .nValue(22)
            .build();
    Soil gravel =
        Soil.named("Dg")
            .gravelly()
            .diluvial()
            .unitWeight(kNPerM3(20))
            .frictionAngle(degrees(38))
            .nValue(50)
            .build();
    SoilProfile ground =
        SoilProfile.builder()
            .layerTo(metres(6), sand)
            .layerTo(metres(13), clay)
            .layerTo(metres(18), dense)
            .layerTo(metres(42), gravel)
            .waterTable(metres(1))
            .build();
    Pile pile =
        Pile.builder()
            .body(SteelPipePile.of(millimetres(800), millimetres(12)))
            .method(PilingMethod.HAMMER)
            .ground(ground)
            .headDepth(metres(2))
            .length(metres(18))
            .tipResistance(kNPerM2(6000))
            .liquefaction(
                Liquefaction.builder(ground)
                    .method(LiquefactionMethod.HIGHWAY_BRIDGES_2012)
                    .seismicCoefficient(0.24)
                    .build())
            .build();
    PileLayout layout =
        PileLayout.builder()
            .width(metres(7))
            .length(metres(9.5))
            .thickness(metres(1.8))
            .rakedRow(metres(-2.5), 4, metres(2.5), degrees(-10))
            .row(Length.ZERO, 4, metres(2.5))
            .rakedRow(metres(2.5), 4, metres(2.5), degrees(10))
            .build();
    PileHeadJoint joint =
        PileHeadJoint.builder()
            .concrete(Concrete.of(nPerMm2(24)))
            .bars(16, Rebar.D29, millimetres(640))
            .virtualDiameter(metres(1))
            .anchorage(metres(1.3))
            .build();
    return PileGroup.builder()
        .pile(pile)
        .layout(layout)
        .headJoint(joint)
        .loadCase(
            PileLoads.of(PileLoads.Kind.NORMAL, kN(12_000))
                .withHorizontal(kN(1500))
                .withMoment(kNm(4000)))
        .loadCase(
            PileLoads.of(PileLoads.Kind.LEVEL_1, kN(11_000))
                .withHorizontal(kN(3400))
                .withMoment(kNm(15_000)))
        .build()
        .assess();
  }
}
