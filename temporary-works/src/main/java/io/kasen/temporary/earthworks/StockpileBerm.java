package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Standard;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Volume;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A class 2 side berm (第2種側帯), which stores earth for emergencies; River manual Part 3, 2-1, by
 * Article 14 of the regulation that it cites.
 */
public final class StockpileBerm implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = Standard.titled(WORDS.text("regulation")).clause("14");

  private final Length leveeBase;
  private final Area leveeSection;
  private final Length width;
  private final Area section;
  private final @Nullable Length length;

  private StockpileBerm(Builder builder) {
    leveeBase = requirePositive("leveeBaseWidth", builder.leveeBaseWidth);
    leveeSection = requirePositive("leveeSection", builder.leveeSection);
    width = requirePositive("width", builder.width);
    section = requirePositive("section", builder.section);
    length = builder.length;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Half the levee's base, up to 20 m. */
  public Length greatestWidth() {
    return leveeBase.dividedBy(2).min(metres(20));
  }

  /** That of 10 m of levee, and at least 100 m³. */
  public Volume volumeNeeded() {
    return leveeSection.times(metres(10)).max(cubicMetres(100));
  }

  public Length lengthNeeded() {
    return volumeNeeded().dividedBy(section);
  }

  /** Checks the width, and the length if it is given. */
  public Assessment assess() {
    return new RuleList(CLAUSE)
        .requireBetween(WORDS.text("bermWidth"), width, metres(5), greatestWidth(), "m")
        .require(WORDS.text("bermLength"), length, Comparison.AT_LEAST, lengthNeeded())
        .explain(
            sheet -> {
              sheet
                  .input("B", WORDS.text("leveeBase"), leveeBase)
                  .input("A", WORDS.text("leveeSection"), leveeSection)
                  .input("A_b", WORDS.text("bermSection"), section);
              sheet
                  .step("b_x", WORDS.text("greatestWidth"), CLAUSE)
                  .is("min(B/2, 20)", greatestWidth());
              sheet.step("V", WORDS.text("stockpile"), CLAUSE).is("max(10*A, 100)", volumeNeeded());
              sheet.step("L", WORDS.text("bermLength"), CLAUSE).is("V/A_b", lengthNeeded());
            })
        .named(WORDS.text("berm"));
  }

  /** Needs the levee's base and section, and the berm's width and section. */
  public static final class Builder {
    private @Nullable Length leveeBaseWidth;
    private @Nullable Area leveeSection;
    private @Nullable Length width;
    private @Nullable Area section;
    private @Nullable Length length;

    private Builder() {}

    /** Without the berm. */
    public Builder leveeBaseWidth(Length leveeBaseWidth) {
      this.leveeBaseWidth = leveeBaseWidth;
      return this;
    }

    /** The levee's cross-section. */
    public Builder leveeSection(Area leveeSection) {
      this.leveeSection = leveeSection;
      return this;
    }

    /** The berm's. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** The berm's cross-section. */
    public Builder section(Area section) {
      this.section = section;
      return this;
    }

    /** The length to check. */
    public Builder length(Length length) {
      this.length = requirePositive("length", length);
      return this;
    }

    public StockpileBerm build() {
      return new StockpileBerm(this);
    }
  }
}
