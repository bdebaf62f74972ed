package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.Elasticity;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.LineRigidity;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.SheetPileSection;
import io.kasen.core.wall.Waling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The steel of a {@link DoubleWallCofferdam}: the piles, which are the same in both rows, and one
 * or two levels of ties with their walings; River manual Part 3, 1-2-3 3)(1), (3) and (8).
 */
public final class CofferdamMembers implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 3, Table 1-2-20");
  private static final Map<SteelGrade, Integer> SEISMIC =
      Map.of(
          SteelGrade.SY295,
          270,
          SteelGrade.SY390,
          353,
          SteelGrade.SKY400,
          210,
          SteelGrade.SKY490,
          278,
          SteelGrade.SS400,
          210);

  /** One level of ties. */
  record Row(Length level, CofferdamTie tie, Waling waling) implements Serializable {}

  final SheetPileSection section;
  final Length spacing;
  final Setting<Pressure> young;

  /** From the top down. */
  final List<Row> rows;

  private final SteelGrade grade;
  private final boolean publicTraffic;

  private CofferdamMembers(Builder given) {
    section = given.section;
    grade = given.grade;
    young = given.young;
    publicTraffic = given.publicTraffic;
    spacing = requirePositive("tieSpacing", given.spacing);
    rows = given.rows.stream().sorted(Comparator.comparing(Row::level).reversed()).toList();
    if (rows.isEmpty() || rows.size() > 2) {
      throw InvalidInputException.of("the number of tie levels", rows.size(), "1 or 2");
    }
    if (rows.size() == 2 && rows.get(0).level.minus(rows.get(1).level).isLessThan(metres(0.1))) {
      throw InvalidInputException.of(
          "the lower tie's level",
          rows.get(1).level,
          "at least 0.1 m below the upper one's, " + rows.get(0).level);
    }
  }

  /** Starts from the piles, whose section normally has {@link JointEfficiency#TEMPORARY}. */
  public static Builder builder(SheetPileSection piles, SteelGrade grade) {
    return new Builder(piles, grade);
  }

  /** The table's value, or that of Part 1 for a steel that the table lacks. */
  private static AllowableStress allowable(Text name, SteelGrade grade, CofferdamCase loadCase) {
    AllowableStress general = grade.tension(loadCase.stresses());
    Integer seismic = SEISMIC.get(grade);
    return AllowableStress.of(
        name,
        seismic == null || loadCase == CofferdamCase.HIGH_WATER
            ? general.value()
            : nPerMm2(seismic),
        seismic == null ? general.clause() : TABLE);
  }

  AllowableStress pileStress(CofferdamCase loadCase) {
    return allowable(WORDS.text("pileStress"), grade, loadCase);
  }

  LineRigidity rigidity() {
    return young.get().times(section.secondMoment());
  }

  Text name(int row) {
    return rows.size() == 1
        ? WORDS.text("tie")
        : row == 0 ? WORDS.text("upperTie") : WORDS.text("lowerTie");
  }

  /** Defines {@code Z}, {@code EI} and the spacing {@code S}. */
  void list(Worksheet sheet) {
    section.explain(sheet);
    sheet
        .choice(WORDS.text("pileGrade"), Text.of(grade.name()))
        .input("E", WORDS.text("young"), young)
        .input("S", WORDS.text("spacing"), spacing);
    sheet
        .step("EI", WORDS.text("rigidity"), RIVER_MANUAL.clause("Part 3, Table 1-2-8"))
        .is("E*I/10^8", rigidity());
  }

  /** The rules that need no analysis. */
  Assessment details(Length width, Length crestLevel, Length highWater) {
    RuleList rules = new RuleList(RIVER_MANUAL.clause("Part 3, 1-2-3 3)(1)④"));
    rules.require(
        WORDS.text("spacing"),
        spacing,
        Comparison.AT_MOST,
        section.type().width().times(6).min(metres(3)));
    rules
        .citing(RIVER_MANUAL.clause("Part 3, 1-2-3 3)(1)③"))
        .usually(
            WORDS.text("topTieDepth"),
            crestLevel.minus(rows.get(0).level).tidy(),
            Length.ZERO,
            metres(2))
        .warnIf(rows.get(rows.size() - 1).level.isLessThan(highWater), WORDS.text("tieUnderWater"));
    rules
        .citing(RIVER_MANUAL.clause("Part 3, Table 1-2-8"))
        .warnIf(
            grade.name().startsWith("SY")
                && Digits.tidy(section.sectionModulus().over(section.type().sectionModulus()))
                    > 0.8,
            WORDS.text("jointsTooGood"));
    if (publicTraffic) {
      rules.explain(sheet -> sheet.note(WORDS.text("compactTop")));
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      RuleList own =
          new RuleList(TABLE).explain(sheet -> sheet.input("", WORDS.text("tieLevel"), row.level));
      row.tie.describe(own, width, publicTraffic);
      rules.add(
          own.explain(sheet -> list(row.waling, sheet.section(WORDS.text("waling"))))
              .named(name(i)));
    }
    return rules.named(WORDS.text("details"));
  }

  private static void list(Waling waling, Worksheet sheet) {
    waling.channel().explain(sheet);
    sheet.choice(WORDS.text("walingGrade"), Text.of(waling.grade().name()));
    if (waling.pieceLength().isPositive()) {
      sheet.input("L_w", WORDS.text("walingLength"), waling.pieceLength());
    }
  }

  /** The stresses of the piles, the ties and the walings. */
  Assessment assess(CofferdamPileResponse response, CofferdamCase loadCase) {
    LineMoment moment = response.moment().peak();
    Pressure stress = moment.dividedBy(section.sectionModulus());
    Assessment all =
        Assessment.of()
            .and(
                pileStress(loadCase)
                    .assess(stress)
                    .explainedBy(
                        sheet -> {
                          sheet
                              .step(
                                  "M_max",
                                  WORDS.text("peakMoment", response.moment().positionOfPeak()),
                                  LandSidePile.clause(loadCase))
                              .fromSolver(moment);
                          sheet
                              .step(
                                  "σ",
                                  WORDS.text("pileStress"),
                                  RIVER_MANUAL.clause("Part 3, Eq. 1-2-24"))
                              .is("1000*M_max/Z", stress.in("N/mm²"));
                        }));
    for (int i = 0; i < rows.size(); i++) {
      Force tension = response.tieTensions().get(i);
      all =
          all.and(
              rows.get(i)
                  .tie
                  .assess(tension, loadCase)
                  .and(waling(rows.get(i).waling, tension, loadCase))
                  .explainedBy(
                      sheet -> {
                        sheet
                            .step("R", WORDS.text("tieReaction"), LandSidePile.clause(loadCase))
                            .fromSolver(kNPerM(tension.kN() / spacing.metres()));
                        sheet
                            .step(
                                "T",
                                WORDS.text("tension"),
                                RIVER_MANUAL.clause("Part 3, 1-2-3 3)(8)④"))
                            .is("R*S", tension);
                      })
                  .named(name(i)));
    }
    return all;
  }

  /**
   * A piece that spans four ties is a continuous beam. The manual prints P for T in the simple
   * beam.
   */
  private Assessment waling(Waling waling, Force tension, CofferdamCase loadCase) {
    boolean continuous = !waling.pieceLength().tidy().isLessThan(spacing.times(3).tidy());
    Moment moment = tension.times(spacing).dividedBy(continuous ? 10 : 4);
    Pressure stress = moment.dividedBy(waling.channel().sectionModulus().times(2));
    return allowable(WORDS.text("walingStress"), waling.grade(), loadCase)
        .assess(stress)
        .explainedBy(
            sheet -> {
              sheet
                  .let("Z_w", waling.channel().sectionModulus().in("cm³"))
                  .step(
                      "M_w",
                      WORDS.text("walingMoment"),
                      RIVER_MANUAL.clause(continuous ? "Part 3, Eq. 1-2-26" : "Part 3, Eq. 1-2-27"))
                  .is(continuous ? "T*S/10" : "T*S/4", moment);
              sheet
                  .step("σ", WORDS.text("walingStress"), RIVER_MANUAL.clause("Part 3, Eq. 1-2-28"))
                  .is("1000*M_w/(2*Z_w)", stress.in("N/mm²"));
            });
  }

  @Override
  public String toString() {
    return section.type()
        + " in "
        + grade
        + " with "
        + rows.size()
        + " level(s) of ties at "
        + spacing;
  }

  /** Needs a tie and the spacing. */
  public static final class Builder {
    private final SheetPileSection section;
    private final SteelGrade grade;
    private final List<Row> rows = new ArrayList<>();
    private Setting<Pressure> young = Elasticity.STEEL.defaultYoungsModulus();
    private @Nullable Length spacing;
    private boolean publicTraffic;

    private Builder(SheetPileSection section, SteelGrade grade) {
      this.section = requirePresent("the piles' section", section);
      this.grade = requirePresent("the piles' grade", grade);
    }

    /** Adds a level of ties, on the cofferdam's datum. */
    public Builder addTie(Length level, CofferdamTie tie, Waling waling) {
      rows.add(
          new Row(
              requirePresent("the tie's level", level),
              requirePresent("the tie", tie),
              requirePresent("the waling", waling)));
      return this;
    }

    /** Along the wall: normally four piles, and at most six. */
    public Builder tieSpacing(Length tieSpacing) {
      spacing = tieSpacing;
      return this;
    }

    /** Of the piles; steel's by default. */
    public Builder youngsModulus(Pressure youngsModulus) {
      young = Setting.given(requirePositive("youngsModulus", youngsModulus));
      return this;
    }

    /** The crest carries a public road, which adds rules on the fill and the rods. */
    public Builder publicTraffic() {
      publicTraffic = true;
      return this;
    }

    public CofferdamMembers build() {
      return new CofferdamMembers(this);
    }
  }
}
