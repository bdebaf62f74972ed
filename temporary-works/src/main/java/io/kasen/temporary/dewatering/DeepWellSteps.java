package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.dewatering.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Discharge;

/** Writes out the design of {@link DeepWells}. */
final class DeepWellSteps {
  private static final Clause WALL = RIVER_MANUAL.clause("Part 3, 1-3-5 7)");

  private DeepWellSteps() {}

  static void write(DeepWells wells, Worksheet sheet) {
    Dewatering site = wells.site;
    WellTrial trial = wells.trial;
    site.asOneWell.explainSite(sheet);
    site.inflow().explain(sheet);
    sheet
        .input("r_w", WORDS.text("wellRadius"), wells.radius)
        .input("z_1", WORDS.text("screenBottom"), wells.screenBottom)
        .input("z_2", WORDS.text("screenTop"), wells.screenTop)
        .input("F_s", WORDS.text("capacityFactor"), wells.capacityFactor)
        .input("m", WORDS.text("startFactor"), wells.startFactor);
    if (wells.pump != null) {
      sheet.input("", WORDS.text("wellPump"), wells.pump.in("m³/min"));
    }
    Discharge rough = wells.capacity(site.loweredLevel().metres());
    if (rough.isPositive()) {
      sheet
          .step("q'_w", WORDS.text("roughCapacity"), DeepWells.CAPACITY)
          .is("2*π*r_w*(min(h, D, z_2) - z_1)*sqrt(k)/15*F_s", rough);
      sheet
          .step("n'", WORDS.text("roughCount"), RIVER_MANUAL.clause("Part 3, 1-3-5 5)"))
          .is("Q/q'_w", site.inflow().discharge().over(rough));
    }
    if (wells.sized) {
      sheet
          .step("n", WORDS.text("fewestWells"), RIVER_MANUAL.clause("Part 3, 1-3-5 9)"))
          .fromSolver(trial.count());
    } else {
      sheet.input("n", WORDS.text("wellCount"), trial.count());
    }
    sheet.figure(
        DrawdownFigures.plan(trial.field, site.pit.closed())
            .line(site.pit.closed(), Pen.EMPHASIS)
            .legend(WORDS.text("pit"))
            .dot(trial.worst, Text.of("P"))
            .build());
    sheet.step("F_P", WORDS.text("reachAt", trial.worst), WellField.CLAUSE).fromTable(trial.reach);
    if (trial.reach > 0) {
      group(wells, sheet);
    }
    Table.Builder rows =
        Table.titled(WORDS.text("wells"))
            .citing(WALL)
            .column(WORDS.text("well"))
            .column(Text.of("x"), "m", 2)
            .column(Text.of("y"), "m", 2)
            .column(WORDS.text("toWorst"), "m", 2)
            .column(Text.of("F"), "", 4)
            .column(WORDS.text("wallLevel"), "m", 2)
            .column(WORDS.text("wetted"), "m", 2)
            .column(WORDS.text("wellCapacity"), "m³/min", 3);
    for (int i = 0; i < trial.count(); i++) {
      WellField.Well well = trial.field.wells.get(i);
      rows.row(
          well.name(),
          well.x(),
          well.y(),
          PlanOutline.distance(well.position(), trial.worst),
          trial.wallReach[i],
          trial.levels[i],
          wells.wetted(trial.levels[i]),
          wells.capacity(trial.levels[i]));
    }
    sheet.table(rows.build());
  }

  private static void group(DeepWells wells, Worksheet sheet) {
    WellTrial trial = wells.trial;
    Aquifer aquifer = wells.site.aquifer;
    String full = aquifer.isConfined() ? "2*D*H - D^2" : "H^2";
    boolean covered = aquifer.isConfined() && wells.site.loweredLevel().metres() >= aquifer.top;
    sheet
        .step("Q_g", WORDS.text("groupFlow"), WellField.CLAUSE)
        .is(covered ? "2*π*k*D*(H - h)/F_P" : "π*k*(" + full + " - h^2)/F_P", m3PerS(trial.flow));
    Discharge rate = m3PerS(trial.flow / trial.count());
    sheet
        .step("q_0", WORDS.text("ratePerWell"), WellField.CLAUSE)
        .is("60*Q_g/n", rate.in("m³/min"));
    double level = trial.levels[trial.governing];
    sheet
        .step("F_w", WORDS.text("reachAt", trial.name(trial.governing)), WALL)
        .fromTable(trial.wallReach[trial.governing]);
    sheet
        .step("h_0", WORDS.text("wallLevel"), WALL)
        .is(
            aquifer.isConfined() && level >= aquifer.top
                ? "min(H, H - Q_g*F_w/(2*π*k*D))"
                : "min(H, sqrt(max(0, " + full + " - Q_g*F_w/(π*k))))",
            metres(level));
    sheet
        .step("l_w", WORDS.text("wetted"), RIVER_MANUAL.clause("Part 3, 1-3-5 8)"))
        .is("max(0, min(h_0, D, z_2) - z_1)", wells.wetted(level));
    sheet
        .step("q_w", WORDS.text("wellCapacity"), DeepWells.CAPACITY)
        .is("60*2*π*r_w*l_w*sqrt(k)/15*F_s", wells.capacity(level).in("m³/min"));
    sheet
        .step("q_s", WORDS.text("startingRate"), DeepWells.PUMPS)
        .is("m*q_0", rate.times(wells.startFactor.get()).in("m³/min"));
    sheet.figure(
        DrawdownFigures.section(
            trial.field,
            trial.field.wells.get(trial.governing),
            trial.worst,
            wells.site.loweredLevel()));
  }
}
