package io.kasen.core.report;

import static io.kasen.core.report.LabelPlacer.TYPE;
import static io.kasen.core.report.LabelPlacer.width;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import io.kasen.core.check.Pen;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.report.LabelPlacer.Box;
import io.kasen.core.report.LabelPlacer.Spot;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** SVG elements in pixels. It grows to hold what is drawn. */
final class SvgCanvas {
  private static final String RED = "#b3261e";

  /** Pale enough to differ from black and red in greyscale. */
  private static final String BLUE = "#5596d2";

  /** A hyphen that signs a number, which is too small to see among lines. */
  private static final Pattern SIGN = Pattern.compile("(?<![^ =(（])-(?=\\d)");

  private record Label(String text, Pen pen, List<Spot> spots) {}

  private final String id;
  private final StringBuilder shapes = new StringBuilder();
  private final StringBuilder dots = new StringBuilder();
  private final StringBuilder words = new StringBuilder();
  private final Map<Pen, String> patterns = new EnumMap<>(Pen.class);
  private final List<Label> waiting = new ArrayList<>();
  private final LabelPlacer placer = new LabelPlacer();
  private boolean shaded;
  private Box bounds = new Box(0, 0, 1, 1);

  /** {@code id} keeps this figure's patterns apart from others on the page. */
  SvgCanvas(String id) {
    this.id = id;
  }

  double bottom() {
    return bounds.bottom();
  }

  /** Points are x, y, x, y and so on. */
  void line(Pen pen, double... points) {
    shape("polyline", "fill=\"none\" " + stroke(pen), points);
    placer.avoid(false, points);
  }

  void gridLine(double... points) {
    shape("polyline", "fill=\"none\" stroke=\"#ddd\" stroke-width=\"0.6\"", points);
  }

  /** A chart's frame: pale, so that a curve or a limit along it shows. */
  void frame(double width, double height) {
    double[] corners = {0, 0, width, 0, width, height, 0, height};
    shape("polygon", "fill=\"none\" stroke=\"#aaa\" stroke-width=\"0.7\"", corners);
    placer.avoid(true, corners);
  }

  void area(Pen pen, double... points) {
    String outline =
        switch (pen) {
          case WATER -> "stroke=\"" + BLUE + "\" stroke-width=\"0.7\"";
          case SAND, CLAY, ROCK, STONE -> "stroke=\"#666\" stroke-width=\"0.6\"";
          default -> stroke(pen);
        };
    shape("polygon", "fill=\"" + fill(pen) + "\" " + outline, points);
    placer.avoid(true, points);
  }

  /** From pale at 0 to dark at 1, where a black line still shows. */
  void shade(double tone, double... points) {
    shaded = true;
    String colour =
        "rgb("
            + Math.round(250 - 100 * tone)
            + ","
            + Math.round(245 - 155 * tone)
            + ","
            + Math.round(220 - 130 * tone)
            + ")";
    shape(
        "polygon",
        "fill=\"" + colour + "\" stroke=\"" + colour + "\" stroke-width=\"0.5\"",
        points);
  }

  void arrowHead(Pen pen, double x, double y, double direction, double size) {
    shape(
        "polygon",
        "fill=\"" + colour(pen) + "\"",
        x,
        y,
        x - size * cos(direction - 0.35),
        y - size * sin(direction - 0.35),
        x - size * cos(direction + 0.35),
        y - size * sin(direction + 0.35));
  }

  void dot(double x, double y) {
    dots.append("<circle cx=\"" + pixels(x) + "\" cy=\"" + pixels(y) + "\" r=\"2.6\"/>");
    bounds = bounds.with(new Box(x - 3, y - 3, x + 3, y + 3));
    placer.avoid(false, x - 2, y - 2, x + 2, y + 2);
  }

  /**
   * Text at a fixed place. {@code side} is -1 to end at x, 0 to centre on it and 1 to start there.
   */
  void text(String text, double x, double y, int side) {
    write(text, new Spot(x, y, side), "#111");
  }

  /** Text for one of some spots, the best first. It waits for {@link #placeLabels}. */
  void label(String text, Pen pen, List<Spot> spots) {
    if (!text.isEmpty()) {
      waiting.add(new Label(text, pen, spots));
    }
  }

  /** Writes the labels, on a white plate where lines or shades would spoil them. */
  void placeLabels() {
    for (Label label : waiting) {
      Spot spot = placer.place(label.text, label.spots);
      Box box = spot.box(label.text);
      Box letters = new Box(box.left(), box.top() + 1.5, box.right(), box.bottom() - 1);
      if (shaded || placer.inkIn(letters) > 0) {
        shape(
            "polygon",
            "fill=\"#fff\" fill-opacity=\"0.85\"",
            box.left() - 1,
            box.top(),
            box.right() + 1,
            box.top(),
            box.right() + 1,
            box.bottom(),
            box.left() - 1,
            box.bottom());
      }
      write(label.text, spot, label.pen == Pen.EMPHASIS ? RED : "#111");
    }
    waiting.clear();
  }

  /** Text that reads upward, centred on a point. */
  void upright(String text, double x, double y) {
    words.append(
        "<text transform=\"translate("
            + pixels(x)
            + " "
            + pixels(y)
            + ") rotate(-90)\" text-anchor=\"middle\" dy=\"4\">"
            + Xml.escape(text)
            + "</text>");
    take(new Box(x - TYPE * 0.6, y - width(text) / 2, x + TYPE * 0.6, y + width(text) / 2));
  }

  String finish(String title) {
    String width = pixels(bounds.right() - bounds.left() + 12);
    String height = pixels(bounds.bottom() - bounds.top() + 12);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\""
        + pixels(bounds.left() - 6)
        + " "
        + pixels(bounds.top() - 6)
        + " "
        + width
        + " "
        + height
        + "\" font-family=\"Noto Sans CJK JP, Hiragino Sans, Yu Gothic, sans-serif\" font-size=\""
        + pixels(TYPE)
        + "\" stroke-linejoin=\"round\"><title>"
        + Xml.escape(title)
        + "</title><defs>"
        + String.join("", patterns.values())
        + "</defs>"
        + shapes
        + dots
        + "<g stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\">"
        + words
        + "</g></svg>";
  }

  private void write(String text, Spot spot, String colour) {
    if (text.isEmpty()) {
      return;
    }
    String anchor = spot.side() < 0 ? "end" : spot.side() > 0 ? "start" : "middle";
    words.append(
        "<text x=\""
            + pixels(spot.x())
            + "\" y=\""
            + pixels(spot.y() + 4)
            + "\" text-anchor=\""
            + anchor
            + "\" fill=\""
            + colour
            + "\">"
            + Xml.escape(SIGN.matcher(text).replaceAll("−"))
            + "</text>");
    take(spot.box(text));
  }

  private void take(Box box) {
    placer.take(box);
    bounds = bounds.with(box);
  }

  private void shape(String element, String style, double... points) {
    StringJoiner list = new StringJoiner(" ");
    for (int i = 0; i < points.length; i += 2) {
      list.add(pixels(points[i]) + "," + pixels(points[i + 1]));
      bounds = bounds.with(new Box(points[i], points[i + 1], points[i], points[i + 1]));
    }
    shapes.append("<" + element + " points=\"" + list + "\" " + style + "/>");
  }

  private static String colour(Pen pen) {
    return switch (pen) {
      case EMPHASIS -> RED;
      case WATER -> BLUE;
      case THIN -> "#666";
      default -> "#111";
    };
  }

  private static String stroke(Pen pen) {
    return "stroke=\""
        + colour(pen)
        + "\" "
        + switch (pen) {
          case THIN, DIAGRAM -> "stroke-width=\"0.7\"";
          case EMPHASIS -> "stroke-width=\"2.8\"";
          case WATER -> "stroke-width=\"2\"";
          case DASHED -> "stroke-width=\"1.1\" stroke-dasharray=\"5 3\"";
          case DOTTED -> "stroke-width=\"1.4\" stroke-dasharray=\"1.5 2.5\"";
          case DASH_DOT -> "stroke-width=\"1.1\" stroke-dasharray=\"9 3 2 3\"";
          default -> "stroke-width=\"1.3\"";
        };
  }

  private String fill(Pen pen) {
    return switch (pen) {
      case WATER -> "#dcecf8";
      case CONCRETE -> "#cbcbc7";
      case SAND ->
          pattern(
              pen,
              "#fbf4e0",
              "<circle cx=\"2\" cy=\"2\" r=\".5\"/><circle cx=\"6\" cy=\"6\" r=\".5\"/>");
      case CLAY -> pattern(pen, "#eef1e4", "<path d=\"M1 4h5\"/>");
      case ROCK -> pattern(pen, "#f4f0ea", "<path d=\"M0 8L8 0\"/>");
      case STONE -> pattern(pen, "#e9dccb", "<circle cx=\"4\" cy=\"4\" r=\"2.3\"/>");
      case DIAGRAM -> pattern(pen, "#fffaf7", "<path d=\"M2 0v8M6 0v8\"/>");
      default -> "none";
    };
  }

  private String pattern(Pen pen, String background, String hatch) {
    patterns.put(
        pen,
        "<pattern id=\""
            + id
            + pen
            + "\" width=\"8\" height=\"8\" patternUnits=\"userSpaceOnUse\"><rect width=\"8\" height=\"8\" fill=\""
            + background
            + "\"/><g fill=\"none\" stroke=\"#5f574c\" stroke-width=\".7\">"
            + hatch
            + "</g></pattern>");
    return "url(#" + id + pen + ")";
  }

  private static String pixels(double value) {
    return Digits.fixed(value, 1);
  }
}
