package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.tonnes;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.hydraulics.creep.WeightedCreep;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.revetments.toe.ToeBlock;
import io.kasen.revetments.toe.ToeBlockShape;

/** A gravel river of 5 m³/s per metre, and a drop that passes in it. */
final class Sills {
  static final Soil GRAVEL =
      Soil.named("Ag")
          .gravelly()
          .unitWeight(kNPerM3(19))
          .saturatedUnitWeight(kNPerM3(20))
          .frictionAngle(degrees(35))
          .nValue(30)
          .build();
  static final ToeBlock BLOCK = ToeBlock.inLayers(ToeBlockShape.FLAT, kgPerM3(2300));
  static final FootingGround ROUGH =
      FootingGround.builder().ground(BearingGround.DENSE_GRAVEL).friction(0.8).build();
  static final SillFoundation SPREAD = SillFoundation.spread(ROUGH, GRAVEL);

  private Sills() {}

  static SillRiver.Builder river(double run) {
    return SillRiver.builder()
        .width(metres(40))
        .designDischarge(m3PerS(200))
        .bedGradient(Slope.oneIn(run))
        .roughness(0.03);
  }

  static DropHydraulics.Builder drop(SillRiver.Builder river) {
    return DropHydraulics.builder(river.build())
        .bedDifference(metres(1.5))
        .protectionRoughness(0.035)
        .jumpFactor(5)
        .zoneBFactor(4);
  }

  static BedProtection blocks(double length, double mass) {
    return BedProtection.of(metres(length), BLOCK, tonnes(mass));
  }

  static SillBody.Builder on(SillBody.Builder body) {
    return body.crestWidth(metres(1.5))
        .thickness(metres(2.5))
        .upstreamCutoff(metres(2))
        .downstreamCutoff(metres(2))
        .bed(GRAVEL)
        .foundation(SPREAD)
        .piping(WeightedCreep.in(CreepSoil.MEDIUM_GRAVEL))
        .seismicCoefficient(0.15);
  }

  static SillBody.Builder vertical() {
    return on(SillBody.vertical()).apronLength(metres(7));
  }

  static DropStructure.Builder around(DropStructure.Builder drop) {
    return drop.crestLevel(metres(20))
        .plannedBedLevel(metres(20))
        .upstream(blocks(3, 1))
        .zoneA(blocks(26, 3))
        .zoneB(blocks(9, 1));
  }

  static DropStructure.Builder design(SillBody.Builder body) {
    return around(DropStructure.concrete(drop(river(400)).build(), body.build()));
  }

  static SillBanks.Builder banks(RiverSegment segment) {
    return SillBanks.builder(segment)
        .wallUpstream(metres(5))
        .wallDownstream(metres(26))
        .wallFootingDepth(metres(1))
        .wallPileDepth(metres(2))
        .revetmentUpstream(metres(10))
        .revetmentDownstream(metres(40));
  }

  static void assertFailsOnly(Assessment assessment, String words) {
    assertThat(assessment.failures()).singleElement().asString().contains(words);
  }
}
