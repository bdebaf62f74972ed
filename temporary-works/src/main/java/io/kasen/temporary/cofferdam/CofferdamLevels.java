package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.LeveeMinimums;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The water level that a cofferdam is designed for (設計対象水位) and its least crest level; River manual
 * Part 3, 1-2-3 1)(3) and (4)②, ③. All levels share any one datum.
 */
public final class CofferdamLevels implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause NEED = RIVER_MANUAL.clause("Part 3, 1-2-3 1)(3)");
  private static final Clause WATER = RIVER_MANUAL.clause("Part 3, 1-2-3 1)(4)②");
  private static final Clause CREST = RIVER_MANUAL.clause("Part 3, 1-2-3 1)(4)③");

  final LeveeCut cut;
  final boolean floodSeason;
  final @Nullable Discharge discharge;
  private final boolean required;
  private final Length water;
  private final Length crest;
  private final List<Explanation> workings;

  private CofferdamLevels(Builder given) {
    cut = given.cut;
    floodSeason = given.floodSeason;
    discharge = given.discharge;
    List<Explanation> notes = new ArrayList<>();
    Length hinterland = given.hinterland;
    required =
        cut != LeveeCut.NONE
            && (hinterland == null
                || hinterland
                    .tidy()
                    .isLessThan(requirePresent("highWaterLevel", given.highWater).tidy()));
    if (cut == LeveeCut.NONE) {
      water = fromPeaks(given, notes);
      crest = withoutCut(given, water, notes);
    } else {
      Length levee = requirePresent("leveeCrestLevel", given.leveeCrestLevel);
      notes.add(sheet -> sheet.input("H_L", WORDS.text("leveeCrest"), levee));
      water = withCut(given, levee, notes);
      crest = crestWithCut(given, levee, water, notes);
    }
    if (hinterland != null) {
      notes.add(sheet -> sheet.input("H_g", WORDS.text("hinterland"), hinterland));
    }
    workings = List.copyOf(notes);
  }

  /** Starts works that run into the flood season (出水期). */
  public static Builder floodSeason(LeveeCut cut) {
    return new Builder(cut, true);
  }

  /** Starts works that lie wholly outside it (非出水期). */
  public static Builder drySeason(LeveeCut cut) {
    return new Builder(cut, false);
  }

  private static Length fromPeaks(Builder given, List<Explanation> notes) {
    boolean abnormal = given.abnormal;
    int years = abnormal ? 10 : 5;
    if (given.peaks.size() < years) {
      throw InvalidInputException.of(
          "the number of yearlyPeaks", given.peaks.size(), "at least " + years);
    }
    List<Length> peaks =
        List.copyOf(given.peaks.subList(given.peaks.size() - years, given.peaks.size()));
    Length level = peaks.stream().sorted().toList().get(years - (abnormal ? 2 : 1));
    notes.add(
        sheet -> {
          Table.Builder rows =
              Table.titled(WORDS.text("peaks"))
                  .column(WORDS.text("yearsAgo"), "", 0)
                  .column(WORDS.text("level"), "m", 2);
          for (int i = 0; i < years; i++) {
            rows.row(years - i, peaks.get(i));
          }
          sheet
              .table(rows.build())
              .step(
                  "H_w", abnormal ? WORDS.text("secondOfTen") : WORDS.text("highestOfFive"), WATER)
              .fromTable(level);
        });
    return level;
  }

  private static Length withoutCut(Builder given, Length water, List<Explanation> notes) {
    Length waves = given.waves;
    Length plain = given.floodplain;
    Length crest = plain == null ? water.plus(waves) : water.plus(waves).min(plain);
    notes.add(
        sheet -> {
          sheet.input("h_v", WORDS.text("waves"), waves);
          if (plain != null) {
            sheet.input("H_p", WORDS.text("floodplain"), plain);
          }
          sheet
              .step("H_c", WORDS.text("leastCrest"), CREST)
              .is(plain == null ? "H_w + h_v" : "min(H_w + h_v, H_p)", crest);
        });
    return crest;
  }

  private static Length withCut(Builder given, Length levee, List<Explanation> notes) {
    Length first =
        given.floodSeason
            ? requirePresent("highWaterLevel", given.highWater)
            : requirePresent("recordLevel", given.record);
    Length second = given.floodSeason ? first : requirePresent("recordFlowLevel", given.recordFlow);
    Length level = given.capped ? first.max(second).min(levee) : first.max(second);
    String highest = given.floodSeason ? "HWL" : "max(H_1, H_2)";
    String formula = given.capped ? "min(" + highest + ", H_L)" : highest;
    notes.add(
        given.floodSeason
            ? sheet -> sheet.input("HWL", WORDS.text("designHighWater"), first)
            : sheet ->
                sheet
                    .input("H_1", WORDS.text("recordLevel"), first)
                    .input("H_2", WORDS.text("recordFlowLevel"), second));
    notes.add(sheet -> sheet.step("H_w", WORDS.text("designLevel"), WATER).is(formula, level));
    return level;
  }

  private static Length crestWithCut(
      Builder given, Length levee, Length water, List<Explanation> notes) {
    if (given.floodSeason) {
      notes.add(
          sheet ->
              sheet
                  .step("H_c", WORDS.text("leastCrest"), CREST)
                  .is("max(H_L, H_w)", levee.max(water)));
      return levee.max(water);
    }
    Discharge flow =
        given.seasonDischarge != null
            ? given.seasonDischarge
            : requirePresent("designDischarge", given.discharge);
    Length freeboard = LeveeMinimums.freeboard(flow);
    Length crest = given.capped ? water.plus(freeboard).min(levee) : water.plus(freeboard);
    String formula = given.capped ? "min(H_w + h_f, H_L)" : "H_w + h_f";
    notes.add(
        sheet -> {
          sheet.input("Q", WORDS.text("freeboardDischarge"), flow);
          sheet
              .step("h_f", WORDS.text("freeboard"), RIVER_MANUAL.clause("Part 3, Table 1-2-16"))
              .fromTable(freeboard);
          sheet.step("H_c", WORDS.text("leastCrest"), CREST).is(formula, crest);
        });
    return crest;
  }

  /**
   * Whether a cofferdam must stand in for the levee: it is cut, and the land lies below high water.
   */
  public boolean replacesLevee() {
    return required;
  }

  public Length designWaterLevel() {
    return water;
  }

  public Length leastCrestLevel() {
    return crest;
  }

  /** Judges a crest by its height above the ground that the cofferdam stands on. */
  public Assessment assess(Length crestLevel, Length groundLevel) {
    Length height =
        requirePositive(
            "the crest's height above the ground",
            requirePresent("crestLevel", crestLevel)
                .minus(requirePresent("groundLevel", groundLevel)));
    return new RuleList(CREST)
        .require(
            WORDS.text("crestHeight"),
            height.tidy(),
            Comparison.AT_LEAST,
            crest.minus(groundLevel).tidy())
        .warnIf(crest.isLessThan(water), WORDS.text("belowDesignLevel", crest, water))
        .explain(this)
        .named(WORDS.text("levels"));
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("cut"), cut.label())
        .choice(
            WORDS.text("season"),
            floodSeason ? WORDS.text("floodSeason") : WORDS.text("drySeason"));
    workings.forEach(working -> working.explain(sheet));
    sheet.note(required ? WORDS.text("needed", NEED) : WORDS.text("notNeeded", NEED));
  }

  @Override
  public String toString() {
    return "Design water level " + water + ", least crest level " + crest;
  }

  /**
   * A cut needs the levee's crest: with the design high water in the flood season, and otherwise
   * with both record levels and a discharge. Without a cut it needs the yearly peaks.
   */
  public static final class Builder {
    private final LeveeCut cut;
    private final boolean floodSeason;
    private @Nullable Length highWater;
    private @Nullable Length leveeCrestLevel;
    private @Nullable Length record;
    private @Nullable Length recordFlow;
    private @Nullable Length hinterland;
    private @Nullable Length floodplain;
    private @Nullable Discharge discharge;
    private @Nullable Discharge seasonDischarge;
    private List<Length> peaks = List.of();
    private Length waves = Length.ZERO;
    private boolean capped;
    private boolean abnormal;

    private Builder(LeveeCut cut, boolean floodSeason) {
      this.cut = requirePresent("the levee cut", cut);
      this.floodSeason = floodSeason;
    }

    /** The design high water (計画高水位), or the design tide on a storm-surge reach. */
    public Builder highWaterLevel(Length highWaterLevel) {
      highWater = requirePresent("highWaterLevel", highWaterLevel);
      return this;
    }

    /** The level of the existing levee's crest. */
    public Builder leveeCrestLevel(Length leveeCrestLevel) {
      this.leveeCrestLevel = requirePresent("leveeCrestLevel", leveeCrestLevel);
      return this;
    }

    /** The highest level on record for the season. */
    public Builder recordLevel(Length recordLevel) {
      record = requirePresent("recordLevel", recordLevel);
      return this;
    }

    /** The level at which the season's record flow passes the cofferdam. */
    public Builder recordFlowLevel(Length recordFlowLevel) {
      recordFlow = requirePresent("recordFlowLevel", recordFlowLevel);
      return this;
    }

    /** The level of the land behind the levee. */
    public Builder hinterlandLevel(Length hinterlandLevel) {
      hinterland = requirePresent("hinterlandLevel", hinterlandLevel);
      return this;
    }

    /** The river's design flood (計画高水流量), which sets the crest width and the freeboard. */
    public Builder designDischarge(Discharge designDischarge) {
      discharge = requirePositive("designDischarge", designDischarge);
      return this;
    }

    /**
     * The flow at the dry season's design level, to set the freeboard in place of the design flood.
     */
    public Builder seasonDischarge(Discharge seasonDischarge) {
      this.seasonDischarge = requirePositive("seasonDischarge", seasonDischarge);
      return this;
    }

    /**
     * Takes neither the water level nor the crest above the existing levee, as the manual allows.
     */
    public Builder cappedAtLeveeCrest() {
      capped = true;
      return this;
    }

    /** Each year's highest hourly level in the months of the works, oldest first. */
    public Builder yearlyPeaks(List<Length> yearlyPeaks) {
      peaks = requireEach("yearlyPeaks", yearlyPeaks);
      return this;
    }

    /** Added to the crest where the levee is not cut; none by default. */
    public Builder waveAllowance(Length waveAllowance) {
      waves = requireNonNegative("waveAllowance", waveAllowance);
      return this;
    }

    /** Where the levee is not cut, stops the crest at the flood plain (高水敷). */
    public Builder floodPlainLevel(Length floodPlainLevel) {
      floodplain = requirePresent("floodPlainLevel", floodPlainLevel);
      return this;
    }

    /**
     * States that the highest of the last five peaks was its year's greatest flood (異常出水), so that
     * the second highest of ten years is taken. The flood season has no such floods.
     */
    public Builder abnormalPeak() {
      if (floodSeason) {
        throw new InvalidInputException(
            "abnormalPeak is given for the flood season; it must be the dry season");
      }
      abnormal = true;
      return this;
    }

    public CofferdamLevels build() {
      return new CofferdamLevels(this);
    }
  }
}
