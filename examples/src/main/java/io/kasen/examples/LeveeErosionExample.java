package io.kasen.examples;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.hydraulics.ChannelInterference;
import io.kasen.core.hydraulics.ChannelRoughness;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.hydraulics.RiverBend;
import io.kasen.core.hydraulics.UniformFlow;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.site.GrainSizeCurve;
import io.kasen.levees.erosion.BedMaterial;
import io.kasen.levees.erosion.FloodPlainLoss;
import io.kasen.levees.erosion.GrassCover;
import io.kasen.levees.erosion.LeveeErosion;
import io.kasen.levees.geometry.LeveeShape;
import java.util.List;

/** The grass and the flood plain of a levee on a bend, against erosion. The site is made up. */
final class LeveeErosionExample {
  private LeveeErosionExample() {}

  static Assessment assess() {
    var levee =
        LeveeShape.builder()
            .crestLevel(metres(15.2))
            .groundLevel(metres(10))
            .riversideGroundLevel(metres(11))
            .crestWidth(metres(5))
            .slopes(Slope.oneTo(3))
            .build();
    var gradient = Slope.oneIn(2200);
    var plain =
        UniformFlow.of(metres(3), gradient, ChannelRoughness.floodPlain(centimetres(15), 0.032));
    var channel = UniformFlow.of(metres(6), gradient, 0.026);
    var velocity =
        RepresentativeVelocity.highWater(ChannelInterference.between(plain, channel), metres(24))
            .bend(RiverBend.ofRadius(metres(900)).width(metres(160)).outerBank())
            .build();

    var bed =
        BedMaterial.of(
            GrainSizeCurve.builder()
                .passing(millimetres(0.075), 1)
                .passing(millimetres(0.425), 22)
                .passing(millimetres(2), 68)
                .passing(millimetres(19), 100)
                .build());
    var loss = FloodPlainLoss.builder(gradient, bed).bankHeight(metres(4.5)).build();
    var grass =
        GrassCover.ofCores(
            centimetres(10), List.of(kilograms(0.022), kilograms(0.026), kilograms(0.024)));

    return LeveeErosion.builder(levee)
        .addVelocity(velocity)
        .grass(grass, hours(24))
        .floodPlain(metres(24), loss)
        .build()
        .assess();
  }
}
