package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What an end-bearing pile must stand in (良質な支持層); River manual Part 2, 11-1 2)(3)⑨⑩. */
public final class BearingStratum {
  private BearingStratum() {}

  /** Sand or gravel with N of 30 or more; clay with N of 20, or qu of 0.4 N/mm², or more. */
  public static boolean isGood(Soil soil) {
    if (!requirePresent("soil", soil).isClayey()) {
      return soil.requireNValue() >= 30;
    }
    return soil.nValue().orElse(0) >= 20
        || soil.unconfinedStrength().filter(qu -> Digits.tidy(qu.nPerMm2()) >= 0.4).isPresent();
  }

  /**
   * The least length, in steps of 0.5 m, that ends a diameter or more into a good stratum; empty if
   * none does.
   */
  public static Optional<Length> leastLength(SoilProfile ground, Length headDepth, PileBody body) {
    double head = headDepth.metres();
    double needed = body.diameter().metres();
    for (int steps = 1; head + steps * 0.5 <= ground.depth().metres(); steps++) {
      if (head + steps * 0.5 > 0
          && penetration(ground, max(0, head), head + steps * 0.5) >= needed) {
        return Optional.of(metres(steps * 0.5));
      }
    }
    return Optional.empty();
  }

  /**
   * The unbroken thickness of good soil in which a boring ends; none if it ends in soil that is
   * poor or unknown.
   */
  public static Length provenThickness(SoilProfile boring) {
    return isKnownGood(boring.soilAt(boring.depth()))
        ? metres(penetration(boring, 0, boring.depth().metres()))
        : Length.ZERO;
  }

  /** The unbroken thickness of good soil above the tip; none if the tip rests on poor soil. */
  private static double penetration(SoilProfile ground, double top, double tip) {
    double run = 0;
    for (SoilLayer layer : ground.between(metres(top), metres(tip))) {
      run = isKnownGood(layer.soil()) ? run + layer.thickness().metres() : 0;
    }
    return isGood(ground.soilAt(metres(tip))) ? Digits.tidy(run) : 0;
  }

  private static boolean isKnownGood(Soil soil) {
    return soil.kind().isPresent()
        && (soil.isClayey() || soil.nValue().isPresent())
        && isGood(soil);
  }

  static Assessment assess(Pile pile) {
    Soil soil = pile.ground.soilAt(metres(pile.tip));
    double run = penetration(pile.ground, pile.top, pile.tip);
    Assessment both =
        Assessment.of(
            Criterion.rule(
                WORDS.text("stratum"),
                PileClauses.STRATUM,
                isGood(soil),
                isGood(soil)
                    ? WORDS.text("goodStratum", soil.name())
                    : WORDS.text("poorStratum", soil.name())),
            Criterion.atLeast(WORDS.text("penetration"), PileClauses.STRATUM)
                .judge(metres(run), pile.diameter().tidy()));
    return run > 0 && Digits.tidy(pile.tip - run) < 5
        ? both.withWarning(new Warning(WORDS.text("shallowStratum"), PileClauses.METHODS))
        : both;
  }

  /** Names the weaker layers within three widths of the foundation below the tips. */
  static List<Warning> beneath(Pile pile, Length width) {
    Length reach = metres(pile.tip).plus(width.times(3));
    List<Warning> warnings = new ArrayList<>();
    for (SoilLayer layer : pile.ground.between(metres(pile.tip), reach.min(pile.ground.depth()))) {
      if (!isKnownGood(layer.soil())) {
        warnings.add(
            new Warning(WORDS.text("weakBelow", layer.soil().name()), PileClauses.STRATUM));
      }
    }
    if (reach.minus(pile.ground.depth()).tidy().isPositive()) {
      warnings.add(new Warning(WORDS.text("shortProfile", reach), PileClauses.STRATUM));
    }
    return warnings;
  }
}
