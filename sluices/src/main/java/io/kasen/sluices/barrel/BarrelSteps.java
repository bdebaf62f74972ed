package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.barrel.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.BeamCurve;
import io.kasen.sluices.ground.BarrelSubgrade;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The working and diagrams of a {@link Barrel}. */
final class BarrelSteps {
  private static final int SAMPLES = 20;

  private BarrelSteps() {}

  static void model(Barrel barrel, Worksheet sheet) {
    BarrelModel model = barrel.model;
    sheet
        .include(model.section)
        .include(barrel.make.materials().concrete())
        .input("E", WORDS.text("youngs"), model.youngs.in("N/mm²"))
        .input("", WORDS.text("shearRatio"), model.shearRatio)
        .input("", WORDS.text("margin"), barrel.margin)
        .input(
            "",
            WORDS.text("grade"),
            Setting.byDefault(RebarGrade.SD345, RIVER_MANUAL.clause("Part 1, Table 4-3-21"))
                .overriddenBy(barrel.make.materials().grade().orElse(null)))
        .note(WORDS.text(model.direct ? "directModel" : "flexibleModel"))
        .note(WORDS.text(model.liftOff ? "liftsOff" : "bothWays"));
    if (model.camber != null) {
      Table.Builder table =
          Table.titled(WORDS.text("camber"))
              .column(Text.of("x"), "m", 2)
              .column(WORDS.text("camber"), "mm", 0);
      model.camber.heights().points().forEach(point -> table.row(point.x(), point.y()));
      sheet.choice(WORDS.text("camber"), model.camber.name()).table(table.build());
    }
    if (model.direct && barrel.bearing != null) {
      sheet.input("", WORDS.text("bearing"), barrel.bearing);
    }
    if (barrel.make.acrossJoints().isPositive()) {
      sheet.input("", WORDS.text("jointPrestress"), barrel.make.acrossJoints());
    }
    if (barrel.make.withinSpans().isPositive()) {
      sheet.input("", WORDS.text("blockPrestress"), barrel.make.withinSpans());
    }
    model.widenings.forEach(
        part -> sheet.input("", WORDS.text("wider", part.from(), part.to()), part.extra()));
    model.ends.forEach(
        (side, held) ->
            sheet.note(
                WORDS.text(
                    "endSprings", side.label(), held.vertical(), held.rotation(), held.axial())));
    model.wings.forEach(
        (side, wing) ->
            sheet.note(WORDS.text("wingModel", side.label(), wing.length(), wing.bearing())));
    sheet.table(spans(barrel));
    if (!model.joints.isEmpty() || !model.wings.isEmpty()) {
      sheet.table(joints(model));
    }
    barrel.permanent.list(WORDS.text("permanent"), sheet);
    BarrelLoads.list(
        WORDS.text("loadsOf", WORDS.text("normal")),
        barrel.cases.stream().map(Barrel.Case::loads).toList(),
        sheet);
    barrel.ordinary.list(WORDS.text("loadsOf", WORDS.text("ordinary")), sheet);
    BarrelLoads.list(
        WORDS.text("loadsOf", WORDS.text("level1")),
        barrel.earthquakes.stream().map(Barrel.Case::loads).toList(),
        sheet);
    sheet
        .let("B", model.section.outerWidth())
        .step("δ_y", WORDS.text("yield"), Barrel.RELATIVE)
        .is("min(0.01*B, 0.05)", barrel.yieldDisplacement());
    for (int i = 0; i < model.spans.size(); i++) {
      BarrelSubgrade working = model.spans.get(i).working();
      if (working != null) {
        working.explain(sheet.section(WORDS.text("subgradeOf", i + 1)));
      }
    }
    for (int i = 0; i < model.joints.size(); i++) {
      Explanation working = model.joints.get(i).working;
      if (working != null && sheet.isFirstMention(working)) {
        working.explain(sheet.section(WORDS.text("jointNumber", i + 1)));
      }
    }
    model.cutoffs.stream()
        .map(BarrelModel.Cutoff::piles)
        .distinct()
        .forEach(
            piles ->
                piles.explain(
                    sheet.section(
                        WORDS.text(
                            "cutoffAt",
                            model.cutoffs.stream()
                                .filter(row -> row.piles().equals(piles))
                                .map(row -> row.at().toString())
                                .collect(Collectors.joining(", "))))));
  }

  private static Table spans(Barrel barrel) {
    Table.Builder table =
        Table.titled(WORDS.text("spans"))
            .citing(BarrelModel.LOADS)
            .column(WORDS.text("span"), "", 0)
            .column(WORDS.text("from"), "m", 2)
            .column(WORDS.text("to"), "m", 2)
            .column(Text.of("kv"), "kN/m³", 0)
            .column(Text.of("ks"), "kN/m³", 0)
            .column(WORDS.text("seismicModulus"), "kN/m³", 0)
            .column(WORDS.text("bars"));
    for (int i = 0; i < barrel.model.spans.size(); i++) {
      BarrelModel.Span span = barrel.model.spans.get(i);
      table.row(
          i + 1,
          span.from(),
          span.to(),
          span.modulus(),
          span.modulus().times(barrel.model.shearRatio.get()),
          span.modulus().times(2),
          barrel.bars().get(i));
    }
    return table.build();
  }

  private static Table joints(BarrelModel model) {
    Table.Builder table =
        Table.titled(WORDS.text("capacities"))
            .citing(RIVER_MANUAL.clause("Part 2, Table 6-4-8"))
            .column(WORDS.text("joint"))
            .column(WORDS.text("kind"))
            .column(Text.of("KF"), "kN/m", 0)
            .column(Text.of("KS"), "kN/m", 0)
            .column(Text.of("KM"), "kN·m/rad", 0)
            .column(WORDS.text("open"), "mm", 0)
            .column(WORDS.text("step"), "mm", 0)
            .column(WORDS.text("angle"), "°", 2);
    BiConsumer<Text, BarrelJoint> row =
        (name, joint) ->
            table.row(
                name,
                joint.name(),
                cell(joint.axial),
                cell(joint.shear),
                cell(joint.bending),
                joint.opening,
                joint.offset,
                joint.bend);
    IntStream.range(0, model.joints.size())
        .forEach(i -> row.accept(WORDS.text("jointNumber", i + 1), model.joints.get(i)));
    model.wings.forEach(
        (side, wing) ->
            table.row(
                WORDS.text("wing", side.label()),
                wing.joint().name(),
                0,
                0,
                0,
                wing.joint().opening,
                wing.joint().offset,
                wing.joint().bend));
    return table.build();
  }

  private static Serializable cell(JointSpring spring) {
    return spring.isCurve()
        ? WORDS.text("secant")
        : Double.isFinite(spring.initial()) ? (Serializable) spring.initial() : "∞";
  }

  /** The diagrams are of the case with the greatest moment. */
  static void cases(
      Barrel barrel, List<BarrelResponse> responses, List<SpanStresses> stresses, Worksheet sheet) {
    BarrelResponse worst =
        Collections.max(responses, Comparator.comparing(each -> each.moment().peak()));
    sheet.figure(levels(barrel.model, worst));
    for (BeamCurve<?> curve :
        List.of(
            worst.relativeSettlement().named(of("relative", worst)),
            worst.moment().named(of("moment", worst)),
            worst.shear().named(of("shear", worst)),
            worst.tension().named(of("tension", worst)))) {
      sheet.figure(curve.figure());
    }
    Table.Builder extremes =
        Table.titled(WORDS.text("extremes"))
            .column(Text.of("No."), "", 0)
            .column(WORDS.text("loadCase"))
            .column(WORDS.text("pressedShort"), "mm", 1)
            .column(WORDS.text("cavity"), "mm", 1)
            .column(WORDS.text("reaction"), "kN/m²", 1)
            .column(Text.of("|M|"), "kN·m", 1)
            .column(Text.of("|S|"), "kN", 1)
            .column(WORDS.text("imbalance"));
    responses.forEach(
        each ->
            extremes.row(
                responses.indexOf(each) + 1,
                each.name(),
                each.relativeSettlement().max(),
                each.relativeSettlement().min().negate().max(Length.ZERO),
                each.groundReaction().max(),
                each.moment().peak(),
                each.shear().peak(),
                Digits.significant(each.imbalance(), 1)));
    Table.Builder envelope =
        Table.titled(WORDS.text("envelope"))
            .column(WORDS.text("span"), "", 0)
            .column(Text.of("max M"), "kN·m", 1)
            .column(Text.of("min M"), "kN·m", 1)
            .column(Text.of("|S|"), "kN", 1)
            .column(Text.of("max T"), "kN", 1)
            .column(Text.of("min T"), "kN", 1);
    for (int i = 0; i < stresses.size(); i++) {
      SpanStresses span = stresses.get(i);
      envelope.row(i + 1, span.sagging, span.hogging, span.shear, span.tension, span.leastTension);
    }
    sheet.table(extremes.build()).table(envelope.build());
    for (BarrelResponse each : responses) {
      for (int i = 0; i < barrel.model.joints.size(); i++) {
        if (barrel.model.joints.get(i).springs().stream().anyMatch(JointSpring::isCurve)) {
          sheet.note(
              WORDS.text(
                  "secants",
                  i + 1,
                  each.name(),
                  Digits.significant(each.springs[3 * i], 4),
                  Digits.significant(each.springs[3 * i + 1], 4),
                  Digits.significant(each.springs[3 * i + 2], 4)));
        }
      }
    }
  }

  static void level2(
      BarrelModel model, SeismicDeformation given, BarrelResponse response, Worksheet sheet) {
    given.performance.explain(sheet);
    sheet
        .input("", WORDS.text("addedSettlement"), given.settlement.highest().in("mm"))
        .input(
            "",
            WORDS.text("addedLateral"),
            given.lateral.highest().max(given.lateral.lowest().negate()).in("mm"))
        .note(WORDS.text("level2Inputs"))
        .figure(levels(model, response))
        .figure(response.moment().named(of("moment", response)).figure());
    sheet
        .step("M", WORDS.text("moment"), SeismicDeformation.CLAUSE)
        .fromSolver(response.moment().peak());
    sheet
        .step("S", WORDS.text("shear"), SeismicDeformation.CLAUSE)
        .fromSolver(response.shear().peak());
  }

  private static Text of(String quantity, BarrelResponse response) {
    return WORDS.text("titleOf", WORDS.text(quantity), response.name());
  }

  /** The barrel and the ground under it, below the planned level. */
  private static Figure levels(BarrelModel model, BarrelResponse response) {
    Figure.Builder figure =
        Figure.chart(
                of("levels", response),
                Figure.Axis.of(WORDS.text("distance"), "m"),
                Figure.Axis.of(WORDS.text("belowPlan"), "mm").reversed())
            .line(new double[] {0, model.length.metres()}, new double[] {0, 0}, Pen.THIN);
    for (BarrelModel.Span span : model.spans) {
      BeamCurve<Length> barrel = response.displacement().between(span.from(), span.to());
      BeamCurve<Length> relative = response.relativeSettlement().between(span.from(), span.to());
      double[] xs =
          IntStream.rangeClosed(0, SAMPLES)
              .mapToDouble(
                  i -> span.from().metres() + span.to().minus(span.from()).metres() * i / SAMPLES)
              .toArray();
      DoubleUnaryOperator level =
          x -> barrel.at(metres(x)).millimetres() - 1000 * model.builtCamber(x);
      boolean first = span.from().isZero();
      figure.line(
          xs,
          Arrays.stream(xs)
              .map(x -> level.applyAsDouble(x) - relative.at(metres(x)).millimetres())
              .toArray(),
          Pen.DASHED);
      if (first) {
        figure.legend(WORDS.text("groundLine"));
      }
      figure.line(xs, Arrays.stream(xs).map(level).toArray(), Pen.EMPHASIS);
      if (first) {
        figure.legend(WORDS.text("barrelLine"));
      }
    }
    return figure.build();
  }
}
