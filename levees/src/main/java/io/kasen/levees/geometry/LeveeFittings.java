package io.kasen.levees.geometry;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.geometry.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Cross-falls (排水勾配), topsoil and the works at the landside toe; River manual Part 2, 2-2 1)(2)③
 * and 2-3-4 5) to 7). The manual gives usual values, so most departures give warnings.
 */
public final class LeveeFittings implements Serializable {
  private static final long serialVersionUID = 1L;

  final Assessment assessment;

  private LeveeFittings(Builder given) {
    RuleList rules =
        new RuleList(RIVER_MANUAL.clause("Part 2, 2-3-4 5)"))
            .usuallyFalls(WORDS.text("crestFall"), given.gravelCrestFall, 5, 10)
            .usuallyFalls(WORDS.text("plainFall"), given.floodPlainFall, 0.5, 1)
            .usuallyFalls(WORDS.text("bermFall"), given.earthBermFall, 10, 10)
            .usuallyFalls(WORDS.text("bermFall"), given.concreteBermFall, 5, 5)
            .citing(RIVER_MANUAL.clause("Part 2, 2-2 1)(2)"))
            .warnIf(
                given.earthBermFall != null || given.concreteBermFall != null, WORDS.text("berm"))
            .usually(WORDS.text("kerb"), given.kerbHeight, metres(0.3), metres(0.5))
            .citing(RIVER_MANUAL.clause("Part 2, 2-3-4 6)"))
            .usually(WORDS.text("topsoil"), given.topsoil, metres(0.3))
            .citing(RIVER_MANUAL.clause("Part 2, 2-3-4 7)"))
            .usually(WORDS.text("toeBlocks"), given.toeWallBlockDepth, metres(0.35));
    if (given.toeHeight != null && given.toeFace != null) {
      rules
          .require(WORDS.text("toeHeight"), given.toeHeight, Comparison.AT_MOST, metres(1))
          .requireStated(WORDS.text("toeDry"), given.toeWallLaidDry)
          .warnIf(Digits.tidy(given.toeFace.run()) != 0.5, WORDS.text("toeFace", given.toeFace));
    } else if (given.toeWallLaidDry != null) {
      rules.requireStated(WORDS.text("toeDry"), given.toeWallLaidDry);
    }
    assessment = rules.named(WORDS.text("fittings"));
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Give what the levee has. */
  public static final class Builder {
    private @Nullable Slope gravelCrestFall;
    private @Nullable Slope floodPlainFall;
    private @Nullable Slope earthBermFall;
    private @Nullable Slope concreteBermFall;
    private @Nullable Length kerbHeight;
    private @Nullable Length topsoil;
    private @Nullable Length toeHeight;
    private @Nullable Slope toeFace;
    private @Nullable Length toeWallBlockDepth;
    private @Nullable Boolean toeWallLaidDry;

    private Builder() {}

    /** Usually 5 to 10 %. */
    public Builder gravelCrestFall(Slope gravelCrestFall) {
      this.gravelCrestFall = gravelCrestFall;
      return this;
    }

    /** Usually 1/200 to 1/100. */
    public Builder floodPlainFall(Slope floodPlainFall) {
      this.floodPlainFall = floodPlainFall;
      return this;
    }

    /** Usually 1/10. */
    public Builder earthBermFall(Slope earthBermFall) {
      this.earthBermFall = earthBermFall;
      return this;
    }

    /** Usually 1/20. */
    public Builder concreteBermFall(Slope concreteBermFall) {
      this.concreteBermFall = concreteBermFall;
      return this;
    }

    /** Masonry that keeps vehicles off the slope; usually 0.3 to 0.5 m. */
    public Builder kerbHeight(Length kerbHeight) {
      this.kerbHeight = requirePositive("kerbHeight", kerbHeight);
      return this;
    }

    /** Soil for the turf (衣土); usually 0.3 m. */
    public Builder topsoil(Length topsoil) {
      this.topsoil = requirePositive("topsoil", topsoil);
      return this;
    }

    /** Usually 0.35 m. */
    public Builder toeWallBlockDepth(Length toeWallBlockDepth) {
      this.toeWallBlockDepth = requirePositive("toeWallBlockDepth", toeWallBlockDepth);
      return this;
    }

    /** Whether the toe wall lets water out and keeps soil in. */
    public Builder toeWallLaidDry(boolean toeWallLaidDry) {
      this.toeWallLaidDry = toeWallLaidDry;
      return this;
    }

    /** A wall where the toe meets a road or a ditch (堤脚保護工). */
    public Builder toeWall(Length height, Slope face) {
      toeHeight = requirePositive("the toe wall's height", height);
      toeFace = requirePresent("the toe wall's face", face);
      return this;
    }

    public LeveeFittings build() {
      return new LeveeFittings(this);
    }
  }
}
