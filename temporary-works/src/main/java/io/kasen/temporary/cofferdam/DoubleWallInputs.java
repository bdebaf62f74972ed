package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that describes a double-wall cofferdam but its width and embedment. */
record DoubleWallInputs(
    SoilProfile ground,
    Soil fill,
    Length groundLevel,
    Length crestLevel,
    Length highWater,
    Length ordinaryWater,
    Setting<Double> kh,
    Setting<Pressure> surcharge,
    Setting<Pressure> seismicSurcharge,
    CofferdamMembers members,
    InclinedBearingFactors bearing,
    @Nullable LandSideExcavation pit,
    @Nullable CofferdamLayout layout,
    @Nullable CofferdamLiquefaction liquefaction,
    Map<Requirement, Double> factors,
    Map<CofferdamCase, PressureDiagram> bodyWater,
    Map<CofferdamCase, PressureDiagram> pileWater,
    List<SeepageLength.Route> routes)
    implements Serializable {

  record Requirement(CofferdamCheck check, CofferdamCase loadCase) implements Serializable {}

  void requireConsistent() {
    Length table =
        requirePresent(
            "the profile's water table, which is the inner water level,",
            ground.waterTable().orElse(null));
    requireWithin("the crest's height above the ground", metres(height()), metres(0.1), metres(50));
    requireAtMost("ordinaryWaterLevel", ordinaryWater, "the high water", highWater);
    requireAtMost("the inner water level", innerWater(), "the high water", highWater);
    requireAtMost("the inner water level", innerWater(), "the crest", crestLevel);
    members.rows.forEach(
        row -> requireWithin("the tie's level", row.level().tidy(), groundLevel, crestLevel));
    if (layout != null) {
      requireAtMost(
          "the layout's design water level",
          layout.levels().designWaterLevel().tidy(),
          "highWaterLevel",
          highWater);
    }
    if (pit != null) {
      requireAtMost(
          "the excavation's depth",
          metres(pit.depth),
          "1 m less than the soil profile's",
          ground.depth().minus(metres(1)));
      requireNonNegative("the depth of the water table beside a dry excavation", table);
    }
  }

  private static void requireAtMost(String name, Length value, String limitName, Length limit) {
    if (value.isGreaterThan(limit)) {
      throw InvalidInputException.of(name, value, "at most " + limitName + ", " + limit);
    }
  }

  /** The depth of a level below the crest, from which every diagram is measured. */
  double depthOf(Length level) {
    return crestLevel.minus(level).tidy().metres();
  }

  double height() {
    return depthOf(groundLevel);
  }

  Length innerWater() {
    return groundLevel.minus(ground.waterTable().orElseThrow()).tidy();
  }

  /** The greatest embedment that the profile and the caller's own diagrams reach. */
  double deepestToe() {
    return Stream.concat(bodyWater.values().stream(), pileWater.values().stream())
        .mapToDouble(own -> Digits.tidy(Diagrams.bottom(own).metres() - height()))
        .reduce(ground.depth().metres(), Math::min);
  }

  /** Slip circles under both toes need ground below them. */
  boolean reaches(double width, double embedment) {
    return Digits.tidy(embedment + width / 2) <= ground.depth().tidy().metres()
        && embedment <= deepestToe();
  }

  /** The factors for clay hold only where the piles meet nothing else. */
  Setting<Double> required(CofferdamCheck check, CofferdamCase loadCase, double embedment) {
    boolean clay =
        ground.between(Length.ZERO, metres(embedment)).stream()
                .allMatch(layer -> layer.soil().isClayey())
            && ground.soilAt(metres(embedment)).isClayey();
    return check
        .standard(loadCase, clay)
        .overriddenBy(factors.get(new Requirement(check, loadCase)));
  }

  /** Defines {@code H}, {@code B}, {@code D} and the members' symbols. */
  void list(Worksheet sheet, Length width, Length embedment) {
    sheet
        .input("B", WORDS.text("width"), width)
        .input("D", WORDS.text("embedment"), embedment)
        .input("H_c", WORDS.text("crestLevel"), crestLevel)
        .input("H_g", WORDS.text("groundLevel"), groundLevel)
        .input("", WORDS.text("fillWeight"), fill.unitWeight())
        .input("", WORDS.text("fillSubmerged"), fill.submergedUnitWeight(ground.waterUnitWeight()))
        .input("", WORDS.text("fillFriction"), fill.frictionAngle())
        .input("", WORDS.text("fillCohesion"), fill.cohesion());
    ground.explain(sheet);
    members.list(sheet);
    Clause clause = RIVER_MANUAL.clause("Part 3, 1-2-3 3)(7)");
    sheet.step("H", WORDS.text("height"), clause).is("H_c - H_g", metres(height()));
    sheet.step("L", WORDS.text("pileLength"), clause).is("H + D", metres(height()).plus(embedment));
    sheet.note(WORDS.text("depthsFromCrest"));
  }
}
