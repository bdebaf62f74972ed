package io.kasen.sluices.flexible;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.flexible.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.sluices.barrel.Barrel;
import io.kasen.sluices.barrel.BarrelLoads;
import io.kasen.sluices.barrel.BarrelSide;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.columns.GateColumns;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.loads.SluiceLoads;
import io.kasen.sluices.walls.BreastWall;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Turns a sluice's parts into the load cases of its barrel; River manual Part 2, 6-4-3 3) and Table
 * 6-6-1.
 */
final class SluiceLoading {
  private final SluiceParts parts;
  private final BoxSection box;
  private final SluiceGround ground;

  SluiceLoading(SluiceParts parts) {
    this.parts = parts;
    box = parts.section;
    ground = parts.ground;
  }

  void applyTo(Barrel.Builder barrel) {
    if (parts.carriesFill) {
      barrel.addPermanent(
          parts.cover.weight(
              parts.earthPressure(),
              ground.fill().unitWeight().times(box.outerWidth().times(metres(1)))));
    }
    GateColumns columns = parts.columns;
    if (columns != null) {
      barrel.addPermanent(onRoof("columns", columns.deadBaseForces(), 1));
    }
    BarrelLoads pushes = BarrelLoads.NONE;
    for (Map.Entry<BarrelSide, BreastWall> end : parts.breasts.entrySet()) {
      BreastWall wall = end.getValue();
      Interval<Length> beside = parts.beside(end.getKey(), wall);
      LineLoad weight = wall.forces().compression().times(2).dividedBy(wall.baseWidth());
      barrel
          .widerFloor(beside, wall.length().times(2))
          .addPermanent(
              BarrelLoads.NONE.withSpread(
                  WORDS.text("breastWeight"), beside.least(), beside.most(), weight, weight));
      pushes = pushes.plus(push("breastPush", end.getKey(), wall.forces()));
    }
    parts.wings.forEach(
        (side, wing) ->
            barrel.wingWall(side, wing.length(), wing.basePressure(), wing.connection()));
    normalCases(barrel, pushes);
    barrel.addOrdinary(surcharge(parts.seismicSurcharge.get()));
    if (parts.ordinaryDepth != null || columns != null || !parts.breasts.isEmpty()) {
      barrel.addOrdinary(
          water(
              requirePresent("the ordinary water depth, for an earthquake,", parts.ordinaryDepth)));
    }
    for (BarrelSide toward : BarrelSide.values()) {
      // Only the wall that is thrown away from the levee pushes.
      BreastWall wall = parts.breasts.get(toward);
      BarrelLoads seismic =
          wall == null ? BarrelLoads.NONE : push("breastShaken", toward, wall.seismicForces());
      if (columns != null || wall != null) {
        barrel.addLevel1(
            WORDS.text("shaken", toward.label()),
            columns == null
                ? seismic
                : seismic.plus(onRoof("inertia", columns.inertiaForces(), sign(toward))));
      }
    }
  }

  /** Of the two walls at one end, whose moment is about the underside. */
  private BarrelLoads push(String key, BarrelSide side, SectionForces one) {
    Text name = WORDS.text(key);
    Length at = side == BarrelSide.RIVER ? Length.ZERO : parts.layout.length();
    return BarrelLoads.NONE
        .withThrust(name, at, one.shear().times(2 * sign(side)))
        .withCouple(
            name,
            at,
            one.moment().minus(one.shear().times(box.centroidHeight())).times(2 * sign(side)));
  }

  private static int sign(BarrelSide toward) {
    return toward == BarrelSide.LAND ? 1 : -1;
  }

  /**
   * Empty and full, each with and without the surcharge and the columns' live load; then the wind.
   */
  private void normalCases(Barrel.Builder barrel, BarrelLoads always) {
    Map<Text, BarrelLoads> cases = new LinkedHashMap<>();
    cases.put(WORDS.text("empty"), always);
    cases.put(WORDS.text("full"), always.plus(water(box.clearHeight())));
    BarrelLoads traffic = surcharge(parts.surcharge.get());
    if (traffic.totalWeight().isPositive()) {
      withAndWithout(cases, WORDS.text("surcharge"), traffic);
    }
    GateColumns columns = parts.columns;
    if (columns != null) {
      withAndWithout(
          cases,
          WORDS.text("hoisting"),
          onRoof(
              "hoisting",
              SectionForces.of(
                      columns.baseForces().moment().minus(columns.deadBaseForces().moment()))
                  .withCompression(
                      columns
                          .baseForces()
                          .compression()
                          .minus(columns.deadBaseForces().compression())),
              1));
      for (BarrelSide toward : BarrelSide.values()) {
        cases.put(
            WORDS.text("windToward", toward.label()),
            always
                .plus(water(box.clearHeight()))
                .plus(onRoof("wind", columns.windForces(), sign(toward))));
      }
    }
    cases.forEach(barrel::addCase);
  }

  private static void withAndWithout(Map<Text, BarrelLoads> cases, Text name, BarrelLoads loads) {
    new LinkedHashMap<>(cases)
        .forEach((before, given) -> cases.put(WORDS.text("and", before, name), given.plus(loads)));
  }

  private BarrelLoads onRoof(String key, SectionForces forces, int sign) {
    Text name = WORDS.text(key);
    Length at = parts.columnsAt;
    Moment couple =
        forces.moment().plus(forces.shear().times(box.outerHeight().minus(box.centroidHeight())));
    return BarrelLoads.NONE
        .withWeight(name, at, forces.compression())
        .withThrust(name, at, forces.shear().times(sign))
        .withCouple(name, at, couple.times(sign));
  }

  private BarrelLoads water(Length depth) {
    LineLoad weight =
        SluiceLoads.WATER.get().times(box.clearArea()).times(depth.over(box.clearHeight()));
    return depth.isZero()
        ? BarrelLoads.NONE
        : BarrelLoads.NONE.withSpread(
            WORDS.text("water"), Length.ZERO, ground.barrelLength(), weight, weight);
  }

  /** On the crest, unless the settlement already has it. */
  private BarrelLoads surcharge(Pressure pressure) {
    Length from = ground.crest().least().max(Length.ZERO);
    Length to = ground.crest().most().min(ground.barrelLength());
    LineLoad weight = pressure.times(box.outerWidth());
    return parts.surchargeInSettlement() || !to.isGreaterThan(from)
        ? BarrelLoads.NONE
        : BarrelLoads.NONE.withSpread(WORDS.text("surcharge"), from, to, weight, weight);
  }
}
