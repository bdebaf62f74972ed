package io.kasen.dams.gravity;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertStepsHold;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Text;
import io.kasen.core.check.Working;
import io.kasen.core.hydraulics.Westergaard;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The second method throughout is the sum of the forces on the section that the equation gives. */
class BatterEquationsTest {
  private static final UnitWeight WATER = kNPerM3(9.8);
  private static final UnitWeight CONCRETE = kNPerM3(22.56);

  private record Case(
      GravitySection section,
      Length overflow,
      Length tailwater,
      Sediment sediment,
      Length deposit,
      double mu,
      double k) {
    static Case random(long seed, boolean waterOnly, boolean wing, boolean overflowing) {
      SplittableRandom random = new SplittableRandom(seed);
      double height = random.nextDouble(12, 40);
      double other = waterOnly ? 0 : 1;
      GravitySection section =
          Dams.section(height, random.nextDouble(0.2), random.nextDouble(0.3)).toBuilder()
              .wingHeight(metres(wing ? random.nextDouble(3, 5) : 0))
              .build();
      return new Case(
          section,
          metres(overflowing ? random.nextDouble(3) : 0),
          metres(wing ? 0 : other * random.nextDouble(4)),
          Sediment.submerged(kNPerM3(random.nextDouble(8, 12)), random.nextDouble(0.3, 0.6)),
          metres(other * random.nextDouble(height)),
          other * (random.nextBoolean() ? 1.0 / 3 : 1),
          other * random.nextDouble(0.2));
    }

    BatterEquations equations() {
      return BatterEquations.builder()
          .section(section)
          .waterUnitWeight(WATER)
          .overflowDepth(overflow)
          .tailwaterDepth(tailwater)
          .sediment(sediment, deposit)
          .upliftCoefficient(mu)
          .seismicCoefficient(k)
          .build();
    }

    void assertOnThirdPoint(BatterRoot root, GravitySection solved, Load hydrodynamic) {
      Load uplift =
          Uplift.builder()
              .baseWidth(solved.baseWidth())
              .upstreamDepth(solved.height().plus(overflow))
              .tailwaterDepth(tailwater)
              .waterUnitWeight(WATER)
              .coefficient(mu)
              .build();
      Resultant resultant =
          LoadCombination.of(
                  "all",
                  solved.selfWeight(CONCRETE),
                  solved.overflow(WATER, overflow),
                  solved.sediment(sediment, WATER, deposit),
                  uplift,
                  solved.inertia(CONCRETE, k),
                  hydrodynamic)
              .resultantOn(solved.baseWidth());
      assertNear(resultant.position().over(solved.baseWidth()), 2.0 / 3);
      assertStepsHold(Working.of(root).steps());
    }

    /** Westergaard's pressure from the surface to the base, less the part above the crest. */
    Load onOverflowedFace() {
      Westergaard whole = Westergaard.of(section.height().plus(overflow), WATER, k);
      AppliedForce above =
          AppliedForce.horizontal(
              Text.of("above"),
              whole.forceAbove(overflow).negate(),
              section.height().plus(whole.armAbove(overflow)));
      return LoadCombination.of("face", whole, () -> List.of(above));
    }
  }

  @Property(seed = "2")
  void theUpstreamBatterPutsTheResultantOnTheThirdPoint(
      @ForAll long seed, @ForAll boolean waterOnly) {
    Case dam = Case.random(seed, waterOnly, false, true);
    BatterRoot root = dam.equations().upstream();
    Assume.that(root.root().orElse(0) > 0);
    dam.assertOnThirdPoint(
        root,
        dam.section.toBuilder().upstreamBatter(root.batter().orElseThrow()).build(),
        dam.onOverflowedFace());
  }

  @Property(seed = "3")
  void soDoesZangarsIteration(@ForAll long seed) {
    Case dam = Case.random(seed, false, false, false);
    BatterRoot root = dam.equations().upstreamWithZangar();
    Assume.that(root.root().orElse(0) > 0);
    Slope face = root.batter().orElseThrow();
    dam.assertOnThirdPoint(
        root,
        dam.section.toBuilder().upstreamBatter(face).build(),
        Zangar.of(dam.section.height(), face, WATER, dam.k));
  }

  @Property(seed = "4")
  void soDoesTheDownstreamBatterOfAReversedSection(@ForAll long seed, @ForAll boolean waterOnly) {
    Case dam = Case.random(seed, waterOnly, true, true);
    BatterRoot root = dam.equations().downstream();
    Assume.that(root.root().orElse(0) > 0);
    dam.assertOnThirdPoint(
        root,
        dam.section.toBuilder().downstreamBatter(root.batter().orElseThrow()).build(),
        Westergaard.of(dam.section.height().plus(dam.overflow), WATER, dam.k));
  }

  @Test
  void aNegativeRootMeansThatAVerticalFaceSuffices() {
    BatterRoot root =
        BatterEquations.builder()
            .section(Dams.section(4, 0, 0.2))
            .waterUnitWeight(WATER)
            .build()
            .upstream();
    assertThat(root.root().orElse(-1)).isNegative();
    assertThat(root.batter()).contains(Slope.VERTICAL);
  }

  @Test
  void fullUpliftWithoutSedimentMakesItLinear() {
    Case dam =
        new Case(
            Dams.section(20, 0, 0.2),
            Length.ZERO,
            Length.ZERO,
            Sediment.submerged(WATER, 0.3),
            Length.ZERO,
            1,
            0);
    BatterRoot root = dam.equations().upstream();
    dam.assertOnThirdPoint(
        root,
        dam.section.toBuilder().upstreamBatter(root.batter().orElseThrow()).build(),
        List::of);
    assertThat(
            new Case(dam.section, Length.ZERO, Length.ZERO, dam.sediment, Length.ZERO, 1, 0.3)
                .equations()
                .upstream()
                .batter())
        .isEmpty();
  }

  @Test
  void refusesWhatAnEquationLeavesOut() {
    BatterEquations wet =
        BatterEquations.builder()
            .section(Dams.section(20, 0, 0.2))
            .waterUnitWeight(WATER)
            .overflowDepth(metres(1))
            .tailwaterDepth(metres(2))
            .build();
    assertRefused(wet::downstream, "tailwaterDepth", "2 m");
    assertRefused(wet::upstreamWithZangar, "overflowDepth", "1 m");
  }
}
