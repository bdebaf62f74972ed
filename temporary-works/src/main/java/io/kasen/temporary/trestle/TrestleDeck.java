package io.kasen.temporary.trestle;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.trestle.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The deck of a trestle with its traffic (覆工と活荷重): equal simple spans on evenly spaced girders,
 * with no overhang; River manual Part 3, 1-5 3) and 4)(2). Each vehicle is tried alone, in every
 * position.
 */
public final class TrestleDeck implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause HORIZONTAL = RIVER_MANUAL.clause("Part 3, Table 1-5-2");
  private static final Clause PANELS = RIVER_MANUAL.clause("Part 3, 1-5 4)(2)");
  private static final Clause GRADE = RIVER_MANUAL.clause("Part 3, 1-5 3)(4)");

  final Length span;
  final Length spacing;
  final int girders;
  final Setting<Pressure> panelWeight;
  final Pressure otherLoad;
  final Length footway;
  final double grade;
  final boolean crosswise;
  final List<GirderEffects> effects;
  private final @Nullable TLoad traffic;
  private final List<Plant> plant;
  private final boolean twoWay;
  private final @Nullable Force panelRating;

  private TrestleDeck(Builder builder) {
    span = requireWithin("span", builder.span, metres(0.5), metres(100));
    spacing = requireWithin("girderSpacing", builder.girderSpacing, metres(0.1), metres(10));
    girders =
        (int)
            requireWithin(
                "the number of girders", requirePresent("girders", builder.girders), 2, 100);
    panelWeight =
        Setting.byDefault(
                requirePresent("panels", builder.panels).weight(spacing),
                RIVER_MANUAL.clause("Part 3, Table 1-5-3"))
            .overriddenBy(builder.panelWeight);
    otherLoad = builder.otherDeadLoad;
    footway = builder.footway;
    grade = builder.grade;
    crosswise = builder.crosswise;
    traffic = builder.traffic;
    plant = List.copyOf(builder.plant);
    twoWay = builder.twoWay;
    panelRating = builder.panelRating;
    List<DeckLoad> loads = new ArrayList<>();
    if (traffic != null) {
      loads.add(
          crosswise
              ? traffic.sideBySide(TLoad.abreast(2 * span.metres()) + 2).turned()
              : traffic.sideBySide(TLoad.abreast(width().metres())));
    }
    for (DeckLoad posture : plant.stream().flatMap(crane -> crane.postures().stream()).toList()) {
      if (!crosswise && !fits(posture)) {
        throw InvalidInputException.of(
            "the deck's width",
            width(),
            "at least " + metres(posture.width()) + ", for " + posture.name());
      }
      loads.add(posture);
      if (crosswise || (builder.turning && fits(posture.turned()))) {
        loads.add(posture.turned());
      }
    }
    if (loads.isEmpty()) {
      throw new InvalidInputException("the deck has no live load; it needs traffic or a crane");
    }
    effects =
        loads.stream()
            .map(load -> GirderEffects.of(load, spacing.metres(), span.metres()))
            .toList();
  }

  public static Builder builder() {
    return new Builder();
  }

  private boolean fits(DeckLoad load) {
    return Digits.tidy(load.width()) <= width().metres();
  }

  /** Between the outer girders. */
  public Length width() {
    return spacing.times(girders - 1.0).tidy();
  }

  GirderEffects worst(ToDoubleFunction<GirderEffects> effect) {
    return effects.stream().max(Comparator.comparingDouble(effect)).orElseThrow();
  }

  private double greatest(ToDoubleFunction<GirderEffects> effect) {
    return effects.stream()
        .mapToDouble(each -> each.factor() * effect.applyAsDouble(each))
        .max()
        .orElseThrow();
  }

  /** The greatest moment that a vehicle gives a girder, with impact. */
  public Moment liveMoment() {
    return kNm(greatest(each -> each.moment().value()));
  }

  /** Likewise the shear. */
  public Force liveShear() {
    return kN(greatest(GirderEffects::shear));
  }

  /** Likewise the reaction of two spans of one girder. */
  public Force liveReaction() {
    return kN(greatest(GirderEffects::reaction));
  }

  private int trucks() {
    return TLoad.abreast((crosswise ? span : width()).metres());
  }

  /** The weight of the trucks that stand abreast, or none. */
  Force truckWeight() {
    return kN(traffic == null ? 0 : 2 * TLoad.WHEEL * trucks());
  }

  /** The heaviest crane with its load, or none. */
  Force plantWeight() {
    return plant.stream().map(Plant::total).reduce(Force.ZERO, Force::max);
  }

  /** The crowd on one girder, taken as wholly on it. */
  LineLoad crowd() {
    return TLoad.CROWD.times(footway.min(spacing));
  }

  boolean isSteep() {
    return Digits.tidy(grade) > 0.06;
  }

  private Force heaviestWheel() {
    return kN(
        effects.stream()
            .flatMap(each -> each.load().prints().stream())
            .filter(print -> print.along().length() == 0)
            .mapToDouble(DeckLoad.Footprint::force)
            .max()
            .orElse(0));
  }

  /** The layout's rules, the panels, and the loads. */
  RuleList rules() {
    RuleList rules =
        new RuleList(RIVER_MANUAL.clause("Part 3, 1-5 3)(3)"))
            .require(WORDS.text("width"), width(), Comparison.AT_LEAST, metres(4))
            .warnIf(twoWay && width().isLessThan(metres(8)), WORDS.text("narrowTwoWay"));
    rules.citing(GRADE).warnIf(isSteep(), WORDS.text("steep"));
    Length longest = metres(crosswise || !plant.isEmpty() ? 12 : 15);
    rules
        .citing(RIVER_MANUAL.clause("Part 3, 1-5 4)(3)"))
        .warn(
            Warning.ifOutside(
                WORDS.text("spacing"),
                spacing.tidy(),
                Interval.of(metres(2), metres(3)),
                RIVER_MANUAL.clause("Part 3, 1-5 4)(3)①")))
        .warnIf(span.isGreaterThan(longest), WORDS.text("longSpan", longest));
    Force wheel = heaviestWheel().times(1 + TLoad.PANEL_IMPACT);
    boolean tracked =
        effects.stream().anyMatch(each -> each.load().prints().get(0).along().length() > 0);
    rules.citing(PANELS).warnIf(tracked, WORDS.text("tracksOnPanels"));
    if (wheel.isPositive()) {
      rules.require(
          WORDS.text("panelLoad"),
          panelRating == null ? null : wheel,
          Comparison.AT_MOST,
          panelRating == null ? wheel : panelRating);
    }
    return rules.explain(sheet -> explain(sheet, wheel));
  }

  private void explain(Worksheet sheet, Force wheel) {
    sheet
        .input("l", WORDS.text("span"), span)
        .input("a", WORDS.text("spacing"), spacing)
        .input("", WORDS.text("girders"), girders)
        .input("w_p", WORDS.text("panelWeight"), panelWeight)
        .input("w_o", WORDS.text("otherLoad"), otherLoad)
        .input("", WORDS.text("grade"), Value.of(100 * grade, "%"))
        .note(WORDS.text("oneVehicle"));
    if (traffic != null) {
      sheet
          .choice(WORDS.text("traffic"), WORDS.text(traffic.name()))
          .input("n_T", WORDS.text("trucks"), trucks());
      sheet.step("P_T", WORDS.text("wheel"), TLoad.SHAPE).fromTable(kN(TLoad.WHEEL));
    }
    if (traffic == TLoad.CLASS_B) {
      sheet
          .step("k", WORDS.text("trainFactor"), RIVER_MANUAL.clause("Part 3, Table 1-2-3"))
          .is("max(1, min(1.5, l/32 + 7/8))", traffic.factor(span));
    }
    if (wheel.isPositive()) {
      sheet
          .let("P", heaviestWheel())
          .step("P_p", WORDS.text("panelLoad"), RIVER_MANUAL.clause("Part 3, 1-2-2 2)(4)"))
          .is("P*(1 + 0.4)", wheel);
    }
    plant.forEach(crane -> crane.working().explain(sheet));
  }

  @Override
  public String toString() {
    return "Deck " + width() + " wide on " + girders + " girders of span " + span;
  }

  /** Needs the span, the girders and their spacing, the panels, and traffic or a crane. */
  public static final class Builder {
    private @Nullable Length span;
    private @Nullable Integer girders;
    private @Nullable Length girderSpacing;
    private @Nullable DeckPanel panels;
    private @Nullable Pressure panelWeight;
    private @Nullable Force panelRating;
    private @Nullable TLoad traffic;

    private final List<Plant> plant = new ArrayList<>();
    private Pressure otherDeadLoad = Pressure.ZERO;
    private Length footway = Length.ZERO;
    private double grade;
    private boolean crosswise;
    private boolean turning = true;
    private boolean twoWay;

    private Builder() {}

    /** Between the rows of piles. */
    public Builder span(Length span) {
      this.span = span;
      return this;
    }

    /** How many girders stand side by side. */
    public Builder girders(int girders) {
      this.girders = girders;
      return this;
    }

    /** The length of a panel. */
    public Builder girderSpacing(Length girderSpacing) {
      this.girderSpacing = girderSpacing;
      return this;
    }

    /** The kind, which gives the weight. */
    public Builder panels(DeckPanel panels) {
      this.panels = panels;
      return this;
    }

    /** In place of the table's. */
    public Builder panelWeight(Pressure panelWeight) {
      this.panelWeight = requirePositive("panelWeight", panelWeight);
      return this;
    }

    /** The wheel or outrigger load, with impact, that the maker allows on a panel. */
    public Builder panelRating(Force panelRating) {
      this.panelRating = requirePositive("panelRating", panelRating);
      return this;
    }

    /** Railings, stores and the like, over the whole deck. */
    public Builder otherDeadLoad(Pressure otherDeadLoad) {
      this.otherDeadLoad = requireNonNegative("otherDeadLoad", otherDeadLoad);
      return this;
    }

    /** Trucks, as many abreast as fit. */
    public Builder traffic(TLoad traffic) {
      this.traffic = traffic;
      return this;
    }

    /** Adds a crawler crane. */
    public Builder crawlerCrane(CrawlerCrane crawlerCrane) {
      plant.add(requirePresent("crawlerCrane", crawlerCrane).plant());
      return this;
    }

    /** Adds a truck crane. */
    public Builder truckCrane(TruckCrane truckCrane) {
      plant.add(requirePresent("truckCrane", truckCrane).plant());
      return this;
    }

    /** Keeps cranes in line with the girders; by default they also stand across, if they fit. */
    public Builder cranesDoNotTurn() {
      turning = false;
      return this;
    }

    /** The traffic runs at right angles to the girders. */
    public Builder trafficAcrossGirders() {
      crosswise = true;
      return this;
    }

    /** The width of a footway, whose crowd acts with the vehicles. */
    public Builder footway(Length footway) {
      this.footway = requireNonNegative("footway", footway);
      return this;
    }

    /** The deck's gradient; level by default. */
    public Builder grade(Slope grade) {
      this.grade =
          requireWithin("the deck's gradient", requirePresent("grade", grade).gradient(), 0, 0.3);
      return this;
    }

    /** Vehicles pass each other. */
    public Builder twoWay() {
      twoWay = true;
      return this;
    }

    public TrestleDeck build() {
      return new TrestleDeck(this);
    }
  }
}
