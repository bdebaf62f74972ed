package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.Westergaard;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.EarthPressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.stability.LayeredFillShear;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The water levels and earth pressures of one load case, whatever the wall's size; River manual
 * Part 3, 1-2-3 3)(4) and (6). Depths are in metres below the crest. The wall leans from the outer
 * side to the inner one; {@code reversed} swaps them, for ground water that stands above the river.
 */
final class CaseLoads implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CONDITIONS = RIVER_MANUAL.clause("Part 3, 1-2-3 3)(4)③");

  final DoubleWallInputs inputs;
  final CofferdamCase loadCase;
  final boolean reversed;
  final double height;
  final double outer;
  final double inner;
  final double fillWater;

  /** On the soil; under liquefaction there is no inertia. */
  final double kh;

  /** On free water. */
  final double waterKh;

  final Pressure surcharge;
  final @Nullable LandSideExcavation pit;
  final @Nullable LiquefiedGround liquefied;

  /** The ground on each side, whose depths start at the ground. */
  final SoilProfile river;

  final SoilProfile land;

  /** The soil between the piles, from the crest down, without strength where it liquefies. */
  final SoilProfile inside;

  final PressureDiagram lostOverburden;
  final PressureDiagram landStress;
  final PressureDiagram active;
  final PressureDiagram passive;
  final PressureDiagram atRest;
  final PressureDiagram fillActive;
  final PressureDiagram fillPassive;

  /** Of one metre of the wall's width. */
  final PressureDiagram inertia;

  final LayeredFillShear shear;
  private final List<EarthPressure> coefficients;

  private CaseLoads(DoubleWallInputs inputs, CofferdamCase loadCase, boolean reversed) {
    this.inputs = inputs;
    this.loadCase = loadCase;
    this.reversed = reversed;
    height = inputs.height();
    double riverWater =
        inputs.depthOf(
            loadCase == CofferdamCase.HIGH_WATER ? inputs.highWater() : inputs.ordinaryWater());
    double landWater = inputs.depthOf(inputs.innerWater());
    outer = reversed ? landWater : riverWater;
    inner = reversed ? riverWater : landWater;
    fillWater = max(0, (outer + inner) / 2);
    pit = reversed ? null : inputs.pit();
    kh = loadCase == CofferdamCase.EARTHQUAKE ? inputs.kh().get() : 0;
    surcharge =
        (loadCase == CofferdamCase.HIGH_WATER ? inputs.surcharge() : inputs.seismicSurcharge())
            .get();
    CofferdamLiquefaction liquefaction = inputs.liquefaction();
    liquefied =
        loadCase == CofferdamCase.LIQUEFACTION && liquefaction != null
            ? LiquefiedGround.of(liquefaction, inputs)
            : null;
    waterKh = liquefied == null ? kh : liquefied.given().seismicCoefficient;

    Length ground = metres(height);
    river = inputs.ground().withWaterTable(metres(outer - height));
    land = inputs.ground().withWaterTable(metres(inner - height));
    inside = inside(inputs, liquefied).waterTable(metres(fillWater)).build();
    PressureDiagram lost = pit == null ? PressureDiagram.NONE : pit.lostOverburden(land, kh);
    PressureDiagram stress = Diagrams.effectiveStress(land, Pressure.ZERO).minus(lost);
    coefficients =
        List.of(
            EarthPressure.passive(land).seismicCoefficient(kh).build(),
            EarthPressure.passive(inside).seismicCoefficient(kh).build(),
            EarthPressure.active(river).seismicCoefficient(kh).build());
    lostOverburden = lost.lowered(ground);
    landStress = stress.lowered(ground);
    active = Diagrams.active(river, Pressure.ZERO, kh, Length.ZERO).lowered(ground);
    passive =
        coefficients
            .get(0)
            .diagram()
            .minus(
                Diagrams.scaled(
                    lost, land, layer -> Diagrams.passive(land, layer, kh).coefficient()))
            .lowered(ground);
    atRest = Diagrams.scaled(stress, land, layer -> Diagrams.atRest(layer.soil())).lowered(ground);
    fillActive = Diagrams.active(inside, surcharge, kh, ground);
    fillPassive = coefficients.get(1).diagram();
    PressureDiagram fading =
        PressureDiagram.from(Length.ZERO, kNPerM2(kh))
            .to(ground, kNPerM2(kh))
            .to(metres(height + Diagrams.QUIET_DEPTH), Pressure.ZERO)
            .build();
    inertia = Diagrams.scaled(fading, inside, layer -> Diagrams.totalWeight(inside, layer));
    shear = LayeredFillShear.of(inside, kh);
  }

  /** Every case of a design, and each that must also be checked toward the river. */
  static List<CaseLoads> of(DoubleWallInputs inputs) {
    List<CaseLoads> cases = new ArrayList<>();
    for (CofferdamCase loadCase : CofferdamCase.values()) {
      if (loadCase != CofferdamCase.LIQUEFACTION || inputs.liquefaction() != null) {
        CaseLoads landward = new CaseLoads(inputs, loadCase, false);
        cases.add(landward);
        if (landward.inner < landward.outer) {
          cases.add(new CaseLoads(inputs, loadCase, true));
        }
      }
    }
    return List.copyOf(cases);
  }

  private static SoilProfile.Builder inside(
      DoubleWallInputs inputs, @Nullable LiquefiedGround liquefied) {
    Length ground = metres(inputs.height());
    SoilProfile.Builder soils =
        SoilProfile.builder()
            .waterUnitWeight(inputs.ground().waterUnitWeight())
            .layer(ground, inputs.fill());
    (liquefied == null ? inputs.ground() : liquefied.weakened(inputs.ground()))
        .layers()
        .forEach(layer -> soils.layerTo(ground.plus(layer.bottom()), layer.soil()));
    return soils;
  }

  Text name() {
    return reversed ? WORDS.text("towardRiver", loadCase.label()) : loadCase.label();
  }

  Length level(double depth) {
    return inputs.crestLevel().minus(metres(depth));
  }

  Optional<PressureDiagram> ownWater(boolean body) {
    return reversed
        ? Optional.empty()
        : Optional.ofNullable((body ? inputs.bodyWater() : inputs.pileWater()).get(loadCase));
  }

  /**
   * The net water pressure on the body or on the land-side pile. The manual's diagrams are lost, so
   * this shape is recalled: it holds to the bottom of the lowest clay, and in the sand below falls
   * to a half at the toe for the body and to nothing for the pile.
   */
  PressureDiagram water(boolean body, double toe) {
    Optional<PressureDiagram> own = ownWater(body);
    double high = body ? outer : fillWater;
    if (own.isPresent() || high >= inner) {
      return own.orElse(PressureDiagram.NONE).between(Length.ZERO, metres(toe));
    }
    double held = inside.soilAt(metres(toe)).isClayey() ? max(toe, inner) : max(height, inner);
    for (SoilLayer layer : inside.between(metres(height), metres(toe))) {
      held = layer.soil().isClayey() ? max(held, layer.bottom().metres()) : held;
    }
    Pressure head = land.waterUnitWeight().times(metres(inner - high));
    return PressureDiagram.from(metres(high), Pressure.ZERO)
        .to(metres(inner), head)
        .to(metres(held), head)
        .to(metres(max(held, toe)), head.times(body ? 0.5 : 0))
        .build()
        .between(Length.ZERO, metres(toe));
  }

  /**
   * Westergaard's formula for free water whose surface is at this depth; empty if there is none.
   */
  Optional<Westergaard> freeWater(double surface) {
    return surface < height && waterKh > 0
        ? Optional.of(Westergaard.of(metres(height - surface), land.waterUnitWeight(), waterKh))
        : Optional.empty();
  }

  PressureDiagram dynamicWater(double surface) {
    Length depth = metres(height - surface);
    return freeWater(surface)
        .map(
            water ->
                Diagrams.parabola(
                    water.pressureAt(depth).kNPerM2() / sqrt(depth.metres()),
                    surface,
                    surface,
                    height))
        .orElse(PressureDiagram.NONE);
  }

  List<Warning> warnings(double embedment) {
    return Stream.of(
            coefficients.get(0).warningsAbove(metres(embedment)),
            coefficients.get(1).warningsAbove(metres(height + embedment)),
            coefficients.get(2).warningsAbove(metres(embedment)))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Defines the surcharge {@code q} and the seismic coefficient {@code k_h}. */
  void explain(Worksheet sheet, double embedment) {
    sheet
        .input("WL_o", WORDS.text("outerWater"), level(outer))
        .input("WL_i", WORDS.text("innerWater"), level(inner))
        .input(
            "q",
            WORDS.text("surcharge"),
            loadCase == CofferdamCase.HIGH_WATER ? inputs.surcharge() : inputs.seismicSurcharge());
    if (loadCase == CofferdamCase.EARTHQUAKE) {
      sheet.input("k_h", WORDS.text("kh"), inputs.kh());
    }
    sheet
        .step("WL_f", WORDS.text("fillWater"), CONDITIONS)
        .is(outer + inner < 0 ? "H_c" : "(WL_o + WL_i)/2", level(fillWater));
    if (liquefied != null) {
      liquefied.explain(sheet);
    }
    EarthPressure.active(river)
        .seismicCoefficient(kh)
        .downTo(metres(embedment))
        .build()
        .explain(sheet.section(WORDS.text("outerGround")));
    EarthPressure.passive(land)
        .seismicCoefficient(kh)
        .downTo(metres(embedment))
        .build()
        .explain(sheet.section(WORDS.text("innerGround")));
    EarthPressure.active(inside)
        .surcharge(surcharge)
        .seismicCoefficient(kh)
        .downTo(metres(height + embedment))
        .build()
        .explain(sheet.section(WORDS.text("betweenPiles")));
    if (kh > 0
        && river.between(Length.ZERO, metres(embedment)).stream()
            .anyMatch(layer -> layer.soil().isClayey())) {
      sheet.note(WORDS.text("clayRule", RIVER_MANUAL.clause("Part 3, 1-2-3 3)(6)② e")));
    }
  }
}
