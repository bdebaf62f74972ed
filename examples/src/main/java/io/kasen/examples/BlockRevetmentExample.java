package io.kasen.examples;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.core.quantity.Measures.tonnes;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.hydraulics.ChannelInterference;
import io.kasen.core.hydraulics.ChannelRoughness;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.hydraulics.RiverBend;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.core.hydraulics.UniformFlow;
import io.kasen.core.quantity.Slope;
import io.kasen.revetments.armour.FacingBlock;
import io.kasen.revetments.armour.StoneMaterial;
import io.kasen.revetments.facing.BankPosition;
import io.kasen.revetments.facing.Facing;
import io.kasen.revetments.facing.FacingComparison;
import io.kasen.revetments.facing.PitchedRevetment;
import io.kasen.revetments.facing.RiverBank;
import io.kasen.revetments.toe.RevetmentToe;
import io.kasen.revetments.toe.ToeBlock;
import io.kasen.revetments.toe.ToeBlockShape;
import io.kasen.revetments.toe.ToeWork;

/**
 * Linked blocks on the outer bank of a bend, with every facing compared. The site and the block are
 * made up.
 */
final class BlockRevetmentExample {
  private BlockRevetmentExample() {}

  static Assessment assess() {
    var gradient = Slope.oneIn(600);
    var channel =
        UniformFlow.of(metres(5), gradient, ChannelRoughness.lowChannel(millimetres(20), 13.5));
    var plain =
        UniformFlow.of(metres(2), gradient, ChannelRoughness.floodPlain(metres(0.1), 0.032));
    var bend = RiverBend.ofRadius(metres(320)).width(metres(60)).outerBank();
    var toe =
        RevetmentToe.inChannel(metres(20), ScourDepth.inBend(metres(2.6), 1.5))
            .apron(
                ToeWork.blocks(ToeBlock.inLayers(ToeBlockShape.FLAT, kgPerM3(2300)))
                    .withMass(tonnes(0.5)))
            .foundationLevel(metres(19))
            .coneIndex(kNPerM2(900))
            .build();
    var bank =
        RiverBank.builder()
            .flow(toe.velocityIn(channel).bend(bend).movableBed(RiverSegment.TWO_ONE).build())
            .slope(Slope.oneTo(2))
            .position(BankPosition.LOW_WATER)
            .segment(RiverSegment.TWO_ONE)
            .protectedUpstreamEnd()
            .waterPh(7.2)
            .chloridePpm(15)
            .build();

    var block = block(2350);
    var comparison =
        FacingComparison.builder(bank)
            .blocks(block)
            .add(Facing.concreteFrame(block).restrainedByNeighbours())
            .porousBlocks(block(2000))
            .stone(StoneMaterial.CRUSHED)
            .build();
    var revetment =
        PitchedRevetment.builder()
            .bank(bank)
            .facing(Facing.linkedBlocks(block))
            .size(metres(0.22))
            .toe(toe)
            .topLevel(metres(23))
            .crestFlow(
                RepresentativeVelocity.crestWork(ChannelInterference.between(plain, channel))
                    .bend(bend)
                    .build())
            .crestProtection(Facing.wireMattress(StoneMaterial.CRUSHED))
            .build();
    return revetment
        .assess()
        .and(comparison.assess())
        .named(Text.of("Block revetment").orInJapanese("連節ブロック張り護岸"))
        .explainedBy(bank);
  }

  private static FacingBlock block(double density) {
    return FacingBlock.builder()
        .length(metres(1))
        .width(metres(1))
        .density(kgPerM3(density))
        .equivalentRoughness(metres(0.08))
        .protrusionVolume(cubicMetres(0.02))
        .protrusionPlanArea(squareMetres(0.5))
        .protrusionFrontArea(squareMetres(0.03))
        .groupLift(0.2)
        .groupDrag(0.8)
        .unitLift(0.08)
        .unitDrag(0.6)
        .build();
  }
}
