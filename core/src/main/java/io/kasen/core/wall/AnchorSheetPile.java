package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An anchor wall of sheet piles (控え矢板); River manual Part 4, 1-3 (9)③. One that reaches 2.5/β below
 * its supporting ground is an endless beam. A shorter one is a plate that ends at most 1.5/β below
 * the tie.
 */
public final class AnchorSheetPile extends WallAnchor {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 4, 1-3 (9)③");
  private static final double LONG = 2.5;

  private final SheetPiling piling;
  private final BuriedAnchor.Member member;

  private AnchorSheetPile(Builder builder) {
    super(builder.distance, builder.top, builder.bottom);
    piling = builder.piling;
    member =
        new BuriedAnchor.Member(
            piling.rigidity().kNm2PerM(),
            piling.fullRigidity().kNm2PerM(),
            0,
            builder.subgrade,
            distance);
  }

  public static Builder builder(SheetPiling piling) {
    return new Builder(piling);
  }

  @Override
  Text name() {
    return WORDS.text("anchorSheetPile");
  }

  @Override
  void list(Worksheet sheet) {
    super.list(sheet);
    piling.explain(sheet);
  }

  private Optional<BuriedAnchor> asBeam(AnchorPull pull) {
    return member.buried(pull).filter(beam -> !bottom.tidy().isLessThan(beam.toeFor(LONG).tidy()));
  }

  private Length foot(AnchorPull pull, WallSubgrade ground) {
    return pull.tieDepth().plus(ground.reach().times(1.5)).min(bottom);
  }

  @Override
  Optional<AnchorWedges> wedges(AnchorPull pull) {
    return asBeam(pull)
        .map(BuriedAnchor::wedges)
        .or(
            () ->
                member
                    .subgrade(pull, pull.tieDepth(), false)
                    .map(ground -> AnchorPlate.wedges(pull, foot(pull, ground), distance)));
  }

  @Override
  Assessment check(AnchorPull pull) {
    return asBeam(pull)
        .map(
            beam ->
                beam.assess(piling.grade, piling.sectionModulus().m3PerM(), bottom, LONG, CLAUSE))
        .or(
            () ->
                member.subgrade(pull, pull.tieDepth(), false).map(ground -> asPlate(pull, ground)))
        .orElseGet(() -> member.unsupported(pull))
        .explainedBy(
            sheet ->
                sheet
                    .let("EI", piling.rigidity())
                    .let("EI'", piling.fullRigidity())
                    .let("Z", piling.sectionModulus()));
  }

  private Assessment asPlate(AnchorPull pull, WallSubgrade ground) {
    Length foot = foot(pull, ground);
    Pressure stress =
        AnchorPlate.verticalMoment(pull, top, foot).dividedBy(piling.sectionModulus());
    return Assessment.all(
            List.of(
                AnchorPlate.resistance(pull, top, foot, distance),
                pull.loadCase()
                    .stress(
                        WallLimits.Limit.ANCHOR_BENDING,
                        piling.grade,
                        WORDS.text("bendingStress"),
                        CLAUSE,
                        "1000*M_V/Z",
                        stress)
                    .explainedBy(sheet -> AnchorPlate.explainVertical(sheet, pull, top, foot))))
        .explainedBy(
            sheet -> {
              ground.explain(sheet.note(WORDS.text("shortSheetPile")), false, CLAUSE);
              sheet
                  .let("z_toe", bottom)
                  .step("z_2", WORDS.text("effectiveFoot"), CLAUSE)
                  .is("min(z_toe, z_a + 1.5/β)", foot);
            });
  }

  /** Needs the distance and both depths. */
  public static final class Builder {
    private final SheetPiling piling;
    private @Nullable Length distance;
    private @Nullable Length top;
    private @Nullable Length bottom;
    private @Nullable SubgradeModulus subgrade;

    private Builder(SheetPiling piling) {
      this.piling = requirePresent("the anchor's sheet piling", piling);
    }

    /** The horizontal distance from the wall. */
    public Builder distance(Length distance) {
      this.distance = distance;
      return this;
    }

    /** The depth of the piles' head. */
    public Builder topDepth(Length topDepth) {
      top = topDepth;
      return this;
    }

    /** The depth of the piles' toe. */
    public Builder bottomDepth(Length bottomDepth) {
      bottom = bottomDepth;
      return this;
    }

    /** kH in the normal case, in place of the one from the soils; an earthquake doubles it. */
    public Builder subgradeModulus(SubgradeModulus subgradeModulus) {
      subgrade = requirePositive("the subgrade modulus", subgradeModulus);
      return this;
    }

    public AnchorSheetPile build() {
      return new AnchorSheetPile(this);
    }
  }
}
