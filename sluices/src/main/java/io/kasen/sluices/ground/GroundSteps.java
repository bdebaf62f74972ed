package io.kasen.sluices.ground;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.ground.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.SoilLayer;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The working and drawings of a {@link SluiceGround}. */
final class GroundSteps {
  private final SluiceGround ground;
  private final GroundSite site;
  private final GroundCurves curves;

  GroundSteps(SluiceGround ground) {
    this.ground = ground;
    site = ground.site;
    curves = ground.curves;
  }

  void explain(@Nullable Camber camber, Worksheet sheet) {
    sheet
        .choice(WORDS.text("support"), ground.support().label())
        .input("", WORDS.text("barrelLength"), site.length)
        .input("", WORDS.text("groundLevel"), site.groundLevel)
        .input("", WORDS.text("floorLevel"), site.floorLevel)
        .input("", WORDS.text("breadth"), site.breadth)
        .input("", WORDS.text("fillWeight"), site.fill.unitWeight())
        .input("", WORDS.text("influence"), site.influence)
        .input("", WORDS.text("poisson"), site.poisson)
        .input("f", WORDS.text("factor"), site.factor)
        .note(WORDS.text("loads"))
        .figure(settlement(camber))
        .figure(lateral())
        .include(site.profile)
        .table(moduli())
        .table(stations());
    Length place = metres(curves.xs[curves.peak]);
    Worksheet immediate = sheet.section(WORDS.text("immediateAt", place));
    FloatingFoundation floating = ground.floating;
    if (floating != null && floating.kind != FloatingFoundation.Kind.BLOCK) {
      Length heads = site.floor().plus(floating.cushion);
      for (SoilLayer layer : site.between(heads, heads.plus(floating.length))) {
        Pressure soil = GroundSite.modulusOf(layer.soil());
        immediate
            .scope()
            .let("a_p", floating.improvementRatio())
            .let("E_c", soil)
            .let("E_p", floating.modulus)
            .step(
                "E_m0", WORDS.text("composite", layer.soil().name()), FloatingFoundation.COMPOSITE)
            .is("(1 - a_p)*E_c + a_p*E_p", floating.composite(soil));
      }
    }
    curves.immediate.at(place).explain(immediate);
    if (curves.consolidation != null) {
      curves.consolidation.at(place).explain(sheet.section(WORDS.text("consolidationAt", place)));
    }
    Polyline lateral = ground.lateralDisplacement();
    Length furthest =
        curves
            .underBarrel()
            .mapToObj(i -> metres(curves.xs[i]))
            .max(Comparator.comparing(x -> lateral.levelAt(x).abs()))
            .orElseThrow();
    ground.spreading.at(furthest).explain(sheet.section(WORDS.text("lateralAt", furthest)));
    total(sheet.section(WORDS.text("residual")));
  }

  private void total(Worksheet sheet) {
    Point plate = ground.observed;
    if (plate != null) {
      sheet
          .input("S_obs", WORDS.text("observed", plate.x()), plate.y().in("mm"))
          .let("S_cal", curves.line(curves::total).levelAt(plate.x()).in("mm"))
          .step("k", WORDS.text("calibration"), RIVER_MANUAL.clause("Part 2, 6-3-2 1)(1)"))
          .is("S_obs/S_cal", ground.calibration);
    }
    if (ground.floating != null) {
      sheet
          .step("w_0", WORDS.text("untreated"), RIVER_MANUAL.clause("Part 2, 6-5-1 1)"))
          .fromSolver(metres(ground.untreated.total(ground.untreated.peak)).in("mm"));
    }
    sheet
        .let("S_i", metres(curves.atOnce[curves.peak]).in("mm"))
        .let("S_c", metres(curves.inTime[curves.peak]).in("mm"))
        .step("w_g", WORDS.text("residual"), GroundSite.RESIDUAL)
        .is(
            plate == null ? "f*(S_i + S_c)" : "f*k*(S_i + S_c)",
            ground.greatestSettlement().in("mm"));
    if (ground.greatestSettlement().isPositive()) {
      double end =
          ground.scale() * max(curves.total(GroundCurves.FIRST), curves.total(curves.last));
      sheet
          .let("w_ge", metres(end).in("mm"))
          .step("r", WORDS.text("endRatio"), Camber.CLAUSE)
          .is("w_ge/w_g", end / ground.greatestSettlement().metres());
    }
  }

  private Table moduli() {
    Table.Builder table =
        Table.titled(WORDS.text("moduli"))
            .citing(GroundSite.RESIDUAL.recalled())
            .column(WORDS.text("soil"))
            .column(WORDS.text("source"))
            .column(Text.of("E"), "kN/m²", 0);
    site.between(site.floor(), site.bottom()).stream()
        .map(SoilLayer::soil)
        .distinct()
        .forEach(
            soil ->
                table.row(
                    soil.name(),
                    soil.modulusTest()
                        .map(test -> WORDS.text("test." + test.name()))
                        .orElse(Text.of("700 N")),
                    GroundSite.modulusOf(soil)));
    return table.build();
  }

  private Table stations() {
    Table.Builder table =
        Table.titled(WORDS.text("stations"))
            .citing(GroundSite.RESIDUAL)
            .column(Text.of("x"), "m", 2)
            .column(WORDS.text("immediate"), "mm", 1)
            .column(WORDS.text("consolidation"), "mm", 1)
            .column(WORDS.text("residual"), "mm", 1)
            .column(WORDS.text("lateral"), "mm", 1);
    int stride = (curves.last - GroundCurves.FIRST) / 10;
    curves
        .underBarrel()
        .filter(i -> (i - GroundCurves.FIRST) % stride == 0 || i == curves.peak || i == curves.last)
        .forEach(
            i -> {
              Length x = metres(curves.xs[i]);
              table.row(
                  x,
                  metres(curves.atOnce[i]),
                  metres(curves.inTime[i]),
                  ground.settlement().levelAt(x),
                  ground.lateralDisplacement().levelAt(x));
            });
    return table.build();
  }

  private Figure.Builder plot(Figure.Builder figure, IntToDoubleFunction metres, Pen pen) {
    return figure.line(
        curves.underBarrel().mapToDouble(i -> curves.xs[i]).toArray(),
        curves.underBarrel().mapToDouble(i -> 1000 * metres.applyAsDouble(i)).toArray(),
        pen);
  }

  private Figure settlement(@Nullable Camber camber) {
    Figure.Builder figure =
        Figure.chart(
                WORDS.text("settlementTitle"),
                Figure.Axis.of(WORDS.text("distance"), "m"),
                Figure.Axis.of(WORDS.text("settlement"), "mm").reversed())
            .line(new double[] {0, site.length.metres()}, new double[] {0, 0}, Pen.THIN);
    plot(figure, i -> ground.scale() * curves.total(i), Pen.EMPHASIS)
        .legend(WORDS.text("residual"));
    plot(figure, i -> curves.atOnce[i], Pen.DASHED).legend(WORDS.text("immediate"));
    plot(figure, i -> curves.inTime[i], Pen.DOTTED).legend(WORDS.text("consolidation"));
    if (ground.floating != null) {
      plot(figure, ground.untreated::total, Pen.DASH_DOT).legend(WORDS.text("untreated"));
    }
    if (camber != null) {
      plot(
              figure,
              i ->
                  ground.scale() * curves.total(i)
                      - camber.heights().levelAt(metres(curves.xs[i])).metres(),
              Pen.SOLID)
          .legend(WORDS.text("net"));
    }
    double greatest = ground.greatestSettlement().millimetres();
    return figure.dot(curves.xs[curves.peak], greatest, Text.of(Digits.fixed(greatest, 0))).build();
  }

  private Figure lateral() {
    return plot(
            Figure.chart(
                    WORDS.text("lateralTitle"),
                    Figure.Axis.of(WORDS.text("distance"), "m"),
                    Figure.Axis.of(WORDS.text("lateral"), "mm"))
                .line(new double[] {0, site.length.metres()}, new double[] {0, 0}, Pen.THIN),
            i -> ground.lateralDisplacement().levelAt(metres(curves.xs[i])).metres(),
            Pen.SOLID)
        .build();
  }
}
