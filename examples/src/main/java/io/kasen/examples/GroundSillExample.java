package io.kasen.examples;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.tonnes;

import io.kasen.core.check.Assessment;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.hydraulics.creep.WeightedCreep;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.revetments.sill.BedProtection;
import io.kasen.revetments.sill.DropHydraulics;
import io.kasen.revetments.sill.DropStructure;
import io.kasen.revetments.sill.FutureBed;
import io.kasen.revetments.sill.SillBanks;
import io.kasen.revetments.sill.SillBody;
import io.kasen.revetments.sill.SillFoundation;
import io.kasen.revetments.sill.SillRiver;
import io.kasen.revetments.toe.ToeBlock;
import io.kasen.revetments.toe.ToeBlockShape;

/** A vertical drop of 1.5 m in a gravel river, with its water profile. The site is made up. */
final class GroundSillExample {
  private GroundSillExample() {}

  static Assessment assess() {
    var river =
        SillRiver.builder()
            .width(metres(40))
            .designDischarge(m3PerS(200))
            .bedGradient(Slope.oneIn(400))
            .roughness(0.03)
            .build();
    var flow =
        DropHydraulics.builder(river)
            .bedDifference(metres(1.5))
            .protectionRoughness(0.035)
            .jumpFactor(5)
            .zoneBFactor(4)
            .build();
    var gravel =
        Soil.named("Ag")
            .gravelly()
            .unitWeight(kNPerM3(19))
            .saturatedUnitWeight(kNPerM3(20))
            .frictionAngle(degrees(35))
            .nValue(35)
            .build();
    var body =
        SillBody.vertical()
            .crestWidth(metres(1.5))
            .apronLength(metres(9))
            .thickness(metres(2.5))
            .upstreamCutoff(metres(2))
            .downstreamCutoff(metres(2))
            .bed(gravel)
            .foundation(SillFoundation.spread(FootingGround.of(BearingGround.DENSE_GRAVEL), gravel))
            .piping(WeightedCreep.in(CreepSoil.MEDIUM_GRAVEL))
            .seismicCoefficient(0.12)
            .build();
    var block = ToeBlock.inLayers(ToeBlockShape.FLAT, kgPerM3(2300));
    var bed =
        FutureBed.builder()
            .discharge(m3PerSPerM(2))
            .roughness(0.03)
            .grainSize(millimetres(30))
            .reach(metres(600))
            .plannedGradient(Slope.oneIn(400))
            .allowedLowering(metres(0.5))
            .build();
    var banks =
        SillBanks.builder(RiverSegment.TWO_ONE)
            .wallUpstream(metres(5))
            .wallDownstream(metres(26))
            .wallFootingDepth(metres(1))
            .wallPileDepth(metres(2))
            .revetmentUpstream(metres(10))
            .revetmentDownstream(metres(39))
            .build();
    return DropStructure.concrete(flow, body)
        .crestLevel(metres(20))
        .plannedBedLevel(metres(20))
        .deepestBedLevel(metres(17.3))
        .upstream(BedProtection.of(metres(3), block, tonnes(0.5)))
        .zoneA(BedProtection.of(metres(26), block, tonnes(2)))
        .zoneB(BedProtection.of(metres(8), block, tonnes(0.5)))
        .futureBed(bed)
        .banks(banks)
        .build()
        .assess();
  }
}
