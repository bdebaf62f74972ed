package io.kasen.temporary.anchor;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.anchor.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.EarthPressure;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The ground anchors of one wall (アースアンカー): each row's force, tendon, pull-out and lengths, and
 * Kranz's deep slip; River manual Part 3, 1-2-4 5).
 *
 * <p>That the active plane rises from the wall's virtual support is recalled, since its figure is
 * lost.
 */
public final class AnchorRows implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double LONGEST_FREE = 60;

  private final DeepSlip.Site site;
  private final EarthPressure active;
  private final Setting<Pressure> surcharge;
  private final Setting<Angle> wallFriction;
  private final Setting<Double> safety;
  private final List<AnchorRow> rows;

  private AnchorRows(Builder builder) {
    SoilProfile ground = builder.ground;
    surcharge = builder.surcharge;
    wallFriction = builder.wallFriction;
    safety = builder.safety;
    active =
        EarthPressure.active(ground).surcharge(surcharge.get()).wallFriction(wallFriction).build();
    site =
        new DeepSlip.Site(
            ground,
            active.diagram(),
            builder.support.metres(),
            surcharge.get(),
            wallFriction.get());
    if (builder.demands.isEmpty()) {
      throw new InvalidInputException("there are no anchors; add a row with addRow");
    }
    List<AnchorRow> shortest =
        builder.demands.stream()
            .map(demand -> new AnchorRow(demand, ground, toWedge(demand)))
            .toList();
    for (AnchorRow row : shortest) {
      if (!row.fits()) {
        throw InvalidInputException.of(
            "the soil profile's depth",
            ground.depth(),
            "enough to hold the anchors of row "
                + row.demand.number()
                + ", at least "
                + row.tip().y().negate());
      }
    }
    rows = lengthened(shortest);
  }

  /**
   * Starts the anchors of a wall whose virtual support (仮想支持点) lies at this depth of the ground
   * behind it.
   */
  public static Builder builder(SoilProfile ground, Length virtualSupportDepth) {
    return new Builder(ground, virtualSupportDepth);
  }

  private double wedgeWidth(double depth) {
    return active
        .failurePlaneRun(metres(max(0, min(depth, site.support()))), metres(site.support()))
        .orElseThrow()
        .metres();
  }

  private double toWedge(AnchorRow.Demand demand) {
    GroundAnchor anchor = demand.anchor();
    double head = demand.depth().metres();
    return Roots.above(
        "where an anchor meets the active plane",
        length -> length * anchor.run() - wedgeWidth(head + length * anchor.inclination.sin()),
        0);
  }

  /** Lengthens each row whose block slips; one row's length can draw another into its block. */
  private List<AnchorRow> lengthened(List<AnchorRow> shortest) {
    List<AnchorRow> sized = new ArrayList<>(shortest);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = 0; i < sized.size(); i++) {
        AnchorRow before = sized.get(i);
        while (!holds(sized.get(i), sized)) {
          Optional<AnchorRow> next = sized.get(i).longer().filter(row -> row.free <= LONGEST_FREE);
          sized.set(i, next.orElse(before));
          if (next.isEmpty()) {
            break;
          }
        }
        changed |= sized.get(i).free > before.free;
      }
    }
    return List.copyOf(sized);
  }

  private boolean holds(AnchorRow row, List<AnchorRow> all) {
    return new DeepSlip(site, row, all).judge(safety.get()).passed();
  }

  /** In the order added. */
  public List<AnchorRow> rows() {
    return rows;
  }

  /** Checks every row. */
  public Assessment assess() {
    return Assessment.all(
            rows.stream()
                .map(
                    row -> {
                      DeepSlip slip = new DeepSlip(site, row, rows);
                      return row.rules()
                          .add(slip.judge(safety.get()))
                          .explain(slip::explain)
                          .named(WORDS.text("row", row.demand.number()));
                    })
                .toList())
        .explainedBy(
            sheet ->
                sheet
                    .input("z_v", WORDS.text("support"), metres(site.support()))
                    .input("q", WORDS.text("surcharge"), surcharge)
                    .input("δ", WORDS.text("wallFriction"), wallFriction)
                    .input("F_a", WORDS.text("safety"), safety))
        .named(WORDS.text("anchors"));
  }

  /**
   * Adds the anchors, the active plane and the slip lines to a drawing whose wall stands at x = 0.
   */
  public Figure.Builder drawOn(Figure.Builder drawing) {
    List<Point> plane = new ArrayList<>(List.of(Point.ofMetres(wedgeWidth(0), 0)));
    site.ground()
        .between(Length.ZERO, metres(site.support()))
        .forEach(
            layer ->
                plane.add(
                    Point.of(
                        metres(wedgeWidth(layer.bottom().metres())), layer.bottom().negate())));
    drawing.line(plane, Pen.DASH_DOT).legend(WORDS.text("activePlane"));
    rows.forEach(row -> drawing.line(new DeepSlip(site, row, rows).outline(), Pen.DASHED));
    drawing.legend(WORDS.text("slipLine"));
    for (AnchorRow row : rows) {
      drawing
          .line(List.of(row.pointAt(0), row.pointAt(row.free)), Pen.SOLID)
          .line(List.of(row.pointAt(row.free), row.tip()), Pen.EMPHASIS)
          .label(
              row.pointAt(row.free + row.bond + 1.5),
              Text.of(Digits.fixed(row.free, 1) + " + " + Digits.fixed(row.bond, 1) + " m"));
    }
    return drawing;
  }

  /** Needs a row. */
  public static final class Builder {
    private final SoilProfile ground;
    private final Length support;
    private final List<AnchorRow.Demand> demands = new ArrayList<>();
    private Setting<Pressure> surcharge =
        Setting.byDefault(kNPerM2(10), RIVER_MANUAL.clause("Part 3, 1-2-2 2)(3)④"));
    private Setting<Angle> wallFriction =
        Setting.byDefault(Angle.ZERO, RIVER_MANUAL.clause("Part 3, 1-2-2 2)(5)①"));
    private Setting<Double> safety = Setting.byDefault(1.5, DeepSlip.CLAUSE);

    private Builder(SoilProfile ground, Length support) {
      this.ground = requirePresent("the soil profile", ground);
      this.support =
          requireWithin(
              "the virtual support's depth in the soil profile",
              support,
              Length.ZERO,
              ground.depth());
    }

    /**
     * Adds a row with its heads at a depth, which takes this horizontal reaction per metre of wall.
     */
    public Builder addRow(Length depth, GroundAnchor anchor, LineLoad reaction) {
      demands.add(
          new AnchorRow.Demand(
              demands.size() + 1,
              requireWithin("the anchors' depth", depth, Length.ZERO, support),
              requirePresent("anchor", anchor),
              requireNonNegative("the reaction", reaction)));
      return this;
    }

    /** 10 kN/m² by default. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = Setting.given(requireNonNegative("the surcharge", surcharge));
      return this;
    }

    /** δ in Kranz's check; by default zero, as in the wall's own pressure. */
    public Builder wallFriction(Angle wallFriction) {
      this.wallFriction =
          Setting.given(requireWithin("wallFriction", wallFriction, Angle.ZERO, degrees(30)));
      return this;
    }

    /** Against deep slip. The manual asks for 1.2 to 1.5, and the default is 1.5. */
    public Builder safetyFactor(double safetyFactor) {
      safety =
          Setting.given(
              requireWithin("the safety factor against deep slip", safetyFactor, 1.2, 100));
      return this;
    }

    public AnchorRows build() {
      return new AnchorRows(this);
    }
  }
}
