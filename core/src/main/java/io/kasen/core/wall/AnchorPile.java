package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNm2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.Elasticity;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SecondMoment;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.SteelSection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A steel anchor pile at each tie (控え杭); River manual Part 4, 1-3 (9)②. */
public final class AnchorPile extends WallAnchor {
  private static final long serialVersionUID = 1L;

  private final SteelSection section;
  private final SecondMoment uncorroded;
  private final SteelGrade grade;
  private final Setting<Pressure> young;
  private final BuriedAnchor.Member member;

  private AnchorPile(Builder builder) {
    super(builder.distance, builder.top, builder.bottom);
    section = requirePresent("the anchor pile's section", builder.section);
    uncorroded =
        requirePresent("the anchor pile's uncorroded section", builder.uncorroded).secondMoment();
    requireWithin(
        "the corroded pile's second moment",
        requirePositive("the pile's second moment", section.secondMoment()),
        SecondMoment.ZERO,
        uncorroded);
    requirePositive("the pile's section modulus", section.sectionModulus());
    grade = requirePresent("the anchor pile's grade", builder.grade);
    young = builder.young;
    member =
        new BuriedAnchor.Member(
            young.get().times(section.secondMoment()).kNm2(),
            young.get().times(uncorroded).kNm2(),
            requirePositive("the anchor pile's width", builder.width).metres(),
            builder.subgrade,
            distance);
  }

  public static Builder builder() {
    return new Builder();
  }

  @Override
  Text name() {
    return WORDS.text("anchorPile");
  }

  @Override
  void list(Worksheet sheet) {
    super.list(sheet);
    section.explain(sheet.scope());
    sheet
        .choice(WORDS.text("grade"), Text.of(grade.name()))
        .input("B", WORDS.text("pileWidth"), metres(member.width()))
        .input("E", WORDS.text("young"), young)
        .let("I", section.secondMoment().in("cm⁴"))
        .input("I_0", WORDS.text("uncorrodedSecondMoment"), uncorroded.in("cm⁴"));
    sheet
        .step("EI", WORDS.text("rigidity"), BuriedAnchor.CLAUSE)
        .is("E*I/10^8", kNm2(member.rigidity()));
    sheet
        .step("EI'", WORDS.text("fullRigidity"), BuriedAnchor.CLAUSE)
        .is("E*I_0/10^8", kNm2(member.fullRigidity()));
  }

  @Override
  Optional<AnchorWedges> wedges(AnchorPull pull) {
    return member.wedges(pull);
  }

  @Override
  Assessment check(AnchorPull pull) {
    return member
        .buried(pull)
        .map(
            pile ->
                pile.assess(grade, section.sectionModulus().m3(), bottom, 3, BuriedAnchor.CLAUSE))
        .orElseGet(() -> member.unsupported(pull))
        .withWarnings(
            Digits.tidy(pull.spacing().metres() / member.width()) < 2.5
                ? List.of(
                    new Warning(WORDS.text("closePiles"), RIVER_MANUAL.clause("Part 2, 11-3")))
                : List.of())
        .explainedBy(
            sheet ->
                sheet
                    .let("EI", kNm2(member.rigidity()))
                    .let("EI'", kNm2(member.fullRigidity()))
                    .let("Z", section.sectionModulus().in("cm³")));
  }

  /** Needs the distance, both depths, both sections, the width and the grade. */
  public static final class Builder {
    private @Nullable Length distance;
    private @Nullable Length top;
    private @Nullable Length bottom;
    private @Nullable SteelSection section;
    private @Nullable SteelSection uncorroded;
    private @Nullable Length width;
    private @Nullable SteelGrade grade;
    private Setting<Pressure> young = Elasticity.STEEL.defaultYoungsModulus();
    private @Nullable SubgradeModulus subgrade;

    private Builder() {}

    /** The horizontal distance from the wall. */
    public Builder distance(Length distance) {
      this.distance = distance;
      return this;
    }

    /** The depth of the pile's head. */
    public Builder topDepth(Length topDepth) {
      top = topDepth;
      return this;
    }

    /** The depth of the pile's toe. */
    public Builder bottomDepth(Length bottomDepth) {
      bottom = bottomDepth;
      return this;
    }

    /** The section after corrosion, for stress and displacement. */
    public Builder section(SteelSection section) {
      this.section = section;
      return this;
    }

    /** The section as driven, for embedment. */
    public Builder uncorrodedSection(SteelSection uncorrodedSection) {
      uncorroded = uncorrodedSection;
      return this;
    }

    /** The width that bears on the ground. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** The steel. */
    public Builder grade(SteelGrade grade) {
      this.grade = grade;
      return this;
    }

    /** That of structural steel by default. */
    public Builder youngsModulus(Pressure youngsModulus) {
      young = Setting.given(requirePositive("Young's modulus", youngsModulus));
      return this;
    }

    /** kH in the normal case, in place of the one from the soils; an earthquake doubles it. */
    public Builder subgradeModulus(SubgradeModulus subgradeModulus) {
      subgrade = requirePositive("the subgrade modulus", subgradeModulus);
      return this;
    }

    public AnchorPile build() {
      return new AnchorPile(this);
    }
  }
}
