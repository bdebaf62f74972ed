package io.kasen.sluices.ground;

import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Warning;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.soil.settlement.Consolidation;
import io.kasen.core.soil.settlement.ElasticGround;
import io.kasen.core.soil.settlement.GroundMovement;
import io.kasen.core.soil.settlement.ImmediateSettlement;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settlement, sampled along a barrel and beyond its ends. In metres. */
final class GroundCurves implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * Beyond each end, for the wing walls, lie this many stations; the barrel's start is the next.
   */
  static final int FIRST = 8;

  private static final double STEP_BEYOND = 2;

  final ImmediateSettlement immediate;
  final @Nullable Consolidation consolidation;
  final double[] xs;
  final double[] atOnce;
  final double[] inTime;
  final List<Warning> warnings;

  /** The station at the barrel's land end. */
  final int last;

  /** The station under the barrel that settles most. */
  final int peak;

  GroundCurves(GroundSite site, @Nullable FloatingFoundation floating) {
    immediate = ImmediateSettlement.of(elastic(site, floating), site.wholeFill());
    consolidation = site.consolidation(floating).orElse(null);
    double length = site.length.metres();
    int parts = (int) max(40, min(200, Math.ceil(2 * length)));
    last = FIRST + parts;
    xs =
        IntStream.rangeClosed(-FIRST, parts + FIRST)
            .mapToDouble(
                i ->
                    i < 0
                        ? i * STEP_BEYOND
                        : i >= parts ? length + (i - parts) * STEP_BEYOND : length * i / parts)
            .toArray();
    atOnce = new double[xs.length];
    inTime = new double[xs.length];
    Set<Warning> all = new LinkedHashSet<>();
    int greatest = FIRST;
    for (int i = 0; i < xs.length; i++) {
      boolean under = i >= FIRST && i <= last;
      atOnce[i] = immediate.at(metres(xs[i])).amount().metres();
      if (consolidation != null) {
        GroundMovement movement = consolidation.at(metres(xs[i]));
        inTime[i] = movement.amount().metres();
        all.addAll(under ? movement.warnings() : List.of());
      }
      greatest = under && total(i) > total(greatest) ? i : greatest;
    }
    peak = greatest;
    for (int end : new int[] {FIRST, last}) {
      all.addAll(immediate.at(metres(xs[end])).warnings());
    }
    warnings = List.copyOf(all);
  }

  static ElasticGround elastic(GroundSite site, @Nullable FloatingFoundation floating) {
    return ElasticGround.of(
        site.layers(site.levee.right().minus(site.levee.left()), site.breadth, floating));
  }

  double total(int station) {
    return atOnce[station] + inTime[station];
  }

  Polyline line(IntToDoubleFunction value) {
    return Polyline.of(
        IntStream.range(0, xs.length)
            .mapToObj(i -> Point.ofMetres(xs[i], value.applyAsDouble(i)))
            .toList());
  }

  IntStream underBarrel() {
    return IntStream.rangeClosed(FIRST, last);
  }
}
