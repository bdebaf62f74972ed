package io.kasen.sluices.layout;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** One boring (ボーリング) of a {@link SiteInvestigation}: its log, and the tests made in it. */
public final class SiteBoring implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A test, and the name of the soil that it was made in. */
  record Sample(SoilTestKind test, Text soil) implements Serializable {}

  final SoilProfile log;
  final int penetrationTests;
  final List<Sample> samples;

  private SiteBoring(SoilProfile log, int penetrationTests, List<Sample> samples) {
    this.log = log;
    this.penetrationTests = penetrationTests;
    this.samples = samples;
  }

  /**
   * A log to the boring's foot, whose every soil has a kind, with its number of standard
   * penetration tests.
   */
  public static SiteBoring of(SoilProfile log, int penetrationTests) {
    requirePresent("log", log)
        .layers()
        .forEach(
            layer ->
                requirePresent(
                    "the kind of " + layer.soil().name(), layer.soil().kind().orElse(null)));
    return new SiteBoring(
        log, (int) requireNonNegative("penetrationTests", penetrationTests), List.of());
  }

  /** With one more test at each of these depths. */
  public SiteBoring with(SoilTestKind test, Length... depths) {
    String name = "the depth of a test: " + requirePresent("test", test).label();
    Stream<Sample> more =
        Stream.of(depths)
            .map(
                depth ->
                    new Sample(
                        test,
                        log.soilAt(requireWithin(name, depth, Length.ZERO, log.depth())).name()));
    return new SiteBoring(log, penetrationTests, Stream.concat(samples.stream(), more).toList());
  }

  @Override
  public String toString() {
    return "Boring to " + log.depth() + " with " + samples.size() + " test(s)";
  }
}
