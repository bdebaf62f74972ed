package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.sill.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The design of a drop (落差工): vertical or gently sloping in concrete, or flexible in blocks. River
 * manual Part 2, 10-1-2 to 10-1-4. Each check takes the discharge that is worst for it.
 */
public final class DropStructure implements Serializable {
  private static final long serialVersionUID = 1L;

  final DropHydraulics hydraulics;
  final @Nullable SillBody body;
  final BedProtection upstream;
  final BedProtection zoneB;
  private final @Nullable BedProtection blocks;
  private final BedProtection zoneA;
  private final @Nullable BedProtection underJump;
  private final Length crest;
  private final Length plannedBed;
  private final boolean shiftingBed;
  private final Setting<Text> plan;
  private final @Nullable Length nextSill;
  private final @Nullable Length deepestBed;
  private final @Nullable FutureBed futureBed;
  private final @Nullable SillBanks banks;

  private DropStructure(Builder builder) {
    hydraulics = builder.hydraulics;
    body = builder.body;
    blocks = builder.blocks;
    upstream = requirePresent("upstream", builder.upstream);
    zoneA = requirePresent("zoneA", builder.zoneA);
    underJump = builder.underJump;
    zoneB = requirePresent("zoneB", builder.zoneB);
    crest = requirePresent("crestLevel", builder.crestLevel);
    plannedBed = requirePresent("plannedBedLevel", builder.plannedBedLevel);
    shiftingBed = builder.shiftingBed;
    plan = builder.plan;
    nextSill = builder.nextSill;
    deepestBed = builder.deepestBedLevel;
    futureBed = builder.futureBed;
    banks = builder.banks;
  }

  /** Starts a drop of concrete. */
  public static Builder concrete(DropHydraulics hydraulics, SillBody body) {
    return new Builder(hydraulics, requirePresent("body", body), null);
  }

  /** Starts a flexible drop (屈とう性構造), whose body is this stretch of blocks. */
  public static Builder flexible(DropHydraulics hydraulics, BedProtection body) {
    return new Builder(hydraulics, null, requirePresent("body", body));
  }

  /** From the upstream end of the body to the end of the apron. */
  double length() {
    return body == null
        ? Objects.requireNonNull(blocks).length().metres()
        : body.length(hydraulics.sweep.drop);
  }

  Length zoneALength() {
    return underJump == null ? zoneA.length() : zoneA.length().plus(underJump.length());
  }

  /** The thickness that the uplift on this body asks for; empty for a flexible drop. */
  public Optional<Length> requiredThickness() {
    return Optional.ofNullable(body)
        .map(given -> new SillSeepage(given, hydraulics.sweep).requiredThickness());
  }

  /** The depth of cut-off still lacking against piping; zero if none is. */
  public Length furtherCutoff() {
    return body == null ? Length.ZERO : new SillSeepage(body, hydraulics.sweep).furtherCutoff();
  }

  /** How far the revetment must reach upstream of the body. */
  public Length revetmentUpstream() {
    return needs().revetmentUpstream();
  }

  /** How far the revetment must reach beyond the apron. */
  public Length revetmentDownstream() {
    return needs().revetmentDownstream();
  }

  private SillBanks.Needs needs() {
    return new SillBanks.Needs(
        upstream.length(),
        zoneALength().plus(zoneB.length()),
        hydraulics.zoneALength().orElse(null),
        metres(body == null ? 0 : max(body.upstreamCutoff, body.downstreamCutoff)));
  }

  /** Checks the layout, the apron, the bed protection, the body and the banks. */
  public Assessment assess() {
    List<Assessment> parts = new ArrayList<>();
    parts.add(layout());
    parts.add(
        futureBed == null
            ? Assessment.of().withWarning(new Warning(WORDS.text("noFutureBed"), Clauses.BED))
            : futureBed.assess());
    if (body != null && !body.sloping) {
      parts.add(hydraulics.apron(metres(body.apron)).named(WORDS.text("apron")));
    }
    if (blocks != null) {
      parts.add(hydraulics.blocks(ProtectionZone.RUN, blocks).named(WORDS.text("bodyBlocks")));
    }
    parts.addAll(protection());
    if (body != null) {
      SillSeepage seepage = new SillSeepage(body, hydraulics.sweep);
      parts.addAll(
          List.of(
              seepage.piping(),
              seepage.uplift(),
              new SillStability(body, hydraulics.sweep).assess(),
              belowScour(body)));
    }
    parts.add(SillBanks.assess(banks, needs()));
    return Assessment.all(parts)
        .withWarnings(hydraulics.warnings())
        .named(WORDS.text(body == null ? "FLEXIBLE" : body.sloping ? "SLOPING" : "VERTICAL"))
        .explainedBy(
            sheet -> {
              sheet.figure(DropDrawing.of(this));
              hydraulics.explain(sheet);
              if (body != null) {
                body.list(sheet);
              }
            });
  }

  private List<Assessment> protection() {
    List<Assessment> parts = new ArrayList<>();
    parts.add(
        Assessment.of(
                Clauses.atLeast(
                    WORDS.text("length"),
                    Clauses.PROTECTION,
                    upstream.length(),
                    hydraulics.upstreamLength()))
            .and(hydraulics.blocks(ProtectionZone.UPSTREAM, upstream))
            .named(ProtectionZone.UPSTREAM.label()));
    parts.add(hydraulics.zoneA(zoneALength()).named(WORDS.text("zoneA")));
    Assessment run = hydraulics.blocks(ProtectionZone.RUN, zoneA);
    if (underJump == null) {
      parts.add(run.named(ProtectionZone.RUN.label()));
    } else {
      parts.add(
          Assessment.of(
                  Clauses.atLeast(
                      WORDS.text("length"),
                      Clauses.PROTECTION,
                      zoneA.length(),
                      hydraulics.longestRun()))
              .and(run)
              .named(ProtectionZone.RUN.label()));
      parts.add(
          hydraulics.blocks(ProtectionZone.JUMP, underJump).named(ProtectionZone.JUMP.label()));
    }
    parts.add(
        hydraulics
            .zoneB(zoneB.length())
            .and(hydraulics.blocks(ProtectionZone.TAIL, zoneB))
            .named(ProtectionZone.TAIL.label()));
    return parts;
  }

  private Assessment layout() {
    List<Verdict> verdicts = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    boolean level = Clauses.sameLevel(crest, plannedBed);
    if (shiftingBed && !level) {
      warnings.add(new Warning(WORDS.text("crestShifted", crest, plannedBed), Clauses.CREST));
    } else {
      verdicts.add(
          Criterion.rule(
              WORDS.text("crest"), Clauses.CREST, level, WORDS.text("crestAt", crest, plannedBed)));
    }
    verdicts.add(
        Criterion.rule(
            WORDS.text("plan"),
            Clauses.BODY,
            plan.get().equals(SillPlan.STRAIGHT.label()),
            plan.get()));
    Length difference = metres(hydraulics.sweep.drop - hydraulics.sweep.pool).tidy();
    if (difference.isGreaterThan(metres(2))) {
      warnings.add(new Warning(WORDS.text("highDrop", difference), Clauses.CREST));
    }
    Length stilled =
        hydraulics
            .zoneALength()
            .map(needed -> metres(length()).plus(needed).plus(hydraulics.zoneBLength()))
            .orElse(null);
    if (nextSill != null && stilled != null) {
      verdicts.add(Clauses.atLeast(WORDS.text("spacing"), Clauses.CREST, nextSill, stilled));
    }
    Assessment layout =
        Assessment.of(verdicts)
            .withWarnings(warnings)
            .explainedBy(
                sheet -> {
                  sheet
                      .input("z_c", WORDS.text("crestLevel"), crest)
                      .input("z_p", WORDS.text("plannedBed"), plannedBed)
                      .input("", WORDS.text("plan"), plan);
                  sheet.step("Δz", WORDS.text("bedDrop"), Clauses.CREST).is("D - d_p", difference);
                  if (nextSill != null && stilled != null) {
                    sheet
                        .let("L_0", metres(length()))
                        .let("L_A", hydraulics.zoneALength().orElseThrow())
                        .let("L_B", hydraulics.zoneBLength())
                        .step("L_s", WORDS.text("spacing"), Clauses.CREST)
                        .is("L_0 + L_A + L_B", stilled);
                  }
                });
    return layout.named(WORDS.text("layout"));
  }

  /** The downstream end, with its cut-off, must reach the deepest bed and not only the mean one. */
  private Assessment belowScour(SillBody concrete) {
    if (deepestBed == null) {
      return Assessment.of().withWarning(new Warning(WORDS.text("noDeepestBed"), Clauses.BED));
    }
    Length deepest = deepestBed;
    Length apron = crest.minus(metres(hydraulics.sweep.drop));
    Length reach = metres(concrete.thickness + concrete.downstreamCutoff);
    return Assessment.of(
            Clauses.atLeast(
                WORDS.text("belowScour"),
                Clauses.BED,
                reach,
                apron.minus(deepest).max(Length.ZERO)),
            sheet -> sheet.input("z_d", WORDS.text("deepestBed"), deepest))
        .named(WORDS.text("foundation"));
  }

  @Override
  public String toString() {
    return "Drop of " + metres(hydraulics.sweep.drop) + " with its crest at " + crest;
  }

  /** Needs the two levels and the three stretches of bed protection. */
  public static final class Builder {
    private final DropHydraulics hydraulics;
    private final @Nullable SillBody body;
    private final @Nullable BedProtection blocks;
    private @Nullable BedProtection upstream;
    private @Nullable BedProtection zoneA;
    private @Nullable BedProtection underJump;
    private @Nullable BedProtection zoneB;
    private @Nullable Length crestLevel;
    private @Nullable Length plannedBedLevel;
    private boolean shiftingBed;
    private Setting<Text> plan = Setting.byDefault(SillPlan.STRAIGHT.label(), Clauses.BODY);
    private @Nullable Length nextSill;
    private @Nullable Length deepestBedLevel;
    private @Nullable FutureBed futureBed;
    private @Nullable SillBanks banks;

    private Builder(
        DropHydraulics hydraulics, @Nullable SillBody body, @Nullable BedProtection blocks) {
      this.hydraulics = requirePresent("hydraulics", hydraulics);
      this.body = body;
      this.blocks = blocks;
    }

    /** The level of the crest (天端高). */
    public Builder crestLevel(Length crestLevel) {
      this.crestLevel = crestLevel;
      return this;
    }

    /** The planned bed just upstream (計画河床高), which the crest should meet. */
    public Builder plannedBedLevel(Length plannedBedLevel) {
      this.plannedBedLevel = plannedBedLevel;
      return this;
    }

    /**
     * The bed shifts so much that the crest is set from its present level and trend; another level
     * than the planned is then only a warning.
     */
    public Builder shiftingBed() {
      shiftingBed = true;
      return this;
    }

    /** The form in plan; straight by default. */
    public Builder plan(SillPlan plan) {
      this.plan = Setting.given(requirePresent("plan", plan).label());
      return this;
    }

    /** The protection upstream of the body. */
    public Builder upstream(BedProtection upstream) {
      this.upstream = upstream;
      return this;
    }

    /** The linked protection that follows the apron (護床工A). */
    public Builder zoneA(BedProtection zoneA) {
      this.zoneA = zoneA;
      return this;
    }

    /** Lighter blocks that continue zone A, which must then cover the longest run by itself. */
    public Builder underJump(BedProtection underJump) {
      this.underJump = underJump;
      return this;
    }

    /** The flexible protection that follows zone A (護床工B). */
    public Builder zoneB(BedProtection zoneB) {
      this.zoneB = zoneB;
      return this;
    }

    /** In a series, the distance from this sill's upstream end to the next one's. */
    public Builder nextSill(Length nextSill) {
      this.nextSill = requirePositive("nextSill", nextSill);
      return this;
    }

    /** The deepest bed expected downstream (最深河床高). */
    public Builder deepestBedLevel(Length deepestBedLevel) {
      this.deepestBedLevel = deepestBedLevel;
      return this;
    }

    /** The bed that the sill will hold upstream. */
    public Builder futureBed(FutureBed futureBed) {
      this.futureBed = futureBed;
      return this;
    }

    /** The side walls, revetment and flood plain. */
    public Builder banks(SillBanks banks) {
      this.banks = banks;
      return this;
    }

    public DropStructure build() {
      return new DropStructure(this);
    }
  }
}
