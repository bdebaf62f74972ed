package io.kasen.revetments.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Warning;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.wall.retaining.RetainingCase;
import io.kasen.core.wall.retaining.RetainingShape;
import io.kasen.core.wall.retaining.RetainingWall;
import io.kasen.revetments.toe.RevetmentToe;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The design of a retaining wall as a revetment (擁壁護岸): its toe, its residual water, and the wall
 * in the normal cases and an earthquake. River manual Part 2, 3-2-5. The top of its footing is the
 * top of the toe's foundation.
 */
public final class RetainingRevetment implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-2-5");

  private final RetainingWall wall;
  private final RevetmentToe toe;
  private final RepresentativeVelocity flow;
  private final ResidualWater water;
  private final Length base;
  private final Length crest;

  private RetainingRevetment(Builder builder) {
    toe = requirePresent("toe", builder.toe);
    flow = requirePresent("flow", builder.flow);
    water = requirePresent("water", builder.water);
    RetainingShape shape = builder.wall.shape();
    base = toe.foundationLevel().minus(shape.footingThickness());
    crest = base.plus(shape.height());
    RetainingWall.Builder loaded = builder.wall.toBuilder();
    for (ResidualWater.Levels levels : water.normal(crest, toe.deepestBedLevel())) {
      loaded.addCase(
          builder.normal.apply(wet(RetainingCase.normal(), levels, shape.height())).build());
    }
    RetainingCase.Builder shaken =
        RetainingCase.seismic(requirePresent("seismicCoefficient", builder.kh));
    wall =
        loaded
            .addCase(
                builder.seismic.apply(wet(shaken, water.seismic(crest), shape.height())).build())
            .build();
  }

  /** Starts from a wall, to whose own cases, if it has any, the manual's are added. */
  public static Builder builder(RetainingWall wall) {
    return new Builder(wall);
  }

  private RetainingCase.Builder wet(
      RetainingCase.Builder loads, ResidualWater.Levels levels, Length height) {
    return loads
        .named(levels.name())
        .frontWaterHeight(levels.front().minus(base).max(Length.ZERO).min(height))
        .backWaterHeight(levels.back().minus(base).max(Length.ZERO).min(height));
  }

  /** The wall with its cases. */
  public RetainingWall wall() {
    return wall;
  }

  public Length crestLevel() {
    return crest;
  }

  /** Checks the wall in every case, and its toe. */
  public Assessment assess() {
    Interval<Length> usual =
        switch (wall.shape().type()) {
          case GRAVITY -> Interval.of(Length.ZERO, metres(5));
          case LEANING -> Interval.of(Length.ZERO, metres(10));
          case CANTILEVER -> Interval.of(metres(3), metres(10));
        };
    return Assessment.all(List.of(wall.assess(), toe.assess(flow)))
        .named(WORDS.text("retaining"))
        .withWarnings(
            Warning.ifOutside(
                WORDS.text("usualHeight"),
                wall.shape().height(),
                usual,
                RIVER_MANUAL.clause("Part 2, Fig. 3-2-21")))
        .explainedBy(
            sheet -> {
              sheet
                  .let("z_f", toe.foundationLevel())
                  .let("t", wall.shape().footingThickness())
                  .let("H", wall.shape().height());
              sheet.step("z_b", WORDS.text("baseLevel"), CLAUSE).is("z_f - t", base);
              sheet.step("z_c", WORDS.text("crestLevel"), CLAUSE).is("z_b + H", crest);
              water.explain(sheet, crest, toe.deepestBedLevel());
            });
  }

  @Override
  public String toString() {
    return wall + ", with its crest at " + crest;
  }

  /** Needs the toe, the flow, the water and the seismic coefficient. */
  public static final class Builder {
    private final RetainingWall wall;
    private @Nullable RevetmentToe toe;
    private @Nullable RepresentativeVelocity flow;
    private @Nullable ResidualWater water;
    private @Nullable Double kh;
    private UnaryOperator<RetainingCase.Builder> normal = UnaryOperator.identity();
    private UnaryOperator<RetainingCase.Builder> seismic = UnaryOperator.identity();

    private Builder(RetainingWall wall) {
      this.wall = requirePresent("wall", wall);
    }

    /** The foundation's level and its apron. */
    public Builder toe(RevetmentToe toe) {
      this.toe = toe;
      return this;
    }

    /** The flow at the bank. */
    public Builder flow(RepresentativeVelocity flow) {
      this.flow = flow;
      return this;
    }

    /** The water levels. */
    public Builder water(ResidualWater water) {
      this.water = water;
      return this;
    }

    /**
     * The horizontal coefficient in air. The table that the manual cites for it does not hold it.
     */
    public Builder seismicCoefficient(double seismicCoefficient) {
      kh = seismicCoefficient;
      return this;
    }

    /** Changes each normal case, as for another surcharge. */
    public Builder inNormalCases(UnaryOperator<RetainingCase.Builder> inNormalCases) {
      normal = requirePresent("the change", inNormalCases);
      return this;
    }

    /** Changes the seismic case. */
    public Builder inEarthquake(UnaryOperator<RetainingCase.Builder> inEarthquake) {
      seismic = requirePresent("the change", inEarthquake);
      return this;
    }

    public RetainingRevetment build() {
      return new RetainingRevetment(this);
    }
  }
}
