package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.temporary.earthworks.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.Volume;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The output of a bulldozer; River manual Part 2, 5-2-3. The printed formula has a stray bucket
 * factor, and the mean cycle times print 0.0381 for 0.038 l.
 */
public final class Bulldozer implements Earthmover {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 5-2-3 (1)");
  private static final Clause CYCLE = RIVER_MANUAL.clause("Part 2, 5-2-3 (3)");

  // From 15 % down to 15 % up in steps of 5 %, and from 10 to 80 m in steps of 10 m.
  private static final double[][] RHO = {
    {1.47, 1.41, 1.35, 1.29, 1.23, 1.18, 1.12, 1.06},
    {1.28, 1.23, 1.18, 1.13, 1.08, 1.02, 0.97, 0.92},
    {1.12, 1.08, 1.03, 0.99, 0.94, 0.9, 0.85, 0.81},
    {1, 0.96, 0.92, 0.88, 0.84, 0.8, 0.76, 0.72},
    {0.89, 0.85, 0.82, 0.78, 0.75, 0.71, 0.68, 0.64},
    {0.8, 0.77, 0.74, 0.7, 0.67, 0.64, 0.61, 0.58},
    {0.73, 0.7, 0.67, 0.64, 0.61, 0.58, 0.56, 0.53}
  };

  /** What is pushed, as Table 5-2-6 classes it. */
  public enum DozedSoil {
    /** Sand or sandy soil, cut from the bank. */
    BANK_SAND(0.8, 0.65, 0.5),
    /** Gravelly or clayey soil, cut from the bank. */
    BANK_GRAVEL_OR_CLAY(0.7, 0.55, 0.4),
    LOOSE_SAND(0.85, 0.7, 0.55),
    LOOSE_GRAVEL_OR_CLAY(0.75, 0.6, 0.45),
    /** The table has no figure for a good site, so that of an ordinary one holds. */
    BROKEN_ROCK(0.35, 0.35, 0.25);

    private final double good;
    private final double ordinary;
    private final double poor;

    DozedSoil(double good, double ordinary, double poor) {
      this.good = good;
      this.ordinary = ordinary;
      this.poor = poor;
    }
  }

  /** How freely the machine can work (現場条件). */
  public enum DozingSite {
    /** Three blades wide or more, firm, and fast. */
    GOOD,
    ORDINARY,
    /** Narrow, slippery or uphill. */
    POOR
  }

  private record Gears(Velocity forward, Velocity reverse, Time change) implements Serializable {}

  private final BulldozerBlade blade;
  private final Length distance;
  private final double climb;
  private final boolean spreading;
  private final @Nullable Gears gears;
  private final Setting<Double> efficiency;
  private final VolumeBasis basis;

  private Bulldozer(Builder builder) {
    blade = requirePresent("machine or blade", builder.blade);
    distance =
        requireWithin(
            "pushDistance",
            requirePositive("pushDistance", builder.pushDistance),
            Length.ZERO,
            metres(80));
    climb = requireWithin("the grade in percent", Digits.tidy(100 * builder.climb), -15, 15);
    spreading = builder.spreading;
    gears = builder.gears;
    efficiency = requirePresent("working or efficiency", builder.efficiency);
    basis = requirePresent("basis", builder.basis);
  }

  public static Builder builder() {
    return new Builder();
  }

  private double rho() {
    return Rows.between(
        Stream.of(RHO)
            .mapToDouble(row -> Rows.between(row, max(0, distance.metres() / 10 - 1)))
            .toArray(),
        climb / 5 + 3);
  }

  /** The loose volume of one push. */
  public Volume loadPerPass() {
    return blade.capacity().times(rho());
  }

  public Time cycleTime() {
    return gears == null
        ? minutes(0.038 * distance.metres() + (spreading ? 0.65 : 0.2))
        : distance
            .dividedBy(gears.forward)
            .plus(distance.dividedBy(gears.reverse))
            .plus(gears.change);
  }

  @Override
  public Discharge output() {
    return loadPerPass().times(basis.factor() * efficiency.get()).dividedBy(cycleTime());
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("machine"), WORDS.text("bulldozer"))
        .input("l", WORDS.text("pushDistance"), distance)
        .input("", WORDS.text("climb"), Value.of(climb, "%"))
        .input("E", WORDS.text("efficiency"), efficiency);
    blade.explain(sheet);
    sheet.step("ρ", WORDS.text("rho"), RIVER_MANUAL.clause("Part 2, Table 5-2-5")).fromTable(rho());
    sheet
        .step("q", WORDS.text("loadPerPass"), RIVER_MANUAL.clause("Part 2, 5-2-3 (2)"))
        .is("ρ*q_0", loadPerPass());
    if (gears != null) {
      sheet
          .input("V_1", WORDS.text("forward"), gears.forward.in("m/min"))
          .input("V_2", WORDS.text("reverse"), gears.reverse.in("m/min"))
          .input("t_g", WORDS.text("gearChange"), gears.change.in("min"));
    }
    sheet
        .step("C_m", WORDS.text("cycle"), CYCLE)
        .is(
            gears != null ? "l/V_1 + l/V_2 + t_g" : "0.038*l + " + (spreading ? "0.65" : "0.20"),
            cycleTime().in("min"));
    basis.explain(sheet);
    sheet.step("Q", WORDS.text("output"), CLAUSE).is("60*q*f*E/C_m", output().in("m³/h"));
  }

  @Override
  public String toString() {
    return "Bulldozer pushing " + output().in("m³/h");
  }

  /** Needs a machine or blade, the distance, the basis, and the work or an efficiency. */
  public static final class Builder {
    private @Nullable BulldozerBlade blade;
    private @Nullable Length pushDistance;
    private @Nullable VolumeBasis basis;

    private double climb;
    private boolean spreading;
    private @Nullable Gears gears;
    private @Nullable Setting<Double> efficiency;

    private Builder() {}

    /** A machine of the table. */
    public Builder machine(BulldozerClass machine) {
      blade = requirePresent("machine", machine).blade();
      return this;
    }

    /** In place of a machine's. */
    public Builder blade(BulldozerBlade blade) {
      this.blade = blade;
      return this;
    }

    /** The mean, up to 80 m. */
    public Builder pushDistance(Length pushDistance) {
      this.pushDistance = pushDistance;
      return this;
    }

    /** Up to 15 %; level by default. */
    public Builder uphill(Slope uphill) {
      climb = requirePresent("uphill", uphill).gradient();
      return this;
    }

    /** Up to 15 %. */
    public Builder downhill(Slope downhill) {
      climb = -requirePresent("downhill", downhill).gradient();
      return this;
    }

    /** The soil is spread as well as pushed (敷ならし), which lengthens the mean cycle. */
    public Builder spreading() {
      spreading = true;
      return this;
    }

    /** The state in which the output is measured. */
    public Builder basis(VolumeBasis basis) {
      this.basis = basis;
      return this;
    }

    /** E, in place of the table's. */
    public Builder efficiency(double efficiency) {
      this.efficiency =
          Setting.given(
              requireWithin("efficiency", requirePositive("efficiency", efficiency), 0, 1));
      return this;
    }

    /** Takes the efficiency from Table 5-2-6. */
    public Builder working(DozedSoil soil, DozingSite site) {
      requirePresent("soil", soil);
      efficiency =
          Setting.byDefault(
              switch (requirePresent("site", site)) {
                case GOOD -> soil.good;
                case ORDINARY -> soil.ordinary;
                case POOR -> soil.poor;
              },
              RIVER_MANUAL.clause("Part 2, Table 5-2-6"));
      return this;
    }

    /**
     * Takes the cycle from the two speeds, in either order, in place of the means for river works.
     */
    public Builder speeds(Velocity forward, Velocity reverse, Time gearChange) {
      gears =
          new Gears(
              requirePositive("forward", forward),
              requirePositive("reverse", reverse),
              requireNonNegative("gearChange", gearChange));
      return this;
    }

    public Bulldozer build() {
      return new Bulldozer(this);
    }
  }
}
