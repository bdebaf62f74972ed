package io.kasen.revetments.facing;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Clause;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What lies under a facing: backfill, replaced soil, sheet and filter; River manual Part 2, 3-2-8
 * 7).
 */
public final class BankLayers implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-2-8 7)");
  private static final long serialVersionUID = 1L;

  final @Nullable Length landsideLevel;
  private final boolean gravel;
  private final Length replacement;
  private final boolean unstable;
  private final boolean temporary;

  private BankLayers(Builder builder) {
    landsideLevel = builder.landsideLevel;
    gravel = builder.gravel;
    replacement = builder.replacement;
    unstable = builder.unstable;
    temporary = builder.temporary;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The backfill (裏込材) under mortared pitching; Part 2, 3-2-3 4). */
  public Length backfillThickness() {
    return metres(gravel ? 0.15 : 0.20);
  }

  /** The soil to replace (置換工); zero on good ground. */
  public Length replacementThickness() {
    return replacement;
  }

  /** True if a slope that rises to this level needs an impervious sheet (遮水シート); Table 3-2-8. */
  public boolean needsSheetBelow(Length level) {
    requirePresent("level", level);
    return landsideLevel != null && Digits.tidy(level.minus(landsideLevel).metres()) >= 0.3;
  }

  /** The sheet's way of laying, "A" or "B"; Table 3-2-9. */
  public String sheetType(Slope slope) {
    return requirePresent("slope", slope).run() < 2 || unstable ? "B" : "A";
  }

  /** The tensile strength of the filter fabric (吸出防止材): class A, or B for temporary work. */
  public LineLoad filterStrength() {
    return kNPerM(temporary ? 5 : 10);
  }

  @Override
  public String toString() {
    return "Layers with " + replacement + " of replaced soil and a filter of " + filterStrength();
  }

  /** A permanent facing on good clay or sand, unless told. */
  public static final class Builder {
    private @Nullable Length landsideLevel;
    private boolean gravel;
    private Length replacement = Length.ZERO;
    private boolean unstable;
    private boolean temporary;

    private Builder() {}

    /** The bank is gravel or gravelly soil. */
    public Builder onGravel() {
      gravel = true;
      return this;
    }

    /** Poor but fairly compact soil, or sand that cannot be trimmed. */
    public Builder onPoorButFirmSoil() {
      replacement = replacement.max(metres(0.3));
      return this;
    }

    /** Soil so poor that it needs improving. */
    public Builder onSoilToImprove() {
      replacement = metres(1);
      return this;
    }

    /**
     * The site has leaked or breached, closes an old channel, or has a levee cut or set back; the
     * land behind lies at this level.
     */
    public Builder sheetAboveLandsideLevel(Length sheetAboveLandsideLevel) {
      landsideLevel = requirePresent("sheetAboveLandsideLevel", sheetAboveLandsideLevel);
      return this;
    }

    /** The slope will not stand well during the work, as in sand or gravel. */
    public Builder unstableSlope() {
      unstable = true;
      return this;
    }

    /** A connecting or temporary facing, removed within a few years. */
    public Builder temporary() {
      temporary = true;
      return this;
    }

    public BankLayers build() {
      return new BankLayers(this);
    }
  }
}
