package io.kasen.revetments.toe;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.revetments.toe.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.Slope;
import io.kasen.revetments.armour.Armour;
import io.kasen.revetments.armour.BankFlow;
import io.kasen.revetments.armour.PackedStone;
import io.kasen.revetments.armour.Riprap;
import io.kasen.revetments.armour.StoneMaterial;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an apron (根固工) is made of; River manual Part 2, 3-4-2 4). Unless a mass or a stone size is
 * given, the least that passes is taken.
 */
public final class ToeWork implements Check<RepresentativeVelocity> {
  static final Clause RIPRAP = RIVER_MANUAL.clause("Part 2, 3-4-2 4)(1)");
  private static final long serialVersionUID = 1L;

  final Text name;
  final @Nullable Armour stone;
  private final @Nullable ToeBlock block;
  private final Slope slope;
  private final @Nullable Mass mass;
  private final @Nullable Length size;

  private ToeWork(
      Text name,
      @Nullable Armour stone,
      @Nullable ToeBlock block,
      Slope slope,
      @Nullable Mass mass,
      @Nullable Length size) {
    this.name = name;
    this.stone = stone;
    this.block = block;
    this.slope = requirePresent("slope", slope);
    this.mass = mass;
    this.size = size;
  }

  public static ToeWork blocks(ToeBlock block) {
    return new ToeWork(
        WORDS.text("blocks"), null, requirePresent("block", block), Slope.LEVEL, null, null);
  }

  /** Riprap (捨石工) on its usual face of 1:1.5. */
  public static ToeWork riprap(StoneMaterial stone) {
    return riprap(Riprap.atToe(stone), Slope.oneTo(1.5));
  }

  /** Riprap on another slope, in high turbulence, or in a groyne. */
  public static ToeWork riprap(Riprap riprap, Slope slope) {
    return new ToeWork(
        WORDS.text("riprap"), requirePresent("riprap", riprap), null, slope, null, null);
  }

  /** A fascine or timber-crib mattress (沈床工), at the slope that it will come to lie on. */
  public static ToeWork sunkenMattress(StoneMaterial stone, Slope slope) {
    return new ToeWork(
        WORDS.text("sunkenMattress"), PackedStone.inSunkenMattress(stone), null, slope, null, null);
  }

  /** Gabions (籠工), at the slope that they will come to lie on. */
  public static ToeWork gabions(StoneMaterial stone, Slope slope) {
    return new ToeWork(
        WORDS.text("gabions"), PackedStone.inToeGabions(stone), null, slope, null, null);
  }

  /** A sunken mattress with a factor on its stone size other than 1.3. */
  public ToeWork withMargin(double factor) {
    if (stone instanceof PackedStone packed) {
      return new ToeWork(name, packed.withMargin(factor), null, slope, null, size);
    }
    throw new InvalidInputException("only a sunken mattress takes a margin");
  }

  /** Blocks of this mass. */
  public ToeWork withMass(Mass blockMass) {
    if (block == null) {
      throw new InvalidInputException("stone has a size, not a mass; use withStoneSize");
    }
    return new ToeWork(
        name, null, block, slope, requirePositive("the block's mass", blockMass), null);
  }

  /** Stone of this mean size. */
  public ToeWork withStoneSize(Length stoneSize) {
    if (stone == null) {
      throw new InvalidInputException("blocks have a mass, not a size; use withMass");
    }
    return new ToeWork(
        name, stone, null, slope, null, requirePositive("the stone size", stoneSize));
  }

  /** The mass given, or the least that passes; empty for stone. */
  public Optional<Mass> blockMass(RepresentativeVelocity flow) {
    return block == null
        ? Optional.empty()
        : Optional.of(
            mass == null ? block.leastMass(requirePresent("flow", flow).velocity()) : mass);
  }

  /** The size given, or the least that passes; empty for blocks, or if no stone is stable. */
  public Optional<Length> stoneSize(RepresentativeVelocity flow) {
    return stone == null || size != null
        ? Optional.ofNullable(size)
        : stone.sizeFor(BankFlow.of(flow, slope)).size();
  }

  /** Three stones, for riprap that has a size; otherwise empty. */
  public Optional<Length> layerThickness(RepresentativeVelocity flow) {
    return stone instanceof Riprap ? stoneSize(flow).map(each -> each.times(3)) : Optional.empty();
  }

  @Override
  public Assessment assess(RepresentativeVelocity flow) {
    if (block != null) {
      return block.assess(flow, blockMass(flow).orElseThrow()).named(name);
    }
    Armour armour = Objects.requireNonNull(stone);
    BankFlow bank = BankFlow.of(flow, slope);
    return (size == null ? armour.sizeFor(bank).assess() : armour.assess(bank, size)).named(name);
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
