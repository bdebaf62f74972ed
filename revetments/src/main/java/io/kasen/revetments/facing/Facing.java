package io.kasen.revetments.facing;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.revetments.facing.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.revetments.armour.Armour;
import io.kasen.revetments.armour.ArmourSize;
import io.kasen.revetments.armour.BankFlow;
import io.kasen.revetments.armour.BlockLayer;
import io.kasen.revetments.armour.FacingBlock;
import io.kasen.revetments.armour.PackedStone;
import io.kasen.revetments.armour.Riprap;
import io.kasen.revetments.armour.StoneMaterial;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A facing (のり覆工), to check at a size or to size for a bank: its stability in the flow, and the
 * rules on where it may be used. River manual Part 2, 3-2-3 and 3-2-7.
 *
 * <p>The size is the thickness of blocks and mattresses, and otherwise the mean size of the stone.
 */
public final class Facing implements Serializable {
  private static final long serialVersionUID = 1L;

  private final FacingKind kind;
  private final Armour armour;
  private final @Nullable PorousMix mix;

  private Facing(FacingKind kind, Armour armour, @Nullable PorousMix mix) {
    this.kind = kind;
    this.armour = armour;
    this.mix = mix;
  }

  private static Facing of(FacingKind kind, Armour armour) {
    return new Facing(kind, armour, null);
  }

  /** 連節ブロック張り. */
  public static Facing linkedBlocks(FacingBlock block) {
    return of(FacingKind.LINKED_BLOCKS, BlockLayer.asGroup(block));
  }

  /** 大型連節ブロック張り. */
  public static Facing largeLinkedBlocks(FacingBlock block) {
    return of(FacingKind.LARGE_LINKED_BLOCKS, BlockLayer.asGroup(block));
  }

  /** Linked blocks under soil (覆土護岸), whose weight is not counted. */
  public static Facing soilCoveredBlocks(FacingBlock block) {
    return of(FacingKind.SOIL_COVERED_BLOCKS, BlockLayer.asGroup(block));
  }

  /** Blocks or stones set in concrete (練ブロック張り・練石張り). */
  public static Facing mortaredBlocks(FacingBlock block) {
    return of(FacingKind.MORTARED_BLOCKS, BlockLayer.asGroup(block));
  }

  /** 空ブロック張り. */
  public static Facing dryBlocks(FacingBlock block) {
    return of(FacingKind.DRY_BLOCKS, BlockLayer.asUnits(block));
  }

  /** 法枠コンクリート張り; the block is one panel of it. */
  public static Facing concreteFrame(FacingBlock panel) {
    return of(FacingKind.CONCRETE_FRAME, BlockLayer.asUnits(panel));
  }

  /** Porous concrete (ポーラスコンクリート), cast in place or firmly joined. */
  public static Facing porousConcrete(FacingBlock block) {
    return of(FacingKind.POROUS_CONCRETE, BlockLayer.asGroup(block));
  }

  /** Porous blocks that each stand alone. */
  public static Facing loosePorousBlocks(FacingBlock block) {
    return of(FacingKind.LOOSE_POROUS_BLOCKS, BlockLayer.asUnits(block));
  }

  /** 空石張り. */
  public static Facing dryStone(StoneMaterial stone) {
    return of(FacingKind.DRY_STONE, PackedStone.dryPitching(stone));
  }

  /** 捨石護岸. */
  public static Facing riprap(StoneMaterial stone) {
    return of(FacingKind.RIPRAP, Riprap.onBank(stone));
  }

  /** 蛇籠張り. */
  public static Facing cylinderGabions(StoneMaterial stone) {
    return of(FacingKind.CYLINDER_GABIONS, PackedStone.inGabions(stone));
  }

  /** Box gabions (布団籠) laid on the slope. */
  public static Facing boxGabions(StoneMaterial stone) {
    return of(FacingKind.BOX_GABIONS, PackedStone.inGabions(stone));
  }

  /** Box gabions in steps, whose fill counts as lying level. */
  public static Facing steppedGabions(StoneMaterial stone) {
    return of(FacingKind.STEPPED_GABIONS, PackedStone.inGabions(stone));
  }

  /** A mattress of plated wire (鉄線籠型護岸), 0.30 or 0.50 m thick. */
  public static Facing wireMattress(StoneMaterial stone) {
    return of(FacingKind.WIRE_MATTRESS, new MattressLayer(stone, false, false));
  }

  private <T extends Armour> T as(Class<T> type, String option) {
    if (!type.isInstance(armour)) {
      throw new InvalidInputException(option + " does not apply to this facing: " + kind.label());
    }
    return type.cast(armour);
  }

  private Facing with(Armour other) {
    return new Facing(kind, other, mix);
  }

  /** For blocks and dry stone: a factor on the size other than 1.3. */
  public Facing withMargin(double factor) {
    return with(
        armour instanceof BlockLayer blocks
            ? blocks.withMargin(factor)
            : as(PackedStone.class, "a margin").withMargin(factor));
  }

  /** For blocks that stand alone; see {@link BlockLayer#restrainedByNeighbours}. */
  public Facing restrainedByNeighbours() {
    return with(as(BlockLayer.class, "restraint by neighbours").restrainedByNeighbours());
  }

  /** For riprap; see {@link Riprap#inHighTurbulence}. */
  public Facing inHighTurbulence() {
    return with(as(Riprap.class, "high turbulence").inHighTurbulence());
  }

  /** For gabions; see {@link PackedStone#allowingDeformation}. */
  public Facing allowingDeformation() {
    return with(as(PackedStone.class, "deformation").allowingDeformation());
  }

  /** For a wire mattress: coated wire (被覆鉄線), which acid, salt and peat do not rule out. */
  public Facing withCoatedWire() {
    return with(as(MattressLayer.class, "coated wire").coated());
  }

  /** For a wire mattress: held at its top and its toe, so that it may lie at 1:1.5. */
  public Facing heldAtTopAndToe() {
    return with(as(MattressLayer.class, "holding at top and toe").held());
  }

  /** For porous concrete: the mix to check. */
  public Facing withMix(PorousMix porousMix) {
    if (kind.type() != BankWorkType.POROUS_CONCRETE) {
      throw new InvalidInputException(
          "a porous mix does not apply to this facing: " + kind.label());
    }
    return new Facing(kind, armour, requirePresent("the mix", porousMix));
  }

  public FacingKind kind() {
    return kind;
  }

  /** The mass of one block of this thickness; empty for stone. */
  public Optional<Mass> blockMass(Length thickness) {
    return armour instanceof BlockLayer blocks
        ? Optional.of(blocks.block().mass(thickness))
        : Optional.empty();
  }

  private Armour armourOn(RiverBank bank) {
    return Boolean.TRUE.equals(requirePresent("bank", bank).openEnd)
            && armour instanceof BlockLayer blocks
        ? blocks.withOpenUpstreamEnd()
        : armour;
  }

  private BankFlow flowOn(RiverBank bank) {
    return kind == FacingKind.STEPPED_GABIONS ? bank.onLevel : bank.flow;
  }

  /** Checks the facing at this size. */
  public Assessment assess(RiverBank bank, Length size) {
    return withRules(armourOn(bank).assess(flowOn(bank), size), bank, size);
  }

  /** The facing at this size, as a check to run on many banks. */
  public Check<RiverBank> ofSize(Length size) {
    requirePositive("the size", size);
    return bank -> assess(bank, size);
  }

  /** The least size that passes, or the reasons that the facing is ruled out. */
  public ArmourSize sizeFor(RiverBank bank) {
    ArmourSize stable = armourOn(bank).sizeFor(flowOn(bank));
    if (stable.size().isEmpty()) {
      return ArmourSize.none(withRules(stable.assess(), bank, null));
    }
    Length size = stable.size().orElseThrow().max(FacingRules.leastSize(kind));
    return ArmourSize.of(size, assess(bank, size));
  }

  private Assessment withRules(Assessment stability, RiverBank bank, @Nullable Length size) {
    Assessment rules = FacingRules.check(kind, armour, bank, size);
    if (kind.type() == BankWorkType.POROUS_CONCRETE) {
      rules =
          mix == null
              ? rules.withWarning(new Warning(WORDS.text("noMix"), PorousMix.CLAUSE))
              : rules.and(mix.assess());
    }
    return Assessment.all(List.of(stability, rules)).named(kind.label()).explainedBy(bank);
  }

  @Override
  public String toString() {
    return kind.label().toString();
  }
}
