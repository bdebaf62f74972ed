package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The spans of a weir or floodgate (径間長), between the centres of its piers; River manual Part 2,
 * 8-2-5 and 7-2-1 2).
 */
public final class GateSpans implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double[] ORDINARY = {15, 20, 30, 40};
  private static final double[] DUAL_PURPOSE = {12.5, 12.5, 15, 20};
  private static final Clause DUAL_TABLE = GateRules.clause("Table 8-2-2");

  private enum Role {
    MAIN,
    OUTSIDE_CURRENT,
    DUAL_PURPOSE
  }

  private record Bay(Length span, Role role) implements Serializable {}

  /** The least ordinary span, with the formula of the rule that gave it. */
  private record Least(Length span, String formula, boolean extraSpan) implements Serializable {}

  final Length pierWidth;
  final Length endPierWidth;
  private final List<Bay> bays;
  private final boolean extraSpan;
  private final boolean exempt;

  private GateSpans(Builder builder) {
    bays = List.copyOf(builder.bays);
    requireWithin("the number of spans", bays.size(), 1, 200);
    pierWidth = requirePositive("pierWidth", builder.pierWidth);
    endPierWidth = builder.endPierWidth == null ? pierWidth : builder.endPierWidth;
    extraSpan = builder.extraSpan;
    exempt = builder.exempt;
    for (int i = 0; i < bays.size(); i++) {
      requirePositive("the clear width of span " + (i + 1), clearWidth(i));
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  private static int row(Discharge flood) {
    double flow = Digits.tidy(requirePositive("the design flood", flood).m3PerS());
    return (int) IntStream.of(500, 2000, 4000).filter(bound -> flow >= bound).count();
  }

  /** Of Table 8-2-1. */
  public static Length tabulatedSpan(Discharge designFlood) {
    return metres(ORDINARY[row(designFlood)]);
  }

  /** Of Table 8-2-2, for a bay that is also a sand sluice or a boat pass. */
  public static Length dualPurposeSpan(Discharge designFlood) {
    return metres(DUAL_PURPOSE[row(designFlood)]);
  }

  public List<Length> spans() {
    return bays.stream().map(Bay::span).toList();
  }

  /** Between the centres of the end piers. */
  public Length length() {
    return spans().stream().reduce(Length.ZERO, Length::plus).tidy();
  }

  /** Between the inner faces of the end piers. */
  public Length innerWidth() {
    return length().minus(endPierWidth).tidy();
  }

  Length middlePiers() {
    return pierWidth.times(bays.size() - 1);
  }

  /** Of the pier at the start of a span, or after the last. */
  Length pier(int index) {
    return index == 0 || index == bays.size() ? endPierWidth : pierWidth;
  }

  Length clearWidth(int bay) {
    return bays.get(bay).span.minus(pier(bay).plus(pier(bay + 1)).dividedBy(2)).tidy();
  }

  /** The greatest stretch of gates that one middle pier carries; the span, if there is only one. */
  Length tributaryWidth() {
    return IntStream.range(1, bays.size())
        .mapToObj(i -> bays.get(i - 1).span.plus(bays.get(i).span).dividedBy(2))
        .reduce(Length::max)
        .orElse(length());
  }

  private int count(Length least) {
    return (int) max(1, Digits.tidy(length().over(least)));
  }

  private boolean isShortAndSmall(Discharge flood) {
    return row(flood) == 0 && length().isLessThan(metres(30));
  }

  private Least least(Discharge flood, @Nullable Length flapHeight) {
    Length table = tabulatedSpan(flood);
    if (isShortAndSmall(flood)) {
      return new Least(metres(12.5).min(length()), "min(12.5, L)", false);
    }
    int count = count(table);
    Least least =
        extraSpan && row(flood) >= 2 && Digits.tidy(length().metres() / count) >= 50
            ? new Least(length().dividedBy(count + 1), "min(l_t, L/(floor(L/l_t) + 1))", true)
            : new Least(length(), "min(l_t, L)", false);
    least = new Least(least.span.min(table), least.formula, least.extraSpan);
    if (flapHeight == null || flapHeight.tidy().isGreaterThan(metres(2))) {
      return least;
    }
    return new Least(
        least.span.min(flapHeight.times(10).max(metres(15))),
        "min(" + least.formula + ", max(10*h, 15))",
        least.extraSpan);
  }

  /** The least ordinary span of lift gates over this length. */
  public Length leastSpan(Discharge designFlood) {
    return least(designFlood, null).span;
  }

  /** The most lift gates that this length may have. */
  public int greatestCount(Discharge designFlood) {
    return count(leastSpan(designFlood));
  }

  /**
   * The span of the other bays if they share equally what the dual-purpose ones leave; empty if
   * there are none.
   */
  public Optional<Length> ordinarySpan() {
    List<Length> ordinary =
        bays.stream().filter(bay -> bay.role != Role.DUAL_PURPOSE).map(Bay::span).toList();
    return ordinary.stream().reduce(Length::plus).map(sum -> sum.dividedBy(ordinary.size()));
  }

  /** Each span and their mean, for lift gates. */
  public Assessment assess(Discharge designFlood) {
    return assess(designFlood, null);
  }

  Assessment assess(Discharge flood, @Nullable Length flapHeight) {
    Least least = least(flood, flapHeight);
    Length mean = length().dividedBy(bays.size());
    boolean outsideRelaxed =
        least.extraSpan ? mean.tidy().isGreaterThan(metres(30)) : row(flood) == 3;
    boolean dualUsed =
        bays.stream()
            .anyMatch(
                bay ->
                    bay.role == Role.DUAL_PURPOSE && bay.span.tidy().isLessThan(least.span.tidy()));
    RuleList rules =
        new RuleList(GateRules.SPANS).explain(sheet -> explain(sheet, flood, flapHeight, least));
    if (exempt) {
      return rules.warnIf(true, WORDS.text("spansExempt")).named(WORDS.text("spans"));
    }
    for (int i = 0; i < bays.size(); i++) {
      Bay bay = bays.get(i);
      Length relaxed =
          bay.role == Role.DUAL_PURPOSE
              ? dualPurposeSpan(flood)
              : bay.role == Role.OUTSIDE_CURRENT && outsideRelaxed ? metres(30) : least.span;
      rules
          .citing(bay.role == Role.DUAL_PURPOSE ? DUAL_TABLE : GateRules.SPANS)
          .require(
              WORDS.text("span", i + 1), bay.span, Comparison.AT_LEAST, relaxed.min(least.span));
    }
    // A bay shortened by Table 8-2-2 brings in that table's mean, which no other relaxation lowers.
    return rules
        .citing(dualUsed ? DUAL_TABLE : GateRules.SPANS)
        .require(
            WORDS.text("meanSpan"),
            mean,
            Comparison.AT_LEAST,
            dualUsed && !isShortAndSmall(flood) ? tabulatedSpan(flood) : least.span)
        .named(WORDS.text("spans"));
  }

  private void explain(Worksheet sheet, Discharge flood, @Nullable Length flapHeight, Least least) {
    Table.Builder table =
        Table.titled(WORDS.text("spans"))
            .column(WORDS.text("bay"), "", 0)
            .column(WORDS.text("role"))
            .column(WORDS.text("spanLength"), "m", 3)
            .column(WORDS.text("clearWidth"), "m", 3);
    for (int i = 0; i < bays.size(); i++) {
      table.row(i + 1, WORDS.text(bays.get(i).role.name()), bays.get(i).span, clearWidth(i));
    }
    sheet
        .input("Q", WORDS.text("designFlood"), flood)
        .input("b_m", WORDS.text("middlePierWidth"), pierWidth)
        .input("b_e", WORDS.text("endPierWidth"), endPierWidth)
        .table(table.build());
    if (flapHeight != null) {
      sheet.let("h", flapHeight);
    }
    sheet.step("L", WORDS.text("gatedLength"), GateRules.SPANS).fromTable(length());
    sheet
        .step("l_t", WORDS.text("tabulatedSpan"), GateRules.clause("Table 8-2-1"))
        .fromTable(tabulatedSpan(flood));
    sheet
        .step(
            "l_min",
            WORDS.text("leastSpan"),
            flapHeight == null ? GateRules.SPANS : GateRules.clause("8-3-14 2)"))
        .is(least.formula, least.span);
    sheet.step("n_max", WORDS.text("greatestCount"), GateRules.SPANS).fromTable(count(least.span));
  }

  @Override
  public String toString() {
    return "Gate spans of " + spans();
  }

  /** Takes the spans in order across the river, and needs the pier width. */
  public static final class Builder {
    private final List<Bay> bays = new ArrayList<>();
    private @Nullable Length pierWidth;
    private @Nullable Length endPierWidth;
    private boolean extraSpan;
    private boolean exempt;

    private Builder() {}

    private Builder add(Length span, Role role) {
      bays.add(new Bay(requirePositive("span " + (bays.size() + 1), span), role));
      return this;
    }

    /** Adds a span. */
    public Builder add(Length span) {
      return add(span, Role.MAIN);
    }

    /** Adds equal spans that fill a length. */
    public Builder addEqual(int count, Length total) {
      requireWithin("the number of spans", count, 1, 200);
      IntStream.range(0, count)
          .forEach(i -> add(requirePositive("the spans' total", total).dividedBy(count)));
      return this;
    }

    /** Adds a span outside the main current (流心部以外). */
    public Builder addOutsideCurrent(Length span) {
      return add(span, Role.OUTSIDE_CURRENT);
    }

    /** Adds a span that is also a sand sluice or a boat pass (土砂吐き, 舟通し). */
    public Builder addDualPurpose(Length span) {
      return add(span, Role.DUAL_PURPOSE);
    }

    /** Of a middle pier at high water, square to the flow. */
    public Builder pierWidth(Length pierWidth) {
      this.pierWidth = pierWidth;
      return this;
    }

    /** Of an end pier; as a middle one by default. */
    public Builder endPierWidth(Length endPierWidth) {
      this.endPierWidth = requirePositive("endPierWidth", endPierWidth);
      return this;
    }

    /**
     * Spans of 50 m or more are accepted as impractical, so a flood of 2,000 m³/s or more may have
     * one span more.
     */
    public Builder allowingExtraSpan() {
      extraSpan = true;
      return this;
    }

    /**
     * The rules do not apply: a gorge, a channel that is no statutory river, or one with no design
     * flood.
     */
    public Builder exempt() {
      exempt = true;
      return this;
    }

    public GateSpans build() {
      return new GateSpans(this);
    }
  }
}
