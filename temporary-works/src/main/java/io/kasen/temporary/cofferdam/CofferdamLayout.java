package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.LeveeMinimums;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A cofferdam's place in the river, and the rules on its type, crest width and plan; River manual
 * Part 3, 1-2-3 1)(4) to (6). A rule whose input is left out gives a warning.
 */
public final class CofferdamLayout implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause WIDTH = clause("1)(4)④");

  private final CofferdamLevels levels;
  private final boolean smallRiver;
  private final boolean behindLevee;
  private final @Nullable Angle upstream;
  private final @Nullable Angle downstream;
  private final @Nullable Length leveeWidth;
  private final @Nullable Length setBack;
  private final @Nullable Length armourLength;
  private final @Nullable Length armourLevel;
  private final @Nullable Discharge capacity;
  private final @Nullable Discharge requiredCapacity;

  private CofferdamLayout(Builder given) {
    levels = given.levels;
    smallRiver = given.smallRiver;
    behindLevee = given.behindLevee;
    upstream = given.upstream;
    downstream = given.downstream;
    leveeWidth =
        given.setBack == null
            ? given.leveeWidth
            : requirePresent("leveeCrestWidth", given.leveeWidth);
    setBack = given.setBack;
    armourLength = given.armourLength;
    armourLevel = given.armourLevel;
    capacity = given.capacity;
    requiredCapacity =
        capacity == null
            ? given.requiredCapacity
            : requirePresent("requiredFlowCapacity", given.requiredCapacity);
  }

  public static Builder builder(CofferdamLevels levels) {
    return new Builder(requirePresent("levels", levels));
  }

  private static Clause clause(String number) {
    return RIVER_MANUAL.clause("Part 3, 1-2-3 " + number);
  }

  public CofferdamLevels levels() {
    return levels;
  }

  private boolean isCut() {
    return levels.cut != LeveeCut.NONE;
  }

  /** The least crest width; zero where only stability sets it. */
  public Length leastCrestWidth(CofferdamKind kind) {
    requirePresent("the kind of cofferdam", kind);
    if (!isCut()) {
      return metres(kind == CofferdamKind.EARTH ? 2 : 0);
    }
    return kind == CofferdamKind.DOUBLE_WALL
        ? metres(smallRiver ? 3 : 5)
        : LeveeMinimums.crestWidth(requirePresent("designDischarge", levels.discharge));
  }

  /** Judges everything but the crest's level, which {@link CofferdamLevels#assess} does. */
  public Assessment assess(CofferdamKind kind, Length crestWidth) {
    Length least = leastCrestWidth(kind);
    requireNonNegative("crestWidth", crestWidth);
    RuleList rules = new RuleList(isCut() ? WIDTH : RIVER_MANUAL.clause("Part 3, Table 1-2-19"));
    rules.explain(sheet -> list(sheet, kind, crestWidth));
    if (least.isPositive()) {
      rules.require(WORDS.text("crestWidth"), crestWidth, Comparison.AT_LEAST, least);
    }
    if (!behindLevee) {
      rules.citing(clause("1)(4)⑤"));
      angle(rules, WORDS.text("upstreamAngle"), upstream, 30);
      angle(rules, WORDS.text("downstreamAngle"), downstream, 45);
      rules
          .citing(clause("1)(5)"))
          .require(
              WORDS.text("capacity"),
              capacity,
              Comparison.AT_LEAST,
              requiredCapacity == null ? m3PerS(0) : requiredCapacity);
    }
    if (isCut()) {
      atTheCut(rules, kind, crestWidth);
    }
    return rules.named(WORDS.text("layout"));
  }

  private static void angle(RuleList rules, Text name, @Nullable Angle angle, double most) {
    if (angle == null) {
      rules.unchecked(name);
    }
    rules.usually(name, angle, Angle.ZERO, degrees(most));
  }

  private void atTheCut(RuleList rules, CofferdamKind kind, Length width) {
    rules
        .citing(clause("1)(4)①"))
        .warnIf(
            levels.floodSeason && kind != CofferdamKind.DOUBLE_WALL, WORDS.text("notDoubleWall"))
        .warnIf(kind == CofferdamKind.EARTH && !behindLevee, WORDS.text("earthInRiver"));
    rules
        .citing(clause("1)(4)⑥"))
        .require(
            WORDS.text("setBack"),
            setBack,
            Comparison.AT_LEAST,
            leveeWidth == null ? width : width.max(leveeWidth));
    rules.citing(clause("1)(6)"));
    if (!behindLevee) {
      rules.require(WORDS.text("armourLength"), armourLength, Comparison.AT_LEAST, width.times(2));
    }
    if (armourLevel == null) {
      rules.unchecked(WORDS.text("armourLevel"));
    } else {
      rules.rule(
          WORDS.text("armourLevel"),
          !armourLevel.tidy().isLessThan(levels.designWaterLevel().tidy()),
          WORDS.text("againstDesignLevel", armourLevel, levels.designWaterLevel()));
    }
  }

  private void list(Worksheet sheet, CofferdamKind kind, Length width) {
    sheet
        .choice(WORDS.text("kind"), kind.label())
        .input("A", WORDS.text("crestWidth"), width)
        .choice(
            WORDS.text("side"), behindLevee ? WORDS.text("behindLevee") : WORDS.text("inRiver"));
    if (leveeWidth != null) {
      sheet.input("A_L", WORDS.text("leveeWidth"), leveeWidth);
    }
    if (isCut() && kind == CofferdamKind.DOUBLE_WALL) {
      sheet.input(
          "",
          WORDS.text("river"),
          smallRiver
              ? Setting.given(WORDS.text("smallRiver"))
              : Setting.byDefault(WORDS.text("largeRiver"), WIDTH));
      sheet.step("A_min", WORDS.text("leastWidth"), WIDTH).fromTable(leastCrestWidth(kind));
    } else if (isCut()) {
      sheet.input(
          "Q", WORDS.text("designDischarge"), requirePresent("designDischarge", levels.discharge));
      sheet
          .step("A_min", WORDS.text("leastWidth"), RIVER_MANUAL.clause("Part 3, Table 1-2-17"))
          .fromTable(leastCrestWidth(kind));
    }
  }

  @Override
  public String toString() {
    return "Cofferdam layout: " + levels;
  }

  /** Everything is optional. */
  public static final class Builder {
    private final CofferdamLevels levels;
    private boolean smallRiver;
    private boolean behindLevee;
    private @Nullable Angle upstream;
    private @Nullable Angle downstream;
    private @Nullable Length leveeWidth;
    private @Nullable Length setBack;
    private @Nullable Length armourLength;
    private @Nullable Length armourLevel;
    private @Nullable Discharge capacity;
    private @Nullable Discharge requiredCapacity;

    private Builder(CofferdamLevels levels) {
      this.levels = levels;
    }

    /** Not a large river (大河川), so that a double wall may be 3 m wide and not 5 m. */
    public Builder smallRiver() {
      smallRiver = true;
      return this;
    }

    /** On the land side (川裏), where the plan and the flow capacity are not limited. */
    public Builder behindLevee() {
      behindLevee = true;
      return this;
    }

    /** The angle in plan at which it meets the levee upstream (取付角度). */
    public Builder upstreamAngle(Angle upstreamAngle) {
      upstream = requireWithin("upstreamAngle", upstreamAngle, Angle.ZERO, degrees(180));
      return this;
    }

    /** The same downstream. */
    public Builder downstreamAngle(Angle downstreamAngle) {
      downstream = requireWithin("downstreamAngle", downstreamAngle, Angle.ZERO, degrees(180));
      return this;
    }

    /** The existing levee's crest width. */
    public Builder leveeCrestWidth(Length leveeCrestWidth) {
      leveeWidth = requirePositive("leveeCrestWidth", leveeCrestWidth);
      return this;
    }

    /** From the top of the cut to the cofferdam's inner face; it needs {@link #leveeCrestWidth}. */
    public Builder setBack(Length setBack) {
      this.setBack = requireNonNegative("setBack", setBack);
      return this;
    }

    /** How far the levee is armoured from each joint, upstream and downstream. */
    public Builder armourLength(Length armourLength) {
      this.armourLength = requireNonNegative("armourLength", armourLength);
      return this;
    }

    /** The level of the armour's top. */
    public Builder armourLevel(Length armourLevel) {
      this.armourLevel = requirePresent("armourLevel", armourLevel);
      return this;
    }

    /** What the reach carries with the cofferdam in place (流下能力). */
    public Builder flowCapacity(Discharge flowCapacity) {
      capacity = requireNonNegative("flowCapacity", flowCapacity);
      return this;
    }

    /** The present capacity in the flood season; otherwise the season's design flow. */
    public Builder requiredFlowCapacity(Discharge requiredFlowCapacity) {
      requiredCapacity = requirePositive("requiredFlowCapacity", requiredFlowCapacity);
      return this;
    }

    public CofferdamLayout build() {
      return new CofferdamLayout(this);
    }
  }
}
