package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.wall.WallLoading;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pit in level ground (掘削). Every depth is below the ground behind the wall. The profile's water
 * table is the design water level, which is negative in a river; the pit is pumped down to its
 * base.
 */
public final class Excavation implements Explanation {
  private static final long serialVersionUID = 1L;

  final SoilProfile ground;
  final Length depth;

  /** The short side, or a circle's diameter. */
  final Length width;

  /** The long side; absent for a circle. */
  final @Nullable Length length;

  /** The depth of the wall's top. */
  final Length top;

  final Setting<Pressure> surcharge;
  final @Nullable Length aquifer;
  final @Nullable Length clayRamp;
  private final boolean movement;
  final boolean sandResists;

  private Excavation(Builder builder) {
    ground = builder.ground;
    depth = requireNonNegative("the excavation's depth", builder.depth).tidy();
    requireGround(depth.plus(metres(0.5)), "the excavation's base and the ground under it");
    ground.layers().forEach(layer -> layer.soil().isClayey());
    width = requirePresent("the plan (rectangle or circle)", builder.width);
    length = builder.length;
    top =
        requireWithin(
                "stickUp, which must reach the water level,",
                builder.stickUp == null ? flood() : builder.stickUp,
                flood(),
                metres(100))
            .negate()
            .plus(Length.ZERO);
    requirePositive("the excavation's depth below the ground or the water", height());
    surcharge = builder.surcharge;
    aquifer = builder.aquiferLevel;
    clayRamp = builder.clayRamp;
    movement = builder.movement;
    sandResists = builder.sandResists;
  }

  /** Starts a pit of this depth. Every soil needs its kind. */
  public static Builder builder(SoilProfile ground, Length depth) {
    return new Builder(ground, depth);
  }

  public Length depth() {
    return depth;
  }

  /** The depth of the water that stands on the ground. */
  Length flood() {
    return ground.waterTable().map(Length::negate).orElse(Length.ZERO).max(Length.ZERO);
  }

  /** What the wall retains: the depth, and any water above the ground. */
  Length height() {
    return depth.plus(flood()).tidy();
  }

  /** The difference between the water levels when the pit is dug, or pumped, down to a depth. */
  Length head(Length level) {
    return ground.waterTable().map(level::minus).orElse(Length.ZERO).max(Length.ZERO);
  }

  boolean reaches(Length z) {
    return !z.tidy().isGreaterThan(ground.depth().tidy());
  }

  void requireGround(Length z, String what) {
    if (!reaches(z)) {
      throw tooShallow(what + ", at least " + z);
    }
  }

  InvalidInputException tooShallow(String what) {
    return InvalidInputException.of(
        "the soil profile's depth", ground.depth(), "enough for " + what);
  }

  private Stream<Soil> nearSoils() {
    return ground.between(Length.ZERO, depth.plus(height()).min(ground.depth())).stream()
        .map(SoilLayer::soil);
  }

  /** True if any soil down to twice the depth has N ≤ 2, or is clay with c ≤ 20 kN/m². */
  public boolean isSoft() {
    return nearSoils()
        .anyMatch(
            soil ->
                soil.nValue().orElse(3) <= 2
                    || (soil.isClayey() && Digits.tidy(soil.cohesion().kNPerM2()) <= 20));
  }

  /** The method for a strutted or anchored wall. Water above the ground counts as depth. */
  public ExcavationMethod supportedMethod() {
    if (movement || height().isGreaterThan(metres(isSoft() ? 8 : 10))) {
      return ExcavationMethod.ELASTO_PLASTIC;
    }
    return isSmall() ? ExcavationMethod.SMALL_SCALE : ExcavationMethod.CONVENTIONAL;
  }

  boolean isSmall() {
    return !height().isGreaterThan(metres(3));
  }

  List<Warning> supportedWarnings() {
    if (supportedMethod() != ExcavationMethod.ELASTO_PLASTIC) {
      return List.of();
    }
    Text why =
        movement
            ? WORDS.text("whyMovement")
            : height().isGreaterThan(metres(10))
                ? WORDS.text("whyDeep", height())
                : WORDS.text("whySoft", height());
    return List.of(new Warning(WORDS.text("needsElastoPlastic", why), Clauses.METHODS));
  }

  /** The greatest height of a cantilever: 3 m, or 4 m where every soil is dense. */
  public Length cantileverLimit() {
    return metres(
        !isSoft()
                && nearSoils()
                    .allMatch(soil -> soil.nValue().orElse(0) >= (soil.isClayey() ? 4 : 10))
            ? 4
            : 3);
  }

  /** The ground behind a wall; an open one drains it down to the base. */
  SoilProfile groundBehind(boolean tight, Length base) {
    return tight || !head(base).isPositive() ? ground : ground.withWaterTable(base);
  }

  /** The pressures with the pit dug, or above the ground pumped, down to a depth. */
  WallLoading.Builder pressures(boolean tight, Length level) {
    Length base = level.max(Length.ZERO);
    SoilProfile behind = groundBehind(tight, base);
    WallLoading.Builder loading =
        WallLoading.temporary(behind, base).stickUp(top.negate().plus(Length.ZERO));
    behind.waterTable().ifPresent(table -> loading.frontWaterDepth(table.max(level)));
    return surcharge.isDefault() ? loading : loading.surcharge(surcharge.get());
  }

  /**
   * The total weight of the soil between two depths: moist, or saturated under water where that was
   * given.
   */
  Pressure weight(Length from, Length to) {
    double sum = 0;
    for (SoilLayer layer : ground.splitAtWaterTable(from, to)) {
      Soil soil = layer.soil();
      boolean saturated = ground.isSubmergedAt(layer.top()) && !soil.hasDefaultSubmergedWeight();
      sum +=
          (saturated ? soil.saturatedUnitWeight(ground.waterUnitWeight()) : soil.unitWeight())
              .times(layer.thickness())
              .kNPerM2();
    }
    return kNPerM2(sum);
  }

  /** Lists the depth as {@code H}, the plan, the surcharge and the ground. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("H", WORDS.text("depth"), depth)
        .input("B", length == null ? WORDS.text("diameter") : WORDS.text("shortSide"), width);
    if (length != null) {
      sheet.input("L_p", WORDS.text("longSide"), length);
    }
    sheet.input("q", WORDS.text("surcharge"), surcharge).include(ground);
  }

  @Override
  public String toString() {
    return "Excavation " + depth + " deep and " + width + " wide";
  }

  /** Needs the plan. */
  public static final class Builder {
    private final SoilProfile ground;
    private final Length depth;
    private @Nullable Length width;
    private @Nullable Length length;
    private @Nullable Length stickUp;
    private Setting<Pressure> surcharge = Setting.byDefault(kNPerM2(10), Clauses.SURCHARGE);
    private @Nullable Length aquiferLevel;
    private @Nullable Length clayRamp;
    private boolean movement;
    private boolean sandResists;

    private Builder(SoilProfile ground, Length depth) {
      this.ground = requirePresent("the soil profile", ground);
      this.depth = depth;
    }

    /** A rectangular plan, with its sides in either order. */
    public Builder rectangle(Length side, Length other) {
      width =
          requirePositive("the plan's side", side).min(requirePositive("the plan's side", other));
      length = side.max(other);
      return this;
    }

    /** A circular plan of this diameter. */
    public Builder circle(Length circle) {
      width = requirePositive("the plan's diameter", circle);
      length = null;
      return this;
    }

    /** The load behind the wall; 10 kN/m² by default, which nearby plant may exceed. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = Setting.given(requireNonNegative("the surcharge", surcharge));
      return this;
    }

    /** How far the wall stands above the ground; by default up to any water there. */
    public Builder stickUp(Length stickUp) {
      this.stickUp = requirePresent("stickUp", stickUp);
      return this;
    }

    /**
     * The depth to which water rises from sand under clay below the base (被圧水頭); by default the
     * water table.
     */
    public Builder aquiferLevel(Length aquiferLevel) {
      this.aquiferLevel = requirePresent("aquiferLevel", aquiferLevel);
      return this;
    }

    /**
     * The depth at which clay's apparent pressure reaches its full value, from Fig. 1-2-6; by
     * default it is full throughout.
     */
    public Builder fullClayPressureBelow(Length fullClayPressureBelow) {
      clayRamp =
          requireWithin(
              "fullClayPressureBelow",
              fullClayPressureBelow,
              Length.ZERO,
              requirePresent("the excavation's depth", depth).dividedBy(2));
      return this;
    }

    /**
     * Lets sand below the base resist heave by its friction. The manual counts cohesion alone, so
     * the report flags it.
     */
    public Builder sandResistsHeave() {
      sandResists = true;
      return this;
    }

    /**
     * Says that a nearby structure needs the wall's movement, which the conventional method cannot
     * give.
     */
    public Builder movementMatters() {
      movement = true;
      return this;
    }

    public Excavation build() {
      return new Excavation(this);
    }
  }
}
