package io.kasen.sluices.cutoff;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.cutoff.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The design of a sluice's cut-offs: Lane's ratio under and around it, then the details; River
 * manual Part 2, 6-4-8 and 6-4-9 1)(5). A detail that is not given is reported as unchecked.
 */
public final class SluiceCutoffs implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause PILES = RIVER_MANUAL.clause("Part 2, 6-4-8 (4)");
  private static final Length RIGID_WIDTH = metres(2);

  private final CutoffLayout layout;
  private final PipingGround ground;
  private final Length head;
  private final boolean direct;
  private final boolean newLevee;
  private final boolean noSand;
  private final boolean isolated;
  private final @Nullable Length sandDepth;
  private final @Nullable Length excavationReach;
  private final @Nullable Length wallHeight;
  private final @Nullable Length wallWidth;
  private final @Nullable Length wallThickness;
  private final @Nullable Length pileEmbedment;

  private SluiceCutoffs(Builder builder) {
    layout = requirePresent("layout", builder.layout);
    ground = requirePresent("ground", builder.ground);
    head = requirePositive("head", builder.head);
    direct = builder.direct;
    newLevee = builder.newLevee;
    noSand = builder.noSand;
    isolated = builder.isolated;
    sandDepth = builder.sandDepth;
    excavationReach = builder.excavationReach;
    wallHeight = builder.wallHeight;
    wallWidth = builder.wallWidth;
    wallThickness = builder.wallThickness;
    pileEmbedment = builder.pileEmbedment;
  }

  public static Builder builder() {
    return new Builder();
  }

  public CutoffLayout layout() {
    return layout;
  }

  /** Whether the details were relaxed for a direct foundation. */
  public boolean isDirectlyFounded() {
    return direct;
  }

  /** Both seepage paths and the details. */
  public Assessment assess() {
    RuleList rules = new RuleList(PILES);
    downward(rules);
    sideways(rules);
    rules
        .citing(RIVER_MANUAL.clause("Part 2, 6-4-9 1)(5)"))
        .require(WORDS.text("wallHeight"), wallHeight, Comparison.AT_LEAST, metres(1))
        .require(WORDS.text("wallWidth"), wallWidth, Comparison.AT_LEAST, metres(1));
    if (layout.rows().stream().anyMatch(row -> !row.isConcrete())) {
      rules
          .require(WORDS.text("wallThickness"), wallThickness, Comparison.AT_LEAST, metres(0.6))
          .require(WORDS.text("embedment"), pileEmbedment, Comparison.AT_LEAST, metres(0.2));
    }
    return layout
        .assess(ground, head)
        .and(rules.named(WORDS.text("details")))
        .named(WORDS.text("title"));
  }

  private void downward(RuleList rules) {
    List<Length> piles =
        layout.rows().stream()
            .filter(row -> !row.isConcrete())
            .map(CutoffRow::depth)
            .filter(Length::isPositive)
            .map(Length::tidy)
            .distinct()
            .toList();
    rules.warnIf(piles.size() > 1, WORDS.text("unequal"));
    layout.rows().stream()
        .filter(row -> row.isConcrete() && row.depth().isPositive())
        .forEach(
            row ->
                rules.usually(WORDS.text("concreteDepth", row.position()), row.depth(), metres(1)));
    if (piles.isEmpty() || noSand) {
      return;
    }
    Length deepest = Collections.max(piles);
    rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-8 (2)"));
    if (sandDepth == null) {
      rules.unchecked(WORDS.text("tips"));
    } else if (isolated && !deepest.isLessThan(sandDepth)) {
      rules.warnIf(true, WORDS.text("isolated"));
    } else {
      rules.require(WORDS.text("tips"), deepest, Comparison.BELOW, sandDepth);
    }
  }

  private void sideways(RuleList rules) {
    List<CutoffRow> sides = layout.counted(CutoffRow::sideWidth);
    List<CutoffRow> onBody =
        layout.rows().stream().filter(row -> !row.position().isNegative()).toList();
    rules
        .citing(PILES)
        .require(WORDS.text("sideCount"), (double) sides.size(), Comparison.AT_LEAST, 2)
        .warnIf(
            onBody.stream().limit(2).anyMatch(row -> row.sideWidth().isZero()),
            WORDS.text("riverSideFirst"));
    if (excavationReach == null) {
      rules.unchecked(WORDS.text("excavation"));
    }
    for (CutoffRow row : sides) {
      Length least = excavationReach == null ? Length.ZERO : excavationReach;
      least = newLevee ? least.max(row.depth()) : least;
      if (least.isPositive()) {
        rules.require(
            WORDS.text("sideAt", row.position()), row.sideWidth(), Comparison.AT_LEAST, least);
      }
      if (!direct && row.sideWidth().tidy().isGreaterThan(RIGID_WIDTH)) {
        rules.requireStated(WORDS.text("flexibleAt", row.position()), row.hasFlexiblePiles());
      }
    }
  }

  @Override
  public String toString() {
    return layout + " under a head of " + head;
  }

  /** Needs the layout, the ground and the head. */
  public static final class Builder {
    private @Nullable CutoffLayout layout;
    private @Nullable PipingGround ground;
    private @Nullable Length head;
    private boolean direct;
    private boolean newLevee;
    private boolean noSand;
    private boolean isolated;
    private @Nullable Length sandDepth;
    private @Nullable Length excavationReach;
    private @Nullable Length wallHeight;
    private @Nullable Length wallWidth;
    private @Nullable Length wallThickness;
    private @Nullable Length pileEmbedment;

    private Builder() {}

    /** The conduit and its rows, measured from the river side. */
    public Builder layout(CutoffLayout layout) {
      this.layout = layout;
      return this;
    }

    /** The soils under and beside the conduit. */
    public Builder ground(PipingGround ground) {
      this.ground = ground;
      return this;
    }

    /** The river's high water over the water on the land side (内外水位差). */
    public Builder head(Length head) {
      this.head = head;
      return this;
    }

    /** The untreated ground settles 5 cm or less, so wide side cut-offs need no flexible piles. */
    public Builder directFoundation() {
      direct = true;
      return this;
    }

    /** There is no levee yet, so a side cut-off must also be as wide as its row is deep. */
    public Builder newLevee() {
      newLevee = true;
      return this;
    }

    /** From the conduit's side to the line of the excavation, which side cut-offs must reach. */
    public Builder excavationReach(Length excavationReach) {
      this.excavationReach = requirePositive("excavationReach", excavationReach);
      return this;
    }

    /** From the floor's underside down to a sand layer that the piles must not come to bear on. */
    public Builder sandDepth(Length sandDepth) {
      this.sandDepth = requirePositive("sandDepth", sandDepth);
      noSand = false;
      return this;
    }

    /** No such layer lies within the piles' reach. */
    public Builder noSandLayer() {
      noSand = true;
      sandDepth = null;
      return this;
    }

    /** The piles' heads pass no force to the conduit, so their tips may reach the sand. */
    public Builder isolatedPiles() {
      isolated = true;
      return this;
    }

    /** How far the cut-off wall (しゃ水壁) stands above the conduit. */
    public Builder wallHeight(Length wallHeight) {
      this.wallHeight = requirePositive("wallHeight", wallHeight);
      return this;
    }

    /** How far it stands out from each side. */
    public Builder wallWidth(Length wallWidth) {
      this.wallWidth = requirePositive("wallWidth", wallWidth);
      return this;
    }

    /** Its thickness. */
    public Builder wallThickness(Length wallThickness) {
      this.wallThickness = requirePositive("wallThickness", wallThickness);
      return this;
    }

    /** How far the sheet piles enter it. */
    public Builder pileEmbedment(Length pileEmbedment) {
      this.pileEmbedment = requireNonNegative("pileEmbedment", pileEmbedment);
      return this;
    }

    public SluiceCutoffs build() {
      return new SluiceCutoffs(this);
    }
  }
}
