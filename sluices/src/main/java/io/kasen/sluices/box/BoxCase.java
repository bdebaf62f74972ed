package io.kasen.sluices.box;

import io.kasen.core.material.PrestressedConcrete;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One combination of loads on a box, in metres.
 *
 * @param number from 1
 * @param wheel the middle of the live load on the top, from the box's left face; null for none
 * @param filled a bit for each cell under internal pressure
 * @param transfer the bare box, just after prestressing
 */
record BoxCase(
    int number,
    double cover,
    @Nullable Double wheel,
    boolean sides,
    boolean groundwater,
    int filled,
    boolean transfer)
    implements Serializable {
  /** Every combination that can govern; River manual Part 2, 6-4-2 2). */
  static List<BoxCase> all(BoxLoads loads) {
    List<BoxCase> cases = new ArrayList<>();
    boolean wet = loads.groundwater() > 0;
    for (double cover : loads.covers()) {
      for (int water = 0; water < (wet ? 2 : 1); water++) {
        add(cases, loads, cover, false, water > 0, 0);
        add(cases, loads, cover, true, water > 0, 0);
      }
    }
    int cells = loads.section().cells();
    for (int filled : loads.head() > 0 ? patterns(cells) : Set.<Integer>of()) {
      add(cases, loads, loads.leastCover(), false, false, filled);
      // Pressure from outside adds to that from inside only at an empty cell.
      if (Integer.bitCount(filled) < cells) {
        add(cases, loads, loads.leastCover(), true, wet, filled);
      }
    }
    if (loads.prestress() != null) {
      cases.add(new BoxCase(cases.size() + 1, 0, null, false, false, 0, true));
    }
    return List.copyOf(cases);
  }

  private static void add(
      List<BoxCase> cases,
      BoxLoads loads,
      double cover,
      boolean sides,
      boolean groundwater,
      int filled) {
    cases.add(new BoxCase(cases.size() + 1, cover, null, sides, groundwater, filled, false));
    for (double wheel : wheels(loads, cover)) {
      cases.add(new BoxCase(cases.size() + 1, cover, wheel, sides, groundwater, filled, false));
    }
  }

  /**
   * Over each cell and middle wall, and with the load's edge at each shear section. One place does
   * for a load that covers the only cell.
   */
  private static Set<Double> wheels(BoxLoads loads, double cover) {
    BoxSection box = loads.section();
    double spread = loads.spread(cover);
    Set<Double> places = new TreeSet<>();
    if (Double.isInfinite(spread) || (box.cells() == 1 && spread >= box.axis(1) - box.axis(0))) {
      places.add(box.outerWidth().metres() / 2);
      return places;
    }
    for (int i = 0; i < box.cells(); i++) {
      double left = box.axis(i) + box.wall(i) / 2;
      double inset = loads.shearInset(box.top, box.widths[i]) + spread / 2;
      DoubleStream.of(left + box.widths[i] / 2, left + inset, left + box.widths[i] - inset)
          .map(Digits::tidy)
          .forEach(places::add);
      if (i > 0) {
        places.add(Digits.tidy(box.axis(i)));
      }
    }
    return places;
  }

  /**
   * Each run of cells, the rest beside it, and every other cell: all the patterns of up to four
   * cells.
   */
  static Set<Integer> patterns(int cells) {
    int all = (1 << cells) - 1;
    Set<Integer> patterns = new TreeSet<>(List.of(all & 0x55, all & 0xAA));
    for (int from = 0; from < cells; from++) {
      for (int to = from + 1; to <= cells; to++) {
        int run = (1 << to) - (1 << from);
        patterns.addAll(List.of(run, all - run));
      }
    }
    patterns.remove(0);
    return patterns;
  }

  boolean isFilled(int cell) {
    return (filled >> cell & 1) == 1;
  }

  PrestressedConcrete.Loading loading() {
    if (transfer) {
      return PrestressedConcrete.Loading.TRANSFER;
    }
    return wheel == null && !sides
        ? PrestressedConcrete.Loading.DEAD_LOAD
        : PrestressedConcrete.Loading.NORMAL;
  }
}
