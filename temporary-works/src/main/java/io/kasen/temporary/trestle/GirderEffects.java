package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Measures.metres;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The most that one load does to a girder, anywhere on the deck, before any factor; in kN and
 * metres.
 *
 * @param train what the girder takes where the moment is greatest
 * @param moment that moment, and the start of the span in the train's coordinates
 * @param trainFactor the factor for class B loading, or 1
 */
record GirderEffects(
    DeckLoad load,
    LoadTrain train,
    Summit moment,
    double shear,
    double reaction,
    double trainFactor)
    implements Serializable {
  static GirderEffects of(DeckLoad load, double spacing, double span) {
    List<LoadTrain> trains = load.trains(spacing);
    Map.Entry<LoadTrain, Summit> worst =
        trains.stream()
            .map(train -> Map.entry(train, train.greatestMoment(span)))
            .max(Comparator.comparingDouble(entry -> entry.getValue().value()))
            .orElseThrow();
    return new GirderEffects(
        load,
        worst.getKey(),
        worst.getValue(),
        trains.stream().mapToDouble(train -> train.greatestShear(span)).max().orElseThrow(),
        trains.stream()
            .mapToDouble(train -> train.greatestReaction(span).value())
            .max()
            .orElseThrow(),
        load.classB() ? TLoad.CLASS_B.factor(metres(span)) : 1);
  }

  double impact() {
    return load.impact() ? TLoad.IMPACT : 0;
  }

  double factor() {
    return trainFactor * (1 + impact());
  }

  /** The c of δ = M l²/(c E I), which for one point load is P l³/(48 E I). */
  double deflectionDivisor() {
    return train.parts().size() == 1 && train.parts().get(0).spread().length() == 0 ? 12 : 9.6;
  }
}
