package io.kasen.temporary.trestle;

import static java.lang.Math.max;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The loads that one girder takes from a vehicle, which roll along it together; in kN and metres.
 */
record LoadTrain(List<Part> parts) implements Serializable {
  /** A force and how it is spread. */
  record Part(double force, LoadSpread spread) implements Serializable {}

  private double sum(ToDoubleFunction<LoadSpread> effect) {
    double sum = 0;
    for (Part part : parts) {
      sum += part.force * effect.applyAsDouble(part.spread);
    }
    return sum;
  }

  double total() {
    return sum(spread -> 1);
  }

  /** Each end of each load, moved by each offset. */
  DoubleStream knots(double... offsets) {
    return parts.stream()
        .flatMapToDouble(
            part ->
                DoubleStream.of(offsets)
                    .flatMap(
                        offset ->
                            DoubleStream.of(
                                part.spread.from() + offset, part.spread.to() + offset)));
  }

  /** The left reaction of a span that starts here, plus whatever lies before it. */
  private double lever(double start, double span) {
    return sum(spread -> spread.momentAbout(start + span) - spread.momentAbout(start)) / span;
  }

  double moment(double start, double span, double section) {
    return section * lever(start, span)
        - sum(spread -> spread.momentAbout(start + section) - spread.momentAbout(start));
  }

  /** Where the shear changes sign, from the start of the span. */
  double criticalSection(double start, double span) {
    double lever = lever(start, span);
    double left = 0;
    double right = span;
    for (int i = 0; i < 42; i++) {
      double middle = (left + right) / 2;
      if (sum(spread -> spread.upTo(start + middle)) < lever) {
        left = middle;
      } else {
        right = middle;
      }
    }
    return right;
  }

  /** The greatest moment anywhere, with the start of the span in the train's own coordinates. */
  Summit greatestMoment(double span) {
    return Summit.of(start -> moment(start, span, criticalSection(start, span)), knots(-span, 0));
  }

  double greatestShear(double span) {
    return max(
        Summit.of(
                start -> lever(start, span) - sum(spread -> spread.before(start)), knots(-span, 0))
            .value(),
        Summit.of(end -> sum(spread -> spread.upTo(end)) - lever(end - span, span), knots(0, span))
            .value());
  }

  /** On a support between two spans. */
  Summit greatestReaction(double span) {
    return Summit.of(
        support -> sum(spread -> spread.shareOf(support, span)), knots(-span, 0, span));
  }

  boolean isNowhereLighterThan(LoadTrain other) {
    return IntStream.range(0, parts.size())
        .allMatch(i -> parts.get(i).force >= other.parts.get(i).force);
  }
}
