package io.kasen.core.slip;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.slip.Words.WORDS;

import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists a model and a search on the report. */
final class SlipInputs {
  private SlipInputs() {}

  static void explain(SlipResult result, Worksheet sheet) {
    SlipModel model = result.model;
    sheet
        .choice(WORDS.text("method"), result.method().label())
        .choice(WORDS.text("porePressure"), source(model));
    if (model.waterLine != null || !model.ponds.isEmpty()) {
      sheet.input("γ_w", WORDS.text("water"), model.water);
    }
    if (model.waterLine != null && model.waterLine.lowest().equals(model.waterLine.highest())) {
      sheet.choice(WORDS.text("waterLine"), WORDS.text("level", model.waterLine.lowest()));
    }
    for (SlipModel.Stretch pond : model.ponds) {
      sheet.choice(
          WORDS.text("standing"),
          WORDS.text(
              "between",
              WORDS.text("level", metres(pond.value())),
              metres(pond.from()),
              metres(pond.to())));
    }
    for (SlipModel.Stretch load : model.surcharges) {
      sheet.choice(
          WORDS.text("surcharge"),
          WORDS.text("between", kNPerM2(load.value()), metres(load.from()), metres(load.to())));
    }
    for (SlipModel.Push push : model.pushes) {
      sheet.choice(
          WORDS.text("push"),
          WORDS.text("at", kNPerM(push.force()), Point.ofMetres(push.x(), push.y())));
    }
    if (model.seismic > 0) {
      sheet.input("k_h", WORDS.text("seismic"), model.seismic);
    }
    if (result.search != null) {
      result
          .search
          .constraints()
          .forEach(constraint -> sheet.choice(WORDS.text("constraint"), constraint));
      sheet.note(WORDS.text("searched", result.circlesTried()));
    }
    sheet.note(WORDS.text("slicing", model.slices, WORDS.text(result.direction().name())));
    soils(model, sheet);
    points(WORDS.text("surface"), model.section.surface(), sheet);
    if (model.waterLine != null && !model.waterLine.lowest().equals(model.waterLine.highest())) {
      points(WORDS.text("waterLine"), model.waterLine, sheet);
    }
  }

  private static Text source(SlipModel model) {
    if (model.poreRatios.size() == model.section.soils().size()) {
      return WORDS.text("fromRatio");
    }
    Text source =
        WORDS.text(
            model.field != null ? "fromField" : model.waterLine != null ? "fromLine" : "none");
    return model.poreRatios.isEmpty() && model.excessRatios.isEmpty()
        ? source
        : WORDS.text("andRatios", source);
  }

  /** A short line in full; the drawing must do for a surveyed or computed one. */
  private static void points(Text name, Polyline line, Worksheet sheet) {
    if (line.points().size() <= 16) {
      sheet.choice(
          WORDS.text("points", name),
          Text.of(
              line.points().stream()
                  .map(
                      point ->
                          "("
                              + Digits.significant(point.x().metres(), 7)
                              + ", "
                              + Digits.significant(point.y().metres(), 7)
                              + ")")
                  .collect(Collectors.joining(" "))));
    }
  }

  private static void soils(SlipModel model, Worksheet sheet) {
    Set<Soil> wet = new HashSet<>();
    for (Zone zone : model.terrain.zones) {
      double x = (zone.left + zone.right) / 2;
      IntStream.range(0, zone.bands.length)
          .filter(i -> zone.water.at(x) > zone.lines[i + 1].at(x) + 1e-9)
          .forEach(i -> wet.add(zone.bands[i].soil()));
    }
    boolean ratios = !model.poreRatios.isEmpty() || !model.excessRatios.isEmpty();
    Table.Builder table =
        Table.titled(WORDS.text("soils"))
            .column(Text.of("No."), "", 0)
            .column(WORDS.text("soil"))
            .column(WORDS.text("moist"), "kN/m³", 2)
            .column(WORDS.text("saturated"), "kN/m³", 2)
            .column(Text.of("c"), "kN/m²", 2)
            .column(Text.of("φ"), "°", 1);
    if (ratios) {
      table.column(WORDS.text("poreRatio"), "", 3).column(WORDS.text("excessRatio"), "", 3);
    }
    int number = 0;
    for (Soil soil : model.section.soils()) {
      List<Serializable> row = new ArrayList<>(List.of(++number, soil.name(), soil.unitWeight()));
      row.add(wet.contains(soil) ? soil.saturatedUnitWeight(model.water.get()) : "");
      row.add(soil.cohesion());
      row.add(soil.frictionAngle());
      if (ratios) {
        row.add(model.poreRatios.containsKey(soil) ? Value.of(model.poreRatios.get(soil)) : "");
        row.add(model.excessRatios.containsKey(soil) ? Value.of(model.excessRatios.get(soil)) : "");
      }
      table.row(row.toArray(new Serializable[0]));
    }
    sheet.table(table.build());
    if (wet.stream().anyMatch(Soil::hasDefaultSubmergedWeight)) {
      sheet.note(WORDS.text("defaultSaturated", RIVER_MANUAL.clause("Part 1, Table 4-5-1")));
    }
  }
}
