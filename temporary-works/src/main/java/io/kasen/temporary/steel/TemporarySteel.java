package io.kasen.temporary.steel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.temporary.steel.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.SteelStresses;
import java.util.Optional;

/**
 * The allowable stresses of steel in temporary works (仮設鋼材の許容応力度); River manual Part 3, Tables
 * 1-2-9 to 1-2-12. They already hold the temporary increase of 1.5.
 *
 * <p>The buckling curves are printed with a dot where a minus sign belongs.
 */
public enum TemporarySteel {
  SS400(210, 120, "9"),
  /** Also SMA400W. */
  SM400(210, 120, "9"),
  SM490(280, 160, "9"),
  SKY400(210, 120, "12"),
  SKY490(280, 160, "12"),
  SY295(270, 0, "11"),
  SY390(355, 0, "11"),
  /** Light sheet piles (軽量鋼矢板). */
  LIGHT_SHEET_PILE(210, 0, "11");

  /** The ratio l/b beyond which a compression flange has no allowable stress. */
  public static final double GREATEST_FLANGE_RATIO = 30;

  private final double direct;
  private final double shear;
  private final String table;

  TemporarySteel(double direct, double shear, String table) {
    this.direct = direct;
    this.shear = shear;
    this.table = table;
  }

  /** True for the grades of rolled sections, which alone have buckling curves. */
  public boolean isStructural() {
    return table.equals("9");
  }

  /** True for the grades of sheet piles, light ones included. */
  public boolean isSheetPile() {
    return table.equals("11");
  }

  public Text label() {
    return this == LIGHT_SHEET_PILE ? WORDS.text("light") : Text.of(name());
  }

  /** Axial or bending tension. */
  public AllowableStress tension() {
    return stress(WORDS.text("tension"), "σ_ta", direct, table);
  }

  /** Compression of a member that cannot buckle. */
  public AllowableStress compression() {
    return stress(WORDS.text("compression"), "σ_ca", direct, table);
  }

  /** The table of sheet piles has no shear, so they take the value of a sound site weld. */
  public AllowableStress shear() {
    return stress(
        WORDS.text("shear"),
        "τ_a",
        isSheetPile() ? weldShear(WeldPlace.SITE).value().nPerMm2() : shear,
        table);
  }

  public AllowableStress bearing() {
    return stress(WORDS.text("bearing"), "σ_pa", 1.5 * structural().direct, table);
  }

  /** Axial compression at a slenderness l/r. */
  public AllowableStress axialCompression(double slenderness) {
    double x = requireNonNegative("the slenderness l/r", slenderness);
    boolean high = structural() == SM490;
    Text name = WORDS.text("axial");
    if (x <= (high ? 16 : 18)) {
      return stress(name, "σ_caz", direct, table);
    }
    Explanation inputs = sheet -> sheet.let("λ", x);
    if (x <= (high ? 79 : 92)) {
      return stress(
              name, "σ_caz", 1.5 * (high ? 185 - 1.2 * (x - 16) : 140 - 0.82 * (x - 18)), table)
          .derivedBy(high ? "1.5*(185 - 1.2*(λ - 16))" : "1.5*(140 - 0.82*(λ - 18))", inputs);
    }
    int constant = high ? 5000 : 6700;
    return stress(name, "σ_caz", 1.5 * 1.2e6 / (constant + x * x), table)
        .derivedBy("1.5*1200000/(" + constant + " + λ^2)", inputs);
  }

  /**
   * Bending compression of a flange of width b that is held at intervals l; empty beyond an l/b of
   * 30.
   */
  public Optional<AllowableStress> bendingCompression(double flangeRatio) {
    double x = Digits.tidy(requireNonNegative("the flange ratio l/b", flangeRatio));
    boolean high = structural() == SM490;
    Text name = WORDS.text("bending");
    if (x > GREATEST_FLANGE_RATIO) {
      return Optional.empty();
    }
    if (x <= (high ? 4 : 4.5)) {
      return Optional.of(stress(name, "σ_ba", direct, table));
    }
    return Optional.of(
        stress(name, "σ_ba", 1.5 * (high ? 185 - 3.8 * (x - 4) : 140 - 2.4 * (x - 4.5)), table)
            .derivedBy(
                high ? "1.5*(185 - 3.8*(λ_b - 4))" : "1.5*(140 - 2.4*(λ_b - 4.5))",
                sheet -> sheet.let("λ_b", x)));
  }

  /**
   * Tension or compression across a full-penetration butt weld. SM400's 205 N/mm² is as printed.
   */
  public AllowableStress buttWeld(WeldPlace place) {
    return weld(
        WORDS.text("buttWeld"),
        "σ_wa",
        place,
        this == SM400 ? 205 : direct,
        215,
        285,
        165,
        135,
        180,
        110);
  }

  /** Shear in any weld, and every stress on the throat of a fillet weld. */
  public AllowableStress weldShear(WeldPlace place) {
    return weld(WORDS.text("weldShear"), "τ_wa", place, shear, 125, 165, 100, 80, 100, 60);
  }

  private AllowableStress weld(
      Text name, String symbol, WeldPlace place, double shop, double... sheetPiles) {
    requirePresent("the place of the weld", place);
    if (isSheetPile()) {
      int column = this == SY295 ? 0 : this == SY390 ? 1 : 2;
      return stress(
          name, symbol, sheetPiles[place == WeldPlace.PITCHED ? column + 3 : column], table);
    }
    return stress(
        name,
        symbol,
        place == WeldPlace.SHOP ? shop : 0.8 * shop,
        this == SS400 || !isStructural() ? table : "10");
  }

  /** The check of N/A ± M/Z and shear without buckling, for sheet piles and pipes. */
  public SteelStresses stresses() {
    return SteelStresses.allowedFor(SteelGrade.SS400, StressIncrease.NORMAL)
        .withTension(tension())
        .withCompression(compression())
        .withShear(shear());
  }

  TemporarySteel structural() {
    if (!isStructural()) {
      throw InvalidInputException.of(
          "the steel", this, "SS400, SM400 or SM490, for which Table 1-2-9 holds");
    }
    return this;
  }

  private AllowableStress stress(Text name, String symbol, double number, String source) {
    return tabulated(name, label(), symbol, number, source);
  }

  static AllowableStress tabulated(
      Text name, Text material, String symbol, double number, String table) {
    return AllowableStress.of(
            WORDS.text("qualified", name, material),
            nPerMm2(number),
            RIVER_MANUAL.clause("Part 3, Table 1-2-" + table))
        .withSymbol(symbol);
  }
}
