package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.wall.CantileverResponse;
import io.kasen.core.wall.CantileverWall;
import io.kasen.core.wall.SlipBelowToe;
import io.kasen.core.wall.WallLoading;
import io.kasen.temporary.steel.TemporarySteel;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A cantilever of soldier piles, or a single wall of sheet piles (自立式土留め), with its base and its
 * lightest section; River manual Part 3, 1-2-4 2). The wall itself is a temporary {@link
 * CantileverWall}.
 */
public final class CantileverExcavation implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One section, with its length; that is absent if the profile is too shallow for it. */
  private record Trial(WallPiles piles, @Nullable Length length) implements Serializable {
    @Override
    public String toString() {
      return piles.toString();
    }
  }

  private final Excavation pit;
  private final ShoringWall wall;
  private final WallLoading loading;
  private final BaseStability base;
  private final SlipBelowToe slip;
  private final Selection<Trial> chosen;

  private CantileverExcavation(Excavation pit, ShoringWall wall, SlipBelowToe slip) {
    this.pit = requirePresent("the excavation", pit);
    this.wall = requirePresent("the wall", wall);
    this.slip = requirePresent("slip", slip);
    if (wall.deck.isPositive()) {
      throw InvalidInputException.of("deckLoad", wall.deck, "zero on a cantilever");
    }
    WallLoading.Builder pressures = pit.pressures(wall.isTight(), pit.depth);
    loading =
        (wall.subgrade == null ? pressures : pressures.subgradeModulus(wall.subgrade)).build();
    base = new BaseStability(pit, wall.isTight(), Length.ZERO);
    pit.requireGround(
        pit.depth.plus(loading.height().min(metres(3))), "the wall's least embedment");
    // A slip circle does not depend on the section, so the trials leave it out.
    chosen =
        Selection.lightest(
            wall.candidates(pit, millimetres(150)).map(this::sized),
            trial -> checks(trial, SlipBelowToe.NEVER));
    if (chosen.chosen().length == null) {
      throw pit.tooShallow("the wall's embedment of 2.5/β and against boiling");
    }
  }

  public static CantileverExcavation of(Excavation excavation, ShoringWall wall) {
    return new CantileverExcavation(excavation, wall, SlipBelowToe.ON_CLAY);
  }

  /**
   * With another rule for when to search slip circles below the toe; by default where there is
   * clay.
   */
  public CantileverExcavation withSlip(SlipBelowToe when) {
    return new CantileverExcavation(pit, wall, when);
  }

  private Trial sized(WallPiles piles) {
    if (wall.length != null) {
      return new Trial(piles, BaseStability.checked(pit, wall.length));
    }
    Optional<Length> needed = piles.cantilever(loading).build().requiredLength();
    // Ground with no stiffness at all is a failure, and not a short profile.
    return new Trial(
        piles,
        needed.isEmpty()
            ? pit.ground.depth().minus(pit.top)
            : base.size(pit.top.plus(needed.get()), length -> true).orElse(null));
  }

  private Length lengthOf(Trial trial) {
    return trial.length == null ? pit.ground.depth().minus(pit.top) : trial.length;
  }

  private CantileverWall cantilever(Trial trial, SlipBelowToe when) {
    Length length = lengthOf(trial);
    CantileverWall.Builder builder = trial.piles.cantilever(loading).length(length).slip(when);
    return (base.seeps(length)
            ? builder.boiling(base.boiling.formula(base.embedment(length)))
            : builder)
        .build();
  }

  private Pressure boardPressure() {
    return ExcavationStage.greatest(loading.activePressure().between(Length.ZERO, pit.depth));
  }

  private Assessment checks(Trial trial, SlipBelowToe when) {
    Assessment beam = cantilever(trial, when).assess().named(WORDS.text("wall"));
    if (!(trial.piles instanceof WallPiles.Soldiers soldiers)) {
      return beam;
    }
    Length height = loading.height();
    Assessment flange =
        soldiers
            .flange(height)
            .map(allowable -> Assessment.of().explainedBy(allowable))
            .orElseGet(
                () ->
                    Assessment.of(
                        Criterion.atMost(WORDS.text("flangeRatio"), Clauses.table(9))
                            .judge(
                                height.over(soldiers.section().width()),
                                TemporarySteel.GREATEST_FLANGE_RATIO)));
    return Assessment.all(List.of(flange, beam, soldiers.boards(boardPressure())));
  }

  /** The sheet pile chosen; empty for soldier piles. */
  public Optional<SheetPileType> sheetPile() {
    return chosen.chosen().piles instanceof WallPiles.Sheets sheets
        ? Optional.of(sheets.section().type())
        : Optional.empty();
  }

  /** The soldier pile chosen; empty for sheet piles. */
  public Optional<RolledSection> soldierPile() {
    return chosen.chosen().piles instanceof WallPiles.Soldiers soldiers
        ? Optional.of(soldiers.section())
        : Optional.empty();
  }

  /** Empty for sheet piles. */
  public Optional<Length> laggingThickness() {
    return chosen.chosen().piles instanceof WallPiles.Soldiers soldiers
        ? Optional.of(soldiers.boardThickness(boardPressure()))
        : Optional.empty();
  }

  /** The piles' whole length. */
  public Length length() {
    return lengthOf(chosen.chosen());
  }

  /** The moment and the displacement; empty if the ground cannot hold the wall. */
  public Optional<CantileverResponse> response() {
    return cantilever(chosen.chosen(), slip).response(loading);
  }

  /** Checks the wall, any lagging, and the base. */
  public Assessment assess() {
    Length limit = pit.cantileverLimit();
    return Assessment.all(List.of(checks(chosen.chosen(), slip), base.assess(length())))
        .withWarnings(
            pit.height().isGreaterThan(limit)
                ? List.of(
                    new Warning(WORDS.text("highCantilever", pit.height(), limit), Clauses.METHODS))
                : List.of())
        .explainedBy(
            sheet -> {
              sheet.choice(WORDS.text("method"), ExcavationMethod.BEAM_ON_ELASTIC_GROUND.label());
              pit.explain(sheet);
              chosen.trials().explain(sheet);
              sheet.note(WORDS.text("headTie"));
            })
        .named(WORDS.text("cantilever"));
  }

  @Override
  public String toString() {
    return "Cantilever of " + chosen.chosen() + ", " + length() + " long";
  }
}
