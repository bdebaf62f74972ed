package io.kasen.examples;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kilometres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.squareMetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Discharge;
import io.kasen.temporary.earthworks.DredgedSlurry;
import io.kasen.temporary.earthworks.DredgedSoil;
import io.kasen.temporary.earthworks.Dredger;
import io.kasen.temporary.earthworks.DredgingCut;
import io.kasen.temporary.earthworks.PumpDredging;
import io.kasen.temporary.earthworks.SiltCurtain;

/**
 * Pump dredging of a river mouth, with its pond and the water that returns from it. The site and
 * the capacities are made up.
 */
final class DredgingExample {
  private DredgingExample() {}

  static Assessment assess() {
    var mud = DredgedSoil.clay(2);
    var sand = DredgedSoil.sand(8);
    var cut =
        DredgingCut.builder()
            .length(metres(400))
            .bottomWidth(metres(30))
            .thickness(metres(1.5))
            .depth(metres(4.5))
            .soil(mud, 0.3)
            .soil(sand, 0.7)
            .build();
    var dredging =
        PumpDredging.builder()
            .cut(cut)
            .dredger(Dredger.PUMP_D600)
            .capacity(mud, Discharge.parse("130 m3/h"))
            .capacity(sand, Discharge.parse("70 m3/h"))
            .capacityFactors(0.9, 0.85)
            .pondCapacity(cubicMetres(40_000))
            .towedFrom(kilometres(60))
            .daysAllowed(40)
            .build();
    var slurry =
        DredgedSlurry.builder()
            .mudPercent(10)
            .waterContentPercent(60)
            .specificGravity(2.7)
            .finesPercent(25)
            .grainSize(millimetres(0.02))
            .build();
    var water =
        dredging
            .returnWater()
            .slurry(slurry)
            .greatestCapacity(Discharge.parse("150 m3/h"))
            .pondArea(squareMetres(20_000))
            .settlingBasinArea(squareMetres(6000))
            .dischargeStandard(Density.parse("150 mg/L"))
            .removalWithCoagulantPercent(99.6)
            .outletDiameter(metres(0.3))
            .outlets(4)
            .weirWidth(metres(5))
            .siltCurtain(SiltCurtain.of(metres(0.5), degrees(180)))
            .build();
    return dredging.assess().and(water.assess()).named(Text.of("Dredging").orInJapanese("浚渫工"));
  }
}
