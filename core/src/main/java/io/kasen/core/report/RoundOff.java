package io.kasen.core.report;

import static java.lang.Math.abs;

import io.kasen.core.check.Step;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows as zero what is left when equal loads cancel, unless a result hangs on it. */
final class RoundOff {
  /** Units in which no real value is this small. A permeability or a second moment can be. */
  private static final Set<String> UNITS =
      Set.of("m", "cm", "mm", "kN", "kN/m", "kN·m", "kN·m/m", "kN/m²", "N/mm²");

  private static final double NEGLIGIBLE = 1e-11;

  private final Set<Double> decisive;

  RoundOff(List<Verdict> verdicts) {
    decisive =
        verdicts.stream()
            .filter(
                verdict ->
                    verdict.passed()
                        != verdict
                            .comparison()
                            .holds(
                                zeroed(verdict.demand()).number(),
                                zeroed(verdict.limit()).number()))
            .flatMap(verdict -> Stream.of(verdict.demand(), verdict.limit()))
            .map(value -> abs(value.number()))
            .collect(Collectors.toUnmodifiableSet());
  }

  Value cleared(Value value) {
    return decisive.contains(abs(value.number())) ? value : zeroed(value);
  }

  /** A huge result may come of dividing by round-off, and keeps its inputs as they are. */
  Map<String, Value> inputsOf(Step step) {
    Map<String, Value> inputs = new LinkedHashMap<>(step.inputs());
    if (abs(step.value().number()) < 1e6) {
      inputs.replaceAll((symbol, value) -> cleared(value));
    }
    return inputs;
  }

  private static Value zeroed(Value value) {
    return abs(value.number()) < NEGLIGIBLE && UNITS.contains(value.unit())
        ? Value.of(0, value.unit())
        : value;
  }
}
