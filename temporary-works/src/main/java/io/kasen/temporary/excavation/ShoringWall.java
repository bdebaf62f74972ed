package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.temporary.bearing.PileInstallation;
import io.kasen.temporary.steel.TemporarySteel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wall of an excavation (土留め壁): its kind, and the sections that a design may pick from. */
public final class ShoringWall implements Serializable {
  private static final long serialVersionUID = 1L;

  final @Nullable Length length;
  final Force deck;
  final @Nullable PileInstallation installation;
  final @Nullable SubgradeModulus subgrade;
  final @Nullable Length clearance;
  private final @Nullable Lagging lagging;
  private final Length spacing;
  private final RolledChoice rolled;
  private final List<SheetPileType> sheets;
  private final TemporarySteel sheetSteel;
  private final JointEfficiency joints;
  private final boolean sideCohesion;
  private final boolean held;

  private ShoringWall(Builder builder) {
    length = builder.length;
    deck = builder.deckLoad;
    installation = builder.installation;
    subgrade = builder.subgradeModulus;
    clearance = builder.clearance;
    lagging = builder.lagging;
    spacing = builder.spacing;
    rolled = builder.rolled;
    sheets = builder.sheets;
    sheetSteel = builder.sheetSteel;
    joints = builder.joints;
    sideCohesion = builder.sideCohesion;
    held = builder.held;
  }

  /**
   * Starts a watertight wall of sheet piles (鋼矢板), by default of SY295 and of type II or stronger.
   */
  public static Builder sheetPiles() {
    return new Builder(null, Length.ZERO);
  }

  /** Starts an open wall of H piles and boards (親杭横矢板), which takes no water pressure. */
  public static Builder soldierPiles(Length spacing, Lagging lagging) {
    return new Builder(
        requirePresent("lagging", lagging),
        requireWithin("the soldier piles' spacing", spacing, metres(0.5), metres(10)));
  }

  boolean isTight() {
    return lagging == null;
  }

  /** Zero for a continuous wall. */
  Length pitch() {
    return spacing;
  }

  /** Lightest first; listed H sections have at least this depth and width. */
  Stream<WallPiles> candidates(Excavation pit, Length least) {
    Lagging boards = lagging;
    if (boards == null) {
      return sheets.stream()
          .map(
              type ->
                  new WallPiles.Sheets(type.section(joints, SheetPileCorrosion.NONE), sheetSteel));
    }
    if (pit.flood().isPositive()) {
      throw InvalidInputException.of(
          "the water above the ground", pit.flood(), "none for soldier piles, which hold no water");
    }
    return rolled
        .candidates(least)
        .map(
            section -> {
              requireWithin("the soldier piles' spacing", spacing, section.width(), metres(10));
              return new WallPiles.Soldiers(
                  section, rolled.steel().get(), spacing, boards, sideCohesion, held);
            });
  }

  /** Nothing more is required, but a vertical load needs the installation. */
  public static final class Builder {
    private final @Nullable Lagging lagging;
    private final Length spacing;
    private RolledChoice rolled = RolledChoice.STANDARD;
    private List<SheetPileType> sheets =
        SheetPileType.all().stream()
            .filter(type -> !type.sectionModulus().isLessThan(SheetPileType.II.sectionModulus()))
            .toList();
    private TemporarySteel sheetSteel = TemporarySteel.SY295;
    private JointEfficiency joints = JointEfficiency.TEMPORARY;
    private @Nullable Length length;
    private Force deckLoad = Force.ZERO;
    private @Nullable PileInstallation installation;
    private @Nullable SubgradeModulus subgradeModulus;
    private @Nullable Length clearance;
    private boolean sideCohesion;
    private boolean held;

    private Builder(@Nullable Lagging lagging, Length spacing) {
      this.lagging = lagging;
      this.spacing = spacing;
    }

    private void only(boolean tight, String name) {
      if (tight != (lagging == null)) {
        throw new InvalidInputException(
            name + " is only for " + (tight ? "sheet piles" : "soldier piles"));
      }
    }

    /** The sheet piles to pick from, or the one to check. */
    public Builder types(SheetPileType... types) {
      only(true, "types");
      sheets =
          requireEach("types", Arrays.asList(requirePresent("types", types))).stream()
              .sorted(Comparator.comparing(SheetPileType::massOfOneSquareMetre))
              .toList();
      requirePositive("the number of types", sheets.size());
      return this;
    }

    /** By default SY295 for sheet piles and SS400 for soldier piles. */
    public Builder steel(TemporarySteel steel) {
      if (lagging == null) {
        sheetSteel = requirePresent("steel", steel);
      } else {
        rolled = rolled.of(steel);
      }
      return this;
    }

    /** The soldier piles to pick from, or the one to check; by default the listed H sections. */
    public Builder sections(RolledSection... sections) {
      only(false, "sections");
      rolled = rolled.among(sections);
      return this;
    }

    /** By default 45 % of I and 60 % of Z. */
    public Builder joints(JointEfficiency joints) {
      only(true, "joints");
      this.joints = requirePresent("joints", joints);
      return this;
    }

    /** The piles' whole length; by default the least multiple of 0.5 m that passes. */
    public Builder length(Length length) {
      this.length = requirePositive("the wall's length", length);
      return this;
    }

    /** The greatest dead, live and impact load of a deck (覆工) on one pile of a supported wall. */
    public Builder deckLoad(Force deckLoad) {
      this.deckLoad = requireNonNegative("deckLoad", deckLoad);
      return this;
    }

    /** How the piles are put in, which sets their bearing under a deck or anchors. */
    public Builder installation(PileInstallation installation) {
      this.installation = requirePresent("installation", installation);
      return this;
    }

    /** kH below the base, before a soldier pile's η; by default from the soils. */
    public Builder subgradeModulus(SubgradeModulus subgradeModulus) {
      this.subgradeModulus = requirePositive("subgradeModulus", subgradeModulus);
      return this;
    }

    /** From the sheet piles' centre line to the structure that is built inside. */
    public Builder clearance(Length clearance) {
      only(true, "clearance");
      this.clearance = requireNonNegative("clearance", clearance);
      return this;
    }

    /**
     * Counts the cohesion on the sides of soldier piles in clay that their driving leaves
     * undisturbed. Its formula is recalled.
     */
    public Builder sideCohesion() {
      only(false, "sideCohesion");
      sideCohesion = true;
      return this;
    }

    /** Takes the boards and the soil to keep soldier piles from buckling sideways. */
    public Builder heldByLagging() {
      only(false, "heldByLagging");
      held = true;
      return this;
    }

    public ShoringWall build() {
      return new ShoringWall(this);
    }
  }
}
