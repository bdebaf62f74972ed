package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Sites.GRAVEL;
import static io.kasen.temporary.excavation.Sites.SAND;
import static io.kasen.temporary.excavation.Sites.clay;
import static io.kasen.temporary.excavation.Sites.pit;
import static io.kasen.temporary.excavation.Sites.soldiers;
import static io.kasen.temporary.excavation.Sites.strutted;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.assertStepsHold;
import static java.lang.Math.min;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Force;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SheetPileType;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ExcavationPropertiesTest {
  /** Three random layers on gravel, each cut into this many parts. */
  private static Excavation.Builder site(long seed, int parts) {
    Random random = new Random(seed);
    SoilProfile.Builder ground =
        SoilProfile.builder().waterTable(metres(1 + 8 * random.nextDouble()));
    for (int i = 0; i < 3; i++) {
      Soil soil =
          random.nextBoolean()
              ? clay(20 + random.nextInt(50), 3 + random.nextInt(6))
              : SAND.toBuilder().nValue(5 + random.nextInt(20)).build();
      double thickness = 1 + 4 * random.nextDouble();
      IntStream.range(0, parts).forEach(part -> ground.layer(metres(thickness / parts), soil));
    }
    return pit(ground.layerTo(metres(35), GRAVEL).build(), 5 + 2 * random.nextDouble());
  }

  private static ShoringWall.Builder wall(boolean tight) {
    return tight ? ShoringWall.sheetPiles() : soldiers();
  }

  @Property(tries = 20, seed = "8")
  void splittingALayerChangesNothing(@ForAll long seed, @ForAll boolean tight) {
    SupportedExcavation whole = strutted(site(seed, 1), wall(tight), 1, 4).build();
    SupportedExcavation split = strutted(site(seed, 3), wall(tight), 1, 4).build();
    assertThat(split.toString()).isEqualTo(whole.toString());
    List<Verdict> expected = whole.assess().verdicts();
    List<Verdict> actual = split.assess().verdicts();
    assertThat(actual).hasSameSizeAs(expected);
    IntStream.range(0, expected.size())
        .forEach(
            i ->
                assertNear(
                    min(1e9, actual.get(i).utilisation()),
                    min(1e9, expected.get(i).utilisation()),
                    1e-6));
  }

  @Property(tries = 20, seed = "8")
  void aSizedWallPassesAndEveryLighterOneFails(@ForAll long seed, @ForAll boolean tight) {
    SupportedExcavation sized = strutted(site(seed, 1), wall(tight), 1, 4).build();
    assertThat(passes(sized)).isTrue();
    assertStepsHold(sized.assess().steps());
    Stream<ShoringWall.Builder> lighter =
        tight
            ? SheetPileType.all().stream()
                .takeWhile(type -> !type.equals(sized.sheetPile().orElseThrow()))
                .filter(type -> !type.equals(SheetPileType.IA))
                .map(type -> wall(true).types(type))
            : lighterThan(sized.soldierPile().orElseThrow())
                .map(section -> wall(false).sections(section));
    assertThat(lighter).noneMatch(wall -> passes(strutted(site(seed, 1), wall, 1, 4).build()));
  }

  private static boolean passes(SupportedExcavation design) {
    return design.assess().failures().stream()
        .noneMatch(verdict -> verdict.context().get(0).toString().equals("Wall"));
  }

  private static Stream<RolledSection> lighterThan(RolledSection chosen) {
    return RolledSection.hSections().stream()
        .takeWhile(section -> !section.equals(chosen))
        .filter(section -> section.width().min(section.depth()).millimetres() >= 300);
  }

  @Property(tries = 30, seed = "8")
  void aSizedSupportPassesAndEveryLighterOneFails(
      @ForAll @IntRange(min = 20, max = 300) int reaction,
      @ForAll @IntRange(min = 3, max = 8) int length) {
    SupportLoad load = SupportLoad.of(kNPerM(reaction));
    Strut.Builder strut = Strut.builder().spacing(metres(5)).bucklingLength(metres(length));
    Selection<RolledSection> chosen = strut.build().select(load);
    assertThat(chosen.assessment().passed()).isTrue();
    assertThat(lighterThan(chosen.chosen()))
        .noneMatch(section -> strut.sections(section).build().assess(load.reaction()).passed());
    Wale.Builder wale = Wale.builder().span(metres(length / 2.0));
    Selection<RolledSection> beam = wale.build().select(load, metres(5), Force.ZERO);
    assertThat(beam.assessment().passed()).isTrue();
    assertThat(lighterThan(beam.chosen()))
        .noneMatch(section -> wale.sections(section).build().assess(load.reaction()).passed());
  }
}
