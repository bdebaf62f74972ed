package io.kasen.core.hydraulics;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.hydraulics.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A way to Manning's roughness (粗度係数); River manual Part 2, 3-1-4 1)(3). Some depend on the depth,
 * so the number comes from {@link UniformFlow#roughness}.
 *
 * <p>Low-water and levee revetments take the low channel's roughness, high-water revetments the
 * flood plain's, and a single section the composite.
 */
public final class ChannelRoughness implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause BED = RIVER_MANUAL.clause("Part 2, 3-1-4 1)(3)①");
  private static final Clause PLAIN = RIVER_MANUAL.clause("Part 2, 3-1-4 1)(3)②");
  private static final Clause BANK = RIVER_MANUAL.clause("Part 2, 3-1-4 1)(3)④");
  private static final Clause GRAVEL = RIVER_MANUAL.clause("Part 2, 3-1-4 2)(3)");
  private static final String FROM_COEFFICIENT = "H_d^(1/6)/(sqrt(9.8)*φ)";

  /** A length of the wetted perimeter (潤辺) with one roughness. */
  public record WettedPart(Length length, ChannelRoughness roughness) implements Serializable {
    /** Refuses a part without length. */
    public WettedPart {
      requirePositive("the wetted length", length);
      requirePresent("the part's roughness", roughness);
    }
  }

  /** The working defines n, on a sheet that knows H_d and I_e. */
  record Reading(double n, List<Warning> warnings, Explanation working) implements Serializable {
    Reading(double n, Explanation working) {
      this(n, List.of(), working);
    }
  }

  private interface Rule extends Serializable {
    Reading at(Length depth, Slope gradient);
  }

  private final Rule rule;

  private ChannelRoughness(Rule rule) {
    this.rule = rule;
  }

  /** A known roughness, such as one fitted to flood marks (逆算法). */
  public static ChannelRoughness of(double roughness) {
    requirePositive("Manning's roughness", roughness);
    return new ChannelRoughness(
        (depth, gradient) ->
            new Reading(roughness, sheet -> sheet.input("n", WORDS.text("roughness"), roughness)));
  }

  /** The table's roughness, for a surface whose equivalent roughness is unknown. */
  public static ChannelRoughness of(BankSurface surface) {
    double n = requirePresent("surface", surface).roughness;
    return new ChannelRoughness(
        (depth, gradient) ->
            new Reading(
                n,
                sheet ->
                    sheet
                        .choice(WORDS.text("surface"), WORDS.text(surface.name()))
                        .step(
                            "n",
                            WORDS.text("roughness"),
                            RIVER_MANUAL.clause("Part 2, Table 3-1-4"))
                        .fromTable(n)));
  }

  /**
   * A low channel's bed.
   *
   * @param velocityCoefficient φ, read from 護岸の力学設計法 against {@link UniformFlow#tractiveForce} and
   *     the depth over the grain size
   */
  public static ChannelRoughness lowChannel(Length grainSize, double velocityCoefficient) {
    requirePositive("the representative grain size", grainSize);
    requirePositive("the velocity coefficient (Fig. 参-3 of 護岸の力学設計法)", velocityCoefficient);
    return new ChannelRoughness(
        (depth, gradient) -> {
          double n = Manning.roughness(velocityCoefficient, depth);
          return new Reading(
              n,
              sheet -> {
                explainBed(sheet, depth, gradient, grainSize);
                sheet.input("φ", WORDS.text("velocityCoefficient"), velocityCoefficient);
                sheet.step("n", WORDS.text("roughness"), BED).is(FROM_COEFFICIENT, n);
              });
        });
  }

  /** A gravel bed of segment 1 with a single row of bars, as in the manual's example. */
  public static ChannelRoughness gravelWithSingleBars(Length grainSize) {
    requirePositive("the representative grain size", grainSize);
    return new ChannelRoughness(
        (depth, gradient) -> {
          double phi = 0.9 * (5 + 5.75 * Math.log10(submergence(depth, grainSize) / 2.5));
          double n = 0.95 * Manning.roughness(phi, depth);
          return new Reading(
              n,
              sheet -> {
                explainBed(sheet, depth, gradient, grainSize);
                sheet
                    .step("φ", WORDS.text("velocityCoefficient"), GRAVEL)
                    .is("0.9*(5 + 5.75*log10(H_d/(2.5*d_R)))", phi);
                sheet.step("n", WORDS.text("roughness"), GRAVEL).is("0.95*" + FROM_COEFFICIENT, n);
              });
        });
  }

  /**
   * A flood plain.
   *
   * @param roughness read from Fig. 3-1-6 against the depth over the vegetation's height
   */
  public static ChannelRoughness floodPlain(Length vegetationHeight, double roughness) {
    requirePositive("the vegetation's height", vegetationHeight);
    requirePositive("the flood plain's roughness (Fig. 3-1-6)", roughness);
    return new ChannelRoughness(
        (depth, gradient) -> {
          double ratio = Digits.tidy(depth.over(vegetationHeight));
          return new Reading(
              roughness,
              ratio < 1.1
                  ? List.of(new Warning(WORDS.text("deadWater", Value.of(ratio)), PLAIN))
                  : List.of(),
              sheet -> {
                sheet.input("h_v", WORDS.text("vegetation"), vegetationHeight);
                sheet.step("r_v", WORDS.text("depthOverVegetation"), PLAIN).is("H_d/h_v", ratio);
                sheet.input("n", WORDS.text("roughness"), roughness);
              });
        });
  }

  /** A facing of known equivalent roughness Ks. */
  public static ChannelRoughness strickler(Length equivalentRoughness) {
    double n = Manning.strickler(equivalentRoughness);
    return new ChannelRoughness(
        (depth, gradient) ->
            new Reading(
                n,
                sheet ->
                    sheet
                        .input("K_s", WORDS.text("equivalentRoughness"), equivalentRoughness)
                        .step("n", WORDS.text("roughness"), BANK)
                        .is("K_s^(1/6)/(7.66*sqrt(9.8))", n)));
  }

  /** Half-buried cobbles (玉石) of this size. The manual's root wrongly covers φ as well as g. */
  public static ChannelRoughness cobbles(Length size) {
    requirePositive("the cobbles' size", size);
    return new ChannelRoughness(
        (depth, gradient) -> {
          double phi = 6.0 + 5.75 * Math.log10(submergence(depth, size) / 0.25);
          double n = Manning.roughness(phi, depth);
          return new Reading(
              n,
              sheet -> {
                sheet.input("d", WORDS.text("cobble"), size);
                sheet
                    .step("φ", WORDS.text("velocityCoefficient"), BANK)
                    .is("6.0 + 5.75*log10(H_d/(0.25*d))", phi);
                sheet.step("n", WORDS.text("roughness"), BANK).is(FROM_COEFFICIENT, n);
              });
        });
  }

  /** The composite roughness (合成粗度係数) of the bed and banks of a single section. */
  public static ChannelRoughness composite(List<WettedPart> perimeter) {
    List<WettedPart> parts = requireEach("the wetted perimeter", perimeter);
    requirePositive("the number of wetted parts", parts.size());
    return new ChannelRoughness((depth, gradient) -> compose(parts, depth, gradient));
  }

  private static Reading compose(List<WettedPart> parts, Length depth, Slope gradient) {
    List<Reading> readings =
        parts.stream().map(part -> part.roughness().at(depth, gradient)).toList();
    double n =
        pow(
            IntStream.range(0, parts.size())
                    .mapToDouble(
                        i -> pow(readings.get(i).n(), 1.5) * parts.get(i).length().metres())
                    .sum()
                / parts.stream().mapToDouble(part -> part.length().metres()).sum(),
            2.0 / 3);
    return new Reading(
        n,
        readings.stream().flatMap(reading -> reading.warnings().stream()).toList(),
        sheet -> {
          StringJoiner weighted = new StringJoiner(" + ");
          StringJoiner lengths = new StringJoiner(" + ");
          for (int i = 1; i <= parts.size(); i++) {
            Length length = parts.get(i - 1).length();
            readings
                .get(i - 1)
                .working()
                .explain(
                    sheet
                        .section(WORDS.text("part", i))
                        .input("S_" + i, WORDS.text("wetted"), length));
            sheet.let("S_" + i, length).let("n_" + i, readings.get(i - 1).n());
            weighted.add("n_" + i + "^1.5*S_" + i);
            lengths.add("S_" + i);
          }
          sheet
              .step("n", WORDS.text("composite"), BANK)
              .is("((" + weighted + ")/(" + lengths + "))^(2/3)", n);
        });
  }

  private static double submergence(Length depth, Length stone) {
    if (depth.isLessThan(stone)) {
      throw InvalidInputException.of(
          "the depth", depth, "at least the stones' size, " + stone + ", for the logarithmic law");
    }
    return depth.over(stone);
  }

  private static void explainBed(Worksheet sheet, Length depth, Slope gradient, Length grain) {
    sheet.input("d_R", WORDS.text("bedGrain"), grain);
    sheet
        .step("u_∗", WORDS.text("frictionVelocity"), BED)
        .is("sqrt(9.8*H_d*I_e)", UniformFlow.friction(depth, gradient));
    sheet
        .step("τ_∗", WORDS.text("tractive"), BED)
        .is("H_d*I_e/(1.65*d_R)", UniformFlow.tractiveForce(depth, gradient, grain));
    sheet.step("r_d", WORDS.text("depthOverGrain"), BED).is("H_d/d_R", depth.over(grain));
  }

  Reading at(Length depth, Slope gradient) {
    return rule.at(depth, gradient);
  }
}
