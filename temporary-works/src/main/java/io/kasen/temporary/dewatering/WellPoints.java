package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kilometres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Well points on a header round the pit (ウェルポイント工法); River manual Part 3, 1-3-6. The area within
 * the header counts as one well. With several stages the design is that of the lowest. Start from
 * {@link Dewatering#wellPoints}.
 */
public final class WellPoints implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause SPACING = RIVER_MANUAL.clause("Part 3, 1-3-6 7)");
  private static final Clause PUMPS = RIVER_MANUAL.clause("Part 3, 1-3-6 8)");
  private static final Clause DEPTH = RIVER_MANUAL.clause("Part 3, 1-3-6 9)");
  private static final Length MOST_LIFT = metres(6);

  private final Dewatering site;
  private final PlanOutline header;
  private final Inflow inflow;
  private final Setting<Discharge> capacity;
  private final Discharge pump;
  private final Length pumpLevel;
  private final Length screenBottom;
  private final Length screenLength;
  private final int stages;
  private final Setting<Double> startFactor;
  private final Setting<Double> efficiency;
  private final @Nullable Integer count;
  private final @Nullable Integer pumps;

  private WellPoints(Builder builder) {
    site = builder.site;
    header = builder.header == null ? site.pit : PlanOutline.of("the header", builder.header);
    if (header.polygon().area().times(1 + 1e-9).isLessThan(site.pit.polygon().area())) {
      throw InvalidInputException.of(
          "the area within the header",
          header.polygon().area(),
          "at least the pit's, " + site.pit.polygon().area());
    }
    inflow = site.trench ? site.inflow() : new PitInflow(site, header).inflow();
    capacity = requirePresent("soil or pointCapacity", builder.capacity);
    pump = requirePositive("pump or pumpDischarge", builder.pumpDischarge);
    screenLength = requirePositive("screenLength", builder.screenLength);
    screenBottom = requirePresent("screenBottom", builder.screenBottom);
    if (!screenTop().isPositive() || !screenBottom.isLessThan(site.aquifer.thickness())) {
      throw InvalidInputException.of(
          "screenBottom",
          screenBottom,
          "such that the screen is in the aquifer, from 0 to " + site.aquifer.thickness());
    }
    pumpLevel = requireWithin("pumpLevel", builder.pumpLevel, screenTop(), kilometres(10));
    stages = builder.stages;
    startFactor = builder.startFactor;
    efficiency = builder.efficiency;
    count = builder.count;
    pumps = builder.pumps;
  }

  private Length screenTop() {
    return screenBottom.plus(screenLength).tidy();
  }

  public Inflow inflow() {
    return inflow;
  }

  private int pointsForFlow() {
    return Counts.atLeastOne("well points", inflow.discharge().over(capacity.get()));
  }

  /** The number given, or else enough for the flow and for a pitch of 2 m. */
  public int count() {
    return count != null
        ? count
        : max(pointsForFlow(), Counts.atLeastOne("well points", header.perimeter().metres() / 2));
  }

  public Length pitch() {
    return header.perimeter().dividedBy(count());
  }

  private int pumpsForFlow() {
    return Counts.atLeastOne(
        "pumps", startFactor.get() * inflow.discharge().over(pump) / efficiency.get());
  }

  private int pumpsForHeader() {
    return Counts.atLeastOne("pumps", header.perimeter().metres() / 100);
  }

  /** The number given, or else enough for the starting flow and for one to each 100 m of header. */
  public int pumps() {
    return pumps != null ? pumps : max(pumpsForFlow(), pumpsForHeader());
  }

  private Length lift() {
    return pumpLevel.minus(screenBottom).minus(screenLength.dividedBy(2));
  }

  /** Checks the points, their pitch and depth, the lift, the stages and the pumps. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(RIVER_MANUAL.clause("Part 3, 1-3-6 6)"))
            .warn(inflow.warnings())
            .require(
                WORDS.text("pointCount"), (double) count(), Comparison.AT_LEAST, pointsForFlow())
            .citing(SPACING)
            .requireBetween(WORDS.text("pitch"), pitch(), metres(0.8), metres(2), "m")
            .citing(PUMPS)
            .require(WORDS.text("pumps"), (double) pumps(), Comparison.AT_LEAST, pumpsForFlow())
            .warnIf(pumps() < pumpsForHeader(), WORDS.text("longHeader"))
            .citing(DEPTH)
            .require(WORDS.text("lift"), lift(), Comparison.AT_MOST, MOST_LIFT)
            .require(
                WORDS.text("stageDrawdown"),
                site.drawdown.dividedBy(stages),
                Comparison.AT_MOST,
                MOST_LIFT)
            .warnIf(
                site.drawdown.dividedBy(stages).tidy().isGreaterThan(metres(4)),
                WORDS.text("deepStage"));
    if (!site.aquifer.isConfined()) {
      // The lowest pump must stand dry, on what the stages above it can drain.
      rules.require(
          WORDS.text("pumpBelowWater"),
          site.aquifer.waterLevel().minus(pumpLevel).tidy().max(Length.ZERO),
          Comparison.AT_MOST,
          MOST_LIFT.times(stages - 1.0));
    }
    Length belowFloor = site.floor.minus(screenTop()).tidy();
    if (screenBottom.isNegative() && belowFloor.isLessThan(metres(1))) {
      rules.require(
          WORDS.text("intoClay"), screenBottom.negate(), Comparison.AT_LEAST, metres(0.4));
    } else {
      rules.require(
          WORDS.text("belowFloor"),
          belowFloor,
          Comparison.AT_LEAST,
          metres(1).max(site.floor.minus(site.loweredLevel())));
    }
    Discharge plant = capacity.get().times(count()).min(pump.times(pumps() * efficiency.get()));
    return site.completed(
            DewateringMethod.WELL_POINTS,
            rules.explain(this::explain).named(WORDS.text("wellPoints")),
            plant)
        .named(WORDS.text("dewatering"));
  }

  private void explain(Worksheet sheet) {
    inflow.explain(sheet);
    sheet
        .input("L_h", WORDS.text("headerLength"), header.perimeter())
        .input("q", WORDS.text("pointCapacity"), capacity)
        .input("E", WORDS.text("pumpDischarge"), pump.in("m³/min"))
        .input("m", WORDS.text("startFactor"), startFactor)
        .input("η", WORDS.text("efficiency"), efficiency)
        .input("", WORDS.text("stages"), stages)
        .input("", WORDS.text("floor"), site.floor)
        .input("z_p", WORDS.text("pumpLevel"), pumpLevel)
        .input("z_1", WORDS.text("screenBottom"), screenBottom)
        .input("l_s", WORDS.text("screenLength"), screenLength);
    sheet
        .step("n_Q", WORDS.text("pointsForFlow"), RIVER_MANUAL.clause("Part 3, 1-3-6 6)"))
        .is("max(1, roundup(Q/q, 1))", pointsForFlow());
    if (count == null) {
      sheet.step("n", WORDS.text("pointCount"), SPACING).is("max(n_Q, roundup(L_h/2, 1))", count());
    } else {
      sheet.input("n", WORDS.text("pointCount"), count);
    }
    sheet.step("a", WORDS.text("pitch"), SPACING).is("L_h/n", pitch());
    sheet
        .step("N_Q", WORDS.text("pumpsNeeded"), PUMPS)
        .is("max(1, roundup(m*60*Q/(η*E), 1))", pumpsForFlow());
    if (pumps == null) {
      sheet.step("N", WORDS.text("pumps"), PUMPS).is("max(N_Q, roundup(L_h/100, 1))", pumps());
    } else {
      sheet.input("N", WORDS.text("pumps"), pumps);
    }
    sheet.step("h_s", WORDS.text("lift"), DEPTH).is("z_p - z_1 - l_s/2", lift());
    Figure.Builder plan =
        Figure.drawing(WORDS.text("wellPoints"))
            .area(site.pit.polygon().points(), Pen.SAND)
            .legend(WORDS.text("pit"))
            .line(header.closed(), Pen.WATER)
            .legend(WORDS.text("header"));
    if (count() <= 400) {
      header.spaced(count()).forEach(point -> plan.dot(point, Text.of("")));
    }
    sheet.figure(plan.dimension(site.pit.corner(0), site.pit.corner(1)).build());
  }

  @Override
  public String toString() {
    return count() + " well points at " + pitch() + ", " + pumps() + " pump(s)";
  }

  /** Needs the soil or a point's capacity, the pump and its level, and the screen. */
  public static final class Builder {
    private @Nullable Polygon header;
    private @Nullable Discharge pumpDischarge;
    private @Nullable Length pumpLevel;
    private @Nullable Length screenBottom;
    private @Nullable Length screenLength;
    private @Nullable Integer count;
    private @Nullable Integer pumps;

    private final Dewatering site;
    private @Nullable Setting<Discharge> capacity;
    private int stages = 1;
    private Setting<Double> startFactor = Setting.byDefault(3.0, PUMPS);
    private Setting<Double> efficiency = Setting.byDefault(0.7, PUMPS);

    Builder(Dewatering site) {
      this.site = site;
    }

    /** The line of the header pipe; by default the pit's edge. */
    public Builder header(Polygon header) {
      this.header = header;
      return this;
    }

    /** Takes the least capacity that the table gives for this soil. */
    public Builder soil(WellPointSoil soil) {
      capacity =
          Setting.byDefault(
              requirePresent("soil", soil).capacity().least(),
              RIVER_MANUAL.clause("Part 3, Table 1-3-5"));
      return this;
    }

    /** What one point draws, in place of a soil. */
    public Builder pointCapacity(Discharge pointCapacity) {
      capacity = Setting.given(requirePositive("pointCapacity", pointCapacity));
      return this;
    }

    /** A pump of the table. */
    public Builder pump(WellPointPump pump) {
      pumpDischarge = requirePresent("pump", pump).ratedDischarge();
      return this;
    }

    /** The rating of another pump. */
    public Builder pumpDischarge(Discharge pumpDischarge) {
      this.pumpDischarge = pumpDischarge;
      return this;
    }

    /** The axis of the lowest stage's vacuum pump. */
    public Builder pumpLevel(Length pumpLevel) {
      this.pumpLevel = pumpLevel;
      return this;
    }

    /** The level of the points' tips; negative in the clay under the aquifer. */
    public Builder screenBottom(Length screenBottom) {
      this.screenBottom = screenBottom;
      return this;
    }

    /** The length of a point's screen. */
    public Builder screenLength(Length screenLength) {
      this.screenLength = screenLength;
      return this;
    }

    /** One by default. */
    public Builder stages(int stages) {
      this.stages = (int) requirePositive("stages", stages);
      return this;
    }

    /** The number of points to check; by default the number needed. */
    public Builder count(int count) {
      this.count = (int) requirePositive("the number of well points", count);
      return this;
    }

    /** The number of pumps to check; by default the number needed. */
    public Builder pumps(int pumps) {
      this.pumps = (int) requirePositive("the number of pumps", pumps);
      return this;
    }

    /** The flow at the start over the steady flow: 2 to 3, and 3 by default. */
    public Builder startFactor(double startFactor) {
      this.startFactor = Setting.given(requireWithin("startFactor", startFactor, 2, 100));
      return this;
    }

    /** The share of its rating that a pump delivers: 0.7 to 0.8, and 0.7 by default. */
    public Builder efficiency(double efficiency) {
      this.efficiency =
          Setting.given(
              requireWithin("efficiency", requirePositive("efficiency", efficiency), 0, 1));
      return this;
    }

    public WellPoints build() {
      return new WellPoints(this);
    }
  }
}
