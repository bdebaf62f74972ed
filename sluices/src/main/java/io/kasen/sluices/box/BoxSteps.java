package io.kasen.sluices.box;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.box.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.structure.BeamCurve;
import io.kasen.sluices.loads.SluiceLoads;
import java.io.Serializable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes out the loads and the section forces of a {@link BoxBarrel}. */
final class BoxSteps {
  private static final Clause PRESSURE = RIVER_MANUAL.clause("Part 2, 6-4-1 5) ④");
  private static final int MOST_ROWS = 24;

  private BoxSteps() {}

  static void write(BoxBarrel barrel, Worksheet outer) {
    Worksheet sheet = outer.scope();
    BoxLoads loads = barrel.loads;
    barrel.section().list(sheet);
    sheet
        .input("γ", WORDS.text("fill"), loads.fill().unitWeight())
        .input("K_0", WORDS.text("atRest"), loads.atRest())
        .input("", WORDS.text("shearOffset"), loads.shearOffset());
    if (loads.groundwater() + loads.head() > 0) {
      sheet.input("γ_w", WORDS.text("water"), loads.water());
    }
    if (loads.groundwater() > 0) {
      sheet
          .input(
              "γ_sat",
              WORDS.text("saturated"),
              SluiceLoads.saturatedWeight(loads.fill(), loads.water().get()))
          .input("h_w", WORDS.text("groundwater"), metres(loads.groundwater()));
    }
    if (loads.head() > 0) {
      sheet.input("h_i", WORDS.text("internalHead"), metres(loads.head()));
    }
    sheet
        .step("B_f", WORDS.text("spanOfFrame"), BoxBarrel.CLAUSE)
        .is("B - t_3", metres(barrel.frame.width));
    sheet
        .step("H_f", WORDS.text("heightOfFrame"), BoxBarrel.CLAUSE)
        .is("H - (t_1 + t_2)/2", metres(barrel.frame.height));
    sheet
        .note(WORDS.text("model"))
        .figure(barrel.section().drawing().build())
        .table(schedule(barrel));
    if (Double.isFinite(loads.spread(loads.leastCover()))) {
      sheet.note(WORDS.text("frontWheels"));
    }
    for (double cover : loads.covers()) {
      underCover(loads, cover, sheet.section(WORDS.text("underCover", metres(cover))));
    }
    Worksheet cases = sheet.section(WORDS.text("cases")).table(cases(barrel));
    for (int number : barrel.governing) {
      BoxFrame.Solved solved = barrel.solutions.get(number - 1);
      cases
          .section(WORDS.text("diagramOf", number))
          .figure(solved.forces().momentFigure())
          .table(forces(barrel, solved));
    }
  }

  private static void underCover(BoxLoads loads, double cover, Worksheet sheet) {
    BoxSection box = loads.section();
    BoxCase dry = new BoxCase(0, cover, null, false, false, 0, false);
    double roof = box.outerHeight().metres() - box.top / 2;
    double floor = box.bottom / 2;
    sheet.input("h", WORDS.text("cover"), metres(cover));
    loads.vertical().explanationAt(metres(cover)).explain(sheet);
    loads.vehicle().explanationAt(metres(cover)).explain(sheet);
    sheet
        .step("w_1", WORDS.text("topDead"), PRESSURE)
        .is("P_vd + γ_c*t_1", kNPerM2(loads.onTop(dry)));
    sheet
        .step("p_1", WORDS.text("sideAtTop"), PRESSURE)
        .is("K_0*γ*(h + t_1/2)", kNPerM2(loads.onSide(dry, roof)));
    sheet
        .step("p_2", WORDS.text("sideAtBottom"), PRESSURE)
        .is("K_0*γ*(h + H - t_2/2)", kNPerM2(loads.onSide(dry, floor)));
    sheet
        .step("P_hde", WORDS.text("sideLive"), PRESSURE)
        .is(
            "K_0*q_0",
            kNPerM2(
                loads.onSide(new BoxCase(0, cover, null, true, false, 0, false), roof)
                    - loads.onSide(dry, roof)));
    if (loads.groundwater() > 0) {
      BoxCase wet = new BoxCase(0, cover, null, false, true, 0, false);
      Clause water = RIVER_MANUAL.clause("Part 2, 6-4-1 5) ⑤");
      sheet
          .step("w'_1", WORDS.text("wet", WORDS.text("topDead")), water)
          .is(
              "w_1 + (γ_sat - γ)*max(0, min(h_w - H, h)) + γ_w*max(0, h_w - H - h)",
              kNPerM2(loads.onTop(wet)));
      sheet
          .step("p'_1", WORDS.text("wet", WORDS.text("sideAtTop")), water)
          .is(wetSide("p_1", "H + t_1/2"), kNPerM2(loads.onSide(wet, roof)));
      sheet
          .step("p'_2", WORDS.text("wet", WORDS.text("sideAtBottom")), water)
          .is(wetSide("p_2", "t_2/2"), kNPerM2(loads.onSide(wet, floor)));
    }
  }

  private static String wetSide(String dry, String less) {
    return dry
        + " + K_0*(γ_sat - γ_w - γ)*max(0, min(h_w, H + h) - "
        + less
        + ") + γ_w*max(0, h_w - "
        + less
        + ")";
  }

  private static Table schedule(BoxBarrel barrel) {
    Table.Builder table =
        Table.titled(WORDS.text("schedule"))
            .column(WORDS.text("member"))
            .column(WORDS.text("inner"))
            .column(WORDS.text("outer"));
    barrel.frame.bars.stream()
        .map(BoxFrame.Bar::kind)
        .distinct()
        .forEach(kind -> table.row(kind.label(), barrel.innerBars(kind), barrel.outerBars(kind)));
    return table.build();
  }

  private static Table cases(BoxBarrel barrel) {
    boolean all = barrel.solutions.size() <= MOST_ROWS;
    Table.Builder table =
        Table.titled(
                all ? WORDS.text("cases") : WORDS.text("governingCases", barrel.solutions.size()))
            .citing(RIVER_MANUAL.clause("Part 2, Table 6-4-6"))
            .column(WORDS.text("case"), "", 0)
            .column(WORDS.text("cover"), "m", 2)
            .column(WORDS.text("wheel"), "m", 2)
            .column(WORDS.text("onSides"))
            .column(WORDS.text("withGroundwater"))
            .column(WORDS.text("filled"))
            .column(WORDS.text("reactionLeft"), "kN/m²", 2)
            .column(WORDS.text("reactionRight"), "kN/m²", 2);
    for (BoxFrame.Solved solved : barrel.solutions) {
      BoxCase of = solved.loads();
      if (all || barrel.governing.contains(of.number())) {
        String filled =
            IntStream.range(0, barrel.section().cells())
                .filter(of::isFilled)
                .mapToObj(cell -> Integer.toString(cell + 1))
                .collect(Collectors.joining(", "));
        table.row(
            of.number(),
            of.transfer() ? WORDS.text("transfer") : metres(of.cover()),
            wheel(barrel.loads, of),
            of.sides() ? "○" : "",
            of.groundwater() ? "○" : "",
            filled,
            solved.left(),
            solved.right());
      }
    }
    return table.build();
  }

  private static Serializable wheel(BoxLoads loads, BoxCase of) {
    Double wheel = of.wheel();
    if (wheel == null) {
      return "";
    }
    return Double.isFinite(loads.spread(of.cover())) ? metres(wheel) : WORDS.text("everywhere");
  }

  private static Table forces(BoxBarrel barrel, BoxFrame.Solved solved) {
    Table.Builder table =
        Table.titled(WORDS.text("forcesOf", solved.loads().number()))
            .citing(BoxBarrel.CLAUSE)
            .column(WORDS.text("member"));
    Stream.of("atStart", "atEnd", "greatest", "least")
        .forEach(key -> table.column(WORDS.text(key), "kN·m/m", 2));
    table.column(WORDS.text("peakShear"), "kN/m", 2).column(WORDS.text("meanThrust"), "kN/m", 2);
    for (BoxFrame.Bar bar : barrel.frame.bars) {
      BeamCurve<LineMoment> moment = solved.forces().moment(bar.name());
      table.row(
          bar.name(),
          moment.at(Length.ZERO),
          moment.at(metres(bar.length())),
          moment.max(),
          moment.min(),
          solved.forces().shear(bar.name()).peak(),
          solved.forces().thrust(bar.name()).at(metres(bar.length() / 2)));
    }
    return table.build();
  }
}
