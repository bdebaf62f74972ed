package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.digits.Digits;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingLoadTest {
  static CrawlerCrane.Builder crawler() {
    return CrawlerCrane.builder()
        .weight(kN(500))
        .lifted(kN(100))
        .trackLength(metres(4))
        .shoeWidth(metres(0.8))
        .gauge(metres(3.2));
  }

  static TruckCrane.Builder truckCrane() {
    return TruckCrane.builder()
        .weight(kN(260))
        .lifted(kN(140))
        .outriggerLength(metres(2.4))
        .outriggerWidth(metres(4))
        .wheelbase(metres(3))
        .tread(metres(1.8))
        .rearAxleShare(0.8);
  }

  static TrestleDeck.Builder deck(double span) {
    return TrestleDeck.builder()
        .span(metres(span))
        .girders(4)
        .girderSpacing(metres(2))
        .panels(DeckPanel.STEEL);
  }

  @Test
  void sharesWheelsByTheLeverRule() {
    // Wheels at 0, 1 and 1.75 m from the girder give it 100 × (1 + 0.5 + 0.125) kN.
    TrestleDeck deck = deck(6).traffic(TLoad.CLASS_A).build();
    assertNear(deck.liveMoment().kNm(), 1.3 * 162.5 * 6 / 4);
    assertNear(deck.liveShear().kN(), 1.3 * 162.5);
    assertNear(deck.liveReaction().kN(), 1.3 * 162.5);
    assertNear(deck(8).traffic(TLoad.CLASS_B).build().liveMoment().kNm(), 1.125 * 1.3 * 162.5 * 2);
    assertNear(deck(6).girders(3).traffic(TLoad.CLASS_A).build().liveShear().kN(), 1.3 * 112.5);
    assertThat(DoubleStream.of(2, 4.99, 5, 7.74, 7.75).mapToObj(TLoad::abreast))
        .containsExactly(1, 1, 2, 2, 3);
    assertThat(
            DoubleStream.of(3, 4, 12, 20, 30).mapToObj(span -> TLoad.CLASS_B.factor(metres(span))))
        .containsExactly(1.0, 1.0, 1.25, 1.5, 1.5);
    assertThat(TLoad.CLASS_A.factor(metres(12))).isOne();
  }

  @Test
  void placesTwoWheelsByTheTextbookRule() {
    // On 2.5 m, two wheels 1 m apart give P (2l − d)²/(8l).
    TrestleDeck deck = deck(2.5).traffic(TLoad.CLASS_A).trafficAcrossGirders().build();
    assertNear(deck.liveMoment().kNm(), 1.3 * 80);
    assertNear(deck.liveShear().kN(), 1.3 * 160);
    assertNear(deck.liveReaction().kN(), 1.3 * 190);
  }

  @Test
  void givesTheManualsTrackPressures() {
    CrawlerCrane crane = crawler().build();
    assertThat(
            Stream.of(CrawlerCrane.Posture.values())
                .map(posture -> Digits.fixed(crane.groundPressure(posture).kNPerM2(), 3)))
        .containsExactly("78.125", "140.625", "250.000", "291.667");
    assertSound(crane);
    // A track over the girder gives it 0.9 of its load.
    List<GirderEffects> effects = deck(6).crawlerCrane(crane).cranesDoNotTurn().build().effects;
    assertNear(effects.get(0).moment().value(), 0.9 * 250 * (1.5 - 0.5));
    assertNear(effects.get(1).moment().value(), 0.9 * 450 * (1.5 - 0.5));
    assertNear(effects.get(2).shear(), 0.9 * 300 * (1 - 1 / 6.0));
    assertNear(effects.get(3).shear(), 0.9 * 420 * (1 - 1.2 / 6));
    assertThat(
            deck(6).crawlerCrane(crawler().withoutImpactAtWork().build()).build().effects.stream()
                .map(GirderEffects::factor))
        .containsExactly(1.3, 1.3, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0);
  }

  @Test
  void loadsOutriggersAndAxles() {
    assertNear(truckCrane().build().outriggerLoad().kN(), 280);
    List<GirderEffects> effects =
        deck(6)
            .truckCrane(truckCrane().withoutImpactAtWork().build())
            .cranesDoNotTurn()
            .build()
            .effects;
    double[] shears = {
      1.3 * 1.1 * (104 + 26 * 0.5), 150 * 1.6, 150 + 50 * 0.6, 280 + 120 * 0.6, 280
    };
    IntStream.range(0, 5)
        .forEach(i -> assertNear(effects.get(i).factor() * effects.get(i).shear(), shears[i]));
    assertSound(truckCrane().build());
    assertRefused(
        () -> deck(6).girders(2).truckCrane(truckCrane().build()).build(),
        "deck's width",
        "4 m",
        "side lift");
    assertRefused(() -> deck(6).build(), "no live load");
  }

  /** Equal point loads that stand for a spread. */
  private static double[] points(LoadSpread spread, int most) {
    int count = spread.length() == 0 ? 1 : most;
    return IntStream.range(0, count)
        .mapToDouble(i -> (i + 0.5) / count)
        .map(p -> spread.from() + spread.length() * (spread.triangular() ? 1 - sqrt(1 - p) : p))
        .toArray();
  }

  private static double mean(double[] points, double origin, DoubleUnaryOperator influence) {
    double sum = 0;
    for (double point : points) {
      sum += influence.applyAsDouble(Digits.tidy(point - origin));
    }
    return sum / points.length;
  }

  /**
   * The greatest effect on any of these influence lines, moving the load in steps of 5 cm both
   * ways.
   */
  private static double sweep(
      DeckLoad load, double spacing, int pieces, List<DoubleUnaryOperator> lines) {
    double[][] shares =
        IntStream.rangeClosed(0, (int) Math.round(load.width() * 20))
            .mapToObj(
                i ->
                    load.prints().stream()
                        .mapToDouble(
                            print ->
                                print.force()
                                    * mean(
                                        points(print.across(), 40),
                                        i / 20.0,
                                        y -> max(0, 1 - abs(y) / spacing)))
                        .toArray())
            .toArray(double[][]::new);
    double[][] along =
        load.prints().stream().map(print -> points(print.along(), pieces)).toArray(double[][]::new);
    double[] effects = new double[along.length];
    double most = 0;
    for (int step = -120; step <= 100; step++) {
      for (DoubleUnaryOperator line : lines) {
        for (int p = 0; p < along.length; p++) {
          effects[p] = mean(along[p], step / 20.0, line);
        }
        for (double[] share : shares) {
          double sum = 0;
          for (int p = 0; p < along.length; p++) {
            sum += share[p] * effects[p];
          }
          most = max(most, sum);
        }
      }
    }
    return most;
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "6, 2"})
  void agreesWithAFineSweep(double span, double spacing) {
    TrestleDeck deck =
        deck(span)
            .girderSpacing(metres(spacing))
            .traffic(TLoad.CLASS_A)
            .crawlerCrane(crawler().gauge(metres(2.6)).build())
            .truckCrane(truckCrane().build())
            .build();
    assertThat(deck.effects).hasSize(19);
    List<DoubleUnaryOperator> moments =
        IntStream.rangeClosed(10, 30)
            .mapToDouble(i -> span * i / 40)
            .<DoubleUnaryOperator>mapToObj(x -> t -> max(0, min(t, x) * (span - max(t, x)) / span))
            .toList();
    List<DoubleUnaryOperator> shears =
        List.of(t -> t < 0 ? 0 : max(0, 1 - t / span), t -> t > span ? 0 : max(0, t / span));
    for (GirderEffects effects : deck.effects) {
      double[] swept = {
        sweep(effects.load(), spacing, 40, moments),
        sweep(effects.load(), spacing, 500, shears),
        sweep(effects.load(), spacing, 40, List.of(t -> max(0, 1 - abs(t) / span)))
      };
      double[] found = {effects.moment().value(), effects.shear(), effects.reaction()};
      for (int i = 0; i < 3; i++) {
        assertThat(found[i] / swept[i])
            .as("%s, %d", effects.load().name(), i)
            .isBetween(0.997, 1.003);
      }
    }
  }
}
