package io.kasen.core.wall;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.wall.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.slip.SlipMethod;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tied sheet-pile wall (控式鋼矢板壁): embedment by moments about the tie, bending as a simple beam,
 * the tie, the waling, the anchor, and slip below the toe. River manual Part 4, 1-3.
 */
public final class TiedWall implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Where the ties are, and how the method is read. */
  record Layout(
      Length tieDepth,
      Length spacing,
      Angle inclination,
      @Nullable Double supportRatio,
      boolean denseSand,
      boolean deductPassive,
      boolean ignoreAboveTie)
      implements Serializable {}

  private final SheetPiling piling;
  private final Layout layout;
  private final WallTie tie;
  private final Waling waling;
  private final WallAnchor anchor;
  private final SlipBelowToe slip;
  private final SlipMethod slipMethod;
  private final List<TiedResponse> responses;
  private final boolean sized;
  private final Length length;

  private TiedWall(Builder builder) {
    piling = builder.piling;
    layout =
        new Layout(
            requirePresent("tieDepth", builder.tieDepth),
            requirePositive("tieSpacing", builder.spacing),
            builder.inclination,
            builder.supportRatio,
            builder.denseSand,
            builder.deductPassive,
            builder.ignoreAboveTie);
    tie = requirePresent("the tie", builder.tie);
    waling = requirePresent("the waling", builder.waling);
    anchor = requirePresent("the anchor", builder.anchor);
    slip = builder.slip;
    slipMethod = builder.slipMethod;
    Length reach = WallCase.reach(builder.cases, builder.length);
    responses = builder.cases.stream().map(each -> new TiedResponse(each, piling, layout)).toList();
    responses.forEach(response -> anchor.requireFit(pull(response)));
    sized = builder.length == null;
    length = builder.length != null ? builder.length : shortest(reach);
  }

  public static Builder builder(SheetPiling piling) {
    return new Builder(piling);
  }

  /** A longer wall may reach a weak layer and fail, so each stock length is tried in every case. */
  private Length shortest(Length reach) {
    Length trial = requiredLength().orElse(reach).roundedUpTo(WallCase.LENGTH_STEP);
    for (int tried = 0; tried < 200 && !trial.isGreaterThan(reach); tried++) {
      Length each = trial;
      if (responses.stream()
          .allMatch(response -> response.embedment.holdsAt(response.loading.top.plus(each)))) {
        return trial;
      }
      trial = trial.plus(WallCase.LENGTH_STEP);
    }
    return reach;
  }

  /**
   * The length given, or else the shortest multiple of 0.5 m that holds; if none does, the whole
   * profile's.
   */
  public Length length() {
    return length;
  }

  /** The length that every case's embedment needs; empty if none within the profile is enough. */
  public Optional<Length> requiredLength() {
    List<Length> lengths =
        responses.stream()
            .flatMap(
                response ->
                    response.requiredEmbedment().map(response.loading.height()::plus).stream())
            .toList();
    return lengths.size() < responses.size()
        ? Optional.empty()
        : Optional.of(Collections.max(lengths));
  }

  /** The results under one of this wall's loadings. */
  public TiedResponse response(WallLoading loading) {
    return responses.stream()
        .filter(response -> response.loading.equals(loading))
        .findFirst()
        .orElseThrow(
            () ->
                InvalidInputException.of("the loading", loading, "one that was added to the wall"));
  }

  private AnchorPull pull(TiedResponse response) {
    return new AnchorPull(
        response.loadCase,
        layout.tieDepth.plus(anchor.distance.times(layout.inclination.tan())).tidy(),
        response.supportDepth(),
        response.tieTension(),
        response.tieReaction(),
        layout.spacing);
  }

  /** Checks every case. */
  public Assessment assess() {
    return Assessment.all(responses.stream().map(this::assess).toList())
        .named(WORDS.text("tiedWall"))
        .explainedBy(this::explain);
  }

  private Assessment assess(TiedResponse response) {
    WallLoading loading = response.loading;
    Length toe = loading.top.plus(length);
    Force tension = response.tieTension();
    return Assessment.all(
            List.of(
                response.embedment.assess(toe),
                response.assess(toe),
                tie.assess(tension, loading.increase),
                waling.assess(response.loadCase, tension, layout.spacing),
                anchor.assess(pull(response)),
                slip.assess(response.loadCase, toe, slipMethod)))
        .withWarnings(loading.warningsAbove(toe.max(anchor.bottom)))
        .explainedBy(sheet -> sheet.let("T", tension).let("A_p", response.tieReaction()))
        .explainedBy(loading)
        .named(loading.name());
  }

  private void explain(Worksheet sheet) {
    piling.explain(sheet);
    sheet
        .input("z_T", WORDS.text("tieDepth"), layout.tieDepth)
        .input("l", WORDS.text("tieSpacing"), layout.spacing)
        .input("θ_T", WORDS.text("tieInclination"), layout.inclination);
    requiredLength()
        .ifPresent(
            needed ->
                sheet
                    .step("L_req", WORDS.text("requiredLength"), TiedEmbedment.CLAUSE)
                    .fromTable(needed));
    if (sized) {
      sheet.step("L", WORDS.text("shortestLength"), WallCase.LENGTHS).fromSolver(length);
    } else {
      sheet.input("L", WORDS.text("length"), length);
    }
    tie.list(sheet);
    waling.list(sheet.section(WORDS.text("waling")));
    anchor.list(sheet.section(anchor.name()));
    TiedResponse drawn =
        responses.stream()
            .filter(response -> response.loading.isSeismic())
            .findFirst()
            .orElse(responses.get(0));
    AnchorPull pull = pull(drawn);
    double distance = anchor.distance.metres();
    double above = max(0, -drawn.loading.top.metres()) + 0.06 * length.metres();
    Figure.Builder drawing =
        WallFigures.section(
            drawn.loading, length, anchor.distance.times(1.3).max(length.times(0.6)));
    WallFigures.level(drawing, drawn.supportDepth(), length, WORDS.text("virtualSupport"));
    drawing
        .line(
            Point.listOfMetres(0, -layout.tieDepth.metres(), distance, -pull.tieDepth().metres()),
            Pen.SOLID)
        .legend(WORDS.text("tie"))
        .dimension(Point.ofMetres(0, above), Point.ofMetres(distance, above));
    anchor.draw(drawing, pull);
    sheet.figure(drawing.build());
  }

  @Override
  public String toString() {
    return "Tied wall of " + piling + ", " + length + " long";
  }

  /** Needs a load case, the tie with its depth and spacing, the waling and the anchor. */
  public static final class Builder {
    private final SheetPiling piling;
    private final List<WallCase> cases = new ArrayList<>();
    private @Nullable Length length;
    private @Nullable Length tieDepth;
    private @Nullable Length spacing;
    private Angle inclination = Angle.ZERO;
    private @Nullable WallTie tie;
    private @Nullable Waling waling;
    private @Nullable WallAnchor anchor;
    private @Nullable Double supportRatio;
    private boolean denseSand;
    private boolean deductPassive;
    private boolean ignoreAboveTie;
    private SlipBelowToe slip = SlipBelowToe.ON_CLAY;
    private SlipMethod slipMethod = SlipMethod.ORDINARY;

    private Builder(SheetPiling piling) {
      this.piling = requirePresent("the sheet piling", piling);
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

    /** The piles' whole length; by default the shortest that holds. */
    public Builder length(Length length) {
      this.length = requirePositive("the wall's length", length);
      return this;
    }

    /** The depth at which the ties meet the wall. */
    public Builder tieDepth(Length tieDepth) {
      this.tieDepth = tieDepth;
      return this;
    }

    /** The distance between ties. */
    public Builder tieSpacing(Length tieSpacing) {
      spacing = tieSpacing;
      return this;
    }

    /** The ties' fall towards the anchor; level by default. */
    public Builder tieInclination(Angle tieInclination) {
      inclination = requireWithin("tieInclination", tieInclination, degrees(-45), degrees(45));
      return this;
    }

    /** One tie. */
    public Builder tie(WallTie tie) {
      this.tie = tie;
      return this;
    }

    /** The waling, which an anchor sheet pile has too. */
    public Builder waling(Waling waling) {
      this.waling = waling;
      return this;
    }

    /** An {@link AnchorPlate}, an {@link AnchorPile} or an {@link AnchorSheetPile}. */
    public Builder anchor(WallAnchor anchor) {
      this.anchor = anchor;
      return this;
    }

    /** Raises the virtual support in sand from 0.2 to 0.1 of the height below the bed. */
    public Builder denseSand() {
      denseSand = true;
      return this;
    }

    /**
     * The virtual support's depth below the bed over the wall's height, in place of the table's.
     */
    public Builder virtualSupportRatio(double virtualSupportRatio) {
      supportRatio = requireWithin("virtualSupportRatio", virtualSupportRatio, 0, 1);
      return this;
    }

    /** Lets passive pressure above the virtual support relieve the beam, down to no load. */
    public Builder deductPassiveAboveSupport() {
      deductPassive = true;
      return this;
    }

    /** Leaves the restoring moment of the pressure above the tie out of the embedment. */
    public Builder ignorePressureAboveTie() {
      ignoreAboveTie = true;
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

    public TiedWall build() {
      return new TiedWall(this);
    }
  }
}
