package io.kasen.levees.geometry;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.levees.geometry.Words.WORDS;
import static java.lang.Math.hypot;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A trapezoidal levee (一枚のりの台形断面). Its drawing has the river on the left, and x = 0 at that toe.
 */
public final class LeveeShape implements Explanation {
  private static final long serialVersionUID = 1L;

  private final Length crestLevel;
  private final Length landLevel;
  private final Length riverLevel;
  private final Length crestWidth;
  private final Slope riverside;
  private final Slope landside;

  private LeveeShape(Builder builder) {
    crestLevel = requirePresent("crestLevel", builder.crestLevel);
    landLevel = requirePresent("groundLevel", builder.groundLevel);
    riverLevel = builder.riversideGroundLevel == null ? landLevel : builder.riversideGroundLevel;
    crestWidth = requirePositive("crestWidth", builder.crestWidth);
    riverside = face("riversideSlope", builder.riversideSlope);
    landside = face("landsideSlope", builder.landsideSlope);
    requirePositive(
        "the crest level less the ground level", landsideHeight().min(riversideHeight()));
  }

  private static Slope face(String name, @Nullable Slope given) {
    Slope slope = requirePresent(name, given);
    if (slope.run() == 0 || Double.isInfinite(slope.run())) {
      throw InvalidInputException.of(name, slope, "neither vertical nor level");
    }
    return slope;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The design level of the earth crest, without extra fill or a parapet. */
  public Length crestLevel() {
    return crestLevel;
  }

  public Length landsideGroundLevel() {
    return landLevel;
  }

  public Length riversideGroundLevel() {
    return riverLevel;
  }

  public Length crestWidth() {
    return crestWidth;
  }

  public Slope riversideSlope() {
    return riverside;
  }

  public Slope landsideSlope() {
    return landside;
  }

  public Length landsideHeight() {
    return crestLevel.minus(landLevel).tidy();
  }

  public Length riversideHeight() {
    return crestLevel.minus(riverLevel).tidy();
  }

  /** The levee's height (堤高): the larger of the two. */
  public Length height() {
    return landsideHeight().max(riversideHeight());
  }

  /** The length along the landside slope (のり長). */
  public Length landsideSlopeLength() {
    return landsideHeight().times(hypot(1, landside.run()));
  }

  /** The riverside toe, the two shoulders and the landside toe. */
  public List<Point> outline() {
    Length shoulder = riversideHeight().times(riverside.run());
    Length back = shoulder.plus(crestWidth);
    return List.of(
        Point.of(Length.ZERO, riverLevel),
        Point.of(shoulder, crestLevel),
        Point.of(back, crestLevel),
        Point.of(back.plus(landsideHeight().times(landside.run())), landLevel));
  }

  /** Draws the body, the ground beside it, its slopes and its main dimensions. */
  public Figure.Builder drawOn(Figure.Builder figure) {
    List<Point> corners = outline();
    double front = corners.get(1).x().metres();
    double back = corners.get(2).x().metres();
    double toe = corners.get(3).x().metres();
    double crest = crestLevel.metres();
    double land = landLevel.metres();
    double river = riverLevel.metres();
    double margin = 0.15 * toe;
    return figure
        .area(corners, Pen.SAND)
        .line(
            Point.listOfMetres(
                -margin, river, 0, river, front, crest, back, crest, toe, land, toe + margin, land),
            Pen.SOLID)
        .dimension(
            Point.ofMetres(front, crest + 0.4 * margin), Point.ofMetres(back, crest + 0.4 * margin))
        .dimension(Point.ofMetres(toe + margin, land), Point.ofMetres(toe + margin, crest))
        .label(
            Point.ofMetres(0.6 * front, river + 0.25 * (crest - river)),
            Text.of(Slope.oneTo(riverside.run()).toString()))
        .label(
            Point.ofMetres(0.6 * back + 0.4 * toe, land + 0.25 * (crest - land)),
            Text.of(Slope.oneTo(landside.run()).toString()));
  }

  /** The line of a river level, from a place on the left to where it meets the levee. */
  public List<Point> waterLine(Length level, Length from) {
    Length rise = level.min(crestLevel).max(riverLevel).minus(riverLevel);
    return List.of(Point.of(from, level), Point.of(rise.times(riverside.run()), level));
  }

  /**
   * Lists the shape, defining {@code Z_c}, {@code Z_l}, {@code Z_r}, {@code B}, {@code m_r} and
   * {@code m_l}.
   */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("Z_c", WORDS.text("crestLevel"), crestLevel)
        .input("Z_l", WORDS.text("landLevel"), landLevel)
        .input("Z_r", WORDS.text("riverLevel"), riverLevel)
        .input("B", WORDS.text("crestWidth"), crestWidth)
        .input("m_r", WORDS.text("riverRun"), riverside.run())
        .input("m_l", WORDS.text("landRun"), landside.run());
  }

  @Override
  public String toString() {
    return "Levee "
        + height()
        + " high, crest "
        + crestWidth
        + ", slopes "
        + riverside
        + " and "
        + landside;
  }

  /** Needs everything but the riverside ground level. */
  public static final class Builder {
    private @Nullable Length crestLevel;
    private @Nullable Length groundLevel;
    private @Nullable Length riversideGroundLevel;
    private @Nullable Length crestWidth;
    private @Nullable Slope riversideSlope;
    private @Nullable Slope landsideSlope;

    private Builder() {}

    /** The design level of the earth crest (計画堤防高). */
    public Builder crestLevel(Length crestLevel) {
      this.crestLevel = crestLevel;
      return this;
    }

    /** The ground at the landside toe (堤内地盤高). */
    public Builder groundLevel(Length groundLevel) {
      this.groundLevel = groundLevel;
      return this;
    }

    /** The ground at the riverside toe; by default that of the land side. */
    public Builder riversideGroundLevel(Length riversideGroundLevel) {
      this.riversideGroundLevel = riversideGroundLevel;
      return this;
    }

    /** The width of the earth crest. */
    public Builder crestWidth(Length crestWidth) {
      this.crestWidth = crestWidth;
      return this;
    }

    /** Both faces. */
    public Builder slopes(Slope slopes) {
      riversideSlope = slopes;
      landsideSlope = slopes;
      return this;
    }

    /** The face to the river (表のり). */
    public Builder riversideSlope(Slope riversideSlope) {
      this.riversideSlope = riversideSlope;
      return this;
    }

    /** The face to the land (裏のり). */
    public Builder landsideSlope(Slope landsideSlope) {
      this.landsideSlope = landsideSlope;
      return this;
    }

    public LeveeShape build() {
      return new LeveeShape(this);
    }
  }
}
