package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.trestle.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A crawler crane or other tracked plant (クローラクレーン), and the pressure under its tracks; River
 * manual Part 3, 1-5 3)(6)②c.
 */
public final class CrawlerCrane implements Explanation {
  private static final long serialVersionUID = 1L;

  /** What the crane is doing. */
  public enum Posture {
    /** Its own weight, evenly on both tracks. */
    TRAVELLING(0.5, 1, "W/(2*l*B)"),
    /** 75 % evenly on one track (側方吊り). */
    SIDE_LIFT(0.75, 1, "0.75*(W + T)/(l*B)"),
    /** Triangles over 0.75 of both tracks (前方吊り). */
    FRONT_LIFT(0.5, 0.75, "(W + T)/(0.75*l*B)"),
    /** Triangles over 0.9 of the tracks, with 70 % on one (斜め方向吊り). */
    DIAGONAL_LIFT(0.7, 0.9, "0.7*(W + T)/(0.9*l*B/2)");

    private final double share;
    private final double contact;
    private final String formula;

    Posture(double share, double contact, String formula) {
      this.share = share;
      this.contact = contact;
      this.formula = formula;
    }
  }

  private final Force weight;
  private final Force lifted;
  private final Length trackLength;
  private final Length shoeWidth;
  private final Length gauge;
  private final boolean impactAtWork;

  private CrawlerCrane(Builder builder) {
    weight = requirePositive("the crane's weight", builder.weight);
    lifted = requireNonNegative("the lifted load", builder.lifted);
    trackLength = requirePositive("trackLength", builder.trackLength);
    shoeWidth = requirePositive("shoeWidth", builder.shoeWidth);
    gauge = requireWithin("gauge", builder.gauge, shoeWidth, metres(100));
    impactAtWork = builder.impactAtWork;
  }

  public static Builder builder() {
    return new Builder();
  }

  private Force load(Posture posture) {
    return posture == Posture.TRAVELLING ? weight : weight.plus(lifted);
  }

  /** The peak pressure under the heavier track (接地圧). */
  public Pressure groundPressure(Posture posture) {
    return load(requirePresent("posture", posture))
        .times(posture.share / posture.contact * (posture.contact < 1 ? 2 : 1))
        .dividedBy(trackLength.times(shoeWidth));
  }

  Plant plant() {
    return new Plant(
        weight.plus(lifted),
        Stream.of(Posture.values())
            .map(
                posture -> {
                  var along =
                      new LoadSpread(
                          0, posture.contact * trackLength.metres(), posture.contact < 1);
                  double total = load(posture).kN();
                  return new DeckLoad(
                      WORDS.text("posture", WORDS.text("crawler"), WORDS.text(posture.name())),
                      List.of(
                          new DeckLoad.Footprint(
                              total * posture.share,
                              along,
                              new LoadSpread(0, shoeWidth.metres(), false)),
                          new DeckLoad.Footprint(
                              total * (1 - posture.share),
                              along,
                              new LoadSpread(gauge.metres(), shoeWidth.metres(), false))),
                      impactAtWork || posture == Posture.TRAVELLING,
                      false);
                })
            .toList(),
        sheet -> explain(sheet.section(WORDS.text("crawler"))));
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("W", WORDS.text("craneWeight"), weight)
        .input("T", WORDS.text("lifted"), lifted)
        .input("l", WORDS.text("trackLength"), trackLength)
        .input("B", WORDS.text("shoeWidth"), shoeWidth)
        .input("", WORDS.text("gauge"), gauge);
    for (Posture posture : Posture.values()) {
      sheet
          .step("q", WORDS.text("groundPressure", WORDS.text(posture.name())), Plant.CLAUSE)
          .is(posture.formula, groundPressure(posture));
    }
  }

  @Override
  public String toString() {
    return "Crawler crane of " + weight + " lifting " + lifted;
  }

  /** Needs both weights and the three dimensions. */
  public static final class Builder {
    private @Nullable Force weight;
    private @Nullable Force lifted;
    private @Nullable Length trackLength;
    private @Nullable Length shoeWidth;
    private @Nullable Length gauge;

    private boolean impactAtWork = true;

    private Builder() {}

    /** The crane's own. */
    public Builder weight(Force weight) {
      this.weight = weight;
      return this;
    }

    /** The load on the hook. */
    public Builder lifted(Force lifted) {
      this.lifted = lifted;
      return this;
    }

    /** Between the centres of the tumblers. */
    public Builder trackLength(Length trackLength) {
      this.trackLength = trackLength;
      return this;
    }

    /** The width of one track. */
    public Builder shoeWidth(Length shoeWidth) {
      this.shoeWidth = shoeWidth;
      return this;
    }

    /** Between the centres of the two tracks. */
    public Builder gauge(Length gauge) {
      this.gauge = gauge;
      return this;
    }

    /** For plain lifting, with no driving or pulling of piles. Travel keeps its impact. */
    public Builder withoutImpactAtWork() {
      impactAtWork = false;
      return this;
    }

    public CrawlerCrane build() {
      return new CrawlerCrane(this);
    }
  }
}
