package io.kasen.core.report;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;

import io.kasen.core.check.Pen;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** SVG elements in pixels. It grows to hold what is drawn, and keeps labels clear of each other. */
final class SvgCanvas {
  static final double TYPE = 11;
  static final String RED = "#b3261e";

  private static final String BLUE = "#1560a8";

  private record Box(double left, double top, double right, double bottom) {
    boolean overlaps(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    Box with(Box other) {
      return new Box(
          min(left, other.left),
          min(top, other.top),
          max(right, other.right),
          max(bottom, other.bottom));
    }
  }

  private final String id;
  private final StringBuilder shapes = new StringBuilder();
  private final StringBuilder words = new StringBuilder();
  private final Map<Pen, String> patterns = new EnumMap<>(Pen.class);
  private final List<Box> taken = new ArrayList<>();
  private Box bounds = new Box(0, 0, 1, 1);

  /** {@code id} keeps this figure's patterns apart from others on the page. */
  SvgCanvas(String id) {
    this.id = id;
  }

  double bottom() {
    return bounds.bottom;
  }

  /** An estimate, since the reader's font is unknown. */
  static double width(String text) {
    return text.codePoints().mapToDouble(c -> c > 0x2e7f ? TYPE : 0.57 * TYPE).sum();
  }

  /** Points are x, y, x, y and so on. */
  void line(Pen pen, double... points) {
    shape("polyline", "fill=\"none\" " + stroke(pen), points);
  }

  void gridLine(double... points) {
    shape("polyline", "fill=\"none\" stroke=\"#ddd\" stroke-width=\"0.6\"", points);
  }

  void area(Pen pen, double... points) {
    String outline =
        switch (pen) {
          case WATER -> "stroke=\"" + BLUE + "\" stroke-width=\"0.7\"";
          case SAND, CLAY, ROCK, STONE -> "stroke=\"#666\" stroke-width=\"0.6\"";
          default -> stroke(pen);
        };
    shape("polygon", "fill=\"" + fill(pen) + "\" " + outline, points);
  }

  /** From pale at 0 to dark at 1. */
  void shade(double tone, double... points) {
    String colour =
        "rgb("
            + Math.round(250 - 150 * tone)
            + ","
            + Math.round(245 - 195 * tone)
            + ","
            + Math.round(220 - 160 * tone)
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
    shapes.append("<circle cx=\"" + pixels(x) + "\" cy=\"" + pixels(y) + "\" r=\"2.6\"/>");
    bounds = bounds.with(new Box(x - 3, y - 3, x + 3, y + 3));
  }

  /**
   * Text at a fixed place. {@code side} is -1 to end at x, 0 to centre on it and 1 to start there.
   */
  void text(String text, double x, double y, int side) {
    write(text, x, y, side, "#111");
  }

  /** Text that moves up or down to the nearest free place. */
  void label(String text, double x, double y, int side, Pen pen) {
    double shift = 0;
    for (int attempt = 1;
        attempt <= 40 && taken.stream().anyMatch(box(text, x, y + shift, side)::overlaps);
        attempt++) {
      shift = (attempt % 2 == 0 ? -1 : 1) * Math.ceil(attempt / 2.0) * TYPE / 3;
    }
    write(text, x, y + shift, side, pen == Pen.EMPHASIS ? RED : "#111");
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
    String width = pixels(bounds.right - bounds.left + 12);
    String height = pixels(bounds.bottom - bounds.top + 12);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\""
        + pixels(bounds.left - 6)
        + " "
        + pixels(bounds.top - 6)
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
        + "<g stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\">"
        + words
        + "</g></svg>";
  }

  private void write(String text, double x, double y, int side, String colour) {
    if (text.isEmpty()) {
      return;
    }
    String anchor = side < 0 ? "end" : side > 0 ? "start" : "middle";
    words.append(
        "<text x=\""
            + pixels(x)
            + "\" y=\""
            + pixels(y + 4)
            + "\" text-anchor=\""
            + anchor
            + "\" fill=\""
            + colour
            + "\">"
            + Xml.escape(text)
            + "</text>");
    take(box(text, x, y, side));
  }

  private static Box box(String text, double x, double y, int side) {
    double left = x + (side - 1) * width(text) / 2;
    return new Box(left, y - TYPE * 0.58, left + width(text), y + TYPE * 0.58);
  }

  private void take(Box box) {
    taken.add(box);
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
          case EMPHASIS -> "stroke-width=\"2.4\"";
          case DASHED -> "stroke-width=\"1.1\" stroke-dasharray=\"5 3\"";
          case DOTTED -> "stroke-width=\"1.4\" stroke-dasharray=\"1.5 2.5\"";
          case DASH_DOT -> "stroke-width=\"1.1\" stroke-dasharray=\"9 3 2 3\"";
          default -> "stroke-width=\"1.3\"";
        };
  }

  private String fill(Pen pen) {
    return switch (pen) {
      case WATER -> "#dcecf8";
      case CONCRETE -> "#d6d6d2";
      case SAND ->
          pattern(
              pen,
              "#f4ead0",
              "<circle cx=\"2\" cy=\"2\" r=\".5\"/><circle cx=\"6\" cy=\"6\" r=\".5\"/>");
      case CLAY -> pattern(pen, "#e4e8d8", "<path d=\"M1 4h5\"/>");
      case ROCK -> pattern(pen, "#eee9e2", "<path d=\"M0 8L8 0\"/>");
      case STONE -> pattern(pen, "#dfcdb8", "<circle cx=\"4\" cy=\"4\" r=\"2.3\"/>");
      case DIAGRAM -> pattern(pen, "#fdf3ee", "<path d=\"M2 0v8M6 0v8\"/>");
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
            + "\"/><g fill=\"none\" stroke=\"#857c70\" stroke-width=\".6\">"
            + hatch
            + "</g></pattern>");
    return "url(#" + id + pen + ")";
  }

  private static String pixels(double value) {
    return Digits.fixed(value, 1);
  }
}
