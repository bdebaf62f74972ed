package io.kasen.revetments.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.wall.Words.WORDS;
import static java.lang.Math.hypot;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Velocity;
import io.kasen.revetments.facing.BankMethod;
import io.kasen.revetments.toe.RevetmentToe;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The design of a revetment of stacked blocks or stone (積み護岸): its place in the flow, its backing,
 * its thrust line and its toe. River manual Part 2, 3-2-4 and 3-2-8 6). It stands on the top of the
 * toe's foundation.
 */
public final class MasonryRevetment implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-2-4 1)");
  private static final Clause STONE = RIVER_MANUAL.clause("Part 2, 3-2-8 6)");
  private static final Clause GUIDE = RIVER_MANUAL.clause("Part 2, 3-1-3 Table C");

  private final boolean mortared;
  private final ThrustLine wall;
  private final RepresentativeVelocity flow;
  private final RevetmentToe toe;
  private final Length crest;
  private final Length height;
  private final boolean wheelLoad;
  private final boolean weakSoil;
  private final boolean inCut;
  private final Setting<Length> stoneTop;
  private final Setting<Velocity> guideVelocity;
  private final Length backing;
  private final @Nullable Length normalWater;

  private MasonryRevetment(Builder builder) {
    mortared = builder.mortared;
    wall = builder.wall;
    flow = requirePresent("flow", builder.flow);
    toe = requirePresent("toe", builder.toe);
    crest = requirePresent("crestLevel", builder.crestLevel);
    height =
        requirePositive(
            "the crest's height above the foundation", crest.minus(toe.foundationLevel()).tidy());
    wheelLoad = builder.wheelLoad;
    weakSoil = builder.weakSoil;
    inCut = builder.inCut;
    stoneTop = Setting.byDefault(metres(builder.goodSoil ? 0.2 : 0.3), STONE);
    guideVelocity =
        Setting.byDefault(
                (mortared ? BankMethod.MORTARED_BLOCK_MASONRY : BankMethod.DRY_BLOCK_MASONRY)
                    .guideVelocity(),
                GUIDE)
            .overriddenBy(builder.guideVelocity);
    backing = requireNonNegative("backingConcrete", builder.backingConcrete);
    normalWater = builder.normalWater;
    if (!mortared && backing.isPositive()) {
      throw InvalidInputException.of("backingConcrete", backing, "0 for dry masonry");
    }
  }

  /** Starts mortared masonry (練積み). */
  public static Builder mortared(ThrustLine wall) {
    return new Builder(wall, true);
  }

  /** Starts dry masonry (空積み). */
  public static Builder dry(ThrustLine wall) {
    return new Builder(wall, false);
  }

  /** From the foundation's top to the crest (直高). */
  public Length height() {
    return height;
  }

  /** The backing concrete (裏込コンクリート) that the site needs; as a rule, none. */
  public Length requiredBacking() {
    double h = height.metres();
    boolean needed = wall.batter().run() <= 0.5 && ((wheelLoad && h >= 2) || (weakSoil && h >= 3));
    return metres(!needed ? 0 : h < 3.5 ? 0.10 : 0.15);
  }

  /**
   * The thickness of the backfill stone (裏込材) at the foot; in fill its back is steeper than the
   * face by 0.1.
   */
  public Length backfillAtFoot() {
    return stoneTop.get().plus(height.times(inCut ? 0 : 0.1));
  }

  /** Checks the method, the backing, the thrust line and the toe. */
  public Assessment assess() {
    Assessment method =
        Assessment.of(
                Criterion.of(
                        WORDS.text("batter"),
                        Comparison.BELOW,
                        RIVER_MANUAL.clause("Part 2, 3-2-4"))
                    .withSymbol("N")
                    .judge(wall.batter().run(), 1.5),
                Criterion.atMost(WORDS.text("velocity"), GUIDE)
                    .withSymbol("V_0")
                    .judge(flow.velocity(), guideVelocity.get()))
            .withWarnings(flow.warnings());
    return Assessment.all(
            List.of(
                method,
                details(),
                wall.assess(height).named(WORDS.text("thrustLine")),
                toe.assess(flow)))
        .named(WORDS.text("masonry"))
        .explainedBy(
            sheet ->
                sheet
                    .choice(
                        WORDS.text("laying"), mortared ? WORDS.text("mortared") : WORDS.text("dry"))
                    .input("z_c", WORDS.text("crestLevel"), crest)
                    .input("V_a", WORDS.text("guideVelocity"), guideVelocity)
                    .include(flow));
  }

  private Assessment details() {
    Length required = requiredBacking();
    List<Verdict> verdicts = new ArrayList<>();
    if (required.isPositive()) {
      Verdict verdict = Criterion.atLeast(WORDS.text("backing"), CLAUSE).judge(backing, required);
      verdicts.add(mortared ? verdict : verdict.because(WORDS.text("needsMortar")));
    }
    return Assessment.of(verdicts)
        .withWarnings(
            height.isGreaterThan(metres(5))
                ? List.of(new Warning(WORDS.text("tall", height), CLAUSE))
                : List.of())
        .explainedBy(
            sheet -> {
              sheet
                  .let("z_f", toe.foundationLevel())
                  .let("N", wall.batter().run())
                  .step("h", WORDS.text("height"), CLAUSE)
                  .is("z_c - z_f", height);
              sheet.step("t_c", WORDS.text("backing"), CLAUSE).fromTable(required);
              sheet
                  .input("c", WORDS.text("stoneTop"), stoneTop)
                  .step("d", WORDS.text("stoneFoot"), STONE)
                  .is(inCut ? "c" : "c + 0.1*h", backfillAtFoot());
              if (normalWater != null && mortared) {
                Length drained = crest.minus(normalWater).min(height).max(Length.ZERO);
                sheet
                    .input("h_d", WORDS.text("drained"), drained)
                    .step("n_w", WORDS.text("weepHoles"), CLAUSE)
                    .is(
                        "h_d*sqrt(1 + N^2)/3",
                        drained.metres() * hypot(1, wall.batter().run()) / 3);
              }
            })
        .named(WORDS.text("details"));
  }

  @Override
  public String toString() {
    return (mortared ? "Mortared" : "Dry") + " masonry, " + height + " high";
  }

  /** Needs the flow, the toe and the crest's level. */
  public static final class Builder {
    private final ThrustLine wall;
    private final boolean mortared;
    private @Nullable RepresentativeVelocity flow;
    private @Nullable RevetmentToe toe;
    private @Nullable Length crestLevel;
    private boolean wheelLoad;
    private boolean weakSoil;
    private boolean goodSoil;
    private boolean inCut;
    private Length backingConcrete = Length.ZERO;
    private @Nullable Velocity guideVelocity;
    private @Nullable Length normalWater;

    private Builder(ThrustLine wall, boolean mortared) {
      this.wall = requirePresent("wall", wall);
      this.mortared = mortared;
    }

    /** The flow at the bank. */
    public Builder flow(RepresentativeVelocity flow) {
      this.flow = flow;
      return this;
    }

    /** The foundation and its apron. */
    public Builder toe(RevetmentToe toe) {
      this.toe = toe;
      return this;
    }

    /** The level of the top of the masonry. */
    public Builder crestLevel(Length crestLevel) {
      this.crestLevel = crestLevel;
      return this;
    }

    /** A road on the shoulder loads the wall. */
    public Builder underWheelLoad() {
      wheelLoad = true;
      return this;
    }

    /** The soil behind is easily sucked out, or the ground is soft. */
    public Builder erodibleOrSoftSoil() {
      weakSoil = true;
      goodSoil = false;
      return this;
    }

    /** The soil behind is good, so 20 cm of backfill stone will do for 30. */
    public Builder goodSoil() {
      goodSoil = true;
      weakSoil = false;
      return this;
    }

    /** The wall stands in a cutting, where the backfill stone has one thickness. */
    public Builder inCut() {
      inCut = true;
      return this;
    }

    /** The backing concrete provided; none by default. */
    public Builder backingConcrete(Length backingConcrete) {
      this.backingConcrete = backingConcrete;
      return this;
    }

    /**
     * What the method can stand, as for linked or anchored stone; by default 8 m/s mortared and 5
     * dry.
     */
    public Builder guideVelocity(Velocity guideVelocity) {
      this.guideVelocity = requirePositive("guideVelocity", guideVelocity);
      return this;
    }

    /** Drains high groundwater through weep holes above this level of normal water. */
    public Builder weepHolesAbove(Length weepHolesAbove) {
      normalWater = requirePresent("weepHolesAbove", weepHolesAbove);
      return this;
    }

    public MasonryRevetment build() {
      return new MasonryRevetment(this);
    }
  }
}
