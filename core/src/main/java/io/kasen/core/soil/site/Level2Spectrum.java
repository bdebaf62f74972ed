package io.kasen.core.soil.site;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.gal;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.core.soil.site.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Acceleration;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.digits.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The acceleration response spectrum of Level 2 motion (レベル2地震動の加速度応答スペクトル); River manual Part 1,
 * 4-2 1). Its tables print the corner periods of type I only; those of types II and III are where
 * the branches meet.
 */
public final class Level2Spectrum implements Explanation {
  private static final long serialVersionUID = 1L;

  /** The kind of earthquake. */
  public enum Motion {
    /** A great earthquake at a plate boundary. */
    LEVEL_2_1,
    /** An inland earthquake close by. */
    LEVEL_2_2
  }

  /** The three branches in gal, and the periods at which the plateau starts and ends. */
  private record Curve(int rising, int plateau, int falling, double from, double to) {}

  private static final List<Curve> FIRST =
      List.of(
          new Curve(2579, 1400, 840, 0.16, 0.6),
          new Curve(2153, 1300, 1170, 0.22, 0.9),
          new Curve(1719, 1200, 1680, 0.34, 1.4));
  private static final List<Curve> SECOND =
      List.of(
          new Curve(4463, 2000, 1104, 0.3, 0.7),
          new Curve(3224, 1750, 2371, 0.4, 1.2),
          new Curve(2381, 1500, 2948, 0.5, 1.5));

  private final Motion motion;
  private final SeismicGroundType ground;
  private final SeismicRegion region;

  private Level2Spectrum(Motion motion, SeismicGroundType ground, SeismicRegion region) {
    this.motion = requirePresent("motion", motion);
    this.ground = requirePresent("ground", ground);
    this.region = requirePresent("region", region);
  }

  public static Level2Spectrum of(Motion motion, SeismicGroundType ground, SeismicRegion region) {
    return new Level2Spectrum(motion, ground, region);
  }

  /** For a site on the boundary with another region, where the larger factor holds. */
  public Level2Spectrum borderingOn(SeismicRegion other) {
    return requirePresent("region", other).factor(motion) > regionalFactor()
        ? new Level2Spectrum(motion, ground, other)
        : this;
  }

  public double regionalFactor() {
    return region.factor(motion);
  }

  /** S0, before the regional factor and unrounded. */
  public Acceleration standardAt(Time naturalPeriod) {
    double t = requirePositive("naturalPeriod", naturalPeriod).seconds();
    Curve curve = curve();
    if (t < curve.from()) {
      return gal(curve.rising() * pow(t, isFirst() ? 1.0 / 3 : 2.0 / 3));
    }
    return gal(
        t <= curve.to() ? curve.plateau() : curve.falling() / pow(t, isFirst() ? 1 : 5.0 / 3));
  }

  /** S, to the nearest gal. */
  public Acceleration at(Time naturalPeriod) {
    return gal(Math.floor(Digits.tidy(regionalFactor() * standardAt(naturalPeriod).gal()) + 0.5));
  }

  /** The working of {@link #at}, which defines {@code S}. */
  public Explanation explanationAt(Time naturalPeriod) {
    Acceleration standard = standardAt(naturalPeriod);
    return sheet -> {
      explain(sheet);
      Curve curve = curve();
      double t = naturalPeriod.seconds();
      Worksheet.PendingStep step =
          sheet
              .input("T", WORDS.text("naturalPeriod"), naturalPeriod)
              .step(
                  "S_0",
                  WORDS.text("standardSpectrum"),
                  RIVER_MANUAL.clause(isFirst() ? "Part 1, Table 4-2-1" : "Part 1, Table 4-2-2"));
      if (t < curve.from()) {
        step.is(curve.rising() + (isFirst() ? "*T^(1/3)" : "*T^(2/3)"), standard.in("gal"));
      } else if (t <= curve.to()) {
        step.fromTable(standard.in("gal"));
      } else {
        step.is(curve.falling() + (isFirst() ? "/T" : "/T^(5/3)"), standard.in("gal"));
      }
      sheet
          .step(
              "S",
              WORDS.text("spectrum"),
              RIVER_MANUAL.clause(isFirst() ? "Part 1, Eq. 4-2-1" : "Part 1, Eq. 4-2-2"))
          .is("round(c_z*S_0)", at(naturalPeriod).in("gal"));
    };
  }

  /** Lists the conditions, defines {@code c_z} and draws the spectrum. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("motion"), WORDS.text("motion." + motion.name()))
        .choice(WORDS.text("groundType"), ground.label())
        .choice(WORDS.text("region"), Text.of(region.name()));
    sheet
        .step("c_z", WORDS.text("regionalFactor"), RIVER_MANUAL.clause("Part 1, Table 4-2-3"))
        .fromTable(regionalFactor());
    double[] periods = IntStream.rangeClosed(1, 150).mapToDouble(i -> i / 50.0).toArray();
    sheet.figure(
        Figure.chart(
                WORDS.text("spectrum"),
                Figure.Axis.of(WORDS.text("naturalPeriod"), "s"),
                Figure.Axis.of(Text.of("S"), "gal"))
            .line(
                periods, Arrays.stream(periods).map(t -> at(seconds(t)).gal()).toArray(), Pen.SOLID)
            .build());
  }

  private boolean isFirst() {
    return motion == Motion.LEVEL_2_1;
  }

  private Curve curve() {
    return (isFirst() ? FIRST : SECOND)
        .get(
            switch (ground) {
              case I -> 0;
              case II -> 1;
              case III -> 2;
            });
  }

  @Override
  public String toString() {
    return WORDS.text("motion." + motion.name()) + ", " + ground.label() + ", region " + region;
  }
}
