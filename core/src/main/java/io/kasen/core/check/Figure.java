package io.kasen.core.check;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static java.lang.Math.hypot;

import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A drawing to scale, in metres, or a chart with two axes. Marks are drawn in the order added, and
 * labels move aside where they would overlap each other or a line.
 */
public final class Figure implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A chart's axis, or the scale of a figure's shades. */
  public static final class Axis implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Text name;
    private final String unit;
    private final boolean reversed;
    private final List<Text> categories;

    private Axis(Text name, String unit, boolean reversed, List<Text> categories) {
      this.categories = categories;
      this.name = requirePresent("name", name);
      this.unit = requirePresent("unit", unit);
      this.reversed = reversed;
    }

    /** An axis; {@code unit} is empty for a pure number. */
    public static Axis of(Text name, String unit) {
      return new Axis(name, unit, false, List.of());
    }

    /** An axis of names, which stand at 0, 1, 2 and so on. */
    public static Axis ofCategories(Text name, List<Text> categories) {
      return new Axis(name, "", false, requireEach("categories", categories));
    }

    /** Empty for an axis of numbers. */
    public List<Text> categories() {
      return categories;
    }

    /**
     * This axis growing downward or leftward, as depth does; as a scale, darkest at the least
     * value.
     */
    public Axis reversed() {
      return new Axis(name, unit, true, categories);
    }

    public Text name() {
      return name;
    }

    public String unit() {
      return unit;
    }

    public boolean isReversed() {
      return reversed;
    }
  }

  private final Text title;
  private final List<Axis> axes;
  private final @Nullable Axis shades;
  private final int perRow;
  private final List<Mark> marks;

  private Figure(Builder builder) {
    title = builder.title;
    axes = builder.axes;
    shades = builder.shades;
    perRow = builder.perRow;
    marks = List.copyOf(builder.marks);
    if (marks.isEmpty()) {
      throw new InvalidInputException("the figure \"" + title + "\" is empty; it needs a mark");
    }
    if (marks.stream().anyMatch(mark -> mark.shape() == Mark.Shape.SHADE)) {
      requirePresent("the scale of the figure's shades", shades);
    }
  }

  /** Starts a drawing with the same scale both ways. */
  public static Builder drawing(Text title) {
    return new Builder(title, List.of());
  }

  /**
   * Starts a chart. Its coordinates are numbers in the axes' units; a {@link Point} counts in
   * metres.
   */
  public static Builder chart(Text title, Axis horizontal, Axis vertical) {
    return new Builder(title, List.of(horizontal, vertical));
  }

  public Text title() {
    return title;
  }

  /** The horizontal and vertical axes; empty for a drawing. */
  public List<Axis> axes() {
    return axes;
  }

  public Optional<Axis> shades() {
    return Optional.ofNullable(shades);
  }

  /** How many such figures stand side by side on a page. */
  public int perRow() {
    return perRow;
  }

  public List<Mark> marks() {
    return marks;
  }

  @Override
  public String toString() {
    return "Figure: " + title;
  }

  /** Collects the marks. */
  public static final class Builder {
    private final Text title;
    private final List<Axis> axes;
    private final List<Mark> marks = new ArrayList<>();
    private @Nullable Axis shades;
    private int perRow = 1;

    private Builder(Text title, List<Axis> axes) {
      this.title = requirePresent("title", title);
      this.axes = axes;
    }

    /** Narrows the figure so that two or three stand side by side. */
    public Builder perRow(int figures) {
      perRow = (int) requireWithin("figures per row", figures, 1, 3);
      return this;
    }

    public Builder line(List<Point> points, Pen pen) {
      return add(Mark.Shape.LINE, pen, points, null, 0);
    }

    public Builder line(double[] xs, double[] ys, Pen pen) {
      return add(new Mark(Mark.Shape.LINE, pen, xs, ys, null, 0));
    }

    public Builder area(List<Point> outline, Pen pen) {
      return add(Mark.Shape.AREA, pen, outline, null, 0);
    }

    public Builder area(double[] xs, double[] ys, Pen pen) {
      return add(new Mark(Mark.Shape.AREA, pen, xs, ys, null, 0));
    }

    /** Names the line or area just added, in the legend. */
    public Builder legend(Text name) {
      if (marks.isEmpty()) {
        throw new InvalidInputException("the legend \"" + name + "\" has no mark before it");
      }
      return add(marks.remove(marks.size() - 1).withText(name));
    }

    /** Says what the values given to {@code shade} are. */
    public Builder shades(Axis scale) {
      shades = scale;
      return this;
    }

    /** An area toned by its value, for a map. */
    public Builder shade(List<Point> outline, double value) {
      return add(Mark.Shape.SHADE, Pen.THIN, outline, null, value);
    }

    public Builder shade(double[] xs, double[] ys, double value) {
      return add(new Mark(Mark.Shape.SHADE, Pen.THIN, xs, ys, null, value));
    }

    /** An arrow with its label at the tail; empty text gives none. */
    public Builder arrow(Point tail, Point head, Pen pen, Text label) {
      return add(Mark.Shape.ARROW, pen, List.of(tail, head), label, 0);
    }

    /** A dimension line, labelled with its own length. */
    public Builder dimension(Point from, Point to) {
      double length = hypot(to.x().minus(from.x()).metres(), to.y().minus(from.y()).metres());
      return dimension(from, to, Text.of(Digits.fixed(length, 2) + " m"));
    }

    public Builder dimension(Point from, Point to, Text label) {
      return add(Mark.Shape.DIMENSION, Pen.THIN, List.of(from, to), label, 0);
    }

    public Builder dot(Point at, Text label) {
      return dot(at.x().metres(), at.y().metres(), label);
    }

    /** A marked point of a chart. */
    public Builder dot(double x, double y, Text label) {
      return add(new Mark(Mark.Shape.DOT, Pen.SOLID, new double[] {x}, new double[] {y}, label, 0));
    }

    public Builder label(Point at, Text label) {
      return label(at.x().metres(), at.y().metres(), label);
    }

    /** Text at a point of a chart. */
    public Builder label(double x, double y, Text label) {
      return add(
          new Mark(Mark.Shape.LABEL, Pen.SOLID, new double[] {x}, new double[] {y}, label, 0));
    }

    public Figure build() {
      return new Figure(this);
    }

    private Builder add(
        Mark.Shape shape, Pen pen, List<Point> points, @Nullable Text text, double value) {
      double[] xs = points.stream().mapToDouble(point -> point.x().metres()).toArray();
      double[] ys = points.stream().mapToDouble(point -> point.y().metres()).toArray();
      return add(new Mark(shape, pen, xs, ys, text, value));
    }

    private Builder add(Mark mark) {
      marks.add(mark);
      return this;
    }
  }
}
