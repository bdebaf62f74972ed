package io.kasen.core.soil.site;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.soil.site.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The characteristic period TG (地盤の特性値) and ground type of a profile; River manual Part 1, 4-2
 * 1)(3). Where the profile reaches no bedrock, the thicknesses of alluvium and diluvium give the
 * type, unless the layers that it has already make a softer one.
 */
public final class SeismicGround implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 1, 4-2 1)(3)");
  private static final Clause PERIOD = RIVER_MANUAL.clause("Part 1, Eq. 4-2-3");
  private static final Clause BY_PERIOD = RIVER_MANUAL.clause("Part 1, Table 4-2-4");
  private static final Clause BY_THICKNESS = RIVER_MANUAL.clause("Part 1, Table 4-2-5");

  private final SoilProfile profile;
  private final Map<Soil, Velocity> measured;

  /** The layers above bedrock that the period sums. */
  private final List<SoilLayer> summed;

  private final @Nullable Length bedrock;

  private SeismicGround(SoilProfile profile, Map<Soil, Velocity> measured, boolean byPeriod) {
    this.profile = requirePresent("profile", profile);
    this.measured = measured;
    summed =
        byPeriod
            ? profile.layers().stream()
                .takeWhile(layer -> !isBedrock(layer.soil(), measured))
                .toList()
            : List.of();
    bedrock =
        byPeriod && summed.size() < profile.layers().size()
            ? profile.layers().get(summed.size()).top()
            : null;
    summed.forEach(layer -> velocity(layer.soil(), measured));
  }

  /** From N values. Each soil down to bedrock needs its kind and its N value. */
  public static SeismicGround of(SoilProfile profile) {
    return of(profile, Map.of());
  }

  /** With measured shear-wave velocities for some or all of the soils. */
  public static SeismicGround of(SoilProfile profile, Map<Soil, Velocity> measured) {
    requirePresent("measured", measured)
        .forEach(
            (soil, velocity) -> {
              requirePositive(
                  "the shear-wave velocity of " + requirePresent("soil", soil).name(), velocity);
              if (requirePresent("profile", profile).layers().stream()
                  .noneMatch(layer -> layer.soil().equals(soil))) {
                throw InvalidInputException.of(
                    "the soil with a measured velocity", soil.name(), "one of the profile's");
              }
            });
    return new SeismicGround(profile, Map.copyOf(measured), true);
  }

  /**
   * From Table 4-2-5 alone. Soils that are not marked diluvial count as alluvium, and the profile
   * ends on rock.
   */
  public static SeismicGround byThickness(SoilProfile profile) {
    return new SeismicGround(profile, Map.of(), false);
  }

  private static boolean isBedrock(Soil soil, Map<Soil, Velocity> measured) {
    Velocity given = measured.get(soil);
    if (given != null
        && (given.mPerS() >= 300 || soil.nValue().isEmpty() || soil.kind().isEmpty())) {
      return given.mPerS() >= 300;
    }
    return soil.requireNValue() >= (soil.isClayey() ? 25 : 50);
  }

  private static Velocity velocity(Soil soil, Map<Soil, Velocity> measured) {
    Velocity given = measured.get(soil);
    if (given != null) {
      return given;
    }
    double n = soil.requireNValue();
    return mPerS(n < 1 ? 50 : (soil.isClayey() ? 100 : 80) * Math.cbrt(n));
  }

  /** The top of the first clay with N of 25, sand with N of 50, or layer with 300 m/s. */
  public Optional<Length> bedrockDepth() {
    return Optional.ofNullable(bedrock);
  }

  /** TG; empty without bedrock. */
  public Optional<Time> period() {
    return bedrockDepth().map(depth -> summedPeriod());
  }

  /** By the period if there is bedrock. */
  public SeismicGroundType type() {
    SeismicGroundType byPeriod = SeismicGroundType.ofPeriod(summedPeriod());
    return bedrock != null || byPeriod.compareTo(typeByThickness()) > 0
        ? byPeriod
        : typeByThickness();
  }

  private Time summedPeriod() {
    return summed.stream().map(this::travelTime).reduce(Time.ZERO, Time::plus).times(4);
  }

  private Time travelTime(SoilLayer layer) {
    return layer.thickness().dividedBy(velocity(layer.soil(), measured));
  }

  private double thickness(boolean diluvial) {
    return Digits.tidy(
        profile.layers().stream()
            .filter(layer -> layer.soil().isDiluvial() == diluvial)
            .mapToDouble(layer -> layer.thickness().metres())
            .sum());
  }

  private double weightedThickness() {
    return Digits.tidy(2 * thickness(false) + thickness(true));
  }

  private SeismicGroundType typeByThickness() {
    return thickness(false) >= 25
        ? SeismicGroundType.III
        : weightedThickness() <= 10 ? SeismicGroundType.I : SeismicGroundType.II;
  }

  /** No bedrock, soft ground beneath it, or an N value that no formula covers. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (bedrock == null && !summed.isEmpty()) {
      warnings.add(new Warning(WORDS.text("noBedrock", profile.depth()), BY_THICKNESS));
    }
    for (SoilLayer layer : summed) {
      double n = layer.soil().nValue().orElse(0);
      if (!measured.containsKey(layer.soil()) && n > 0 && n < 1) {
        warnings.add(new Warning(WORDS.text("belowOne", layer.soil().name(), n), CLAUSE));
      }
    }
    if (bedrock != null) {
      profile.layers().stream()
          .skip(summed.size())
          .map(SoilLayer::soil)
          .filter(
              soil ->
                  measured.containsKey(soil)
                      || (soil.nValue().isPresent() && soil.kind().isPresent()))
          .filter(soil -> !isBedrock(soil, measured))
          .findFirst()
          .ifPresent(
              soil -> warnings.add(new Warning(WORDS.text("softBelow", soil.name()), CLAUSE)));
    }
    return List.copyOf(warnings);
  }

  @Override
  public void explain(Worksheet sheet) {
    if (bedrock != null) {
      sheet.step("z_b", WORDS.text("bedrock"), CLAUSE).fromTable(bedrock);
    }
    if (!summed.isEmpty()) {
      explainPeriod(sheet);
    }
    if (bedrock == null) {
      sheet.step("H_A", WORDS.text("alluvium"), BY_THICKNESS).fromTable(metres(thickness(false)));
      sheet.step("H_D", WORDS.text("diluvium"), BY_THICKNESS).fromTable(metres(thickness(true)));
      sheet
          .step("H", WORDS.text("weighted"), BY_THICKNESS)
          .is("2*H_A + H_D", metres(weightedThickness()));
    }
    sheet.note(
        WORDS.text(
            "typeIs",
            type().label(),
            bedrock == null && type() == typeByThickness() ? BY_THICKNESS : BY_PERIOD));
    warnings().forEach(warning -> sheet.note(warning.message()));
  }

  private void explainPeriod(Worksheet sheet) {
    Table.Builder table =
        Table.titled(WORDS.text("layers"))
            .citing(CLAUSE)
            .column(WORDS.text("soil"))
            .column(WORDS.text("thickness"), "m", 2)
            .column(WORDS.text("nValue"), "", 1)
            .column(WORDS.text("source"))
            .column(WORDS.text("velocity"), "m/s", 1)
            .column(WORDS.text("travel"), "s", 4);
    for (SoilLayer layer : summed) {
      Soil soil = layer.soil();
      Serializable n = soil.nValue().isPresent() ? Value.of(soil.requireNValue()) : Text.of("");
      Serializable source =
          measured.containsKey(soil)
              ? WORDS.text("measured")
              : Table.formula(
                  soil.requireNValue() < 1 ? "50" : (soil.isClayey() ? 100 : 80) + "*N^(1/3)");
      table.row(
          soil.name(), layer.thickness(), n, source, velocity(soil, measured), travelTime(layer));
    }
    Time sum = summedPeriod().dividedBy(4);
    sheet.table(table.totals(WORDS.text("total"), "", "", "", "", sum).build()).let("Σt", sum);
    sheet
        .step("T_G", bedrock == null ? WORDS.text("leastPeriod") : WORDS.text("period"), PERIOD)
        .is("4*Σt", summedPeriod());
  }

  @Override
  public String toString() {
    return type().label() + period().map(time -> ", TG = " + time).orElse("");
  }
}
