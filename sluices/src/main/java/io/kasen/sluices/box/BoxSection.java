package io.kasen.sluices.box;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.m4;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.sluices.box.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.material.StructuralMaterial;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.SecondMoment;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.sluices.loads.VerticalEarthPressure;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The section of a box barrel of one or more cells (函体断面). The origin is at the left end of its
 * underside.
 */
public final class BoxSection implements Explanation {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-2 1)");
  private static final Length THINNEST = millimetres(50);
  private static final Length LARGEST = metres(30);

  final double[] widths;
  final double height;
  final double top;
  final double bottom;
  final double side;
  final double middle;
  final double topHaunch;
  final double bottomHaunch;
  private final boolean precast;
  final Setting<UnitWeight> concrete;

  private BoxSection(Builder builder) {
    List<Length> given = requirePresent("clearWidth", builder.widths);
    if (given.size() > 1 && builder.cells != null && builder.cells != given.size()) {
      throw InvalidInputException.of(
          "cells", builder.cells, "the number of clearWidths, " + given.size());
    }
    int cells =
        (int)
            requireWithin(
                "the number of cells",
                builder.cells == null || given.isEmpty() ? given.size() : builder.cells,
                1,
                8);
    widths =
        IntStream.range(0, cells)
            .mapToDouble(i -> size("clearWidth", given.get(i % given.size())))
            .toArray();
    height = size("clearHeight", builder.clearHeight);
    top = size("topSlab", builder.topSlab == null ? builder.thickness : builder.topSlab);
    bottom =
        size("bottomSlab", builder.bottomSlab == null ? builder.thickness : builder.bottomSlab);
    side = size("sideWall", builder.sideWall == null ? builder.thickness : builder.sideWall);
    middle = builder.middleWall == null ? side : size("middleWall", builder.middleWall);
    Length room = metres(min(height, Arrays.stream(widths).min().orElseThrow()) / 3).tidy();
    topHaunch = requireWithin("topHaunch", builder.topHaunch, Length.ZERO, room).metres();
    bottomHaunch = requireWithin("bottomHaunch", builder.bottomHaunch, Length.ZERO, room).metres();
    precast = builder.precast;
    concrete =
        StructuralMaterial.REINFORCED_CONCRETE.defaultUnitWeight().overriddenBy(builder.unitWeight);
  }

  private static double size(String name, @Nullable Length given) {
    return requireWithin(name, given, THINNEST, LARGEST).metres();
  }

  public static Builder builder() {
    return new Builder();
  }

  public int cells() {
    return widths.length;
  }

  /** Of each cell, from the left. */
  public List<Length> clearWidths() {
    return Arrays.stream(widths).mapToObj(width -> metres(width)).toList();
  }

  public Length clearHeight() {
    return metres(height);
  }

  public Length topSlab() {
    return metres(top);
  }

  public Length bottomSlab() {
    return metres(bottom);
  }

  public Length sideWall() {
    return metres(side);
  }

  /** The thickness of a wall between cells; that of a side wall unless it was given. */
  public Length middleWall() {
    return metres(middle);
  }

  public boolean isPrecast() {
    return precast;
  }

  private double clearSum() {
    return Arrays.stream(widths).sum();
  }

  public Length outerWidth() {
    return metres(clearSum() + 2 * side + (cells() - 1) * middle).tidy();
  }

  public Length outerHeight() {
    return metres(height + top + bottom).tidy();
  }

  /** The outline's length, on which the soil can shear. */
  public Length outerPerimeter() {
    return outerWidth().plus(outerHeight()).times(2);
  }

  /** The waterway of all cells, without the haunches. */
  public Area clearArea() {
    return squareMetres(
        clearSum() * height - cells() * (topHaunch * topHaunch + bottomHaunch * bottomHaunch));
  }

  /** Of the concrete, with the haunches. */
  public Area area() {
    return outerWidth().times(outerHeight()).minus(clearArea());
  }

  /** The first or second moment of the concrete about a level. */
  private double moment(int order, double level) {
    double whole =
        outerWidth().metres()
            * (pow(outerHeight().metres() - level, order + 1) - pow(-level, order + 1));
    double cells =
        clearSum() * (pow(bottom + height - level, order + 1) - pow(bottom - level, order + 1));
    return (whole - cells) / (order + 1)
        + haunches(order, topHaunch, bottom + height - topHaunch / 3 - level)
        + haunches(order, bottomHaunch, bottom + bottomHaunch / 3 - level);
  }

  private double haunches(int order, double leg, double arm) {
    return cells() * leg * leg * (order == 1 ? arm : arm * arm + leg * leg / 18);
  }

  /** The centroid's height above the underside. */
  public Length centroidHeight() {
    return metres(moment(1, 0) / area().squareMetres());
  }

  /**
   * Of the uncracked concrete about its level axis, for the bending of the barrel along its length.
   */
  public SecondMoment secondMoment() {
    return m4(moment(2, centroidHeight().metres()));
  }

  /** Per metre of barrel. */
  public LineLoad weight() {
    return concrete.get().times(area());
  }

  /** The vertical earth pressure of this fill on this box. */
  public VerticalEarthPressure earthPressure(
      UnitWeight fill, VerticalEarthPressure.Support support) {
    return VerticalEarthPressure.builder()
        .support(support)
        .unitWeight(fill)
        .outerWidth(outerWidth())
        .clearHeight(clearHeight())
        .build();
  }

  /** The thickness of a wall, counted from 0 at the left. */
  double wall(int index) {
    return index == 0 || index == cells() ? side : middle;
  }

  /** The centre line of a wall. */
  double axis(int index) {
    double x = wall(index) / 2;
    for (int i = 0; i < index; i++) {
      x += wall(i) + widths[i];
    }
    return x;
  }

  /**
   * Members cast in place are at least 40 cm thick; a thickness off the 10 cm steps gives a
   * warning. A precast box has no such rule.
   */
  Assessment thicknesses() {
    RuleList rules = new RuleList(CLAUSE);
    if (!precast) {
      members()
          .forEach(
              (name, thickness) ->
                  rules
                      .require(name, thickness.tidy(), Comparison.AT_LEAST, metres(0.4))
                      .warnIf(
                          !thickness.roundedUpTo(metres(0.1)).equals(thickness.tidy()),
                          WORDS.text("offStep", name, thickness)));
    }
    return rules.named(WORDS.text("dimensions"));
  }

  private Map<Text, Length> members() {
    Map<Text, Length> members = new LinkedHashMap<>();
    members.put(thicknessOf("topSlab"), topSlab());
    members.put(thicknessOf("bottomSlab"), bottomSlab());
    members.put(thicknessOf("sideWall"), sideWall());
    if (cells() > 1) {
      members.put(thicknessOf("middleWall"), middleWall());
    }
    return members;
  }

  static Text thicknessOf(String member) {
    return WORDS.text("thickness", WORDS.text(member));
  }

  /**
   * Lists the dimensions, writes the steps for {@code B}, {@code H}, {@code A}, {@code I} and
   * {@code w}, and draws the section.
   */
  @Override
  public void explain(Worksheet sheet) {
    list(sheet);
    sheet
        .step("A", WORDS.text("area"), CLAUSE)
        .is("B*H - (" + widthSum() + ")*H_0 + n_c*(c_t^2 + c_b^2)", area());
    sheet.step("y_g", WORDS.text("centroid"), CLAUSE).fromSolver(centroidHeight());
    sheet.step("I", WORDS.text("secondMoment"), CLAUSE).fromSolver(secondMoment());
    sheet.step("w", WORDS.text("weight"), CLAUSE).is("γ_c*A", weight());
    sheet.figure(drawing().build());
  }

  private String widthSum() {
    return IntStream.rangeClosed(1, cells())
        .mapToObj(i -> "B_" + i)
        .collect(Collectors.joining(" + "));
  }

  void list(Worksheet sheet) {
    sheet.input("n_c", WORDS.text("cells"), cells());
    for (int i = 0; i < cells(); i++) {
      sheet.input("B_" + (i + 1), WORDS.text("clearWidth"), metres(widths[i]));
    }
    sheet.input("H_0", WORDS.text("clearHeight"), clearHeight());
    int symbol = 1;
    for (Map.Entry<Text, Length> member : members().entrySet()) {
      sheet.input("t_" + symbol++, member.getKey(), member.getValue());
    }
    sheet
        .input("c_t", WORDS.text("topHaunch"), metres(topHaunch))
        .input("c_b", WORDS.text("bottomHaunch"), metres(bottomHaunch))
        .input("γ_c", WORDS.text("unitWeight"), concrete);
    sheet
        .step("B", WORDS.text("outerWidth"), CLAUSE)
        .is(widthSum() + " + 2*t_3" + (cells() > 1 ? " + (n_c - 1)*t_4" : ""), outerWidth());
    sheet.step("H", WORDS.text("outerHeight"), CLAUSE).is("H_0 + t_1 + t_2", outerHeight());
  }

  Figure.Builder drawing() {
    double b = outerWidth().metres();
    double h = outerHeight().metres();
    double roof = bottom + height;
    double gap = max(b, h) / 12;
    Figure.Builder figure =
        Figure.drawing(WORDS.text("section"))
            .area(Point.listOfMetres(0, 0, b, 0, b, h, 0, h), Pen.CONCRETE)
            .dimension(Point.ofMetres(0, -gap), Point.ofMetres(b, -gap))
            .dimension(Point.ofMetres(b + gap, 0), Point.ofMetres(b + gap, h))
            .dimension(Point.ofMetres(-gap, bottom), Point.ofMetres(-gap, roof));
    for (int i = 0; i < cells(); i++) {
      double left = axis(i) + wall(i) / 2;
      double right = left + widths[i];
      figure
          .area(
              Point.listOfMetres(
                  left + bottomHaunch,
                  bottom,
                  left,
                  bottom + bottomHaunch,
                  left,
                  roof - topHaunch,
                  left + topHaunch,
                  roof,
                  right - topHaunch,
                  roof,
                  right,
                  roof - topHaunch,
                  right,
                  bottom + bottomHaunch,
                  right - bottomHaunch,
                  bottom),
              Pen.WATER)
          .dimension(Point.ofMetres(left, h + gap), Point.ofMetres(right, h + gap));
    }
    return figure;
  }

  @Override
  public String toString() {
    return "Box of "
        + cells()
        + " cell(s), "
        + outerWidth()
        + " wide and "
        + outerHeight()
        + " high outside";
  }

  /** Needs the clear sizes and the thicknesses. */
  public static final class Builder {
    private @Nullable List<Length> widths;
    private @Nullable Integer cells;
    private @Nullable Length clearHeight;
    private @Nullable Length thickness;
    private @Nullable Length topSlab;
    private @Nullable Length bottomSlab;
    private @Nullable Length sideWall;
    private @Nullable Length middleWall;
    private Length topHaunch = Length.ZERO;
    private Length bottomHaunch = Length.ZERO;
    private boolean precast;
    private @Nullable UnitWeight unitWeight;

    private Builder() {}

    /** The clear width of every cell (内空幅). */
    public Builder clearWidth(Length clearWidth) {
      widths = List.of(requirePresent("clearWidth", clearWidth));
      return this;
    }

    /** Cells of different widths, from the left. */
    public Builder clearWidths(List<Length> clearWidths) {
      widths = requireEach("clearWidths", clearWidths);
      return this;
    }

    /** The number of cells (連数); one by default. */
    public Builder cells(int cells) {
      this.cells = cells;
      return this;
    }

    /** The clear height (内空高). */
    public Builder clearHeight(Length clearHeight) {
      this.clearHeight = clearHeight;
      return this;
    }

    /** The thickness of every member that is not given its own. */
    public Builder thickness(Length thickness) {
      this.thickness = thickness;
      return this;
    }

    /** The thickness of the top slab (頂版). */
    public Builder topSlab(Length topSlab) {
      this.topSlab = topSlab;
      return this;
    }

    /** The thickness of the bottom slab (底版). */
    public Builder bottomSlab(Length bottomSlab) {
      this.bottomSlab = bottomSlab;
      return this;
    }

    /** The thickness of the side walls (側壁). */
    public Builder sideWall(Length sideWall) {
      this.sideWall = sideWall;
      return this;
    }

    /** The thickness of the walls between cells (隔壁); that of the side walls by default. */
    public Builder middleWall(Length middleWall) {
      this.middleWall = middleWall;
      return this;
    }

    /** The leg of the 45° haunches (ハンチ) at each cell's top corners; none by default. */
    public Builder topHaunch(Length topHaunch) {
      this.topHaunch = topHaunch;
      return this;
    }

    /** The same at the bottom corners. */
    public Builder bottomHaunch(Length bottomHaunch) {
      this.bottomHaunch = bottomHaunch;
      return this;
    }

    /** Made in a factory, so that members may be thinner than 40 cm. */
    public Builder precast() {
      precast = true;
      return this;
    }

    /** Of the concrete; 24.5 kN/m³ by default. */
    public Builder unitWeight(UnitWeight unitWeight) {
      this.unitWeight = requirePositive("unitWeight", unitWeight);
      return this;
    }

    public BoxSection build() {
      return new BoxSection(this);
    }
  }
}
