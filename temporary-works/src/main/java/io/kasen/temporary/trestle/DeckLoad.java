package io.kasen.temporary.trestle;

import static io.kasen.temporary.trestle.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * One posture of a vehicle on the deck, in kN and metres.
 *
 * @param classB whether the factor for a train of trucks applies
 */
record DeckLoad(Text name, List<Footprint> prints, boolean impact, boolean classB)
    implements Serializable {
  /** A wheel, outrigger or track, spread along and across the girders. */
  record Footprint(double force, LoadSpread along, LoadSpread across) implements Serializable {
    static Footprint at(double force, double along, double across) {
      return new Footprint(force, LoadSpread.at(along), LoadSpread.at(across));
    }
  }

  DeckLoad turned() {
    return new DeckLoad(
        WORDS.text("turned", name),
        prints.stream()
            .map(
                print ->
                    new Footprint(
                        print.force, /* along= */ print.across, /* across= */ print.along))
            .toList(),
        impact,
        classB);
  }

  /** The extent across the girders. */
  double width() {
    return prints.stream().mapToDouble(print -> print.across.to()).max().orElseThrow()
        - prints.stream().mapToDouble(print -> print.across.from()).min().orElseThrow();
  }

  /**
   * What a girder takes at each sideways position that can govern. With point loads that is one on
   * a girder; with tracks, which are alike along their length, it is the greatest total share.
   */
  List<LoadTrain> trains(double spacing) {
    LoadTrain sideways =
        new LoadTrain(
            prints.stream().map(print -> new LoadTrain.Part(print.force, print.across)).toList());
    List<LoadTrain> kept = new ArrayList<>();
    for (double girder :
        DoubleStream.concat(
                DoubleStream.of(sideways.greatestReaction(spacing).at()), sideways.knots(0))
            .toArray()) {
      Map<LoadSpread, Double> forces = new LinkedHashMap<>();
      prints.forEach(
          print ->
              forces.merge(
                  print.along,
                  print.force * max(0, Digits.tidy(print.across.shareOf(girder, spacing))),
                  Double::sum));
      LoadTrain train =
          new LoadTrain(
              forces.entrySet().stream()
                  .map(force -> new LoadTrain.Part(force.getValue(), force.getKey()))
                  .toList());
      if (kept.stream().noneMatch(other -> other.isNowhereLighterThan(train))) {
        kept.removeIf(train::isNowhereLighterThan);
        kept.add(train);
      }
    }
    return kept;
  }
}
