package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.LiquefactionFactor;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ground classed by its FL, with the oscillating pressure of what liquefies; River manual Part
 * 4, 1-5 (3), (5) and (10)②. The zones cover the profile, in metres below the crest.
 */
record LiquefiedGround(
    CofferdamLiquefaction given,
    DoubleWallInputs inputs,
    @Nullable Liquefaction judged,
    List<Zone> zones)
    implements Serializable {
  static final Clause LOADS = RIVER_MANUAL.clause("Part 4, 1-5 (10)");
  private static final Clause TOE = RIVER_MANUAL.clause("Part 4, 1-5 (3)");
  private static final int JUDGED_DEPTH = 20;

  enum State {
    LIQUEFIED,
    SEMI_LIQUEFIED,
    FIRM;

    static State of(double factor) {
      return factor < 1 ? LIQUEFIED : factor < 1.3 ? SEMI_LIQUEFIED : FIRM;
    }
  }

  record Zone(double top, double bottom, State state) implements Serializable {
    PressureDiagram of(PressureDiagram diagram) {
      return diagram.between(metres(top), metres(bottom));
    }
  }

  static LiquefiedGround of(CofferdamLiquefaction given, DoubleWallInputs inputs) {
    SoilProfile ground = inputs.ground();
    Length table =
        inputs.groundLevel().minus(inputs.ordinaryWater().max(inputs.innerWater())).tidy();
    double[] cuts =
        Stream.of(
                IntStream.rangeClosed(0, JUDGED_DEPTH).asDoubleStream(),
                DoubleStream.of(max(0, table.metres())),
                ground.layers().stream().mapToDouble(layer -> layer.bottom().metres()),
                given.spans.stream()
                    .flatMapToDouble(span -> DoubleStream.of(span.top(), span.bottom())))
            .flatMapToDouble(depths -> depths)
            .map(depth -> Digits.tidy(min(depth, ground.depth().metres())))
            .distinct()
            .sorted()
            .toArray();
    LiquefactionMethod method = given.method;
    Liquefaction judged = null;
    if (method != null) {
      SoilProfile.Builder slices =
          SoilProfile.builder().waterUnitWeight(ground.waterUnitWeight()).waterTable(table);
      IntStream.range(1, cuts.length)
          .forEach(
              i ->
                  slices.layerTo(
                      metres(cuts[i]), ground.soilAt(metres((cuts[i - 1] + cuts[i]) / 2))));
      judged =
          Liquefaction.builder(slices.build())
              .method(method)
              .seismicCoefficient(given.seismicCoefficient)
              .waterTableAtBoring(ground.waterTable().orElseThrow())
              .build();
    }
    List<Zone> zones = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      double middle = (cuts[i - 1] + cuts[i]) / 2;
      double found =
          judged == null
              ? Double.POSITIVE_INFINITY
              : judged
                  .at(metres(middle))
                  .map(LiquefactionFactor::value)
                  .orElse(Double.POSITIVE_INFINITY);
      State state =
          State.of(
              given.spans.stream()
                  .filter(span -> span.top() < middle && middle < span.bottom())
                  .mapToDouble(CofferdamLiquefaction.Span::factor)
                  .reduce(found, Math::min));
      boolean continues = !zones.isEmpty() && zones.get(zones.size() - 1).state == state;
      double top =
          continues
              ? zones.remove(zones.size() - 1).top
              : Digits.tidy(inputs.height() + cuts[i - 1]);
      zones.add(new Zone(top, Digits.tidy(inputs.height() + cuts[i]), state));
    }
    return new LiquefiedGround(given, inputs, judged, List.copyOf(zones));
  }

  private List<SoilLayer> layers(Zone zone) {
    return inputs
        .ground()
        .between(metres(zone.top - inputs.height()), metres(zone.bottom - inputs.height()));
  }

  /** The layers, without strength where they liquefy or nearly do. */
  SoilProfile weakened(SoilProfile ground) {
    SoilProfile.Builder soils = SoilProfile.builder().waterUnitWeight(ground.waterUnitWeight());
    for (Zone zone : zones) {
      layers(zone)
          .forEach(
              layer ->
                  soils.layerTo(
                      layer.bottom(),
                      zone.state == State.FIRM
                          ? layer.soil()
                          : layer.soil().toBuilder()
                              .cohesion(Pressure.ZERO)
                              .frictionAngle(Angle.ZERO)
                              .build()));
    }
    return soils.build();
  }

  PressureDiagram within(State state, PressureDiagram diagram) {
    return Diagrams.join(
        zones.stream().filter(zone -> zone.state == state).map(zone -> zone.of(diagram)).toList());
  }

  PressureDiagram firm(PressureDiagram diagram) {
    return within(State.FIRM, diagram);
  }

  /** The firm zone that the toe stands in (支持層), if it does. */
  Optional<Zone> bearingLayer(double toe) {
    return zones.stream()
        .filter(zone -> zone.state == State.FIRM && zone.top < toe && toe <= zone.bottom)
        .findFirst();
  }

  PressureDiagram bearing(PressureDiagram diagram, double toe) {
    return bearingLayer(toe).map(zone -> zone.of(diagram)).orElse(PressureDiagram.NONE);
  }

  /** Where weak ground starts under the bearing layer. */
  OptionalDouble weakBelow(double toe) {
    return bearingLayer(toe).filter(zone -> !zone.equals(zones.get(zones.size() - 1))).stream()
        .mapToDouble(Zone::bottom)
        .findFirst();
  }

  /** How far the toe enters the bearing layer. */
  double penetration(double toe) {
    return bearingLayer(toe).map(zone -> Digits.tidy(toe - zone.top)).orElse(0.0);
  }

  private List<Zone> liquid() {
    return zones.stream().filter(zone -> zone.state == State.LIQUEFIED).toList();
  }

  private double saturatedWeight(Zone zone) {
    return layers(zone).stream()
            .mapToDouble(
                layer ->
                    layer.soil().saturatedUnitWeight(inputs.ground().waterUnitWeight()).kNPerM3()
                        * layer.thickness().metres())
            .sum()
        / (zone.bottom - zone.top);
  }

  /** ρ, with the section modulus of full joints. */
  private double stiffness(Zone zone) {
    return inputs
            .members()
            .young
            .get()
            .times(inputs.members().section.type().sectionModulus())
            .kNmPerM()
        / (saturatedWeight(zone) * pow(zone.bottom - zone.top, 3));
  }

  private double reduction(Zone zone) {
    return max(0, min(1, 0.4 * Math.log10(stiffness(zone)) - 0.4));
  }

  private double deepest() {
    return liquid().stream().mapToDouble(zone -> zone.bottom - inputs.height()).max().orElse(0);
  }

  private PressureDiagram oscillating(Zone zone) {
    return Diagrams.parabola(
        reduction(zone) * given.seismicCoefficient * saturatedWeight(zone) * sqrt(deepest()),
        inputs.height(),
        zone.top,
        zone.bottom);
  }

  PressureDiagram oscillating() {
    return Diagrams.join(liquid().stream().map(this::oscillating).toList());
  }

  Assessment assessToe(Trial trial) {
    double penetration = penetration(trial.toe());
    RuleList rules =
        new RuleList(TOE)
            .rule(
                WORDS.text("toeInFirm"),
                penetration > 0,
                penetration > 0
                    ? WORDS.text("enters", metres(penetration))
                    : WORDS.text("toeInWeak"))
            .warnIf(
                penetration > 0 && penetration < 1, WORDS.text("shallowToe", metres(penetration)));
    rules
        .citing(LOADS)
        .warnIf(trial.loads().pit != null && !liquid().isEmpty(), WORDS.text("liquidPit"))
        .warn(judged == null ? List.of() : judged.warnings());
    return rules.named(CofferdamCheck.EMBEDMENT.label());
  }

  void explain(Worksheet outer) {
    outer
        .input("k_s", WORDS.text("ks"), given.seismicCoefficient)
        .input("β_1", WORDS.text("beta1"), given.reduction)
        .input("C_lq", WORDS.text("residual"), given.residualStrength);
    given.spans.forEach(
        span ->
            outer.input(
                "",
                WORDS.text("givenFactor", metres(span.top()), metres(span.bottom())),
                span.factor()));
    if (given.thickBearingLayer) {
      outer.note(WORDS.text("thickLayer"));
    }
    if (judged != null) {
      judged.explain(outer.scope());
    }
    Table.Builder rows =
        Table.titled(WORDS.text("zones"))
            .citing(RIVER_MANUAL.clause("Part 4, Table 1-5-1"))
            .column(WORDS.text("zoneTop"), "m", 2)
            .column(WORDS.text("zoneBottom"), "m", 2)
            .column(WORDS.text("zoneClass"));
    zones.forEach(
        zone ->
            rows.row(
                zone.top - inputs.height(),
                zone.bottom - inputs.height(),
                WORDS.text(zone.state.name())));
    outer.table(rows.build());
    for (Zone zone : liquid()) {
      Length top = metres(zone.top - inputs.height());
      Length bottom = metres(zone.bottom - inputs.height());
      Worksheet sheet =
          outer
              .section(WORDS.text("liquidLayer", top, bottom))
              .let("Z_1", top)
              .let("Z_2", bottom)
              .let("h_d", metres(deepest()))
              .let("γ_sat", kNPerM3(saturatedWeight(zone)))
              .let("Z_a", inputs.members().section.type().sectionModulus());
      sheet
          .step("ρ", WORDS.text("relativeStiffness"), LOADS)
          .is("E*Z_a/(10^6*γ_sat*(Z_2 - Z_1)^3)", stiffness(zone));
      sheet
          .step("β_2", WORDS.text("beta2"), LOADS)
          .is("max(0, min(1, 0.4*log10(ρ) - 0.4))", reduction(zone));
      sheet
          .step("F_pd", WORDS.text("oscillating"), LOADS)
          .is("2/3*β_2*k_s*γ_sat*sqrt(h_d)*(Z_2^1.5 - Z_1^1.5)", oscillating(zone).force());
    }
  }
}
