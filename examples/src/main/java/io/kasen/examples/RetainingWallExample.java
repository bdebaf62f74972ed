package io.kasen.examples;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.tonnes;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.core.hydraulics.UniformFlow;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.core.wall.retaining.RetainingBars;
import io.kasen.core.wall.retaining.RetainingShape;
import io.kasen.core.wall.retaining.RetainingWall;
import io.kasen.revetments.toe.RevetmentToe;
import io.kasen.revetments.toe.ToeBlock;
import io.kasen.revetments.toe.ToeBlockShape;
import io.kasen.revetments.toe.ToeWork;
import io.kasen.revetments.wall.ResidualWater;
import io.kasen.revetments.wall.RetainingRevetment;

/**
 * An inverted-T wall on a river bank, with residual water, an earthquake and toe blocks. The site
 * is made up.
 */
final class RetainingWallExample {
  private RetainingWallExample() {}

  static Assessment assess() {
    var shape =
        RetainingShape.cantilever()
            .height(metres(5.5))
            .topWidth(metres(0.4))
            .backBatter(Slope.oneTo(0.06))
            .footingThickness(metres(0.8))
            .toeLength(metres(1))
            .heelLength(metres(4.3))
            .build();
    var fill =
        Soil.named(Text.of("Gravelly fill").orInJapanese("礫質土"))
            .gravelly()
            .unitWeight(kNPerM3(20))
            .saturatedUnitWeight(kNPerM3(21))
            .frictionAngle(degrees(35))
            .build();
    var bars =
        RetainingBars.builder(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED)
            .stemBack(Rebar.D22.at(millimetres(125)), millimetres(100))
            .footingTop(Rebar.D22.at(millimetres(125)), millimetres(110))
            .footingBottom(Rebar.D16.at(millimetres(250)), millimetres(110))
            .build();
    var wall =
        RetainingWall.builder(shape)
            .backfill(fill)
            .foundation(FootingGround.of(BearingGround.DENSE_SAND))
            .bars(bars)
            .build();
    var toe =
        RevetmentToe.inChannel(metres(10), ScourDepth.byBars(metres(2), 0.65).straight())
            .foundationLevel(metres(9.2))
            .apron(
                ToeWork.blocks(ToeBlock.inLayers(ToeBlockShape.FLAT, kgPerM3(2300)))
                    .withMass(tonnes(1)))
            .coneIndex(kNPerM2(1200))
            .build();
    var flow = toe.velocityIn(UniformFlow.of(metres(3.3), Slope.oneIn(350), 0.03)).build();
    var water =
        ResidualWater.inRiver(metres(10.5))
            .highWaterLevel(metres(13.3))
            .lowestWaterLevel(metres(10.1))
            .groundwaterLevel(metres(11.2))
            .build();
    return RetainingRevetment.builder(wall)
        .toe(toe)
        .flow(flow)
        .water(water)
        .seismicCoefficient(0.15)
        .build()
        .assess();
  }
}
