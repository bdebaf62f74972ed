package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineRigidity;
import io.kasen.core.quantity.LineSectionModulus;
import io.kasen.core.slip.SlipMethod;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A cantilever sheet-pile wall (自立式鋼矢板壁) by Chang's method: bending stress, head displacement,
 * embedment, and slip below the toe. River manual Part 4, 1-2 and 1-4.
 */
public final class CantileverWall implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What tells a permanent wall from a temporary one. */
  record Rules(
      boolean temporary,
      Setting<Double> factor,
      @Nullable Length leastEmbedment,
      @Nullable BoilingEmbedment boiling)
      implements Serializable {
    Clause clause(int permanent, int inExample) {
      return RIVER_MANUAL.clause(
          temporary ? "Part 4, 1-4 (" + inExample + ")" : "Part 4, 1-2 (" + permanent + ")");
    }
  }

  /** Either kind of piling, per metre of the width that the ground holds. */
  record Piles(
      LineSectionModulus sectionModulus,
      LineRigidity rigidity,
      LineRigidity fullRigidity,
      SteelGrade grade,
      double loadFactor,
      Explanation source)
      implements Serializable {
    static Piles of(SheetPiling sheets) {
      return new Piles(
          requirePresent("the sheet piling", sheets).sectionModulus(),
          sheets.rigidity(),
          sheets.fullRigidity(),
          sheets.grade,
          1,
          sheets);
    }
  }

  private final Piles piling;
  private final Rules rules;
  private final List<WallCase> cases;
  private final List<CantileverResponse> responses;
  private final SlipBelowToe slip;
  private final SlipMethod slipMethod;
  private final boolean sized;
  private final Length length;

  private CantileverWall(Builder builder) {
    piling = builder.piling;
    rules = new Rules(builder.temporary, builder.factor, builder.leastEmbedment, builder.boiling);
    cases = List.copyOf(builder.cases);
    slip = builder.slip;
    slipMethod = builder.slipMethod;
    Length reach = WallCase.reach(cases, builder.length);
    responses =
        cases.stream()
            .flatMap(each -> CantileverResponse.of(each, piling, rules).stream())
            .toList();
    sized = builder.length == null;
    length =
        builder.length != null
            ? builder.length
            : requiredLength()
                .map(needed -> needed.roundedUpTo(WallCase.LENGTH_STEP).min(reach))
                .orElse(reach);
  }

  /**
   * Starts a permanent wall: supported at the virtual ground, embedded 3/β, and moving 50 or 75 mm
   * at most.
   */
  public static Builder permanent(SheetPiling piling) {
    return new Builder(Piles.of(piling), false);
  }

  /**
   * Starts a temporary wall: supported at the bed, embedded 2.5/β and at least the lesser of 3 m
   * and its height, and moving 3 % of its height at most.
   */
  public static Builder temporary(SheetPiling piling) {
    return new Builder(Piles.of(piling), true);
  }

  /**
   * Starts a temporary wall of soldier piles, whose forces and moments are per metre of their
   * effective width.
   */
  public static Builder temporary(SoldierPiling piling) {
    return new Builder(requirePresent("the soldier piling", piling).asWall(), true);
  }

  /**
   * The length given, or else the required one rounded up to 0.5 m, but no deeper than the profile.
   */
  public Length length() {
    return length;
  }

  /**
   * The length that every case's embedment needs; empty if the ground cannot hold the wall in one.
   */
  public Optional<Length> requiredLength() {
    return responses.size() < cases.size()
        ? Optional.empty()
        : responses.stream().map(CantileverResponse::requiredLength).max(Comparator.naturalOrder());
  }

  /**
   * The results under one of this wall's loadings; empty if the ground cannot hold the wall in it.
   */
  public Optional<CantileverResponse> response(WallLoading loading) {
    if (cases.stream().noneMatch(each -> each.loading().equals(loading))) {
      throw InvalidInputException.of("the loading", loading, "one that was added to the wall");
    }
    return responses.stream()
        .filter(response -> response.loadCase.loading().equals(loading))
        .findFirst();
  }

  /** Checks every case. */
  public Assessment assess() {
    return Assessment.all(cases.stream().map(this::assess).toList())
        .named(rules.temporary ? WORDS.text("temporaryCantilever") : WORDS.text("cantilever"))
        .explainedBy(this::explain);
  }

  private Assessment assess(WallCase each) {
    WallLoading loading = each.loading();
    Length toe = loading.top.plus(length);
    Text reason =
        rules.temporary || loading.virtualGround().isPresent()
            ? WORDS.text("tooSoft")
            : WORDS.text("noVirtualGround");
    Assessment wall =
        responses.stream()
            .filter(response -> response.loadCase.equals(each))
            .findFirst()
            .map(response -> response.assess(toe))
            .orElseGet(
                () ->
                    Assessment.of(
                        Criterion.rule(
                            WORDS.text("embedment"), rules.clause(7, 6), false, reason)));
    return Assessment.all(List.of(wall, slip.assess(each, toe, slipMethod)))
        .withWarnings(loading.warningsAbove(toe))
        .explainedBy(loading)
        .named(loading.name());
  }

  private void explain(Worksheet sheet) {
    piling.source().explain(sheet);
    sheet.input("n", WORDS.text("embedmentFactor"), rules.factor);
    Optional<Length> required = requiredLength();
    required.ifPresent(
        needed ->
            sheet
                .step("L_req", WORDS.text("requiredLength"), rules.clause(7, 6))
                .fromTable(needed));
    if (!sized) {
      sheet.input("L", WORDS.text("length"), length);
    } else if (required.isPresent()
        && required.get().roundedUpTo(WallCase.LENGTH_STEP).equals(length)) {
      sheet.step("L", WORDS.text("length"), WallCase.LENGTHS).is("roundup(L_req, 0.5)", length);
    } else {
      sheet.input("L", WORDS.text("lengthToProfile"), length);
    }
    WallLoading first = cases.get(0).loading();
    Figure.Builder drawing = WallFigures.section(first, length, length.times(0.6));
    if (!rules.temporary) {
      first
          .virtualGround()
          .ifPresent(
              depth ->
                  WallFigures.level(
                      drawing,
                      depth,
                      length,
                      WORDS.text("of", WORDS.text("virtualGround"), first.name())));
    }
    sheet.figure(drawing.build());
  }

  @Override
  public String toString() {
    return "Cantilever wall of " + piling.source() + ", " + length + " long";
  }

  /** Needs a load case. */
  public static final class Builder {
    private final Piles piling;
    private final boolean temporary;
    private final List<WallCase> cases = new ArrayList<>();
    private Setting<Double> factor;
    private @Nullable Length length;
    private @Nullable Length leastEmbedment;
    private @Nullable BoilingEmbedment boiling;
    private SlipBelowToe slip = SlipBelowToe.ON_CLAY;
    private SlipMethod slipMethod = SlipMethod.ORDINARY;

    private Builder(Piles piling, boolean temporary) {
      this.piling = piling;
      this.temporary = temporary;
      factor =
          Setting.byDefault(
              temporary ? 2.5 : 3.0,
              temporary ? WallCase.TEMPORARY : RIVER_MANUAL.clause("Part 4, 1-2 (7)"));
    }

    /** Adds a load case with the manual's limits. */
    public Builder addCase(WallLoading loading) {
      return addCase(loading, WallLimits.STANDARD);
    }

    /** Adds a load case with limits of your own. */
    public Builder addCase(WallLoading loading, WallLimits limits) {
      cases.add(new WallCase(loading, limits));
      return this;
    }

    /** The piles' whole length; by default the required one. */
    public Builder length(Length length) {
      this.length = requirePositive("the wall's length", length);
      return this;
    }

    /** The embedment as a multiple of 1/β; Chang's forms need about 2.5 or more. */
    public Builder embedmentFactor(double embedmentFactor) {
      factor = Setting.given(requireWithin("the embedment factor", embedmentFactor, 2, 10));
      return this;
    }

    /** The least embedment below the support, whatever β is. */
    public Builder leastEmbedment(Length leastEmbedment) {
      this.leastEmbedment = requireNonNegative("the least embedment", leastEmbedment);
      return this;
    }

    /** Embeds the wall against boiling too. */
    public Builder boiling(BoilingEmbedment boiling) {
      this.boiling = requirePresent("boiling", boiling);
      return this;
    }

    /** When to search for slip circles; by default where there is clay below the bed. */
    public Builder slip(SlipBelowToe slip) {
      this.slip = requirePresent("slip", slip);
      return this;
    }

    /** By default the manual's ordinary method, which is very low in submerged sand. */
    public Builder slipMethod(SlipMethod slipMethod) {
      this.slipMethod = requirePresent("slipMethod", slipMethod);
      return this;
    }

    public CantileverWall build() {
      return new CantileverWall(this);
    }
  }
}
