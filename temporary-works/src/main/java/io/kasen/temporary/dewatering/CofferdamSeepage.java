package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.UnitDischarge;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Seepage into a cofferdam (仮締切の浸透流量), per metre of its length; River manual Part 3, 1-3-4 2)(2) to
 * (4). Give the body, the foundation or both, or else the sheet piles of a double wall.
 */
public final class CofferdamSeepage implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-3-4 2)(4)");
  private static final Clause LENGTHS = RIVER_MANUAL.clause("Part 3, 1-3-4 2)(3)");

  private record Part(Permeability permeability, Length size) implements Serializable {}

  private record Toes(Length belowBed, Length belowInnerWater) implements Serializable {}

  private final Length head;
  private final @Nullable Part body;
  private final @Nullable Part foundation;
  private final @Nullable Length width;
  private final @Nullable Toes toes;

  private CofferdamSeepage(Builder builder) {
    head = requireNonNegative("head", builder.head);
    body = builder.body;
    foundation = builder.foundation;
    width = builder.baseWidth;
    toes = builder.toes;
    if (body == null) {
      requirePresent("body or foundation", foundation);
      requirePresent("baseWidth", width);
    } else if (toes != null) {
      throw new InvalidInputException(
          "both a body and sheet piles are given; a double wall leaks through its foundation only");
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The seepage through one metre of dam. */
  public UnitDischarge perMetre() {
    double h = head.metres();
    double under =
        foundation == null ? 0 : foundation.permeability.mPerS() * h * foundation.size.metres();
    if (body != null) {
      return m3PerSPerM((4 * body.permeability.mPerS() * h * h / 9 + under) / body.size.metres());
    }
    double d = requirePresent("foundation", foundation).size.metres();
    double detour =
        toes == null
            ? 0.86 * d
            : sqrt(toes.belowBed.metres() * d) + sqrt(toes.belowInnerWater.metres() * d);
    return m3PerSPerM(under / (requirePresent("baseWidth", width).metres() + detour));
  }

  /** The flow through a length of dam, such as that on the land side. */
  public Inflow along(Length length) {
    requirePositive("the cofferdam's length", length);
    return over(length, sheet -> sheet.input("L", WORDS.text("damLength"), length));
  }

  /** The flow on the river side, where the two returns to the bank count half: l1 + (l2 + l3)/2. */
  public Inflow alongRiverSide(Length front, Length upstreamReturn, Length downstreamReturn) {
    Length length =
        requirePositive("front", front)
            .plus(
                requireNonNegative("upstreamReturn", upstreamReturn)
                    .plus(requireNonNegative("downstreamReturn", downstreamReturn))
                    .dividedBy(2));
    return over(
        length,
        sheet ->
            sheet
                .input("l_1", WORDS.text("front"), front)
                .input("l_2", WORDS.text("upstreamReturn"), upstreamReturn)
                .input("l_3", WORDS.text("downstreamReturn"), downstreamReturn)
                .step("L", WORDS.text("damLength"), LENGTHS)
                .is("l_1 + (l_2 + l_3)/2", length));
  }

  private Inflow over(Length length, Explanation lengthWorking) {
    Discharge flow = perMetre().times(length);
    return new Inflow(
        flow,
        List.of(),
        sheet -> {
          explain(sheet);
          lengthWorking.explain(sheet);
          sheet.step("Q", WORDS.text("inflow"), LENGTHS).is("q*L", flow);
        });
  }

  /** Defines {@code q}. */
  @Override
  public void explain(Worksheet sheet) {
    sheet.input("H", WORDS.text("damHead"), head);
    if (foundation != null) {
      sheet
          .input("k_b", WORDS.text("foundationPermeability"), foundation.permeability.in("m/s"))
          .input(
              "d",
              toes == null ? WORDS.text("perviousLayer") : WORDS.text("belowToes"),
              foundation.size);
    }
    String formula;
    if (body != null) {
      sheet
          .input("k", WORDS.text("bodyPermeability"), body.permeability.in("m/s"))
          .input("L_1", WORDS.text("seepageLine"), body.size);
      formula = "4*k*H^2/(9*L_1)" + (foundation == null ? "" : " + k_b*H*d/L_1");
    } else if (toes == null) {
      sheet.input("L_2", WORDS.text("baseWidth"), requirePresent("baseWidth", width));
      formula = "k_b*H*d/(L_2 + 0.86*d)";
    } else {
      sheet
          .input("S", WORDS.text("baseWidth"), requirePresent("baseWidth", width))
          .input("h_1", WORDS.text("belowBed"), toes.belowBed)
          .input("h_2", WORDS.text("belowInnerWater"), toes.belowInnerWater);
      formula = "k_b*H*d/(S + sqrt(h_1*d) + sqrt(h_2*d))";
    }
    sheet.step("q", WORDS.text("damSeepage"), CLAUSE).is(formula, perMetre());
  }

  @Override
  public String toString() {
    return "Cofferdam seepage of " + perMetre();
  }

  /** Needs the head. A foundation without a body needs the base width too. */
  public static final class Builder {
    private @Nullable Length head;
    private @Nullable Length baseWidth;

    private @Nullable Part body;
    private @Nullable Part foundation;
    private @Nullable Toes toes;

    private Builder() {}

    /**
     * The outer water above the foundation, or across a double wall: the five-year mean for the
     * months of work.
     */
    public Builder head(Length head) {
      this.head = head;
      return this;
    }

    /** The width of a tight dam's base, or between the two walls. */
    public Builder baseWidth(Length baseWidth) {
      this.baseWidth = requirePositive("baseWidth", baseWidth);
      return this;
    }

    /**
     * A pervious earth dam, with the horizontal length of its seepage line (湿潤線), L1 of Fig.
     * 1-3-10.
     */
    public Builder body(Permeability permeability, Length seepageLine) {
      body =
          new Part(
              requirePositive("the body's permeability", permeability),
              requirePositive("the seepage line's length", seepageLine));
      return this;
    }

    /**
     * A pervious layer under the dam. Under a double wall its thickness runs from the toes down.
     */
    public Builder foundation(Permeability permeability, Length thickness) {
      foundation =
          new Part(
              requirePositive("the foundation's permeability", permeability),
              requirePositive("the pervious layer's thickness", thickness));
      return this;
    }

    /**
     * Makes it a double wall, whose toes are this far below the river bed and below the water
     * inside.
     */
    public Builder sheetPiles(Length belowBed, Length belowInnerWater) {
      toes =
          new Toes(
              requireNonNegative("belowBed", belowBed),
              requireNonNegative("belowInnerWater", belowInnerWater));
      return this;
    }

    public CofferdamSeepage build() {
      return new CofferdamSeepage(this);
    }
  }
}
