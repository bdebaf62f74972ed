package io.kasen.sluices.ground;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.ground.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.Subgrade;

/**
 * The vertical subgrade modulus under one span (鉛直方向地盤反力係数); River manual Part 2, 6-4-3 3)(3).
 *
 * <p>The manual prints only the horizontal form, Eq. 11-5-1. The vertical form, its loaded width
 * and the averaging of layers are recalled, not checked against their source.
 */
public final class BarrelSubgrade implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-3 3)(3)").recalled();

  private final Length width;
  private final Length length;
  private final Pressure layers;

  BarrelSubgrade(Length width, Length length, Pressure layers) {
    this.width = width;
    this.length = length;
    this.layers = layers;
  }

  /** How far the ground under a base yields: 1 % of its width, at most 5 cm (降伏変位量). */
  public static Length yieldDisplacement(Length baseWidth) {
    return requirePositive("baseWidth", baseWidth).times(0.01).min(metres(0.05));
  }

  private Length loadedWidth() {
    return metres(sqrt(width.metres() * length.metres()));
  }

  /** The normal value; an earthquake doubles it. */
  public SubgradeModulus modulus() {
    return Subgrade.modulus(layers.times(4), loadedWidth());
  }

  /** Defines {@code k_v}. */
  @Override
  public void explain(Worksheet sheet) {
    sheet.let("B", width).let("L", length).let("α", 4);
    sheet.step("E_0", WORDS.text("underSpan"), CLAUSE).fromSolver(layers);
    sheet.step("B_v", WORDS.text("loadedWidth"), CLAUSE).is("sqrt(B*L)", loadedWidth());
    sheet.step("k_v", WORDS.text("subgrade"), CLAUSE).is("α*E_0/0.3*(B_v/0.3)^(-3/4)", modulus());
  }

  @Override
  public String toString() {
    return "kv " + modulus();
  }
}
