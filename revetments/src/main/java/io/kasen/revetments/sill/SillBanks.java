package io.kasen.revetments.sill;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.sill.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.RevetmentReach;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The banks at a sill: its side walls (取付擁壁), revetment and flood-plain protection (高水敷保護工); River
 * manual Part 2, 10-1-4 6) to 8). Extents run upstream from the body's upstream end, and downstream
 * from the end of its apron.
 *
 * <p>The manual measures the revetment from the "crest", where the ordinance that it quotes has the
 * upstream end.
 */
public final class SillBanks implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What a sill asks of its banks; the jump is absent if none forms. */
  record Needs(
      Length upstreamProtection, Length downstreamProtection, @Nullable Length jump, Length cutoff)
      implements Serializable {
    Length revetmentUpstream() {
      return RevetmentReach.upstream(upstreamProtection);
    }

    Length revetmentDownstream() {
      return RevetmentReach.downstream(downstreamProtection);
    }

    void explain(Worksheet sheet) {
      sheet.let("L_u", upstreamProtection).let("L_d", downstreamProtection);
      if (jump != null && jump.isPositive()) {
        sheet
            .let("L_A", jump)
            .step("L_w", WORDS.text("wallDownstream"), Clauses.WALLS)
            .is("L_A", jump);
      }
      sheet
          .step("R_u", WORDS.text("revetmentUpstream"), Clauses.WALLS)
          .is("max(10, L_u + 5)", revetmentUpstream());
      sheet
          .step("R_d", WORDS.text("revetmentDownstream"), Clauses.WALLS)
          .is("max(15, L_d + 5)", revetmentDownstream());
      sheet.step("F_u", WORDS.text("plainUpstream"), Clauses.PLAIN).is("L_u", upstreamProtection);
      sheet
          .step("F_d", WORDS.text("plainDownstream"), Clauses.PLAIN)
          .is("L_d", downstreamProtection);
    }
  }

  private record FloodPlain(
      Length width, Length covered, Length upstream, Length downstream, @Nullable Assessment cover)
      implements Serializable {}

  private final RiverSegment segment;
  private final boolean toLeveeToe;
  private final Length wallUpstream;
  private final Length wallDownstream;
  private final Length wallDepth;
  private final Length wallPiles;
  private final Length revetmentUpstream;
  private final Length revetmentDownstream;
  private final @Nullable FloodPlain plain;

  private SillBanks(Builder builder) {
    segment = builder.segment;
    toLeveeToe = builder.toLeveeToe;
    wallUpstream = requireNonNegative("wallUpstream", builder.wallUpstream);
    wallDownstream = requireNonNegative("wallDownstream", builder.wallDownstream);
    wallDepth = requirePresent("wallFootingDepth", builder.wallFootingDepth);
    wallPiles = requireNonNegative("wallPileDepth", builder.wallPileDepth);
    revetmentUpstream = requireNonNegative("revetmentUpstream", builder.revetmentUpstream);
    revetmentDownstream = requireNonNegative("revetmentDownstream", builder.revetmentDownstream);
    if (builder.floodPlainWidth == null
        && builder.coverWidth == null
        && builder.coverUpstream == null
        && builder.coverDownstream == null
        && builder.cover == null) {
      plain = null;
    } else {
      Length width = requirePositive("floodPlainWidth", builder.floodPlainWidth);
      plain =
          new FloodPlain(
              width,
              requireWithin("coverWidth", builder.coverWidth, Length.ZERO, width),
              requireNonNegative("coverUpstream", builder.coverUpstream),
              requireNonNegative("coverDownstream", builder.coverDownstream),
              builder.cover);
    }
  }

  public static Builder builder(RiverSegment segment) {
    return new Builder(segment);
  }

  /** Without banks, the extents that they need and a warning. */
  static Assessment assess(@Nullable SillBanks banks, Needs needs) {
    return (banks == null
            ? Assessment.of().withWarning(new Warning(WORDS.text("noBanks"), Clauses.WALLS))
            : banks.assess(needs))
        .explainedBy(needs::explain)
        .named(WORDS.text("banks"));
  }

  private Assessment assess(Needs needs) {
    List<Verdict> verdicts = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    if (needs.jump != null && needs.jump.isPositive()) {
      verdicts.add(
          Clauses.atLeast(WORDS.text("wallDownstream"), Clauses.WALLS, wallDownstream, needs.jump));
    }
    verdicts.add(
        Clauses.atLeast(
            WORDS.text("revetmentUpstream"),
            Clauses.WALLS,
            revetmentUpstream,
            needs.revetmentUpstream()));
    verdicts.add(
        Clauses.atLeast(
            WORDS.text("revetmentDownstream"),
            Clauses.WALLS,
            revetmentDownstream,
            needs.revetmentDownstream()));
    boolean steep = segment == RiverSegment.MOUNTAIN || segment == RiverSegment.ONE;
    verdicts.add(
        Criterion.rule(
            WORDS.text("ends"),
            Clauses.ENDS,
            toLeveeToe || !steep,
            toLeveeToe || !steep
                ? ends(toLeveeToe)
                : WORDS.text("endsNeeded", ends(false), ends(true))));
    if (wallUpstream.isLessThan(metres(5))) {
      warnings.add(new Warning(WORDS.text("shortWall", wallUpstream), Clauses.WALLS));
    }
    if (wallDepth.isLessThan(metres(1))) {
      warnings.add(new Warning(WORDS.text("shallowWall", wallDepth), Clauses.WALLS));
    }
    if (wallPiles.isLessThan(needs.cutoff)) {
      warnings.add(
          new Warning(
              WORDS.text("shortPiles", wallPiles, needs.cutoff),
              RIVER_MANUAL.clause("Part 2, 10-1-4 5)")));
    }
    Assessment walls =
        Assessment.of(verdicts)
            .withWarnings(warnings)
            .explainedBy(sheet -> sheet.choice(WORDS.text("segment"), segment.label()));
    return plain == null
        ? walls
        : walls.and(assess(plain, needs, steep || segment == RiverSegment.TWO_ONE));
  }

  private static Text ends(boolean toLeveeToe) {
    return toLeveeToe ? WORDS.text("endsToToe") : WORDS.text("endsIsolated");
  }

  private static Assessment assess(FloodPlain plain, Needs needs, boolean gravel) {
    Length advised = gravel ? plain.width : plain.width.min(metres(10));
    return Assessment.of(
            Clauses.atLeast(
                WORDS.text("plainUpstream"),
                Clauses.PLAIN,
                plain.upstream,
                needs.upstreamProtection),
            Clauses.atLeast(
                WORDS.text("plainDownstream"),
                Clauses.PLAIN,
                plain.downstream,
                needs.downstreamProtection))
        .withWarnings(
            plain.covered.isLessThan(advised)
                ? List.of(
                    new Warning(WORDS.text("narrowPlain", plain.covered, advised), Clauses.PLAIN))
                : List.of())
        .explainedBy(
            sheet ->
                sheet
                    .let("B_f", plain.width)
                    .step("B_p", WORDS.text("plainWidth"), Clauses.PLAIN)
                    .is(gravel ? "B_f" : "min(B_f, 10)", advised))
        .and(
            plain.cover == null
                ? Assessment.of()
                    .withWarning(new Warning(WORDS.text("noPlainCover"), Clauses.PLAIN))
                : plain.cover.named(WORDS.text("plainCover")));
  }

  @Override
  public String toString() {
    return "Banks revetted "
        + revetmentUpstream
        + " upstream and "
        + revetmentDownstream
        + " downstream";
  }

  /** Needs the walls and the revetment; a compound channel needs its flood plain and cover too. */
  public static final class Builder {
    private final RiverSegment segment;
    private boolean toLeveeToe;
    private @Nullable Length wallUpstream;
    private @Nullable Length wallDownstream;
    private @Nullable Length wallFootingDepth;
    private Length wallPileDepth = Length.ZERO;
    private @Nullable Length revetmentUpstream;
    private @Nullable Length revetmentDownstream;
    private @Nullable Length floodPlainWidth;
    private @Nullable Length coverWidth;
    private @Nullable Length coverUpstream;
    private @Nullable Length coverDownstream;
    private @Nullable Assessment cover;

    private Builder(RiverSegment segment) {
      this.segment = requirePresent("segment", segment);
    }

    /** How far the side walls reach upstream. */
    public Builder wallUpstream(Length wallUpstream) {
      this.wallUpstream = wallUpstream;
      return this;
    }

    /** How far the side walls reach downstream. */
    public Builder wallDownstream(Length wallDownstream) {
      this.wallDownstream = wallDownstream;
      return this;
    }

    /** How far the walls are founded below the underside of the apron or bed protection. */
    public Builder wallFootingDepth(Length wallFootingDepth) {
      this.wallFootingDepth = wallFootingDepth;
      return this;
    }

    /** The depth of the sheet piles under the walls; none by default. */
    public Builder wallPileDepth(Length wallPileDepth) {
      this.wallPileDepth = wallPileDepth;
      return this;
    }

    /** How far the revetment reaches upstream, the walls included. */
    public Builder revetmentUpstream(Length revetmentUpstream) {
      this.revetmentUpstream = revetmentUpstream;
      return this;
    }

    /** How far the revetment reaches downstream, the walls included. */
    public Builder revetmentDownstream(Length revetmentDownstream) {
      this.revetmentDownstream = revetmentDownstream;
      return this;
    }

    /**
     * The body runs to the levee toe behind sheet piles, as a steep river needs; otherwise it is
     * isolated from the levee.
     */
    public Builder endsAtLeveeToe() {
      toLeveeToe = true;
      return this;
    }

    /** The width of the flood plain. */
    public Builder floodPlainWidth(Length floodPlainWidth) {
      this.floodPlainWidth = floodPlainWidth;
      return this;
    }

    /** How much of that width is protected. */
    public Builder coverWidth(Length coverWidth) {
      this.coverWidth = coverWidth;
      return this;
    }

    /** How far the flood plain's protection reaches upstream. */
    public Builder coverUpstream(Length coverUpstream) {
      this.coverUpstream = coverUpstream;
      return this;
    }

    /** How far the flood plain's protection reaches downstream. */
    public Builder coverDownstream(Length coverDownstream) {
      this.coverDownstream = coverDownstream;
      return this;
    }

    /** The check of that protection's gabions or blocks in the flood plain's flow. */
    public Builder cover(Assessment cover) {
      this.cover = cover;
      return this;
    }

    public SillBanks build() {
      return new SillBanks(this);
    }
  }
}
