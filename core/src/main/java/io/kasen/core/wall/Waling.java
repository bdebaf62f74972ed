package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.SteelSection;
import java.io.Serializable;

/** A waling of two channels (腹起し), which spans between ties; River manual Part 4, 1-3 (8). */
public final class Waling implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 4, 1-3 (8)");

  private final SteelSection channel;
  private final SteelGrade grade;
  private final Length pieces;

  private Waling(SteelSection channel, SteelGrade grade, Length pieces) {
    this.channel = requirePresent("the waling's channel", channel);
    this.grade = requirePresent("the waling's grade", grade);
    this.pieces = pieces;
    requirePositive("the channel's section modulus", channel.sectionModulus());
  }

  /** A pair of this section, after any corrosion, as a simple beam. */
  public static Waling ofTwo(SteelSection channel, SteelGrade grade) {
    return new Waling(channel, grade, Length.ZERO);
  }

  /** In channels this long. From 6 m, with ties at most 2 m apart, it is a continuous beam. */
  public Waling inLengthsOf(Length length) {
    return new Waling(channel, grade, requirePositive("the channels' length", length));
  }

  /** One of the two channels. */
  public SteelSection channel() {
    return channel;
  }

  public SteelGrade grade() {
    return grade;
  }

  /** The length of one piece; zero if it was not given. */
  public Length pieceLength() {
    return pieces;
  }

  private boolean isContinuous(Length spacing) {
    return Digits.tidy(pieces.metres()) >= 6 && Digits.tidy(spacing.metres()) <= 2;
  }

  /** The greatest moment. The manual prints P for the tie's tension in the simple beam's. */
  public Moment moment(Force tension, Length spacing) {
    return tension
        .times(requirePositive("the ties' spacing", spacing))
        .dividedBy(isContinuous(spacing) ? 10 : 4);
  }

  void list(Worksheet sheet) {
    channel.explain(sheet);
    sheet.choice(WORDS.text("grade"), Text.of(grade.name()));
    if (pieces.isPositive()) {
      sheet.input("L_w", WORDS.text("channelLength"), pieces);
    }
  }

  Assessment assess(WallCase loadCase, Force tension, Length spacing) {
    Moment moment = moment(tension, spacing);
    boolean continuous = isContinuous(spacing);
    return loadCase
        .stress(
            WallLimits.Limit.WALING,
            grade,
            WORDS.text("walingStress"),
            CLAUSE,
            "1000*M_w/(2*Z_w)",
            moment.dividedBy(channel.sectionModulus().times(2)))
        .explainedBy(
            sheet ->
                sheet
                    .let("Z_w", channel.sectionModulus().in("cm³"))
                    .step(
                        "M_w",
                        continuous ? WORDS.text("walingContinuous") : WORDS.text("walingSimple"),
                        CLAUSE)
                    .is(continuous ? "T*l/10" : "T*l/4", moment));
  }

  @Override
  public String toString() {
    return "Waling of two " + channel + " in " + grade;
  }
}
