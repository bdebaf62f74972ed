package io.kasen.temporary.dewatering;

import io.kasen.core.geometry.Point;
import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One layout of equal deep wells, pumping just enough to lower the worst point of the pit. */
final class WellTrial implements Serializable {
  private static final long serialVersionUID = 1L;
  final WellField field;
  final Point worst;

  /** ln R − (1/n) Σ ln x at the worst point; the wells reach it only if this is positive. */
  final double reach;

  /** The same on each well's wall. */
  final double[] wallReach;

  final double flow;
  final double[] levels;

  /** The well with the lowest water, and so the least capacity. */
  final int governing;

  WellTrial(Dewatering site, List<WellField.Well> unitWells) {
    int count = unitWells.size();
    double influence = site.influenceRadius().metres();
    WellField unit = new WellField(site.aquifer, influence, unitWells);
    worst = WorstPoint.on(site.pit, unit);
    reach = unit.pull(worst.x().metres(), worst.y().metres()) / count;
    flow =
        reach > 0
            ? 2 * Math.PI * site.aquifer.potentialDrop(site.loweredLevel().metres()) / reach
            : 0;
    wallReach =
        unitWells.stream().mapToDouble(well -> unit.pull(well.x(), well.y()) / count).toArray();
    levels =
        DoubleStream.of(wallReach)
            .map(term -> site.aquifer.levelAfter(flow * term / (2 * Math.PI)))
            .toArray();
    governing =
        IntStream.range(0, count)
            .reduce((a, b) -> wallReach[b] > wallReach[a] ? b : a)
            .orElseThrow();
    field =
        new WellField(
            site.aquifer,
            influence,
            unitWells.stream()
                .map(
                    well ->
                        new WellField.Well(
                            well.name(), well.x(), well.y(), well.radius(), flow / count))
                .toList());
  }

  int count() {
    return levels.length;
  }

  String name(int well) {
    return field.wells.get(well).name();
  }
}
