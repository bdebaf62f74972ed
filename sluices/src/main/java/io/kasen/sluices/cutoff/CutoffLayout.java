package io.kasen.sluices.cutoff;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.cutoff.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.creep.CreepPath;
import io.kasen.core.hydraulics.creep.WeightedCreep;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A floor with its rows of cut-off, and the two paths that seepage takes past them (浸透経路); River
 * manual Part 2, 6-4-8. Steps in the floor's underside are not counted, which is on the safe side.
 */
public final class CutoffLayout implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-8 (1)");

  private static final long serialVersionUID = 1L;
  private static final Clause OUTLET = RIVER_MANUAL.clause("Part 2, 6-4-8 (3)");

  private final Length length;
  private final Length front;
  private final Length rear;
  private final List<CutoffRow> rows;
  private final @Nullable Length toe;
  private final Length cover;

  private CutoffLayout(Builder builder) {
    length = requirePositive("length", builder.length);
    front = builder.front;
    rear = builder.rear;
    toe =
        builder.toe == null
            ? null
            : requireWithin(
                "the land-side toe",
                requirePositive("the land-side toe", builder.toe),
                Length.ZERO,
                length);
    cover = builder.cover;
    for (int i = 0; i < builder.rows.size(); i++) {
      CutoffRow row = builder.rows.get(i);
      String name = "cut-off " + (i + 1);
      requireWithin(
          "the position of " + name,
          row.position(),
          front.negate().tidy(),
          length.plus(rear).tidy());
      requirePositive("the depth or side width of " + name, row.depth().max(row.sideWidth()));
      if (builder.rows.subList(0, i).stream()
          .anyMatch(other -> other.position().equals(row.position()))) {
        throw InvalidInputException.of(
            "the position of " + name, row.position(), "unlike that of any other");
      }
    }
    rows = builder.rows.stream().sorted(Comparator.comparing(CutoffRow::position)).toList();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The length of the body, without its aprons. */
  public Length length() {
    return length;
  }

  /** The floor that lies before position zero. */
  public Length frontApron() {
    return front;
  }

  /** The floor that lies beyond the body. */
  public Length rearApron() {
    return rear;
  }

  /** Every row, from the high-water side. */
  public List<CutoffRow> rows() {
    return rows;
  }

  /** Whether the path ends near the land-side toe, as at a pump outlet. */
  public boolean emergesEarly() {
    return toe != null;
  }

  /** The level length that counts as seepage path. */
  public Length contactLength() {
    return front.plus(toe == null ? length.plus(rear) : toe.plus(cover.times(3)).min(length));
  }

  /** The path under the floor (鉛直方向の浸透経路). */
  public CreepPath pathUnder() {
    return path(CutoffRow::depth);
  }

  /** The path round the side cut-offs (水平方向の浸透経路), whose faces count in full. */
  public CreepPath pathAround() {
    return path(CutoffRow::sideWidth);
  }

  List<CutoffRow> counted(Function<CutoffRow, Length> size) {
    return rows.stream()
        .filter(
            row ->
                size.apply(row).isPositive() && (toe == null || !row.position().isGreaterThan(toe)))
        .toList();
  }

  private CreepPath path(Function<CutoffRow, Length> size) {
    CreepPath.Builder path = CreepPath.builder();
    Length passed = Length.ZERO;
    for (CutoffRow row : counted(size)) {
      Length reached = front.plus(row.position());
      path.horizontal(reached.minus(passed).tidy()).cutoff(size.apply(row));
      passed = reached;
    }
    return path.horizontal(contactLength().minus(passed).tidy()).build();
  }

  /**
   * The least depth that, given to every row under the floor, meets the ratio; for one row if there
   * is none.
   */
  public Length requiredDepth(WeightedCreep creep, Length head) {
    return required(creep, head, CutoffRow::depth);
  }

  /** Likewise for the side cut-offs. */
  public Length requiredSideWidth(WeightedCreep creep, Length head) {
    return required(creep, head, CutoffRow::sideWidth);
  }

  private Length required(WeightedCreep creep, Length head, Function<CutoffRow, Length> size) {
    return creep
        .furtherCutoff(CreepPath.builder().horizontal(contactLength()).build(), head)
        .dividedBy(max(1, counted(size).size()));
  }

  /** Lane's ratio under the floor and round the sides, separately, with drawings. */
  public Assessment assess(PipingGround ground, Length head) {
    return part("under", ground.under(), head, CutoffRow::depth)
        .and(part("around", ground.around(), head, CutoffRow::sideWidth))
        .explainedBy(this::explain);
  }

  private Assessment part(
      String key, WeightedCreep creep, Length head, Function<CutoffRow, Length> size) {
    int count = max(1, counted(size).size());
    Length required = required(creep, head, size);
    double ratio = creep.requiredRatio();
    return creep
        .under(head)
        .assess(path(size))
        .and(
            Assessment.of()
                .explainedBy(
                    sheet ->
                        sheet
                            .let("C_a", ratio)
                            .let("ΔH", head)
                            .let("L", contactLength())
                            .let("n", count)
                            .step("l_req", WORDS.text("required", count), CLAUSE)
                            .is("max(0, C_a*ΔH - L/3)/(2*n)", required)))
        .named(WORDS.text(key));
  }

  private void explain(Worksheet sheet) {
    sheet.input("L_b", WORDS.text("length"), length).input("L_f", WORDS.text("front"), front);
    if (toe == null) {
      sheet
          .input("L_r", WORDS.text("rear"), rear)
          .step("L", WORDS.text("contact"), CLAUSE)
          .is("L_f + L_b + L_r", contactLength());
    } else {
      sheet
          .input("x_t", WORDS.text("toe"), toe)
          .input("h_t", WORDS.text("cover"), cover)
          .note(WORDS.text("beyondToe"))
          .step("L", WORDS.text("contact"), OUTLET)
          .is("L_f + min(x_t + 3*h_t, L_b)", contactLength());
    }
    if (!rows.isEmpty()) {
      Table.Builder table =
          Table.titled(WORDS.text("rows"))
              .column(WORDS.text("position"), "m", 2)
              .column(WORDS.text("kind"))
              .column(WORDS.text("depth"), "m", 2)
              .column(WORDS.text("sideWidth"), "m", 2);
      rows.forEach(
          row ->
              table.row(
                  row.position(),
                  WORDS.text(
                      row.isConcrete()
                          ? "concrete"
                          : row.hasFlexiblePiles() ? "flexible" : "steel"),
                  row.depth(),
                  row.sideWidth()));
      sheet.table(table.build());
    }
    sheet.figure(draw("under", CutoffRow::depth)).figure(draw("around", CutoffRow::sideWidth));
  }

  /** The floor or wall is symbolic; lengths are to scale. */
  private Figure draw(String key, Function<CutoffRow, Length> size) {
    double start = -front.metres();
    double end = length.plus(rear).metres();
    double body = length.metres();
    double t = (end - start) / 60;
    Figure.Builder figure =
        Figure.drawing(WORDS.text(key))
            .area(
                Point.listOfMetres(
                    start, 0, end, 0, end, t, body, t, body, 2 * t, 0, 2 * t, 0, t, start, t),
                Pen.CONCRETE);
    for (CutoffRow row : rows) {
      double x = row.position().metres();
      double tip = -size.apply(row).metres();
      if (tip < 0) {
        figure
            .line(Point.listOfMetres(x, 0, x, tip), Pen.SOLID)
            .dot(Point.ofMetres(x, tip), Text.of(size.apply(row).toString()));
      }
    }
    double gap = t / 2;
    List<Point> path = new ArrayList<>(List.of(Point.ofMetres(start - gap, -gap)));
    for (CutoffRow row : counted(size)) {
      double x = row.position().metres();
      double tip = -size.apply(row).metres() - gap;
      path.addAll(Point.listOfMetres(x - gap, -gap, x - gap, tip, x + gap, tip, x + gap, -gap));
    }
    double exit = start + contactLength().metres();
    path.add(Point.ofMetres(exit + gap, -gap));
    return figure
        .line(path, Pen.WATER)
        .legend(WORDS.text("path"))
        .dimension(Point.ofMetres(start, 4 * t), Point.ofMetres(exit, 4 * t))
        .build();
  }

  @Override
  public String toString() {
    return rows.size() + " cut-off(s) along " + contactLength();
  }

  /** Needs the length. */
  public static final class Builder {
    private @Nullable Length length;
    private Length front = Length.ZERO;
    private Length rear = Length.ZERO;
    private final List<CutoffRow> rows = new ArrayList<>();
    private @Nullable Length toe;
    private Length cover = Length.ZERO;

    private Builder() {}

    /** Of the conduit or the body's floor, along the flow. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /**
     * Wing walls and apron on the high-water side, if their joints are watertight. Positions there
     * are negative.
     */
    public Builder frontApron(Length frontApron) {
      front = requireNonNegative("frontApron", frontApron);
      return this;
    }

    /** Likewise on the low-water side. */
    public Builder rearApron(Length rearApron) {
      rear = requireNonNegative("rearApron", rearApron);
      return this;
    }

    /** Adds a row, in any order. */
    public Builder add(CutoffRow row) {
      rows.add(requirePresent("a cut-off", row));
      return this;
    }

    /**
     * For a pump station's outlet (吐出樋門), where seepage comes out near the land-side toe.
     *
     * @param toe its position; cut-offs beyond it do not count
     * @param cover the soil above the floor's underside there; three times this counts beyond the
     *     toe
     */
    public Builder emergingAt(Length toe, Length cover) {
      this.toe = requirePresent("toe", toe);
      this.cover = requireNonNegative("cover", cover);
      return this;
    }

    public CutoffLayout build() {
      return new CutoffLayout(this);
    }
  }
}
