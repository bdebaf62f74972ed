package io.kasen.examples;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.levees.geometry.LeveeShape;
import io.kasen.levees.overtopping.BlockCoveredLevee;
import io.kasen.levees.overtopping.BlockLink;
import io.kasen.levees.overtopping.CrestPavement;
import io.kasen.levees.overtopping.MatSoilCover;
import io.kasen.levees.overtopping.OverflowBlock;
import io.kasen.levees.overtopping.OverflowFilterSheet;
import io.kasen.levees.overtopping.OverflowToeDrain;
import io.kasen.levees.overtopping.OverflowToeWall;
import io.kasen.levees.overtopping.SheetAnchorage;

/**
 * A block-covered levee whose toe wall holds the blocks under 0.3 m of overflow. The block is made
 * up.
 */
final class LeveeOvertoppingExample {
  private LeveeOvertoppingExample() {}

  static Assessment assess() {
    var levee =
        LeveeShape.builder()
            .crestLevel(metres(4))
            .groundLevel(metres(0))
            .crestWidth(metres(4))
            .slopes(Slope.oneTo(3))
            .build();
    var body =
        Soil.named("Silty sand")
            .sandy()
            .unitWeight(kNPerM3(18))
            .saturatedUnitWeight(kNPerM3(20))
            .frictionAngle(degrees(32))
            .finesPercent(26)
            .build();
    var block =
        OverflowBlock.builder()
            .mass(kilograms(81))
            .lengthAlongLevee(metres(0.5))
            .lengthDownSlope(metres(0.5))
            .liftArea(squareMetres(0.068))
            .dragArea(squareMetres(0.005))
            .liftCoefficient(0.1)
            .equivalentRoughness(metres(0.04))
            .build();
    var link =
        BlockLink.wire()
            .diameter(millimetres(8))
            .tensileStrength(nPerMm2(740))
            .elongationPercent(12)
            .platingPerSquareMetre(kilograms(0.35))
            .aluminiumPercent(11)
            .build();
    var underCrest =
        SheetAnchorage.underCrest(metres(1))
            .shoulderBase(metres(0.5))
            .shoulderTop(metres(0.3))
            .shoulderSubmergedWeight(kNPerM3(13.2))
            .pavement(centimetres(8), kNPerM3(13.2))
            .baseCourse(centimetres(15), kNPerM3(10))
            .build();
    var sheet =
        OverflowFilterSheet.builder()
            .thickness(millimetres(12))
            .opening(millimetres(0.15))
            .density(kgPerM3(120))
            .compressionPercent(12)
            .permeability(Permeability.cmPerS(0.05))
            .lapAlongLevee(metres(0.2))
            .lapDownSlope(metres(0.4))
            .roughness(0.02)
            .exposedLength(metres(4.5))
            .tensileStrength(kNPerM(9.8))
            .addAnchorage(underCrest)
            .addAnchorage(SheetAnchorage.inSlope(metres(0.8), kNPerM3(16)))
            .build();
    var wall =
        OverflowToeWall.builder()
            .height(metres(0.6))
            .topWidth(metres(0.8))
            .unitWeight(kNPerM3(23))
            .expectedScour(metres(0.4))
            .build();
    var drain =
        OverflowToeDrain.builder()
            .height(metres(0.6))
            .reach(metres(2.5))
            .baseAboveDitchInvert(metres(0.1))
            .build();

    return BlockCoveredLevee.builder(levee, body)
        .bodyTensileStrength(kNPerM2(1.5))
        .pavement(CrestPavement.of(centimetres(8)))
        .block(block)
        .link(link)
        .soilCover(MatSoilCover.of(metres(0.3), kNPerM3(16), 0.5))
        .sheet(sheet)
        .toeWall(wall)
        .drain(drain)
        .ditchEmbedment(metres(0.6))
        .allDetailsMet()
        .build()
        .assess();
  }
}
