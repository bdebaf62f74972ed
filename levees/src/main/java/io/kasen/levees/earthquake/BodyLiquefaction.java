package io.kasen.levees.earthquake;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.earthquake.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.levees.geometry.LeveeShape;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * The second stage's screening of the body in one boring; River manual Part 2, 2-3-3 3)(2)⑫.
 *
 * <p>Drainage is credited once, for the whole saturated sandy thickness and its least permeability,
 * so that cutting the body into thin layers cannot raise its strength.
 */
final class BodyLiquefaction implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 2-3-3 3)(2)⑫");
  private static final long serialVersionUID = 1L;

  private final LeveeShape shape;
  private final Map<Level2Spectrum.Motion, BoringLiquefaction> byMotion;
  private final BoringLiquefaction any;
  private final Setting<Time> shaking;

  BodyLiquefaction(
      LeveeShape shape,
      Map<Level2Spectrum.Motion, BoringLiquefaction> byMotion,
      Setting<Time> shaking) {
    this.shape = shape;
    this.byMotion = new EnumMap<>(byMotion);
    this.shaking = shaking;
    any = byMotion.values().iterator().next();
  }

  /**
   * How far the body reaches below the ground on its higher side, if there is clay to sink into.
   */
  private Length sunk() {
    SoilProfile profile = any.boring.profile;
    boolean clay =
        profile.between(any.boring.body, profile.depth()).stream()
            .map(SoilLayer::soil)
            .anyMatch(soil -> soil.kind().map(kind -> kind == SoilKind.CLAYEY).orElse(true));
    return clay
        ? any.boring.body.minus(BodyDrain.lowerHeight(shape)).tidy().max(Length.ZERO)
        : Length.ZERO;
  }

  Assessment assess(boolean lowWaterTable) {
    RuleList rules = new RuleList(CLAUSE);
    Text name = WORDS.text("body");
    if (any.unjudged().isPresent()) {
      rules.rule(name, false, any.unjudged().orElseThrow());
    } else if (any.body.isEmpty()) {
      rules.rule(name, true, WORDS.text("notSandy"));
    } else if (lowWaterTable && sunk().isLessThan(metres(1))) {
      rules
          .rule(name, true, WORDS.text("notSunk"))
          .explain(sheet -> sheet.step("d_s", WORDS.text("sunk"), CLAUSE).fromTable(sunk()));
    } else {
      for (Level2Spectrum.Motion motion : byMotion.keySet()) {
        Verdict verdict =
            Criterion.of(layerName(motion), Comparison.BELOW, CLAUSE)
                .judge(liquefying(motion), BodyDrain.limit(shape));
        rules.add(verdict.passed() ? verdict : verdict.because(WORDS.text("needsThird")));
      }
      rules.explain(this::explain);
    }
    return rules.named(any.boring.name);
  }

  private static Text layerName(Level2Spectrum.Motion motion) {
    return WORDS.text("bodyLayer", WORDS.text(motion.name()));
  }

  private double permeability() {
    return any.body.stream()
        .mapToDouble(
            slice -> slice.factor().soil().permeability().map(Permeability::mPerS).orElse(0.0))
        .min()
        .orElse(0);
  }

  private Pressure stress() {
    double remaining = BoringLiquefaction.thickness(any.body).metres() / 2;
    int i = 0;
    while (remaining > any.body.get(i).thickness() && i + 1 < any.body.size()) {
      remaining -= any.body.get(i++).thickness();
    }
    return any.boring.profile.effectiveOverburden(metres(any.body.get(i).top() + remaining));
  }

  private double strain() {
    return permeability()
        * stress().kNPerM2()
        * shaking.get().seconds()
        / (any.boring.profile.waterUnitWeight().kNPerM3()
            * pow(any.body.stream().mapToDouble(BoringLiquefaction.Slice::thickness).sum(), 2));
  }

  private double gain() {
    return Math.log10(65_000 * strain() + 10);
  }

  private Length liquefying(Level2Spectrum.Motion motion) {
    double gain = gain();
    return BoringLiquefaction.thickness(
        Objects.requireNonNull(byMotion.get(motion)).body.stream()
            .filter(slice -> gain * slice.factor().value() <= 1)
            .toList());
  }

  private void explain(Worksheet sheet) {
    if (permeability() == 0) {
      sheet.note(WORDS.text("noPermeability"));
    }
    sheet
        .input("t_d", WORDS.text("shaking"), shaking)
        .let("t_d", shaking.get().in("s"))
        .let("γ_w", any.boring.profile.waterUnitWeight());
    sheet.step("H_s", WORDS.text("zone"), CLAUSE).fromTable(BoringLiquefaction.thickness(any.body));
    sheet.step("k", WORDS.text("permeability"), CLAUSE).fromTable(Value.of(permeability(), "m/s"));
    sheet.step("σ'_v", WORDS.text("stress"), CLAUSE).fromTable(stress());
    sheet.step("ε_vmax", WORDS.text("strain"), CLAUSE).is("k*σ'_v*t_d/(γ_w*H_s^2)", strain());
    sheet.step("c_d", WORDS.text("gain"), CLAUSE).is("log10(65000*ε_vmax + 10)", gain());
    byMotion
        .keySet()
        .forEach(
            motion -> sheet.step("H_b", layerName(motion), CLAUSE).fromTable(liquefying(motion)));
    BodyDrain.explainLimit(shape, CLAUSE, sheet);
  }
}
