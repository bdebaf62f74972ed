package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.overtopping.Words.WORDS;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitDischarge;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.levees.geometry.LeveeShape;
import java.util.List;

/** Uniform flow down the landside slope (裏法面の等流); the note, 5.4.3(2)②A. */
public final class SlopeOverflow implements Explanation {
  static final Clause CLAUSE = TechnicalNote.clause("5.4.3(2)②A");
  private static final long serialVersionUID = 1L;

  final LeveeShape levee;
  final Angle angle;
  final double roughness;
  private final Length head;
  private final double critical;

  private SlopeOverflow(LeveeOverflow overflow, LeveeShape levee, double roughness) {
    head = requirePresent("overflow", overflow).depth();
    this.levee = requirePresent("levee", levee);
    this.roughness = requirePositive("the slope's roughness", roughness);
    angle = levee.landsideSlope().angle();
    double h = head.metres();
    double upstream = h + levee.landsideHeight().metres();
    // The cubic's other positive root lies above the overflow depth, and is not physical.
    critical =
        Roots.between(
            "the critical depth",
            hc -> pow(hc, 3) / (3 * upstream * upstream) + 2 * h / 3 - hc,
            h / 2,
            h);
  }

  /** On a surface of this Manning's roughness. */
  public static SlopeOverflow of(LeveeOverflow overflow, LeveeShape levee, double roughness) {
    return new SlopeOverflow(overflow, levee, roughness);
  }

  /** The critical depth on the crest (限界水深). */
  public Length criticalDepth() {
    return metres(critical);
  }

  public UnitDischarge discharge() {
    return m3PerSPerM(sqrt(TechnicalNote.G * pow(critical, 3)));
  }

  /** The uniform depth h0 (等流水深). */
  public Length depth() {
    return metres(
        pow(roughness * roughness * TechnicalNote.G / angle.sin(), 0.3) * pow(critical, 0.9));
  }

  /** The uniform velocity v0 (等流流速). */
  public Velocity velocity() {
    return mPerS(discharge().m3PerSPerM() / depth().metres());
  }

  /** The shear τ0 on the slope. */
  public Pressure shear() {
    return kNPerM2(TechnicalNote.WATER * depth().metres() * angle.sin());
  }

  /** Defines {@code θ}, {@code q}, {@code h_0} and {@code v_0}, and shows nothing. */
  Worksheet defineOn(Worksheet sheet) {
    return sheet.let("θ", angle).let("q", discharge()).let("h_0", depth()).let("v_0", velocity());
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .let("h", head)
        .let("H", levee.landsideHeight())
        .let("m_l", levee.landsideSlope().run())
        .let("n", roughness)
        .let("h_c", criticalDepth());
    sheet.step("θ", WORDS.text("angle"), CLAUSE).is("atan(1/m_l)", angle);
    sheet
        .step("h_c", WORDS.text("critical"), CLAUSE)
        .is("h_c^3/(3*(h + H)^2) + 2*h/3", criticalDepth());
    sheet.step("q", WORDS.text("discharge"), CLAUSE).is("sqrt(9.8*h_c^3)", discharge());
    sheet
        .step("h_0", WORDS.text("uniformDepth"), CLAUSE)
        .is("(n^2*9.8/sin(θ))^0.3*h_c^0.9", depth());
    sheet.step("v_0", WORDS.text("uniformVelocity"), CLAUSE).is("q/h_0", velocity());
  }

  /** The levee with the water that runs over it. */
  Figure.Builder drawing() {
    List<Point> corners = levee.outline();
    double crest = levee.crestLevel().metres();
    double toe = corners.get(3).x().metres();
    double land = levee.landsideGroundLevel().metres() + depth().metres();
    return levee
        .drawOn(Figure.drawing(WORDS.text("drawing")))
        .line(
            Point.listOfMetres(
                -0.15 * toe,
                crest + head.metres(),
                corners.get(1).x().metres(),
                crest + head.metres(),
                corners.get(2).x().metres(),
                crest + critical,
                toe + depth().metres() * tan(angle.radians() / 2),
                land,
                1.1 * toe,
                land),
            Pen.WATER)
        .legend(WORDS.text("overflowLine"));
  }

  @Override
  public String toString() {
    return depth() + " deep at " + velocity();
  }
}
