package io.kasen.sluices.ground;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.ground.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Time;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.settlement.GroundLoad;
import io.kasen.core.soil.settlement.LateralDisplacement;
import io.kasen.core.soil.settlement.SoilCompression;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The residual settlement (残留沈下) and spreading of the ground along a barrel, from the levee and the
 * soil profile; River manual Part 2, 6-3. The barrel itself is ignored.
 *
 * <p>x runs from the barrel's river end toward the land. Everything is computed once, when it is
 * built, so one ground serves any number of span layouts. That a soil without a tested modulus has
 * 700 N, and the limits of 30 cm on the camber and on what it leaves, are recalled from the
 * flexible sluice handbook (柔構造樋門設計の手引き), not checked against it.
 */
public final class SluiceGround implements Explanation {
  private static final long serialVersionUID = 1L;

  final GroundSite site;
  final @Nullable FloatingFoundation floating;
  final GroundCurves curves;
  final GroundCurves untreated;
  final LateralDisplacement spreading;
  final @Nullable Point observed;
  final double calibration;
  private final Polyline settlement;
  private final Polyline lateral;
  private final @Nullable Assessment slips;

  private SluiceGround(Builder builder) {
    site = new GroundSite(builder);
    floating = builder.floating;
    if (floating != null && !floating.depth().tidy().isLessThan(site.influence.get())) {
      throw InvalidInputException.of(
          "the floating foundation's depth below the floor",
          floating.depth(),
          "less than the depth of influence, " + site.influence.get());
    }
    untreated = new GroundCurves(site, null);
    curves = floating == null ? untreated : new GroundCurves(site, floating);
    observed = builder.observed;
    calibration =
        observed == null
            ? 1
            : observed
                .y()
                .over(
                    requirePositive(
                        "the computed settlement at the plate",
                        curves
                            .line(curves::total)
                            .levelAt(
                                requireWithin(
                                    "the place of the plate",
                                    observed.x(),
                                    Length.ZERO,
                                    site.length))));
    settlement = curves.line(i -> scale() * curves.total(i));
    spreading =
        LateralDisplacement.of(
            GroundCurves.elastic(site, null), site.wholeFill(), site.breadth, site.poisson.get());
    lateral = curves.line(i -> spreading.at(metres(curves.xs[i])).amount().metres());
    slips = builder.slopes == null ? null : site.slips(builder.slopes);
  }

  public static Builder builder() {
    return new Builder();
  }

  double scale() {
    return calibration * site.factor.get();
  }

  /** The residual settlement wg(x), along the barrel and 16 m beyond each end. */
  public Polyline settlement() {
    return settlement;
  }

  /**
   * The displacement toward the land (側方変位), over the same stretch. It is that of untreated ground.
   */
  public Polyline lateralDisplacement() {
    return lateral;
  }

  /** The greatest residual settlement under the barrel. */
  public Length greatestSettlement() {
    return metres(scale() * curves.total(curves.peak));
  }

  public Length barrelLength() {
    return site.length;
  }

  /** The levee's finished surface. */
  public Polyline levee() {
    return site.levee;
  }

  /** Where the levee's crest starts and ends. */
  public Interval<Length> crest() {
    return site.crest();
  }

  public Soil fill() {
    return site.fill;
  }

  public SoilProfile profile() {
    return site.profile;
  }

  /** The level of the profile's surface. */
  public Length groundLevel() {
    return site.groundLevel;
  }

  public Length excavationLevel() {
    return site.floorLevel;
  }

  /** True if a surcharge is in the settlement, in which case it stays off the beam. */
  public boolean includesSurcharge() {
    return site.surcharge.isPositive();
  }

  public Optional<FloatingFoundation> floating() {
    return Optional.ofNullable(floating);
  }

  /**
   * Direct where the floor is on a bearing layer, nothing consolidates, and 5 cm is not exceeded.
   */
  public SluiceSupport support() {
    return isCompetent()
            && !greatestSettlement().isGreaterThan(SluiceSupport.DIRECT.allowableSettlement())
        ? SluiceSupport.DIRECT
        : SluiceSupport.FLEXIBLE;
  }

  private boolean isCompetent() {
    return floating == null
        && GroundSite.bears(site.between(site.floor(), site.bottom()).get(0).soil())
        && curves.underBarrel().allMatch(i -> curves.inTime[i] == 0)
        && unknownClays().allMatch(GroundSite::bears);
  }

  private Stream<Soil> unknownClays() {
    return site.between(site.floor(), site.profile.depth()).stream()
        .map(SoilLayer::soil)
        .distinct()
        .filter(soil -> GroundSite.mayBeClay(soil) && !site.constants.containsKey(soil));
  }

  /** The subgrade modulus of the untreated ground under a span. */
  public BarrelSubgrade subgrade(Length width, Length length) {
    return new BarrelSubgrade(width, length, site.layers(width, length, null).modulus());
  }

  /**
   * The camber that the manual prefers: the immediate settlement at the joints and ends, in whole
   * centimetres.
   */
  public Camber camber(List<Length> joints) {
    Polyline immediate = curves.line(i -> calibration * curves.atOnce[i]);
    return Camber.of(
        Polyline.of(
            Stream.concat(
                    Stream.of(Length.ZERO, site.length), requireEach("the joints", joints).stream())
                .map(x -> requireWithin("the position of a joint", x, Length.ZERO, site.length))
                .sorted()
                .map(
                    x ->
                        Point.of(
                            x, centimetres(Math.floor(max(0, immediate.levelAt(x).centimetres())))))
                .toList()));
  }

  /** The ground under a barrel without camber. */
  public Assessment assess() {
    return judge(null);
  }

  /** The ground under a barrel with this camber. */
  public Assessment assess(Camber camber) {
    return judge(requirePresent("the camber", camber).requireLength(site.length));
  }

  private Assessment judge(@Nullable Camber camber) {
    Verdict residual =
        Criterion.atMost(WORDS.text("residual"), SluiceSupport.TABLE)
            .withSymbol("w_g")
            .shownIn("mm")
            .judge(
                greatestSettlement(),
                camber == null
                    ? support().allowableSettlement()
                    : support().allowableSettlementWithCamber());
    RuleList rules =
        new RuleList(GroundSite.RESIDUAL)
            .add(
                residual.passed()
                    ? residual
                    : residual.because(WORDS.text(floating == null ? "treat" : "deepen")))
            .explain(sheet -> new GroundSteps(this).explain(camber, sheet))
            .warn(curves.warnings)
            .warn(spreading.at(Length.ZERO).warnings());
    if (curves.consolidation == null) {
      unknownClays().forEach(soil -> rules.warnIf(true, WORDS.text("noConstants", soil.name())));
    }
    if (camber != null) {
      judgeCamber(camber.heights(), rules);
    }
    if (floating != null) {
      rules.add(layout(floating));
    }
    return (slips == null
            ? rules.citing(SluiceSlopes.CLAUSE).unchecked(WORDS.text("slopes"))
            : rules.add(slips))
        .named(WORDS.text("ground"));
  }

  private void judgeCamber(Polyline camber, RuleList rules) {
    List<Length> net =
        Stream.concat(
                curves.underBarrel().mapToObj(i -> metres(curves.xs[i])),
                camber.points().stream().map(Point::x))
            .map(
                x -> settlement.levelAt(x).minus(camber.levelLeftOf(x).min(camber.levelRightOf(x))))
            .toList();
    Length immediate =
        metres(
            calibration
                * curves.underBarrel().mapToDouble(i -> curves.atOnce[i]).max().orElseThrow());
    Length usual = immediate.max(greatestSettlement().dividedBy(2)).min(centimetres(30));
    Length hump = Collections.min(net).negate();
    rules
        .citing(SluiceSupport.TABLE.recalled())
        .require(WORDS.text("net"), Collections.max(net), Comparison.AT_MOST, centimetres(30), "mm")
        .citing(Camber.CLAUSE)
        .warnIf(
            camber.highest().isGreaterThan(usual),
            WORDS.text("highCamber", camber.highest().in("mm"), usual.in("mm")))
        .warnIf(hump.millimetres() > 1, WORDS.text("hump", hump.in("mm")));
  }

  private Assessment layout(FloatingFoundation foundation) {
    Length soft =
        site.between(site.floor(), site.profile.depth()).stream()
            .filter(layer -> site.constants.containsKey(layer.soil()))
            .map(SoilLayer::bottom)
            .reduce(site.floor(), Length::max);
    // A firm seam with soft ground under it is no bearing layer. The tips go down with the ground.
    Length tips = site.floor().plus(foundation.depth());
    boolean landed =
        site
            .between(
                tips, tips.plus(greatestSettlement().max(millimetres(1))).min(site.profile.depth()))
            .stream()
            .anyMatch(
                layer -> layer.bottom().isGreaterThan(soft) && GroundSite.bears(layer.soil()));
    return foundation.assessLayout(soft.minus(site.floor()), landed);
  }

  /** The inputs, the curves, and the working where they are greatest. */
  @Override
  public void explain(Worksheet sheet) {
    new GroundSteps(this).explain(null, sheet);
  }

  @Override
  public String toString() {
    return support().label() + ": residual settlement up to " + greatestSettlement().in("mm");
  }

  /** Needs the profile, the levee, the barrel's length, and the excavation's level and width. */
  public static final class Builder {
    @Nullable SoilProfile profile;
    @Nullable Length groundLevel;
    @Nullable Soil fill;
    @Nullable Polyline levee;
    @Nullable Length barrelLength;
    @Nullable Length excavationLevel;
    @Nullable Length excavationWidth;
    @Nullable Length influenceDepth;
    Setting<Double> poisson =
        Setting.byDefault(0.3, RIVER_MANUAL.clause("Part 2, 6-3-2 2)").recalled());
    Setting<Double> factor = Setting.byDefault(1.0, RIVER_MANUAL.clause("Part 2, 6-4-3 3)(2)"));
    final Map<Soil, SoilCompression> constants = new LinkedHashMap<>();
    @Nullable Polyline old;
    double oldDegree = 1;
    @Nullable Polyline preload;
    Time waiting = Time.ZERO;
    @Nullable Time designLife;
    boolean drainedBase;
    GroundLoad extra = GroundLoad.NONE;
    Pressure surcharge = Pressure.ZERO;
    private @Nullable FloatingFoundation floating;
    private @Nullable Point observed;
    private @Nullable SluiceSlopes slopes;

    private Builder() {}

    /**
     * The natural ground, and the level of its surface. Soils below the floor need a tested modulus
     * or an N value.
     */
    public Builder profile(SoilProfile profile, Length groundLevel) {
      this.profile = profile;
      this.groundLevel = groundLevel;
      return this;
    }

    /**
     * The finished levee from toe to toe, with any extra fill. Its soil also backfills the
     * excavation.
     */
    public Builder levee(Soil fill, Polyline surface) {
      this.fill = fill;
      levee = surface;
      return this;
    }

    /** From the river end, where x is zero. */
    public Builder barrelLength(Length barrelLength) {
      this.barrelLength = barrelLength;
      return this;
    }

    /** The level on which the floor is laid (床付け面). */
    public Builder excavationLevel(Length excavationLevel) {
      this.excavationLevel = excavationLevel;
      return this;
    }

    /** Its mean width along the levee. */
    public Builder excavationWidth(Length excavationWidth) {
      this.excavationWidth = excavationWidth;
      return this;
    }

    /**
     * How far below the excavation immediate settlement arises; by default, to the profile's
     * bottom.
     */
    public Builder influenceDepth(Length influenceDepth) {
      this.influenceDepth = influenceDepth;
      return this;
    }

    /** For the spreading; by default 0.3, the usual value that gives the most. */
    public Builder poissonsRatio(double poissonsRatio) {
      poisson = Setting.given(requireWithin("Poisson's ratio", poissonsRatio, 0, 0.5));
      return this;
    }

    /** Raises a settlement whose estimate is uncertain (割増); 1 by default. */
    public Builder settlementFactor(double settlementFactor) {
      factor = Setting.given(requireWithin("the settlement factor", settlementFactor, 1, 10));
      return this;
    }

    /** Gives a soil its consolidation constants. A clay without any gives a warning. */
    public Builder compressible(Soil soil, SoilCompression compression) {
      constants.put(
          requirePresent("the soil", soil), requirePresent("the soil's compression", compression));
      return this;
    }

    /**
     * The levee that is being widened, and its degree of consolidation: 1 if it has finished
     * settling.
     */
    public Builder existingLevee(Polyline surface, double degree) {
      old = requirePresent("the existing levee", surface);
      oldDegree = requireWithin("the existing levee's degree of consolidation", degree, 0, 1);
      return this;
    }

    /** The surface of a preload (プレロード), with any existing levee in it, and how long it stands. */
    public Builder preload(Polyline surface, Time waitingTime) {
      preload = requirePresent("the preload", surface);
      waiting = requireNonNegative("the waiting time", waitingTime);
      return this;
    }

    /** The time up to which secondary compression counts. */
    public Builder designLife(Time designLife) {
      this.designLife = requirePositive("the design life", designLife);
      return this;
    }

    /** Lets water leave through the profile's bottom. */
    public Builder drainedBase() {
      drainedBase = true;
      return this;
    }

    /**
     * More load for consolidation: a heavier replacement, top-up fill, or buoyancy as a negative
     * one.
     */
    public Builder addLoad(GroundLoad addLoad) {
      extra = extra.plus(addLoad);
      return this;
    }

    /** A load on the crest for consolidation and slips. It is then left off the barrel's beam. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = requireNonNegative("the surcharge", surcharge);
      return this;
    }

    /** Columns or piles under the barrel. */
    public Builder floating(FloatingFoundation floating) {
      this.floating = requirePresent("the floating foundation", floating);
      return this;
    }

    /** Checks circular slips, for which the soils need their strengths. */
    public Builder slopes(SluiceSlopes slopes) {
      this.slopes = requirePresent("the slopes", slopes);
      return this;
    }

    /**
     * Scales the settlement to a point: a plate's x, and the final settlement forecast there since
     * the barrel was laid.
     */
    public Builder observed(Point finalSettlement) {
      requirePositive(
          "the observed settlement",
          requirePresent("the observed settlement", finalSettlement).y());
      observed = finalSettlement;
      return this;
    }

    public SluiceGround build() {
      return new SluiceGround(this);
    }
  }
}
