package io.kasen.sluices.columns;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.columns.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.material.StructuralMaterial;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a row of equal gate columns under one deck (門柱と操作台), standing on the top of the
 * barrel.
 */
public final class ColumnFrame implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-5 (1)");

  /** Which way a horizontal load acts. */
  public enum Direction {
    /** Along the barrel (函軸方向), in which the columns are cantilevers. */
    ALONG,
    /** Across the barrel (函軸直角方向), in which they form a frame with the deck. */
    ACROSS;

    public Text label() {
      return WORDS.text(name());
    }
  }

  final int bays;
  final double height;
  final double spacing;
  final double width;
  final double depth;
  final double deckThickness;
  final double deckWidth;
  final double overhang;
  final double offset;
  final Setting<Length> beamWidth;
  final Setting<UnitWeight> concrete;
  final boolean rounded;

  private ColumnFrame(Builder builder) {
    bays = (int) requireWithin("bays", builder.bays, 1, 8);
    width = requireWithin("columnWidth", builder.columnWidth, metres(0.2), metres(10)).metres();
    depth = requireWithin("columnDepth", builder.columnDepth, metres(0.2), metres(10)).metres();
    spacing =
        requireWithin("spacing", builder.spacing, metres(width + 0.5).tidy(), metres(100)).metres();
    deckThickness =
        requireWithin("deckThickness", builder.deckThickness, metres(0.2), metres(5)).metres();
    height =
        requireWithin("height", builder.height, metres(deckThickness + 0.5).tidy(), metres(100))
            .metres();
    deckWidth = requireWithin("deckWidth", builder.deckWidth, metres(depth), metres(30)).metres();
    overhang =
        requireWithin("deckOverhang", builder.deckOverhang, Length.ZERO, metres(10)).metres();
    Length room = metres((deckWidth - depth) / 2).tidy();
    offset = requireWithin("deckOffset", builder.deckOffset, room.negate(), room).metres();
    beamWidth = Setting.byDefault(metres(depth), CLAUSE).overriddenBy(builder.beamWidth);
    requireWithin("beamWidth", beamWidth.get(), metres(0.2), metres(deckWidth));
    concrete =
        StructuralMaterial.REINFORCED_CONCRETE.defaultUnitWeight().overriddenBy(builder.unitWeight);
    rounded = builder.rounded;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** From the top of the barrel to the top of the deck. */
  public Length height() {
    return metres(height);
  }

  /** Across the barrel, with its overhangs. */
  public Length deckLength() {
    return metres(bays * spacing + width + 2 * overhang);
  }

  int columns() {
    return bays + 1;
  }

  /** The height of the deck's centre line. */
  double axis() {
    return height - deckThickness / 2;
  }

  void explain(Worksheet sheet) {
    sheet
        .input("H", WORDS.text("height"), height())
        .input("n_g", WORDS.text("bays"), bays)
        .input("l", WORDS.text("spacing"), metres(spacing))
        .input("b_c", WORDS.text("columnWidth"), metres(width))
        .input("d_c", WORDS.text("columnDepth"), metres(depth))
        .input("t", WORDS.text("deckThickness"), metres(deckThickness))
        .input("B_d", WORDS.text("deckWidth"), metres(deckWidth))
        .input("l_o", WORDS.text("overhang"), metres(overhang))
        .input("e_d", WORDS.text("offset"), metres(offset))
        .input("b_e", WORDS.text("beamWidth"), beamWidth)
        .input("γ_c", WORDS.text("concreteWeight"), concrete);
    sheet.step("L_d", WORDS.text("deckLength"), CLAUSE).is("n_g*l + b_c + 2*l_o", deckLength());
    Figure.Builder front =
        view(WORDS.text("elevation"), -overhang - width / 2, deckLength().metres());
    for (int i = 0; i <= bays; i++) {
      front.area(
          rectangle(i * spacing - width / 2, width, 0, height - deckThickness), Pen.CONCRETE);
    }
    sheet
        .figure(
            front
                .dimension(Point.ofMetres(0, -height / 12), Point.ofMetres(spacing, -height / 12))
                .build())
        .figure(
            view(WORDS.text("side"), offset - deckWidth / 2, deckWidth)
                .area(rectangle(-depth / 2, depth, 0, height - deckThickness), Pen.CONCRETE)
                .dimension(
                    Point.ofMetres(-depth / 2, -height / 12),
                    Point.ofMetres(depth / 2, -height / 12))
                .build());
  }

  private Figure.Builder view(Text title, double left, double length) {
    double gap = height / 12;
    return Figure.drawing(title)
        .perRow(2)
        .area(rectangle(left, length, height - deckThickness, height), Pen.CONCRETE)
        .line(Point.listOfMetres(left, 0, left + length, 0), Pen.SOLID)
        .dimension(Point.ofMetres(left, height + gap), Point.ofMetres(left + length, height + gap))
        .dimension(
            Point.ofMetres(left + length + gap, 0), Point.ofMetres(left + length + gap, height));
  }

  private static List<Point> rectangle(double left, double length, double bottom, double top) {
    return Point.listOfMetres(left, bottom, left + length, bottom, left + length, top, left, top);
  }

  @Override
  public String toString() {
    return columns() + " gate columns, " + height() + " high";
  }

  /** Needs the height, the spacing, the columns' section, and the deck's thickness and width. */
  public static final class Builder {
    private int bays = 1;
    private @Nullable Length height;
    private @Nullable Length spacing;
    private @Nullable Length columnWidth;
    private @Nullable Length columnDepth;
    private @Nullable Length deckThickness;
    private @Nullable Length deckWidth;
    private Length deckOverhang = Length.ZERO;
    private Length deckOffset = Length.ZERO;
    private @Nullable Length beamWidth;
    private @Nullable UnitWeight unitWeight;
    private boolean rounded;

    private Builder() {}

    /** The number of gates; one by default. */
    public Builder bays(int bays) {
      this.bays = bays;
      return this;
    }

    /** From the top of the barrel to the top of the deck. */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** Between the columns' centres. */
    public Builder spacing(Length spacing) {
      this.spacing = spacing;
      return this;
    }

    /** A column's size across the barrel. */
    public Builder columnWidth(Length columnWidth) {
      this.columnWidth = columnWidth;
      return this;
    }

    /** A column's size along the barrel, which faces the river's flow. */
    public Builder columnDepth(Length columnDepth) {
      this.columnDepth = columnDepth;
      return this;
    }

    /** The thickness of the deck (操作台). */
    public Builder deckThickness(Length deckThickness) {
      this.deckThickness = deckThickness;
      return this;
    }

    /** The deck's size along the barrel. */
    public Builder deckWidth(Length deckWidth) {
      this.deckWidth = deckWidth;
      return this;
    }

    /** How far the deck passes each outer column; not at all by default. */
    public Builder deckOverhang(Length deckOverhang) {
      this.deckOverhang = deckOverhang;
      return this;
    }

    /** How far the deck's middle lies toward the levee from the columns'; not at all by default. */
    public Builder deckOffset(Length deckOffset) {
      this.deckOffset = deckOffset;
      return this;
    }

    /** The width of deck that spans between the columns; their depth by default. */
    public Builder beamWidth(Length beamWidth) {
      this.beamWidth = requirePresent("beamWidth", beamWidth);
      return this;
    }

    /** Of the concrete; 24.5 kN/m³ by default. */
    public Builder unitWeight(UnitWeight unitWeight) {
      this.unitWeight = requirePositive("unitWeight", unitWeight);
      return this;
    }

    /** The columns have semicircular ends, which are not counted in their section. */
    public Builder roundedEnds() {
      rounded = true;
      return this;
    }

    public ColumnFrame build() {
      return new ColumnFrame(this);
    }
  }
}
