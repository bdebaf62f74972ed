package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.Subgrade;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The subgrade modulus kH and the β that agree with each other, where kH is the mean over 1/β;
 * River manual Part 3, 1-2-2 3)(4).
 *
 * @param layers the soils within 1/β; none if the modulus was given
 * @param width a pile's width in metres; zero for a wall
 */
record WallSubgrade(
    double beta,
    SubgradeModulus modulus,
    List<SoilLayer> layers,
    Stiffnesses soils,
    double width,
    double loadedWidth)
    implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-2-2 3)(4)");
  private static final Clause FACTORS = RIVER_MANUAL.clause("Part 3, Table 1-2-7");
  private static final double WALL_WIDTH = 10;

  /** Gives each soil's αE0 in kN/m²: from its tested modulus, or else from its N value. */
  record Stiffnesses(boolean seismic, @Nullable Double given) implements Serializable {
    double factor(Soil soil) {
      return given != null ? given : Subgrade.factor(soil) * (seismic ? 2 : 1);
    }

    double modulus(Soil soil) {
      return Subgrade.deformationModulus(soil).kNPerM2();
    }

    double of(Soil soil) {
      return factor(soil) * modulus(soil);
    }
  }

  /** Empty if the profile ends before the ground is stiff enough. The rigidity is in kN and m. */
  static Optional<WallSubgrade> below(
      WallLoading loading,
      Length depth,
      double rigidity,
      double width,
      @Nullable SubgradeModulus given) {
    Stiffnesses soils = new Stiffnesses(loading.isSeismic(), loading.subgradeFactor);
    double stiffness = 4 * rigidity / (width > 0 ? width : 1);
    if (given != null) {
      return Optional.of(
          new WallSubgrade(
              pow(given.kNPerM3() / stiffness, 0.25), given, List.of(), soils, width, 0));
    }
    SoilProfile ground = loading.ground;
    // A pile's loaded width is found once, from the normal case.
    OptionalDouble normal =
        width > 0
            ? reach(
                ground,
                depth,
                stiffness,
                new Stiffnesses(false, null),
                length -> sqrt(width * length))
            : OptionalDouble.of(0);
    if (normal.isEmpty()) {
      return Optional.empty();
    }
    double loaded = width > 0 ? sqrt(width * normal.getAsDouble()) : WALL_WIDTH;
    return reach(ground, depth, stiffness, soils, length -> loaded).stream()
        .mapToObj(
            length ->
                new WallSubgrade(
                    1 / length,
                    SubgradeModulus.kNPerM3(stiffness / pow(length, 4)),
                    ground.between(depth, depth.plus(metres(length))),
                    soils,
                    width,
                    loaded))
        .findFirst();
  }

  /** Solves L³·∫kH dz = 4EI/B for L = 1/β. The left side only grows, so there is one root. */
  private static OptionalDouble reach(
      SoilProfile ground,
      Length depth,
      double stiffness,
      Stiffnesses soils,
      DoubleUnaryOperator loadedWidth) {
    double above = 0;
    for (SoilLayer layer : ground.between(depth, ground.depth())) {
      double from = max(0, layer.top().minus(depth).metres());
      double to = layer.bottom().minus(depth).metres();
      double sum = above;
      double modulus = soils.of(layer.soil());
      DoubleUnaryOperator excess =
          length ->
              length <= 0
                  ? -stiffness
                  : pow(length, 3)
                          * (sum + modulus * (length - from))
                          * perModulus(loadedWidth.applyAsDouble(length))
                      - stiffness;
      if (excess.applyAsDouble(to) >= 0) {
        return OptionalDouble.of(
            excess.applyAsDouble(from) >= 0
                ? from
                : Roots.between("the depth 1/β", excess, from, to));
      }
      above += modulus * (to - from);
    }
    return OptionalDouble.empty();
  }

  private static double perModulus(double loadedWidth) {
    return Subgrade.modulus(kNPerM2(1), metres(loadedWidth)).kNPerM3();
  }

  Length reach() {
    return metres(1 / beta);
  }

  /** Defines β from {@code EI}, or β' from {@code EI'}, and a pile's width {@code B}. */
  void explain(Worksheet sheet, boolean full, Clause clause) {
    String prime = full ? "'" : "";
    String k = "k" + prime + "_H";
    if (layers.isEmpty()) {
      sheet.let(k, modulus);
      if (!full) {
        sheet.input(k, WORDS.text("subgrade"), modulus);
      }
    } else {
      for (Soil soil : layers.stream().map(SoilLayer::soil).distinct().toList()) {
        Worksheet.PendingStep step =
            sheet.step(
                "E_0", WORDS.text("of", WORDS.text("deformationModulus"), soil.name()), FACTORS);
        if (soil.deformationModulus().isPresent()) {
          step.fromTable(kNPerM2(soils.modulus(soil)));
        } else {
          sheet.let("N", soil.requireNValue());
          step.is("2800*N", kNPerM2(soils.modulus(soil)));
        }
        sheet
            .let("α", soils.factor(soil))
            .step("αE_0", WORDS.text("of", WORDS.text("factoredModulus"), soil.name()), FACTORS)
            .is("α*E_0", kNPerM2(soils.of(soil)));
      }
      if (layers.stream().map(SoilLayer::soil).distinct().count() > 1) {
        sheet
            .step("αE_0", WORDS.text("meanModulus", reach()), CLAUSE)
            .fromSolver(kNPerM2(modulus.kNPerM3() / perModulus(loadedWidth)));
      }
      if (!full && soils.given != null) {
        sheet.input("α", WORDS.text("subgradeFactor"), soils.given);
      }
      if (width > 0) {
        sheet
            .step("B_H", WORDS.text("pileLoadedWidth"), RIVER_MANUAL.clause("Part 2, 11-5"))
            .fromSolver(metres(loadedWidth));
      } else {
        sheet.step("B_H", WORDS.text("loadedWidth"), CLAUSE).fromTable(metres(loadedWidth));
      }
      sheet
          .step("k_H0", WORDS.text("plateSubgrade"), CLAUSE)
          .is("αE_0/0.3", modulus.times(pow(loadedWidth / 0.3, 0.75)));
      sheet.step(k, WORDS.text("subgrade"), CLAUSE).is("k_H0*(B_H/0.3)^(-3/4)", modulus);
    }
    sheet
        .let("B", metres(width))
        .step("β" + prime, full ? WORDS.text("fullBeta") : WORDS.text("beta"), clause)
        .is(
            "(" + k + (width > 0 ? "*B" : "") + "/(4*EI" + prime + "))^(1/4)",
            Value.of(beta, "1/m"));
  }
}
