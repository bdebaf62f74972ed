package io.kasen.examples;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.soil.Soil;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.box.BoxBarrel;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.loads.VerticalEarthPressure;

/**
 * A twin-cell box at a pump outlet, with groundwater, internal pressure and the least bars that
 * pass. The site is made up.
 */
final class SluiceBoxExample {
  private SluiceBoxExample() {}

  static Assessment assess() {
    var section =
        BoxSection.builder()
            .cells(2)
            .clearWidth(metres(2.5))
            .clearHeight(metres(2.2))
            .thickness(metres(0.5))
            .bottomSlab(metres(0.6))
            .middleWall(metres(0.4))
            .topHaunch(metres(0.2))
            .build();
    var materials =
        SlabMaterials.builder()
            .concrete(Concrete.of(nPerMm2(24)))
            .exposure(BarExposure.SUBMERGED)
            .cover(millimetres(120))
            .groundCover(millimetres(150))
            .build();
    var fill =
        Soil.named(Text.of("Levee fill").orInJapanese("堤体土"))
            .unitWeight(kNPerM3(19))
            .saturatedUnitWeight(kNPerM3(20))
            .build();
    return BoxBarrel.builder(section)
        .materials(materials)
        .fill(fill)
        .support(VerticalEarthPressure.Support.FLEXIBLE)
        .cover(metres(4.5))
        .leastCover(metres(1))
        .groundwaterHeight(metres(2))
        .internalHead(metres(6))
        .build()
        .assess();
  }
}
