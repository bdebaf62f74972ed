package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.structure.section.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineArea;
import io.kasen.core.quantity.LineLoad;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A slab or wall of one thickness under any number of forces (版部材の断面設計). It checks the bars given,
 * or finds the pair of least area that passes. Every force is checked, and the worst for each
 * stretched face and for shear is reported.
 */
public final class SlabDesign implements Serializable {
  /** A rule for the bars at one face, such as the least reinforcement. */
  @FunctionalInterface
  public interface BarRule {
    Assessment assess(LineArea bars, Length effectiveDepth);
  }

  private enum Kind {
    SAGGING,
    HOGGING,
    SHEAR
  }

  private record Demand(Kind kind, Text where, SectionForces forces, StressIncrease loads) {}

  private record Outcome(Demand demand, Assessment assessment, boolean passed, double utilisation) {
    boolean isWorseThan(Outcome other) {
      return passed == other.passed ? utilisation > other.utilisation : !passed;
    }
  }

  private record Pair(SlabBars bottom, SlabBars top, double area) {
    static Pair of(SlabBars bottom, SlabBars top) {
      return new Pair(bottom, top, bottom.area().plus(top.area()).m2PerM());
    }
  }

  private final SlabBars bottom;
  private final SlabBars top;
  private final Assessment assessment;
  private final List<Text> governing;

  private SlabDesign(Builder builder) {
    requirePositive("the number of forces on the slab", builder.demands.size());
    requirePositive(
        "the thickness of \"" + builder.name + "\" between its bars",
        builder
            .thickness
            .minus(builder.cover(true))
            .minus(builder.cover(false))
            .tidy()
            .plus(millimetres(1e-3)));
    List<Demand> demands = new ArrayList<>(builder.demands);
    List<Pair> pairs = builder.given == null ? builder.pairs() : List.of(builder.given);
    Pair pair = pairs.get(0);
    Collection<Outcome> worst = List.of();
    for (int i = 0; worst.isEmpty(); i++) {
      pair = pairs.get(i);
      worst = builder.trial(pair, demands, i < pairs.size() - 1);
    }
    bottom = pair.bottom();
    top = pair.top();
    governing = worst.stream().map(outcome -> outcome.demand().where()).toList();
    assessment = builder.report(pair, worst);
  }

  /** Starts a member under the heading that it has on a report. */
  public static Builder builder(Text name, Length thickness, SlabMaterials materials) {
    return new Builder(name, thickness, materials);
  }

  /** The bars that a positive moment stretches. */
  public SlabBars bottomBars() {
    return bottom;
  }

  /** The bars that a negative moment stretches. */
  public SlabBars topBars() {
    return top;
  }

  /** The names of the forces that are reported. */
  public List<Text> governing() {
    return governing;
  }

  public Assessment assess() {
    return assessment;
  }

  @Override
  public String toString() {
    return "Slab with " + bottom + " at the bottom and " + top + " at the top";
  }

  /** Needs some forces. */
  public static final class Builder {
    private final Text name;
    private final Length thickness;
    private final SlabMaterials materials;
    private final List<Demand> demands = new ArrayList<>();
    private Text bottomFace = WORDS.text("slab.bottom");
    private Text topFace = WORDS.text("slab.top");
    private @Nullable Boolean groundAtBottom;
    private boolean symmetric;
    private @Nullable BarRule rule;
    private @Nullable Pair given;

    private Builder(Text name, Length thickness, SlabMaterials materials) {
      this.name = requirePresent("name", name);
      this.thickness = requirePositive("thickness", thickness);
      this.materials = requirePresent("materials", materials);
    }

    /** The name of the face that a positive moment stretches. */
    public Builder bottomFace(Text bottomFace) {
      this.bottomFace = requirePresent("bottomFace", bottomFace);
      return this;
    }

    /** The name of the other face. */
    public Builder topFace(Text topFace) {
      this.topFace = requirePresent("topFace", topFace);
      return this;
    }

    /** The bottom face takes the cover of a face cast on the ground. */
    public Builder bottomOnGround() {
      groundAtBottom = true;
      return this;
    }

    /** The top face does, as when the slab's signs are upside down. */
    public Builder topOnGround() {
      groundAtBottom = false;
      return this;
    }

    /** Chooses the same bars for both faces. */
    public Builder symmetric() {
      symmetric = true;
      return this;
    }

    /** A rule that the bars at each face must meet. */
    public Builder requiring(BarRule requiring) {
      rule = requirePresent("the rule", requiring);
      return this;
    }

    /** The bars to check, at the bottom and then the top; by default they are chosen. */
    public Builder bars(SlabBars bottom, SlabBars top) {
      given =
          Pair.of(requirePresent("the bottom bars", bottom), requirePresent("the top bars", top));
      return this;
    }

    /** Forces to check for bending and axial force. */
    public Builder addBending(Text where, StripForces forces, StressIncrease loads) {
      return add(
          requirePresent("forces", forces).moment().isNegative() ? Kind.HOGGING : Kind.SAGGING,
          where,
          forces.withShear(LineLoad.ZERO),
          loads);
    }

    /** Forces to check for shear. */
    public Builder addShear(Text where, StripForces forces, StressIncrease loads) {
      return requirePresent("forces", forces).shear().isZero()
          ? this
          : add(Kind.SHEAR, where, forces, loads);
    }

    /** Forces to check for both. */
    public Builder add(Text where, StripForces forces, StressIncrease loads) {
      return addBending(where, forces, loads).addShear(where, forces, loads);
    }

    private Builder add(Kind kind, Text where, StripForces forces, StressIncrease loads) {
      demands.add(
          new Demand(
              kind,
              requirePresent("where", where),
              forces.over(metres(1)),
              requirePresent("loads", loads)));
      return this;
    }

    public SlabDesign build() {
      return new SlabDesign(this);
    }

    private Length cover(boolean atBottom) {
      return Objects.equals(groundAtBottom, atBottom) ? materials.groundCover() : materials.cover();
    }

    private Assessment ruleAt(boolean atBottom, SlabBars bars) {
      return rule == null
          ? Assessment.of()
          : rule.assess(bars.area(), thickness.minus(cover(atBottom)));
    }

    /**
     * From light to heavy. The heaviest bars stay even if they break the rule, so that there is
     * something to report.
     */
    private List<SlabBars> allowed(boolean atBottom) {
      List<SlabBars> allowed =
          materials.choices.stream()
              .filter(bars -> ruleAt(atBottom, bars).failures().isEmpty())
              .toList();
      return allowed.isEmpty()
          ? List.of(materials.choices.get(materials.choices.size() - 1))
          : allowed;
    }

    private List<Pair> pairs() {
      List<SlabBars> tops = allowed(false);
      List<Pair> pairs = new ArrayList<>();
      for (SlabBars below : allowed(true)) {
        tops.stream()
            .filter(above -> !symmetric || above.equals(below))
            .forEach(above -> pairs.add(Pair.of(below, above)));
      }
      pairs.sort(Comparator.comparingDouble(Pair::area));
      return pairs;
    }

    /**
     * The worst outcome of each kind; or, if it may give up, nothing at the first failure, which is
     * then tried first on the next bars.
     */
    private Collection<Outcome> trial(Pair pair, List<Demand> order, boolean mayGiveUp) {
      ReinforcedSection section =
          ReinforcedSection.slab(thickness)
              .bottomBars(pair.bottom().area(), cover(true))
              .topBars(pair.top().area(), cover(false))
              .build();
      Map<StressIncrease, ReinforcedSectionCheck> checks = new EnumMap<>(StressIncrease.class);
      Map<Kind, Outcome> worst = new EnumMap<>(Kind.class);
      for (int i = 0; i < order.size(); i++) {
        Demand demand = order.get(i);
        ReinforcedSectionCheck check =
            checks.computeIfAbsent(demand.loads(), loads -> materials.checkOfSlab(section, loads));
        Assessment result =
            demand.kind() == Kind.SHEAR
                ? check.assessShear(demand.forces())
                : check.assess(demand.forces());
        Outcome outcome = new Outcome(demand, result, result.passed(), result.utilisation());
        if (mayGiveUp && !outcome.passed()) {
          Collections.rotate(order.subList(0, i + 1), 1);
          return List.of();
        }
        worst.merge(demand.kind(), outcome, (old, next) -> next.isWorseThan(old) ? next : old);
      }
      return worst.values();
    }

    private Assessment report(Pair pair, Collection<Outcome> worst) {
      List<Assessment> parts = new ArrayList<>();
      for (Outcome outcome : worst) {
        Text where = outcome.demand().where();
        Kind kind = outcome.demand().kind();
        SectionForces forces = outcome.demand().forces();
        parts.add(
            outcome
                .assessment()
                .explainedBy(
                    sheet -> forces.defineOn(sheet.choice(WORDS.text("slab.where"), where)))
                .named(
                    kind == Kind.SHEAR
                        ? WORDS.text("slab.shear")
                        : WORDS.text(
                            "slab.stretched", kind == Kind.SAGGING ? bottomFace : topFace)));
      }
      if (rule != null) {
        parts.add(ruleAt(true, pair.bottom()).named(WORDS.text("slab.face", bottomFace)));
        parts.add(ruleAt(false, pair.top()).named(WORDS.text("slab.face", topFace)));
      }
      Assessment all = Assessment.all(parts);
      boolean chosen = given == null && all.passed();
      if (given == null && !chosen) {
        all = all.withWarning(new Warning(WORDS.text("slab.none", name), CrackedSteps.CLAUSE));
      }
      List<SlabBars> choices = given == null ? materials.choices : List.of();
      return all.explainedBy(face(topFace, pair.top(), cover(false), chosen))
          .explainedBy(face(bottomFace, pair.bottom(), cover(true), chosen))
          .explainedBy(
              sheet -> {
                if (!choices.isEmpty()) {
                  sheet.choice(
                      WORDS.text("slab.choices"),
                      Text.of(choices.get(0) + " – " + choices.get(choices.size() - 1)));
                }
              })
          .named(name);
    }

    private static Explanation face(Text face, SlabBars bars, Length cover, boolean chosen) {
      return sheet ->
          sheet
              .choice(
                  WORDS.text("slab.bars", face),
                  chosen ? WORDS.text("slab.chosen", bars) : Text.of(bars.toString()))
              .input("", WORDS.text("slab.cover", face), cover.in("mm"));
    }
  }
}
