package io.kasen.core.study.spreadsheet;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a boring log, one layer a row. */
final class SoilLayers {
  private static final SheetColumn<String> NAME =
      SheetColumn.ofText("soil", "name", "layer", "土質", "土質名", "地層", "地層名", "土層", "土層名");
  private static final SheetColumn<Length> BOTTOM =
      SheetColumn.of(Length::parse, "depth", "bottom", "深度", "下端深度").optional();
  private static final SheetColumn<Length> TOP =
      SheetColumn.of(Length::parse, "top", "top depth", "上端深度").optional();
  private static final SheetColumn<Length> THICKNESS =
      SheetColumn.of(Length::parse, "thickness", "層厚").optional();
  private static final SheetColumn<String> KIND =
      SheetColumn.ofText("kind", "区分", "土質区分").optional();
  private static final SheetColumn<UnitWeight> WEIGHT =
      SheetColumn.of(UnitWeight::parse, "unit weight", "単位体積重量", "湿潤単位体積重量", "γ", "γt").optional();
  private static final SheetColumn<UnitWeight> SATURATED =
      SheetColumn.of(UnitWeight::parse, "saturated unit weight", "飽和単位体積重量", "γsat").optional();

  private static final List<Constant<?>> CONSTANTS =
      List.of(
          new Constant<>(
              WEIGHT,
              (soil, weight) -> soil.unitWeight(requirePositive("the unit weight", weight))),
          new Constant<>(SATURATED, Soil.Builder::saturatedUnitWeight),
          new Constant<>(
              KIND,
              (soil, words) ->
                  soil.kind(
                      requirePresent(
                          "a kind of sand, gravel or clay (砂質土, 礫質土, 粘性土) in place of \""
                              + words
                              + "\"",
                          kind(words)))),
          new Constant<>(
              SheetColumn.ofNumbers("N value", "N", "N値", "平均N値", "設計N値").optional(),
              Soil.Builder::nValue),
          new Constant<>(
              SheetColumn.of(Angle::parse, "friction angle", "内部摩擦角", "せん断抵抗角", "φ", "phi")
                  .optional(),
              Soil.Builder::frictionAngle),
          new Constant<>(
              SheetColumn.of(Pressure::parse, "cohesion", "粘着力", "c").optional(),
              Soil.Builder::cohesion),
          new Constant<>(
              SheetColumn.of(Pressure::parse, "unconfined strength", "一軸圧縮強さ", "qu").optional(),
              Soil.Builder::unconfinedStrength),
          new Constant<>(
              SheetColumn.ofPercent("fines", "fines content", "細粒分含有率", "Fc").optional(),
              Soil.Builder::finesPercent),
          new Constant<>(
              SheetColumn.ofNumbers("plasticity index", "塑性指数", "Ip").optional(),
              Soil.Builder::plasticityIndex),
          new Constant<>(
              SheetColumn.of(Length::parse, "D50", "平均粒径").optional(), Soil.Builder::d50),
          new Constant<>(SheetColumn.of(Length::parse, "D10").optional(), Soil.Builder::d10),
          new Constant<>(
              SheetColumn.of(Permeability::parse, "permeability", "透水係数", "k").optional(),
              Soil.Builder::permeability));

  private record Constant<T extends Serializable>(
      SheetColumn<T> column, BiFunction<Soil.Builder, T, Soil.Builder> setter) {
    void copy(SheetRow row, Soil.Builder soil) {
      if (row.find(column).isPresent()) {
        row.get(column, value -> setter.apply(soil, value));
      }
    }
  }

  private SoilLayers() {}

  static SoilProfile.Builder read(Spreadsheet sheet, List<Soil> known) {
    SoilProfile.Builder profile = SoilProfile.builder();
    Length top = Length.ZERO;
    for (SheetRow row :
        sheet.rows(
            Stream.concat(
                    Stream.of(NAME, BOTTOM, TOP, THICKNESS),
                    CONSTANTS.stream().map(Constant::column))
                .toArray(SheetColumn<?>[]::new))) {
      Length bottom = bottom(row, top);
      Soil soil = soil(row, known);
      row.get(NAME, name -> profile.layerTo(bottom, soil));
      top = bottom;
    }
    return profile;
  }

  /** Whichever of top, bottom and thickness a row gives must agree. */
  private static Length bottom(SheetRow row, Length top) {
    if (row.find(TOP).filter(given -> differ(given, top)).isPresent()) {
      throw row.refusal(TOP, "the layer must start at " + top + ", where the one above ends");
    }
    Optional<Length> byThickness = row.find(THICKNESS).map(thickness -> top.plus(thickness).tidy());
    Length bottom =
        row.find(BOTTOM)
            .or(() -> byThickness)
            .orElseThrow(
                () ->
                    row.refusal(
                        BOTTOM,
                        "the layer needs the depth of its bottom ("
                            + BOTTOM
                            + ") or its thickness ("
                            + THICKNESS
                            + ")"));
    if (!bottom.isGreaterThan(top)) {
      throw row.refusal(
          row.find(BOTTOM).isPresent() ? BOTTOM : THICKNESS,
          "the layer ends at " + bottom + "; it must end deeper than its top, " + top);
    }
    if (byThickness.filter(other -> differ(other, bottom)).isPresent()) {
      throw row.refusal(THICKNESS, "the depths give a thickness of " + bottom.minus(top).tidy());
    }
    return bottom;
  }

  private static boolean differ(Length one, Length other) {
    return one.minus(other).abs().isGreaterThan(millimetres(1));
  }

  private static Soil soil(SheetRow row, List<Soil> known) {
    String name = row.get(NAME);
    Optional<Soil> base =
        known.stream()
            .filter(
                soil ->
                    Stream.of(Locale.ENGLISH, Locale.JAPANESE)
                        .anyMatch(
                            language ->
                                Heading.keyOf(soil.name().in(language))
                                    .equals(Heading.keyOf(name))))
            .findFirst();
    if (base.isEmpty() && row.find(WEIGHT).isEmpty()) {
      throw row.refusal(
          WEIGHT,
          "\"" + name + "\" needs a unit weight (" + WEIGHT + "), or a known soil of that name");
    }
    Soil.Builder soil = base.map(Soil::toBuilder).orElseGet(() -> Soil.named(name));
    SoilKind named = kind(name);
    if (named != null && base.isEmpty()) {
      soil.kind(named);
    }
    CONSTANTS.forEach(constant -> constant.copy(row, soil));
    return row.get(NAME, any -> soil.build());
  }

  /** Only for the plain names of the three kinds; a mixed soil needs the column. */
  private static @Nullable SoilKind kind(String words) {
    return switch (Heading.keyOf(words)) {
      case "sand", "sandy", "砂", "砂質土" -> SoilKind.SANDY;
      case "gravel", "gravelly", "礫", "砂礫", "礫質土" -> SoilKind.GRAVELLY;
      case "clay", "clayey", "粘土", "粘性土" -> SoilKind.CLAYEY;
      default -> null;
    };
  }
}
