package io.kasen.dams.gravity;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.dams.gravity.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.hydraulics.Westergaard;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One section of a dam under the guideline's load cases: which cases it has, and the loads of each.
 */
final class LoadedSection implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause TABLES = SABO_GUIDELINE.clause("3.5.6");

  /** A load that a caller adds to one case. */
  record Extra(SaboLoadCase loadCase, Load load) implements Serializable {}

  final DamConditions dam;
  final GravitySection section;
  final FoundationStrength foundation;
  final Cutoff cutoff;
  final List<SaboLoadCase> cases;
  // Above this section's own base, which for a wing on the bank is higher than the dam's.
  final Length tailwaterDepth;
  final Length sedimentDepth;
  private final List<Extra> extras;
  private final Map<SaboLoadCase, Uplift> uplifts = new EnumMap<>(SaboLoadCase.class);

  LoadedSection(
      DamConditions dam,
      GravitySection section,
      FoundationStrength foundation,
      Cutoff cutoff,
      List<Extra> extras) {
    this.dam = dam;
    this.section = section;
    this.foundation = foundation;
    this.cutoff = cutoff;
    this.extras = extras;
    Length rise = dam.height().minus(section.height());
    tailwaterDepth = dam.tailwaterDepth().get().minus(rise).max(Length.ZERO).min(section.height());
    sedimentDepth = dam.sedimentDepth().minus(rise).max(Length.ZERO).min(section.height());
    cases =
        Arrays.stream(SaboLoadCase.values())
            .filter(
                loadCase ->
                    switch (loadCase) {
                      case NORMAL -> dam.isHigh();
                      case FLOOD -> true;
                      case DEBRIS_FLOW -> dam.flow() != null;
                      case EMPTY -> dam.isHigh() && hasWing();
                    })
            .toList();
    extras.forEach(extra -> requireCase(extra.loadCase));
    for (SaboLoadCase loadCase : cases) {
      if (dam.isHigh() && loadCase != SaboLoadCase.EMPTY) {
        uplifts.put(
            loadCase,
            Uplift.builder()
                .baseWidth(section.baseWidth())
                .upstreamDepth(section.height().plus(aboveCrest(loadCase)))
                .tailwaterDepth(tailwaterDepth)
                .waterUnitWeight(dam.water().get())
                .coefficient(foundation.uplift.get())
                .cutoff(cutoff)
                .build());
      }
    }
    requireWithin(
        "the cut-off's distance from the heel",
        cutoff.fromHeel(),
        Length.ZERO,
        section.baseWidth());
    if (dam.flow() != null) {
      debrisFlow();
    } // refuses a flow that cannot act on this section
  }

  boolean hasWing() {
    return section.wing > 0;
  }

  /**
   * A reversed section's upstream face is near vertical, so it takes Westergaard's pressure and not
   * Zangar's.
   */
  boolean isReversed() {
    return hasWing() && section.m <= section.n;
  }

  Text title() {
    return hasWing() ? WORDS.text("nonOverflow") : WORDS.text("overflow");
  }

  private void requireCase(SaboLoadCase loadCase) {
    if (!cases.contains(requirePresent("loadCase", loadCase))) {
      throw InvalidInputException.of("the load case", loadCase, "one of this section's: " + cases);
    }
  }

  Load selfWeight() {
    return section.selfWeight(dam.concrete().unitWeight());
  }

  LoadCombination combination(SaboLoadCase loadCase) {
    requireCase(loadCase);
    return combination(loadCase, selfWeight(), uplift(loadCase));
  }

  LoadCombination combination(SaboLoadCase loadCase, Load selfWeight, @Nullable Load uplift) {
    UnitWeight water = dam.water().get();
    UnitWeight concrete = dam.concrete().unitWeight();
    double k = dam.seismicCoefficient().get();
    List<Load> loads = new ArrayList<>(6);
    loads.add(selfWeight);
    switch (loadCase) {
      case NORMAL, FLOOD -> {
        loads.add(section.overflow(water, aboveCrest(loadCase)));
        if (dam.isHigh()) {
          loads.add(
              section.sediment(requirePresent("sediment", dam.sediment()), water, sedimentDepth));
        }
      }
      case DEBRIS_FLOW -> loads.add(debrisFlow());
      case EMPTY -> loads.add(section.upstreamInertia(concrete, k));
    }
    if (uplift != null) {
      loads.add(uplift);
    }
    if (loadCase == SaboLoadCase.NORMAL) {
      loads.add(section.inertia(concrete, k));
      loads.add(
          isReversed()
              ? Westergaard.of(section.height(), water, k)
              : Zangar.of(section.height(), section.upstreamBatter(), water, k));
    }
    for (int i = 0; i < extras.size(); i++) {
      if (extras.get(i).loadCase == loadCase) {
        loads.add(extras.get(i).load);
      }
    }
    return LoadCombination.of(loadCase.title, loads).citing(TABLES);
  }

  private Load debrisFlow() {
    return section.debrisFlow(
        requirePresent("debrisFlow", dam.flow()),
        requirePresent("sediment", dam.sediment()),
        dam.water().get());
  }

  /** How far the water or the debris flow stands above the spillway's crest. */
  Length aboveCrest(SaboLoadCase loadCase) {
    if (loadCase == SaboLoadCase.DEBRIS_FLOW && hasWing()) {
      return requirePresent("debrisFlow", dam.flow()).depth();
    }
    return loadCase == SaboLoadCase.FLOOD ? dam.overflowDepth() : Length.ZERO;
  }

  /** Null where the case has none. */
  @Nullable Load uplift(SaboLoadCase loadCase) {
    return uplifts.get(loadCase);
  }
}
