package io.kasen.core.wall;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measures;
import io.kasen.core.quantity.Pressure;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Limits that replace the manual's in one load case of a sheet-pile wall. */
public final class WallLimits implements Serializable {
  /** The manual's limits throughout. */
  public static final WallLimits STANDARD = new WallLimits(Map.of());

  private static final long serialVersionUID = 1L;

  /** Lengths are held in metres and stresses in N/mm². */
  enum Limit {
    BENDING,
    WALING,
    ANCHOR_BENDING,
    DISPLACEMENT,
    EMBEDMENT,
    PLATE,
    SLIP
  }

  private final Map<Limit, Double> given;

  private WallLimits(Map<Limit, Double> given) {
    this.given = Map.copyOf(given);
  }

  /** The wall's allowable bending stress, with any increase already in it. */
  public WallLimits withBendingStress(Pressure allowable) {
    return with(Limit.BENDING, requirePositive("the allowable stress", allowable).nPerMm2());
  }

  /** The waling's allowable bending stress, likewise. */
  public WallLimits withWalingStress(Pressure allowable) {
    return with(Limit.WALING, requirePositive("the allowable stress", allowable).nPerMm2());
  }

  /** The allowable bending stress of an anchor pile or sheet pile, likewise. */
  public WallLimits withAnchorStress(Pressure allowable) {
    return with(Limit.ANCHOR_BENDING, requirePositive("the allowable stress", allowable).nPerMm2());
  }

  /** The allowable displacement of a cantilever's head, or of an anchor pile at the tie. */
  public WallLimits withDisplacement(Length allowable) {
    return with(
        Limit.DISPLACEMENT, requirePositive("the allowable displacement", allowable).metres());
  }

  /** The safety factor of a tied wall's embedment. */
  public WallLimits withEmbedmentSafetyFactor(double factor) {
    return safety(Limit.EMBEDMENT, factor);
  }

  /** The safety factor of an anchor plate. */
  public WallLimits withPlateSafetyFactor(double factor) {
    return safety(Limit.PLATE, factor);
  }

  /** The safety factor of slip circles below the toe. */
  public WallLimits withSlipSafetyFactor(double factor) {
    return safety(Limit.SLIP, factor);
  }

  /** The wall's allowable bending stress, if it replaces the manual's. */
  public Optional<Pressure> bendingStress() {
    return Optional.ofNullable(of(Limit.BENDING)).map(Measures::nPerMm2);
  }

  private WallLimits safety(Limit limit, double factor) {
    return with(limit, requireWithin("the safety factor", factor, 1, 100));
  }

  private WallLimits with(Limit limit, double value) {
    Map<Limit, Double> changed = new HashMap<>(given);
    changed.put(limit, value);
    return new WallLimits(changed);
  }

  @Nullable Double of(Limit limit) {
    return given.get(limit);
  }

  @Override
  public String toString() {
    return given.isEmpty() ? "The manual's limits" : "Limits " + new EnumMap<>(given);
  }
}
