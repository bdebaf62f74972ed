package io.kasen.revetments.facing;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.facing.Words.WORDS;
import static java.lang.Math.hypot;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.revetments.toe.RevetmentToe;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The design of a pitched revetment (張り護岸): its facing, height, berm, crest and toe, with the
 * standard details and a section. River manual Part 2, 3-2 to 3-4.
 *
 * <p>The high-water level is the toe's ground level plus the flow's design depth.
 */
public final class PitchedRevetment implements Serializable {
  static final Clause HEIGHT = RIVER_MANUAL.clause("Part 2, 3-2-1(2)");
  private static final long serialVersionUID = 1L;

  final RiverBank bank;
  final Facing facing;
  final RevetmentToe toe;
  final Length top;
  final @Nullable Length bermLevel;
  final Setting<Length> bermWidth;
  final @Nullable Length leveeCrest;
  final BankLayers layers;
  private final @Nullable Length givenSize;
  private final @Nullable RepresentativeVelocity crestFlow;
  private final @Nullable Facing crestFacing;
  private final @Nullable Length crestSize;
  private final List<Assessment> ancillary;

  private PitchedRevetment(Builder builder) {
    bank = requirePresent("bank", builder.bank);
    facing = requirePresent("facing", builder.facing);
    toe = requirePresent("toe", builder.toe);
    top = requirePresent("topLevel", builder.topLevel);
    bermLevel = builder.bermLevel;
    bermWidth = Setting.byDefault(metres(1), AncillaryWorks.BERM).overriddenBy(builder.bermWidth);
    leveeCrest = builder.leveeCrestLevel;
    layers = builder.layers;
    givenSize = builder.size;
    crestFlow = builder.crestFlow;
    crestFacing = builder.crestProtection;
    crestSize = builder.crestProtectionSize;
    ancillary = List.copyOf(builder.ancillary);
    if (bank.position() == BankPosition.CREST || bank.slope().equals(Slope.LEVEL)) {
      throw new InvalidInputException(
          "a revetment needs a sloping bank; check crest work or a level bed with Facing alone");
    }
    if (toe.isOnFloodPlain() != (bank.position() == BankPosition.HIGH_WATER)) {
      throw new InvalidInputException(
          "the toe does not match the bank's position: a high-water revetment takes onFloodPlain, and any other inChannel");
    }
    Length foot = toe.groundLevel().max(toe.foundationLevel());
    if (!top.isGreaterThan(foot)) {
      throw InvalidInputException.of(
          "topLevel", top, "above the ground and the foundation, " + foot);
    }
    if (builder.bermWidth != null || bermLevel != null) {
      Length berm = requirePresent("bermLevel", bermLevel);
      if (!berm.isGreaterThan(foot) || !berm.isLessThan(top)) {
        throw InvalidInputException.of("bermLevel", berm, "between " + foot + " and " + top);
      }
    }
    if (crestSize != null) {
      requirePresent("crestProtection", crestFacing);
    }
    if (crestFacing != null) {
      requirePresent("crestFlow", crestFlow);
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The size given, or else the least; empty if the facing is ruled out. */
  public Optional<Length> facingSize() {
    return givenSize == null ? facing.sizeFor(bank).size() : Optional.of(givenSize);
  }

  public Length highWaterLevel() {
    return toe.groundLevel().plus(bank.flow().depth());
  }

  /** The greatest rise between the foundation, the berm and the top. */
  Length longestRise() {
    Length foot = toe.foundationLevel();
    return bermLevel == null ? top.minus(foot) : top.minus(bermLevel).max(bermLevel.minus(foot));
  }

  /** The longest unbroken slope (のり長). */
  public Length slopeLength() {
    return longestRise().times(hypot(1, bank.slope().run()));
  }

  /** Checks every part. */
  public Assessment assess() {
    List<Assessment> parts =
        new ArrayList<>(List.of(check(facing, bank, givenSize), toe.assess(bank.flow())));
    if (crestFlow != null) {
      Assessment crest =
          crestFacing == null
              ? AncillaryWorks.bareCrest(crestFlow)
              : check(crestFacing, bank.crest(crestFlow), crestSize);
      parts.add(Assessment.all(List.of(crest)).named(WORDS.text("CREST")));
    }
    parts.add(layout());
    return Assessment.all(parts)
        .named(WORDS.text("revetment"))
        .explainedBy(
            sheet -> {
              bank.explain(sheet);
              sheet.figure(RevetmentDrawing.of(this));
            });
  }

  private static Assessment check(Facing facing, RiverBank bank, @Nullable Length size) {
    return size == null ? facing.sizeFor(bank).assess() : facing.assess(bank, size);
  }

  private Assessment layout() {
    List<Verdict> verdicts = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    if (bank.position() == BankPosition.LOW_WATER) {
      if (crestFlow == null) {
        warnings.add(new Warning(WORDS.text("noCrestFlow"), AncillaryWorks.CREST));
      }
    } else {
      if (!bank.belowLandside) {
        verdicts.add(
            Criterion.atLeast(WORDS.text("height"), HEIGHT)
                .withSymbol("h_f")
                .judge(top.minus(toe.groundLevel()).tidy(), bank.flow().depth().tidy()));
      } else if (top.isLessThan(highWaterLevel())) {
        warnings.add(new Warning(WORDS.text("slopeAbove"), HEIGHT));
      }
      if (bank.slope().run() <= 2 && Digits.tidy(slopeLength().metres()) > 10) {
        warnings.add(new Warning(WORDS.text("longSlope", slopeLength()), AncillaryWorks.BERM));
      }
    }
    if (bermLevel != null) {
      verdicts.add(
          Criterion.atLeast(WORDS.text("bermWidth"), AncillaryWorks.BERM)
              .withSymbol("b_b")
              .judge(bermWidth.get(), metres(1)));
    }
    if (facing.kind() == FacingKind.CONCRETE_FRAME
        && (bank.slope().run() != 2 || ConcreteFrames.withAntiSlip(slopeLength()).isEmpty())) {
      warnings.add(new Warning(WORDS.text("noFrameType"), ConcreteFrames.CLAUSE));
    }
    return Assessment.of(verdicts)
        .and(Assessment.all(ancillary))
        .withWarnings(warnings)
        .named(WORDS.text("layout"))
        .explainedBy(sheet -> RevetmentDetails.write(this, sheet));
  }

  @Override
  public String toString() {
    return facing + " at " + bank.slope() + " from " + toe.foundationLevel() + " to " + top;
  }

  /** Needs the bank, the facing, the toe and the top level. */
  public static final class Builder {
    private @Nullable RiverBank bank;
    private @Nullable Facing facing;
    private @Nullable Length size;
    private @Nullable RevetmentToe toe;
    private @Nullable Length topLevel;
    private @Nullable Length bermLevel;
    private @Nullable Length bermWidth;
    private @Nullable Length leveeCrestLevel;
    private @Nullable RepresentativeVelocity crestFlow;
    private @Nullable Facing crestProtection;
    private @Nullable Length crestProtectionSize;
    private BankLayers layers = BankLayers.builder().build();
    private final List<Assessment> ancillary = new ArrayList<>();

    private Builder() {}

    /** The bank. {@link RevetmentToe#velocityIn} gives it a flow that matches the toe. */
    public Builder bank(RiverBank bank) {
      this.bank = bank;
      return this;
    }

    /** What covers the slope. */
    public Builder facing(Facing facing) {
      this.facing = facing;
      return this;
    }

    /** The facing's size to check; by default the least that passes. */
    public Builder size(Length size) {
      this.size = requirePositive("size", size);
      return this;
    }

    /** The foundation and any apron. */
    public Builder toe(RevetmentToe toe) {
      this.toe = toe;
      return this;
    }

    /** The top of the facing. */
    public Builder topLevel(Length topLevel) {
      this.topLevel = topLevel;
      return this;
    }

    /** Breaks the slope with a berm (小段). */
    public Builder bermLevel(Length bermLevel) {
      this.bermLevel = requirePresent("bermLevel", bermLevel);
      return this;
    }

    /** 1 m by default. */
    public Builder bermWidth(Length bermWidth) {
      this.bermWidth = requirePositive("bermWidth", bermWidth);
      return this;
    }

    /** Lists turf for the freeboard, if the facing stops below this level. */
    public Builder leveeCrestLevel(Length leveeCrestLevel) {
      this.leveeCrestLevel = requirePresent("leveeCrestLevel", leveeCrestLevel);
      return this;
    }

    /** The flow over the shoulder of a low-water revetment. */
    public Builder crestFlow(RepresentativeVelocity crestFlow) {
      this.crestFlow = requirePresent("crestFlow", crestFlow);
      return this;
    }

    /** What covers the shoulder (天端工・天端保護工). */
    public Builder crestProtection(Facing crestProtection) {
      this.crestProtection = requirePresent("crestProtection", crestProtection);
      return this;
    }

    /** By default the least that passes. */
    public Builder crestProtectionSize(Length crestProtectionSize) {
      this.crestProtectionSize = requirePositive("crestProtectionSize", crestProtectionSize);
      return this;
    }

    /** The ground under the facing. */
    public Builder layers(BankLayers layers) {
      this.layers = requirePresent("layers", layers);
      return this;
    }

    /** Adds a check from {@link AncillaryWorks}, or your own. */
    public Builder add(Assessment check) {
      ancillary.add(requirePresent("check", check));
      return this;
    }

    public PitchedRevetment build() {
      return new PitchedRevetment(this);
    }
  }
}
