package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Compressible layers that drain as one, cut into sublayers. Unlike layers are converted to one
 * thickness in proportion to 1/√cv (層厚換算法). Units are m, s and kN.
 *
 * @param counted the sublayers below the level whose settlement is wanted
 * @param drains how many of its two faces drain
 * @param freeDraining true for sand or gravel without a cv, which settles at once
 */
record Bed(List<Sublayer> sublayers, List<Sublayer> counted, int drains, boolean freeDraining)
    implements Serializable {
  private static final int MOST_SUBLAYERS = 10_000;
  private static final double PRIMARY_END = DegreeOfConsolidation.timeFactorFor(0.9);

  record Sublayer(
      Soil soil, SoilCompression compression, double depth, double thickness, double overburden)
      implements Serializable {}

  /** The beds of a profile. Sublayers break at the water table and the given depths. */
  static List<Bed> of(
      SoilProfile profile,
      Map<Soil, SoilCompression> constants,
      double[] breaks,
      double thickest,
      boolean drainedBase) {
    List<SoilLayer> layers = profile.layers();
    List<Bed> beds = new ArrayList<>();
    List<Sublayer> open = new ArrayList<>();
    int count = 0;
    int drains = 0;
    int first = 0;
    while (first < layers.size()) {
      Soil soil = layers.get(first).soil();
      int next = first + 1;
      while (next < layers.size() && layers.get(next).soil().equals(soil)) {
        next++;
      }
      SoilCompression compression = constants.get(soil);
      if (compression != null) {
        if (open.isEmpty()) {
          drains = first == 0 || isDrain(layers.get(first - 1).soil(), constants) ? 1 : 0;
        }
        double top = layers.get(first).top().metres();
        double bottom = layers.get(next - 1).bottom().metres();
        double[] cuts =
            DoubleStream.concat(
                    DoubleStream.of(top, bottom),
                    Arrays.stream(breaks).filter(z -> z > top + 1e-6 && z < bottom - 1e-6))
                .sorted()
                .distinct()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
          int parts = max(1, (int) Math.ceil((cuts[i] - cuts[i - 1]) / thickest - 1e-6));
          count =
              (int)
                  requireWithin(
                      "the number of sublayers", (double) count + parts, 1, MOST_SUBLAYERS);
          double thickness = (cuts[i] - cuts[i - 1]) / parts;
          for (int j = 0; j < parts; j++) {
            double depth = cuts[i - 1] + (j + 0.5) * thickness;
            open.add(
                new Sublayer(
                    soil,
                    compression,
                    depth,
                    thickness,
                    profile.effectiveOverburden(metres(depth)).kNPerM2()));
          }
        }
        boolean free = isDrain(soil, constants);
        boolean drainsDown =
            next == layers.size() ? drainedBase : isDrain(layers.get(next).soil(), constants);
        if (free
            || drainsDown
            || next == layers.size()
            || !constants.containsKey(layers.get(next).soil())) {
          beds.add(
              new Bed(List.copyOf(open), List.copyOf(open), drains + (drainsDown ? 1 : 0), free));
          open.clear();
        }
      }
      first = next;
    }
    return List.copyOf(beds);
  }

  private static boolean isDrain(Soil soil, Map<Soil, SoilCompression> constants) {
    SoilCompression compression = constants.get(soil);
    return soil.kind().filter(kind -> kind != SoilKind.CLAYEY).isPresent()
        && (compression == null || compression.rate == null);
  }

  /** This bed, counting only what lies below a depth. It drains as before. */
  Bed below(double depth) {
    return new Bed(
        sublayers,
        sublayers.stream().filter(sublayer -> sublayer.depth > depth).toList(),
        drains,
        freeDraining);
  }

  double top() {
    return sublayers.get(0).depth - sublayers.get(0).thickness / 2;
  }

  double bottom() {
    return top() + sublayers.stream().mapToDouble(Sublayer::thickness).sum();
  }

  private static double rate(Sublayer sublayer) {
    return requirePresent(
            "cv of the soil \"" + sublayer.soil.name() + "\"", sublayer.compression.rate)
        .m2PerS();
  }

  /** The cv to which the thickness is converted: that of the top layer. */
  double rate() {
    return rate(sublayers.get(0));
  }

  double drainagePath() {
    if (drains == 0) {
      throw new InvalidInputException(
          "the layers from "
              + metres(top())
              + " to "
              + metres(bottom())
              + " deep cannot drain; a face must be the surface, a sandy or gravelly soil, or a drained base");
    }
    return sublayers.stream()
            .mapToDouble(sublayer -> sublayer.thickness * sqrt(rate() / rate(sublayer)))
            .sum()
        / drains;
  }

  double timeFactor(double seconds) {
    return rate() * seconds / pow(drainagePath(), 2);
  }

  double degree(double seconds) {
    return freeDraining ? 1 : DegreeOfConsolidation.at(timeFactor(seconds));
  }

  /** The secondary settlement for each tenfold of time. */
  double creep() {
    return counted.stream()
        .mapToDouble(sublayer -> sublayer.thickness * sublayer.compression.creep)
        .sum();
  }

  double primaryEnd() {
    return PRIMARY_END / timeFactor(1);
  }

  double secondary(double seconds) {
    return creep() == 0 ? 0 : creep() * Math.log10(max(1, seconds / primaryEnd()));
  }
}
