package io.kasen.dams.spillway;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.dams.spillway.Words.WORDS;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.dams.debris.planning.DebrisPlanning;
import java.util.ArrayList;
import java.util.List;

/** Writes out the design of a {@link Spillway}. */
final class SpillwaySteps {
  private SpillwaySteps() {}

  static void write(Spillway spillway, Worksheet sheet) {
    if (spillway.catchment == null) {
      sheet.input("Q", WORDS.text("designFlood"), spillway.flood);
    } else {
      sheet.include(spillway.catchment);
    }
    sheet.include(spillway.deposition);
    spillway.notch.explainDepth(spillway.flood, sheet);
    sheet
        .step("h_3", WORDS.text("floodDepth"), Spillway.DEPTH)
        .is("roundup(h_0, 0.1)", spillway.overflowDepth());
    designDepth(spillway, sheet);
    height(spillway, sheet);
    if (spillway.wings != null && spillway.surge != null) {
      Length depth = spillway.wings.bankfullStage();
      sheet.input("z_w", WORDS.text("wingDepth"), depth);
      sheet
          .step("Q_w", WORDS.text("wingCapacity"), DebrisPlanning.CLAUSE)
          .fromSolver(
              spillway.surge.dischargeIn(spillway.wings, spillway.deposition.design(), depth));
    }
    sheet.figure(drawing(spillway));
  }

  private static void designDepth(Spillway spillway, Worksheet sheet) {
    List<String> depths = new ArrayList<>(List.of("h_3"));
    if (spillway.debrisDepth != null && spillway.debrisDischarge != null) {
      depths.add("z");
      if (spillway.surge == null) {
        sheet
            .input("Q_sp", WORDS.text("debrisDischarge"), spillway.debrisDischarge)
            .input("z", WORDS.text("debrisDepth"), spillway.debrisDepth);
      } else {
        sheet.include(spillway.surge).let("Q_sp", spillway.debrisDischarge);
        sheet
            .step("z", WORDS.text("debrisDepth"), DebrisPlanning.CLAUSE)
            .fromSolver(spillway.debrisDepth);
      }
    }
    if (spillway.boulderSize != null) {
      depths.add("D_95");
      if (spillway.survey == null) {
        sheet.input("D_95", WORDS.text("boulder"), spillway.boulderSize);
      } else {
        sheet.include(spillway.survey).let("D_95", spillway.boulderSize);
      }
    }
    if (spillway.lowestDam) {
      sheet.note(WORDS.text("lowestDam"));
    }
    if (spillway.soundRock) {
      sheet.choice(WORDS.text("soundRock"), WORDS.text("sound"));
    }
    boolean several = spillway.passesDebrisInNotch() && depths.size() > 1;
    sheet
        .step("h_d", WORDS.text("designDepth"), Spillway.DEPTH)
        .is(
            several ? "roundup(max(" + String.join(", ", depths) + "), 0.1)" : "h_3",
            spillway.designDepth());
  }

  private static void height(Spillway spillway, Worksheet sheet) {
    Discharge discharge = spillway.freeboardDischarge();
    boolean both = spillway.passesDebrisInNotch() && spillway.debrisDischarge != null;
    sheet
        .step("Q_d", WORDS.text("freeboardDischarge"), Catchment.CLAUSE)
        .is(both ? "max(Q, Q_sp)" : "Q", discharge);
    sheet
        .step("h'_Q", WORDS.text("freeboardByDischarge"), SABO_GUIDELINE.clause("Table 2-1-6"))
        .fromTable(Freeboard.forDischarge(discharge));
    sheet
        .step("r_h", WORDS.text("freeboardRatio"), SABO_GUIDELINE.clause("Table 2-1-7"))
        .fromTable(Freeboard.leastRatio(spillway.deposition.design()));
    sheet
        .step("h'_3", WORDS.text("freeboard"), Spillway.SECTION)
        .is("max(h'_Q, r_h*h_d)", spillway.freeboard());
    sheet
        .step("H_req", WORDS.text("requiredHeight"), SABO_GUIDELINE.clause("(2-1-25)"))
        .is("h_d + h'_3", spillway.requiredHeight());
    if (spillway.givenHeight == null) {
      sheet
          .step("H_3", WORDS.text("chosenHeight"), Spillway.SECTION)
          .is("roundup(H_req, 0.1)", spillway.height());
    } else {
      sheet.input("H_3", WORDS.text("height"), spillway.givenHeight);
    }
  }

  private static Figure drawing(Spillway spillway) {
    ChannelSection notch = spillway.notch.section(spillway.height());
    double height = spillway.height().metres();
    double bottom = spillway.notch.width().metres() / 2;
    double edge = spillway.notch.widthAt(spillway.height()).metres() / 2 + 1.5 * height;
    double design = spillway.designDepth().metres();
    double designWidth = spillway.notch.widthAt(spillway.designDepth()).metres() / 2;
    List<Point> concrete = new ArrayList<>(notch.points());
    concrete.addAll(
        Point.listOfMetres(edge, height, edge, -0.5 * height, -edge, -0.5 * height, -edge, height));
    return Figure.drawing(WORDS.text("drawing"))
        .area(concrete, Pen.CONCRETE)
        .area(notch.wetOutline(spillway.overflowDepth()), Pen.WATER)
        .legend(WORDS.text("floodLevel"))
        .line(Point.listOfMetres(-designWidth, design, designWidth, design), Pen.DASHED)
        .legend(WORDS.text("designLevel"))
        .dimension(Point.ofMetres(-bottom, -0.3 * height), Point.ofMetres(bottom, -0.3 * height))
        .dimension(
            Point.ofMetres(-bottom / 2, 0), Point.of(metres(-bottom / 2), spillway.overflowDepth()))
        .dimension(Point.ofMetres(bottom / 2, 0), Point.ofMetres(bottom / 2, design))
        .dimension(
            Point.ofMetres(edge + 0.2 * height, 0), Point.ofMetres(edge + 0.2 * height, height))
        .build();
  }
}
