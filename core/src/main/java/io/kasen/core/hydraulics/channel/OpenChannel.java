package io.kasen.core.hydraulics.channel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.hydraulics.channel.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Warning;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitDischarge;
import io.kasen.core.quantity.roots.Roots;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A cross-section with its roughness (開水路), for steady flow by Manning's formula; River manual Part
 * 2, Eq. 3-1. Depths are above the lowest point. The section is taken whole, and the energy and
 * momentum coefficients as 1.
 */
public final class OpenChannel implements Serializable {
  static final double G = 9.8;
  static final Clause MANNING = RIVER_MANUAL.clause("Part 2, Eq. 3-1");
  static final Clause RAPID_FLOW = RIVER_MANUAL.clause("Part 2, 10-1-3 (2)");
  private static final long serialVersionUID = 1L;
  private static final double FILM = 1e-9;

  /** What the water fills; the moment is that of its area about the surface. */
  private record Wet(double area, double width, double perimeter, double moment) {}

  private final ChannelSection section;
  private final double n;
  private final boolean walls;
  // Zero unless the section is a circle.
  private final double diameter;
  private final double[] xs;
  private final double[] heights;
  // Depths between which no quantity of the section turns more than once.
  private final double[] trials;

  private OpenChannel(ChannelSection section, double roughness, boolean walls) {
    this(section, roughness, walls, 0);
  }

  private OpenChannel(ChannelSection section, double roughness, boolean walls, double diameter) {
    this.diameter = diameter;
    this.section = requirePresent("section", section);
    this.walls = walls;
    n =
        requireWithin(
            "Manning's roughness", requirePositive("Manning's roughness", roughness), 0, 1);
    xs = section.points().stream().mapToDouble(point -> point.x().metres()).toArray();
    heights =
        section.points().stream()
            .mapToDouble(point -> point.y().minus(section.bedLevel()).metres())
            .toArray();
    double[] levels = Arrays.stream(heights).sorted().distinct().toArray();
    DoubleStream.Builder depths = DoubleStream.builder().add(FILM);
    for (int i = 1; i < levels.length; i++) {
      for (int part = 1; part < 4; part++) {
        depths.add(levels[i - 1] + (levels[i] - levels[i - 1]) * part / 4);
      }
      depths.add(levels[i]).add(levels[i] + FILM);
    }
    trials = depths.build().filter(depth -> depth >= FILM).sorted().toArray();
    if (wet(FILM).area <= 0) {
      throw new InvalidInputException(
          "the section's lowest point is a slit with no width; it must be able to hold water");
    }
  }

  /** A surveyed section. */
  public static OpenChannel of(ChannelSection section, double roughness) {
    return new OpenChannel(section, roughness, true);
  }

  /** A rectangle whose walls are as rough as its bed, which is at level 0. */
  public static OpenChannel rectangular(Length width, double roughness) {
    return new OpenChannel(flat(width), roughness, true);
  }

  /** A rectangle so wide that the hydraulic radius is the depth (広幅矩形断面). */
  public static OpenChannel wide(Length width, double roughness) {
    return new OpenChannel(flat(width), roughness, false);
  }

  /**
   * A pipe flowing part full, with its invert at level 0. From 99 % of its height, its sides go on
   * as a slot.
   */
  public static OpenChannel circular(Length diameter, double roughness) {
    return new OpenChannel(flat(diameter), roughness, true, diameter.metres());
  }

  private static ChannelSection flat(Length width) {
    return ChannelSection.of(Point.listOfMetres(0, 0, requirePositive("width", width).metres(), 0));
  }

  /** The critical depth of a rectangle, (q²/g)^(1/3). */
  public static Length criticalDepthOf(UnitDischarge discharge) {
    return metres(Math.cbrt(pow(requireNonNegative("discharge", discharge).m3PerSPerM(), 2) / G));
  }

  public ChannelSection section() {
    return section;
  }

  public double roughness() {
    return n;
  }

  private Wet wetCircle(double h) {
    double r = diameter / 2;
    double depth = max(0, min(h, 0.99 * diameter));
    double slot = max(0, h - depth);
    double half = 2 * asin(sqrt(depth / diameter));
    double width = diameter * sin(half);
    double area = r * r * (half - sin(half) * cos(half));
    double moment = pow(width, 3) / 12 - area * (r - depth);
    return new Wet(
        area + width * slot,
        width,
        diameter * half + 2 * slot,
        moment + (area + width * slot / 2) * slot);
  }

  private Wet wet(double h) {
    if (diameter > 0) {
      return wetCircle(h);
    }
    double area = 0;
    double width = 0;
    double moment = 0;
    double perimeter = walls ? max(0, h - heights[0]) + max(0, h - heights[xs.length - 1]) : 0;
    for (int i = 1; i < xs.length; i++) {
      double deep = h - min(heights[i - 1], heights[i]);
      if (deep > 0) {
        double rise = abs(heights[i] - heights[i - 1]);
        double shallow = max(0, deep - rise);
        double run = (xs[i] - xs[i - 1]) * (deep >= rise ? 1 : deep / rise);
        area += run * (deep + shallow) / 2;
        width += run;
        perimeter += hypot(run, deep - shallow);
        moment += run * (deep * deep + deep * shallow + shallow * shallow) / 6;
      }
    }
    return new Wet(area, width, perimeter, moment);
  }

  private static double checked(Length depth) {
    return requirePositive("depth", depth).metres();
  }

  private static double checked(Discharge discharge) {
    return requirePositive("discharge", discharge).m3PerS();
  }

  private static double checked(Slope gradient) {
    double fall = requirePresent("gradient", gradient).gradient();
    if (fall == 0 || fall > 1) {
      throw InvalidInputException.of(
          "the bed gradient", gradient, "a fall, and no steeper than 1/1");
    }
    return fall;
  }

  public Area area(Length depth) {
    return squareMetres(wet(checked(depth)).area);
  }

  /** The area over the wetted perimeter (径深). */
  public Length hydraulicRadius(Length depth) {
    Wet wet = wet(checked(depth));
    return metres(wet.area / wet.perimeter);
  }

  public double froudeNumber(Discharge discharge, Length depth) {
    return sqrt(froudeSquared(checked(discharge), checked(depth)));
  }

  /** The depth plus the velocity head (比エネルギー). */
  public Length specificEnergy(Discharge discharge, Length depth) {
    return metres(energy(checked(discharge), checked(depth)));
  }

  /** The discharge of uniform flow at this depth (流下能力). */
  public Discharge uniformDischarge(Length depth, Slope gradient) {
    return m3PerS(conveyance(checked(depth)) * sqrt(checked(gradient)));
  }

  /** The depth of uniform flow (等流水深); the least, if a compound section has several. */
  public Length uniformDepth(Discharge discharge, Slope gradient) {
    double needed = checked(discharge) / sqrt(checked(gradient));
    return metres(rises("the uniform depth", h -> conveyance(h) - needed, 0).get(0));
  }

  /** The depth of least specific energy (限界水深). */
  public Length criticalDepth(Discharge discharge) {
    double q = checked(discharge);
    return metres(
        Collections.min(
            rises("the critical depth", h -> 1 / froudeSquared(q, h) - 1, 0),
            Comparator.comparingDouble(h -> energy(q, h))));
  }

  /** The depth on the other side of a jump (共役水深), which has the same specific force. */
  public Length sequentDepth(Discharge discharge, Length depth) {
    double q = checked(discharge);
    return across(
        "the sequent depth",
        discharge,
        depth,
        h -> {
          Wet wet = wet(h);
          return q * q / (G * wet.area) + wet.moment;
        });
  }

  /** The depth on the other side of critical that has the same specific energy (対応水深). */
  public Length alternateDepth(Discharge discharge, Length depth) {
    double q = checked(discharge);
    return across("the alternate depth", discharge, depth, h -> energy(q, h));
  }

  private Length across(
      String problem, Discharge discharge, Length depth, DoubleUnaryOperator kept) {
    double critical = criticalDepth(discharge).metres();
    double target = kept.applyAsDouble(checked(depth));
    if (kept.applyAsDouble(critical) >= target) {
      return metres(critical);
    }
    return metres(
        depth.metres() < critical
            ? rises(problem, h -> kept.applyAsDouble(h) - target, critical).get(0)
            : Roots.between(
                problem, h -> kept.applyAsDouble(h) - target, critical * FILM, critical));
  }

  /** Says where one surveyed section is a poor model of the flow at this depth. */
  public List<Warning> warningsAt(Length depth) {
    double h = checked(depth);
    List<Warning> warnings = new ArrayList<>();
    if (trials.length > 1 && depth.isGreaterThan(section.bankfullStage())) {
      warnings.add(new Warning(WORDS.text("overBank", depth), MANNING));
    }
    double carried = conveyance(h);
    if (Arrays.stream(trials)
        .anyMatch(lower -> lower < h && conveyance(lower) > carried * (1 + 1e-6))) {
      warnings.add(new Warning(WORDS.text("compound", depth), MANNING));
    }
    return List.copyOf(warnings);
  }

  /**
   * The working of uniform flow: its depth {@code h_0}, velocity and Froude number, and the
   * critical depth.
   */
  public Explanation uniformFlowExplanation(Discharge discharge, Slope gradient) {
    Length depth = uniformDepth(discharge, gradient);
    return sheet -> {
      sheet
          .input("Q", WORDS.text("discharge"), discharge)
          .input("n", WORDS.text("roughness"), n)
          .input("I", WORDS.text("gradient"), gradient.gradient());
      sheet.step("h_0", WORDS.text("uniformDepth"), MANNING).fromSolver(depth);
      sheet.step("A", WORDS.text("area"), MANNING).fromSolver(area(depth));
      sheet.step("R", WORDS.text("radius"), MANNING).fromSolver(hydraulicRadius(depth));
      sheet
          .step("V", WORDS.text("velocity"), MANNING)
          .is("R^(2/3)*sqrt(I)/n", discharge.dividedBy(area(depth)));
      sheet.step("Q", WORDS.text("capacity"), MANNING).is("A*V", discharge);
      sheet
          .let("T", metres(wet(depth.metres()).width))
          .step("Fr", WORDS.text("froude"), RAPID_FLOW)
          .is("V/sqrt(9.8*A/T)", froudeNumber(discharge, depth));
      sheet
          .step("h_c", WORDS.text("criticalDepth"), RAPID_FLOW)
          .fromSolver(criticalDepth(discharge));
    };
  }

  private double conveyance(double h) {
    Wet wet = wet(h);
    return h <= 0 ? 0 : wet.area * pow(wet.area / wet.perimeter, 2.0 / 3) / n;
  }

  private double froudeSquared(double q, double h) {
    Wet wet = wet(h);
    return h <= 0 ? Double.POSITIVE_INFINITY : q * q * wet.width / (G * pow(wet.area, 3));
  }

  double energy(double q, double h) {
    return h + pow(q / wet(h).area, 2) / (2 * G);
  }

  double frictionGradient(double q, double h) {
    return pow(q / conveyance(h), 2);
  }

  /**
   * Every depth above {@code from} at which a function that starts negative and ends positive rises
   * through zero.
   */
  List<Double> rises(String problem, DoubleUnaryOperator function, double from) {
    List<Double> roots = new ArrayList<>();
    double low = from;
    boolean below = true;
    for (double depth : trials) {
      if (depth > from) {
        boolean stillBelow = function.applyAsDouble(depth) < 0;
        if (below && !stillBelow) {
          roots.add(Roots.between(problem, function, low, depth));
        }
        below = stillBelow;
        low = depth;
      }
    }
    if (below) {
      roots.add(Roots.above(problem, function, low));
    }
    return roots;
  }

  @Override
  public String toString() {
    return "Open channel " + metres(xs[xs.length - 1] - xs[0]) + " wide, n = " + n;
  }
}
