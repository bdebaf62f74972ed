package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.creep.CreepPath;
import io.kasen.core.hydraulics.creep.SlabUplift;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.sluices.cutoff.CutoffLayout;
import io.kasen.sluices.cutoff.CutoffRow;
import io.kasen.sluices.cutoff.PipingGround;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The floor of a weir or floodgate with its aprons (水叩き) and cut-offs; River manual Part 2, 7-2-6,
 * 7-2-7, 8-3-7 and 8-3-8. The head is lost evenly along the unweighted path. The safety factor
 * against uplift is recalled, and not checked against its source.
 */
public final class GateFloor implements Serializable {
  private static final long serialVersionUID = 1L;

  final CutoffLayout layout;
  final Length apronThickness;
  private final PipingGround ground;
  private final @Nullable Length middleSlab;
  private final @Nullable Length frontWing;
  private final @Nullable Length rearWing;
  private final Setting<Double> safety;
  private final CreepPath path;

  private GateFloor(Builder builder) {
    layout = requirePresent("layout", builder.layout);
    ground = requirePresent("ground", builder.ground);
    apronThickness = requirePositive("apronThickness", builder.apronThickness);
    middleSlab = builder.middleSlab;
    frontWing = builder.frontWing;
    rearWing = builder.rearWing;
    safety = builder.safety;
    path = layout.pathUnder();
    if (layout.emergesEarly()) {
      throw new InvalidInputException(
          "the layout is a pump outlet's; the path under a gate must run to the end of its floor");
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The path up to a position on the body, on one or the other side of a cut-off there. */
  Length travelled(Length position, boolean past) {
    Length distance = layout.frontApron().plus(position).min(path.horizontalLength());
    return past ? path.lengthPast(distance) : path.lengthBefore(distance);
  }

  Length wholePath() {
    return path.length();
  }

  double headShare(Length position, boolean past) {
    return path.headShareAfter(travelled(position, past));
  }

  /** The head above the low water that is left at a position, short of any cut-off there (残留水頭). */
  public Length residualHead(Length position, Length head) {
    requireWithin(
        "position",
        position,
        layout.frontApron().negate(),
        layout.length().plus(layout.rearApron()));
    return requireNonNegative("head", head).times(headShare(position, false));
  }

  /** A floodgate's slab is judged only where it is separate from the piers. */
  Assessment assess(GateBody body, Length head, boolean weir) {
    RuleList rules =
        new RuleList(GateRules.clause(weir ? "8-3-7" : "7-2-6"))
            .explain(sheet -> explain(sheet, head))
            .rule(
                WORDS.text("aprons"),
                layout.frontApron().isPositive() && layout.rearApron().isPositive(),
                WORDS.text("apronLengths", layout.frontApron(), layout.rearApron()));
    apron(rules, "frontApron", layout.frontApron(), frontWing);
    apron(rules, "rearApron", layout.rearApron(), rearWing);
    rules.citing(GateRules.UPLIFT);
    if (body.isSeparate() || middleSlab != null) {
      thickness(rules, "middleSlab", "g", middleSlab, body.gatePosition, body, head);
    } else if (weir) {
      thickness(rules, "slab", "g", body.thickness, body.gatePosition, body, head);
    }
    thickness(rules, "apron", "a", apronThickness, layout.length(), body, head);
    return layout
        .assess(ground, head)
        .named(WORDS.text("cutoffs"))
        .and(rules.named(WORDS.text("floor")));
  }

  private static void apron(RuleList rules, String key, Length length, @Nullable Length wing) {
    if (wing == null) {
      rules.unchecked(WORDS.text(key));
    } else {
      rules.require(WORDS.text(key), length, Comparison.AT_LEAST, wing);
    }
  }

  private void thickness(
      RuleList rules,
      String key,
      String index,
      @Nullable Length given,
      Length position,
      GateBody body,
      Length head) {
    Length residual = residualHead(position, head);
    Length required =
        SlabUplift.thickness(residual, safety.get(), body.concrete.get(), body.water.get());
    rules
        .require(WORDS.text("thicknessOf", WORDS.text(key)), given, Comparison.AT_LEAST, required)
        .explain(
            sheet -> {
              sheet.let("γ_c", body.concrete.get()).let("γ_w", body.water.get());
              sheet
                  .step("s_" + index, WORDS.text("pathTo", WORDS.text(key)), GateRules.UPLIFT)
                  .fromTable(travelled(position, false));
              sheet
                  .step("Δh_" + index, WORDS.text("residualHead"), GateRules.UPLIFT)
                  .is("ΔH*(S - s_" + index + ")/S", residual);
              sheet
                  .step("t_" + index, WORDS.text("requiredThickness"), GateRules.UPLIFT)
                  .is("F*γ_w*Δh_" + index + "/(γ_c - γ_w)", required);
            });
  }

  /** The ends of the floor and each cut-off between them. */
  List<Length> breaks(Length from, Length to) {
    return Stream.concat(
            Stream.of(from, to),
            layout.rows().stream()
                .map(CutoffRow::position)
                .filter(x -> x.isGreaterThan(from.tidy()) && x.isLessThan(to.tidy())))
        .sorted()
        .toList();
  }

  private void explain(Worksheet sheet, Length head) {
    sheet.input("ΔH", WORDS.text("head"), head).input("F", WORDS.text("upliftSafety"), safety);
    sheet.step("S", WORDS.text("wholePath"), GateRules.UPLIFT).fromTable(wholePath());
    List<Point> line = new ArrayList<>();
    for (Length x :
        breaks(layout.frontApron().negate(), layout.length().plus(layout.rearApron()))) {
      line.addAll(
          List.of(
              Point.of(x, head.times(headShare(x, false))),
              Point.of(x, head.times(headShare(x, true)))));
    }
    line.add(Point.of(line.get(0).x(), Length.ZERO));
    sheet.figure(
        Figure.chart(
                WORDS.text("upliftAlong"),
                Figure.Axis.of(WORDS.text("position"), "m"),
                Figure.Axis.of(WORDS.text("residualHead"), "m"))
            .area(line, Pen.DIAGRAM)
            .build());
  }

  @Override
  public String toString() {
    return "Floor with " + layout;
  }

  /** Needs the layout, the ground and the apron's thickness. */
  public static final class Builder {
    private @Nullable CutoffLayout layout;
    private @Nullable PipingGround ground;
    private @Nullable Length apronThickness;
    private @Nullable Length middleSlab;
    private @Nullable Length frontWing;
    private @Nullable Length rearWing;
    private Setting<Double> safety =
        Setting.byDefault(SlabUplift.USUAL_SAFETY_FACTOR, GateRules.UPLIFT);

    private Builder() {}

    /** The lengths of the body and aprons, and the cut-offs. The front is the high-water side. */
    public Builder layout(CutoffLayout layout) {
      this.layout = layout;
      return this;
    }

    /** The soils under and beside the floor. */
    public Builder ground(PipingGround ground) {
      this.ground = ground;
      return this;
    }

    /** Of the rear apron, where it meets the body. */
    public Builder apronThickness(Length apronThickness) {
      this.apronThickness = apronThickness;
      return this;
    }

    /** Of the slab between the piers' own slabs (中間床版). */
    public Builder middleSlabThickness(Length middleSlabThickness) {
      middleSlab = requirePositive("middleSlabThickness", middleSlabThickness);
      return this;
    }

    /** The length along the flow of the front wing walls, which the apron must match. */
    public Builder frontWingWall(Length frontWingWall) {
      frontWing = requirePositive("frontWingWall", frontWingWall);
      return this;
    }

    /** Likewise at the rear. */
    public Builder rearWingWall(Length rearWingWall) {
      rearWing = requirePositive("rearWingWall", rearWingWall);
      return this;
    }

    /** The safety factor against uplift; 4/3 by default. */
    public Builder upliftSafetyFactor(double upliftSafetyFactor) {
      safety = Setting.given(requireWithin("upliftSafetyFactor", upliftSafetyFactor, 1, 10));
      return this;
    }

    public GateFloor build() {
      return new GateFloor(this);
    }
  }
}
