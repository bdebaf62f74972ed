package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.temporary.steel.Timber;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Soils and members that the tests share. Sand has KA = 1/3 and KP = 3. */
final class Sites {
  static final Soil SAND =
      Soil.named("As")
          .sandy()
          .unitWeight(kNPerM3(18))
          .frictionAngle(degrees(30))
          .nValue(15)
          .build();
  static final Soil GRAVEL =
      Soil.named("Dg")
          .gravelly()
          .unitWeight(kNPerM3(20))
          .frictionAngle(degrees(38))
          .nValue(45)
          .build();
  static final RolledSection H300 = RolledSection.named("H-300x300");
  static final Strut STRUT = Strut.builder().spacing(metres(4)).bucklingLength(metres(8)).build();
  static final Wale WALE = Wale.builder().axialWidth(Length.ZERO).build();
  static final Lagging BOARDS = Lagging.of(Timber.PINE);

  private Sites() {}

  static Soil clay(double cohesion, double blows) {
    return Soil.named("Ac")
        .clayey()
        .unitWeight(kNPerM3(16))
        .cohesion(kNPerM2(cohesion))
        .nValue(blows)
        .build();
  }

  static SoilProfile uniform(Soil soil) {
    return SoilProfile.builder().layer(metres(30), soil).build();
  }

  static SoilProfile layered(Soil upper, double thickness, Soil lower) {
    return SoilProfile.builder().layer(metres(thickness), upper).layerTo(metres(30), lower).build();
  }

  static SoilProfile wet(double table) {
    return uniform(SAND).withWaterTable(metres(table));
  }

  static Excavation.Builder pit(SoilProfile ground, double depth) {
    return Excavation.builder(ground, metres(depth)).rectangle(metres(20), metres(10));
  }

  static ShoringWall.Builder soldiers() {
    return ShoringWall.soldierPiles(metres(1.5), BOARDS);
  }

  static SupportedExcavation.Builder strutted(
      Excavation.Builder pit, ShoringWall.Builder wall, double... depths) {
    SupportedExcavation.Builder design =
        SupportedExcavation.builder(pit.build(), wall.build()).overDig(metres(0.5));
    Arrays.stream(depths).forEach(depth -> design.addStruts(metres(depth), STRUT, WALE));
    return design;
  }

  /** By midpoints; exact enough for the smooth pieces that it is given. */
  static double integral(DoubleUnaryOperator function, double from, double to) {
    return IntStream.range(0, 4000)
            .mapToDouble(i -> function.applyAsDouble(from + (to - from) * (i + 0.5) / 4000))
            .sum()
        * (to - from)
        / 4000;
  }

  static String warnings(Assessment result) {
    return result.warnings().toString();
  }
}
