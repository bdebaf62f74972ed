package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.core.soil.settlement.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Consolidation settlement (圧密沈下) by Terzaghi's one-dimensional theory; River manual Part 2, 6-3-2
 * 1)(3). The manual prints no formulas, so the textbook ones are marked as recalled. Unloading
 * gives no rebound.
 */
public final class Consolidation implements Serializable {
  static final Clause CLAUSE = ImmediateSettlement.CLAUSE;

  private static final long serialVersionUID = 1L;

  /** A sublayer under a load: its effective pressure now, what is to come, and its settlement. */
  record Row(Bed.Sublayer sublayer, double pressure, double increase, double settlement) {}

  final SoilProfile profile;
  final GroundLoad load;
  final GroundLoad existing;
  final double existingDegree;
  final GroundLoad preload;
  final @Nullable Time waiting;
  final @Nullable Time life;
  final Length thickest;
  final List<Bed> beds;
  private final List<Warning> omissions;

  private Consolidation(Builder builder) {
    profile = builder.profile;
    load = builder.load;
    existing = builder.existing;
    existingDegree = builder.existingDegree;
    preload = builder.preload;
    waiting = builder.waiting;
    life = builder.life;
    thickest = builder.thickest;
    double[] breaks =
        DoubleStream.concat(
                Stream.concat(profile.waterTable().stream(), Stream.of(builder.below))
                    .mapToDouble(Length::metres),
                Stream.of(load, existing, preload).flatMapToDouble(GroundLoad::depths))
            .distinct()
            .toArray();
    beds =
        Bed.of(profile, builder.constants, breaks, thickest.metres(), builder.drainedBase).stream()
            .map(bed -> bed.below(builder.below.metres() + 1e-6))
            .filter(bed -> !bed.counted().isEmpty())
            .toList();
    if (beds.isEmpty()) {
      throw new InvalidInputException(
          "no soil is compressible; give the constants of at least one");
    }
    for (Bed bed : beds) {
      if (bed.creep() > 0) {
        requirePresent("the design life, for secondary compression,", life);
      }
      if (bed.creep() > 0 || (waiting != null && !bed.freeDraining())) {
        requirePositive("the drainage path", bed.drainagePath());
      }
    }
    omissions =
        profile.layers().stream()
            .filter(layer -> layer.bottom().isGreaterThan(builder.below))
            .map(SoilLayer::soil)
            .distinct()
            .filter(
                soil ->
                    !builder.constants.containsKey(soil)
                        && soil.kind().orElse(SoilKind.CLAYEY) == SoilKind.CLAYEY)
            .map(soil -> new Warning(WORDS.text("omitted", soil.name()), CLAUSE))
            .toList();
  }

  /** Starts from the ground and the new load on it. */
  public static Builder builder(SoilProfile profile, GroundLoad load) {
    return new Builder(requirePresent("the profile", profile), requirePresent("the load", load));
  }

  /** The final settlement at a place; its working defines {@code S_c}. */
  public GroundMovement at(Length place) {
    return movement(requirePresent("the place", place).metres(), null);
  }

  /** The settlement at a time after the load is placed, all at once. */
  public GroundMovement at(Length place, Time time) {
    return movement(
        requirePresent("the place", place).metres(), requireNonNegative("the time", time));
  }

  /** When this share of the primary settlement at a place is done; zero if there is none. */
  public Time timeToReach(Length place, double degree) {
    requireFraction("the degree of consolidation", degree);
    double x = requirePresent("the place", place).metres();
    double[] remaining = beds.stream().mapToDouble(bed -> remaining(bed, x)).toArray();
    DoubleUnaryOperator excess =
        time ->
            IntStream.range(0, beds.size())
                .mapToDouble(i -> remaining[i] * (beds.get(i).degree(time) - degree))
                .sum();
    return excess.applyAsDouble(0) >= 0
        ? Time.ZERO
        : seconds(Roots.above("the time to consolidate", excess, 0));
  }

  private GroundMovement movement(double x, @Nullable Time time) {
    double total = beds.stream().mapToDouble(bed -> settlement(bed, x, time)).sum();
    Set<Warning> warnings = new LinkedHashSet<>(omissions);
    for (Bed bed : beds) {
      if (bed.counted().stream()
          .noneMatch(sublayer -> sublayer.compression().law instanceof CompressionLaw.Curve)) {
        continue;
      }
      for (Row row :
          Stream.concat(rows(bed, x, load).stream(), rows(bed, x, preload).stream()).toList()) {
        if (row.increase > 0
            && row.sublayer.compression().law instanceof CompressionLaw.Curve curve
            && !curve.covers(row.pressure, row.pressure + row.increase)) {
          warnings.add(new Warning(WORDS.text("extended", row.sublayer.soil().name()), CLAUSE));
        }
      }
    }
    return new GroundMovement(
        total,
        List.copyOf(warnings),
        sheet -> new ConsolidationSteps(this, x, time).explain(total, sheet));
  }

  List<Row> rows(Bed bed, double x, GroundLoad added) {
    List<Row> rows = new ArrayList<>();
    for (Bed.Sublayer sublayer : bed.counted()) {
      CompressionLaw law = sublayer.compression().law;
      double settled = sublayer.overburden() + existing.stress(x, 0, sublayer.depth());
      if (settled <= 0) {
        throw InvalidInputException.of(
            "the effective pressure " + metres(sublayer.depth()) + " under x = " + metres(x),
            kNPerM2(settled),
            "more than 0; the existing load takes too much away");
      }
      double now = law.partWay(sublayer.overburden(), settled, existingDegree);
      double increase = max(0, settled + added.stress(x, 0, sublayer.depth()) - now);
      rows.add(
          new Row(sublayer, now, increase, sublayer.thickness() * law.strain(now, now + increase)));
    }
    return rows;
  }

  double primary(Bed bed, double x, GroundLoad added) {
    return rows(bed, x, added).stream().mapToDouble(Row::settlement).sum();
  }

  /** The primary settlement, less what the preload has taken out. */
  double remaining(Bed bed, double x) {
    return max(
        0,
        primary(bed, x, load)
            - (waiting == null ? 0 : bed.degree(waiting.seconds()) * primary(bed, x, preload)));
  }

  double settlement(Bed bed, double x, @Nullable Time time) {
    return time == null
        ? remaining(bed, x) + (life == null ? 0 : bed.secondary(life.seconds()))
        : remaining(bed, x) * bed.degree(time.seconds()) + bed.secondary(time.seconds());
  }

  @Override
  public String toString() {
    return "Consolidation: " + profile;
  }

  /** Needs one compressible soil. */
  public static final class Builder {
    private final SoilProfile profile;
    private final GroundLoad load;
    private final Map<Soil, SoilCompression> constants = new HashMap<>();
    private GroundLoad existing = GroundLoad.NONE;
    private double existingDegree = 1;
    private GroundLoad preload = GroundLoad.NONE;
    private @Nullable Time waiting;
    private @Nullable Time life;
    private Length thickest = metres(0.5);
    private boolean drainedBase;
    private Length below = Length.ZERO;

    private Builder(SoilProfile profile, GroundLoad load) {
      this.profile = profile;
      this.load = load;
    }

    /** Gives a soil of the profile its constants. One without any does not settle. */
    public Builder compressible(Soil soil, SoilCompression compression) {
      if (profile.layers().stream().noneMatch(layer -> layer.soil().equals(soil))) {
        throw InvalidInputException.of(
            "the compressible soil", requirePresent("the soil", soil), "one of the profile's");
      }
      constants.put(soil, requirePresent("the soil's compression", compression));
      return this;
    }

    /** An old fill, and its present degree of consolidation: 1 if it has finished settling. */
    public Builder existing(GroundLoad oldLoad, double degree) {
      existing = requirePresent("the existing load", oldLoad);
      existingDegree = requireWithin("the existing load's degree of consolidation", degree, 0, 1);
      return this;
    }

    /** A preload (プレロード) that stands for a time first. What it settles is deducted. */
    public Builder preload(GroundLoad temporaryLoad, Time waitingTime) {
      preload = requirePresent("the preload", temporaryLoad);
      waiting = requireNonNegative("the waiting time", waitingTime);
      return this;
    }

    /** The time up to which the final settlement counts secondary compression. */
    public Builder designLife(Time designLife) {
      life = requirePositive("the design life", designLife);
      return this;
    }

    /** The most that a sublayer may be; 0.5 m by default. Each is taken at its middle. */
    public Builder sublayerThickness(Length sublayerThickness) {
      thickest = requirePositive("the sublayer thickness", sublayerThickness);
      return this;
    }

    /** The settlement at this depth, as under a floor: the soil above it is not counted. */
    public Builder below(Length depth) {
      below = requireWithin("the depth", depth, Length.ZERO, profile.depth());
      return this;
    }

    /** Lets water leave through the bottom of the profile, which is otherwise sealed. */
    public Builder drainedBase() {
      this.drainedBase = true;
      return this;
    }

    public Consolidation build() {
      return new Consolidation(this);
    }
  }
}
