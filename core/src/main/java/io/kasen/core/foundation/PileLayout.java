package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A footing and its rows of piles (杭の配列); River manual Part 2, 11-3. x runs from the footing's
 * centre in the direction of the loads, and each row is centred across it.
 */
public final class PileLayout implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_ROWS = 200;

  record Row(double x, int count, double spacing, Angle rake) implements Serializable {
    double halfWidth() {
      return (count - 1) * spacing / 2;
    }

    /** The distance across from a point to this row's nearest pile. */
    double across(double y) {
      return count == 1
          ? abs(y)
          : abs(
              y
                  + halfWidth()
                  - spacing * max(0, min(count - 1, Math.rint((y + halfWidth()) / spacing))));
    }
  }

  final double width;
  final double length;
  final double thickness;
  final List<Row> rows;
  private final @Nullable Length allowedSpacing;

  /** The least distance between centres; infinite for one pile. */
  final double closest;

  private PileLayout(Builder builder) {
    width = requirePositive("the footing's width", builder.width).metres();
    length = requirePositive("the footing's length", builder.length).metres();
    thickness = requirePositive("the footing's thickness", builder.thickness).metres();
    requireWithin("the number of rows", builder.rows.size(), 1, MOST_ROWS);
    rows = List.copyOf(builder.rows);
    allowedSpacing = builder.greatestSpacing;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      least = row.count() > 1 ? min(least, row.spacing()) : least;
      for (Row other : rows.subList(0, i)) {
        for (int p = 0; p < row.count() && abs(row.x() - other.x()) < least; p++) {
          least =
              min(
                  least,
                  hypot(row.x() - other.x(), other.across(p * row.spacing() - row.halfWidth())));
        }
      }
    }
    closest = Digits.tidy(least);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The footing's size in x. */
  public Length width() {
    return metres(width);
  }

  /** The footing's size along the rows. */
  public Length length() {
    return metres(length);
  }

  public int piles() {
    return rows.stream().mapToInt(Row::count).sum();
  }

  /** The factor μ on kH for piles closer than 2.5 diameters; recalled. */
  public double groupFactor(Length diameter) {
    return 1
        - 0.2 * max(0, Digits.tidy(2.5 - closest / requirePositive("diameter", diameter).metres()));
  }

  /** From the outermost centre to the footing's edge, in x. */
  double edgeAlong() {
    return Digits.tidy(
        width / 2 - rows.stream().mapToDouble(row -> abs(row.x())).max().orElseThrow());
  }

  private double edge() {
    return min(edgeAlong(), Digits.tidy((length - spanAcross()) / 2));
  }

  double spanAlong() {
    DoubleSummaryStatistics xs = rows.stream().mapToDouble(Row::x).summaryStatistics();
    return xs.getMax() - xs.getMin();
  }

  double spanAcross() {
    return 2 * rows.stream().mapToDouble(Row::halfWidth).max().orElseThrow();
  }

  private double widest() {
    double widest =
        rows.stream().mapToDouble(row -> row.count() > 1 ? row.spacing() : 0).max().orElseThrow();
    double[] xs = rows.stream().mapToDouble(Row::x).sorted().toArray();
    for (int i = 1; i < xs.length; i++) {
      widest = max(widest, xs[i] - xs[i - 1]);
    }
    return Digits.tidy(widest);
  }

  void requireRoomFor(Length diameter) {
    if (closest < Digits.tidy(diameter.metres())) {
      throw InvalidInputException.of(
          "the least spacing of the piles",
          metres(closest),
          "at least their diameter, " + diameter);
    }
    if (edge() <= diameter.metres() / 2) {
      throw InvalidInputException.of(
          "the distance from the outer piles to the footing's edge",
          metres(edge()),
          "more than their radius, " + diameter.dividedBy(2));
    }
  }

  /**
   * The spacing against both 10 diameters and 4 m, since the clause does not say which governs, and
   * the edge distance.
   */
  public Assessment assess(Length diameter) {
    requireRoomFor(requirePositive("diameter", diameter));
    List<Verdict> verdicts = new ArrayList<>();
    Criterion spacing =
        Criterion.atMost(WORDS.text("spacing"), PileClauses.LAYOUT).withSymbol("s_max");
    if (allowedSpacing == null) {
      verdicts.add(
          spacing
              .named(WORDS.text("spacingByDiameter"))
              .judge(metres(widest()), diameter.times(10).tidy()));
    }
    verdicts.add(
        spacing.judge(metres(widest()), allowedSpacing == null ? metres(4) : allowedSpacing));
    verdicts.add(
        Criterion.atLeast(WORDS.text("edge"), PileClauses.LAYOUT)
            .withSymbol("e")
            .judge(metres(edge()), diameter.tidy()));
    return Assessment.of(verdicts).explainedBy(sheet -> explain(sheet, diameter));
  }

  private void explain(Worksheet sheet, Length diameter) {
    sheet
        .input("B", WORDS.text("footingWidth"), metres(width))
        .input("L_f", WORDS.text("footingLength"), metres(length))
        .input("t_f", WORDS.text("footingThickness"), metres(thickness))
        .let("D", diameter);
    Table.Builder table =
        Table.titled(WORDS.text("layout"))
            .column(WORDS.text("row"), "", 0)
            .column(Text.of("x"), "m", 3)
            .column(WORDS.text("count"), "", 0)
            .column(WORDS.text("rowSpacing"), "m", 3)
            .column(WORDS.text("rake"), "°", 1);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      table.row(i + 1, row.x(), row.count(), row.spacing(), row.rake());
    }
    sheet.table(table.build());
    if (Double.isFinite(closest)) {
      sheet
          .step("s_min", WORDS.text("leastSpacing"), PileClauses.LAYOUT)
          .fromTable(metres(closest));
      sheet
          .step("μ", WORDS.text("groupFactor"), PileClauses.GROUP)
          .is("1 - 0.2*max(0, 2.5 - s_min/D)", groupFactor(diameter));
    }
  }

  /** Needs the footing's three sizes and a row; takes up to 200 rows of 1,000 piles. */
  public static final class Builder {
    private @Nullable Length width;
    private @Nullable Length length;
    private @Nullable Length thickness;
    private @Nullable Length greatestSpacing;
    private final List<Row> rows = new ArrayList<>();

    private Builder() {}

    /** The footing's size in x. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** The footing's size along the rows. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** The footing's thickness. */
    public Builder thickness(Length thickness) {
      this.thickness = thickness;
      return this;
    }

    /** One limit in place of 10 diameters and 4 m, as a thick footing may allow. */
    public Builder greatestSpacing(Length greatestSpacing) {
      this.greatestSpacing = requirePositive("the greatest spacing", greatestSpacing);
      return this;
    }

    /** A row of vertical piles. */
    public Builder row(Length x, int count, Length spacing) {
      return rakedRow(x, count, spacing, Angle.ZERO);
    }

    /** A row of raked piles (斜杭), up to 30° from the vertical, positive with the tip toward +x. */
    public Builder rakedRow(Length x, int count, Length spacing, Angle rake) {
      String name = " of row " + (rows.size() + 1);
      requireWithin("the number of piles" + name, count, 1, 1000);
      Length gap = count > 1 ? requirePositive("the spacing" + name, spacing) : Length.ZERO;
      rows.add(
          new Row(
              requirePresent("x" + name, x).metres(),
              count,
              gap.metres(),
              requireWithin("the rake" + name, rake, degrees(-30), degrees(30))));
      return this;
    }

    public PileLayout build() {
      return new PileLayout(this);
    }
  }
}
