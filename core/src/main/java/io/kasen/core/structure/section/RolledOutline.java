package io.kasen.core.structure.section;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;

/** Integrates the outline of an H section or a channel, with its fillets, in millimetres. */
final class RolledOutline {
  /** The slope of the inner face of a JIS channel's flange. */
  private static final double TAPER = Math.toRadians(5);

  private static final int CHORDS = 200;

  /**
   * The dimensions before corrosion. A channel's flange is measured at the middle of its outstand.
   */
  record Size(
      boolean channel,
      double depth,
      double width,
      double web,
      double flange,
      double root,
      double toe)
      implements Serializable {}

  /**
   * Area, the second moments about both axes, and the distance to the far fibre of the weak one.
   */
  record Properties(double area, double strong, double weak, double weakFibre)
      implements Serializable {}

  // The pen's position, and the integrals of 1, x, x² and y² inside its path.
  private double x;
  private double y;
  private double area;
  private double first;
  private double xx;
  private double yy;

  private RolledOutline() {}

  /** Walks the upper half of a channel, or a quarter of an H, with {@code loss} off every face. */
  static Properties of(Size size, double loss) {
    boolean channel = size.channel();
    double slope = channel ? TAPER : 0;
    double share = channel ? 1 : 0.5;
    double back = channel ? loss : 0;
    double web = share * size.web() - loss;
    double tip = share * size.width() - loss;
    double top = size.depth() / 2 - loss;
    double underTip =
        size.depth() / 2
            - size.flange()
            + loss / cos(slope)
            + (tip - share * (size.width() + size.web()) / 2) * tan(slope);
    double underRoot = underTip - (tip - web) * tan(slope);
    if (Digits.tidy(min(web - back, top - underTip)) <= 0) {
      throw InvalidInputException.of(
          "the corrosion of each face",
          Value.of(loss, "mm"),
          "less than half of the thinnest plate");
    }
    double tangent = tan(Math.PI / 4 - slope / 2);
    double root = size.root() == 0 ? 0 : size.root() + loss;
    double toe = min(max(0, size.toe() - loss), (top - underTip) / tangent);
    if (root * tangent > underRoot || (root + toe) * tangent > tip - web) {
      throw InvalidInputException.of(
          "the fillet's radius",
          Value.of(size.root(), "mm"),
          "small enough to fit between the web and the flange");
    }
    RolledOutline pen = new RolledOutline();
    pen.x = back;
    pen.lineTo(web, 0);
    pen.arc(web + root, underRoot - root * tangent, root, Math.PI, Math.PI / 2 + slope);
    pen.arc(tip - toe, underTip + toe * tangent, toe, slope - Math.PI / 2, 0);
    pen.lineTo(tip, top);
    pen.lineTo(back, top);
    pen.lineTo(back, 0);
    double centroid = channel ? pen.first / pen.area : 0;
    double parts = 2 / share;
    return new Properties(
        parts * pen.area,
        parts * pen.yy,
        parts * (pen.xx - pen.area * centroid * centroid),
        max(tip - centroid, centroid - back));
  }

  private void arc(double centreX, double centreY, double radius, double from, double to) {
    for (int i = 0; i <= CHORDS; i++) {
      double angle = from + (to - from) * i / CHORDS;
      lineTo(centreX + radius * cos(angle), centreY + radius * sin(angle));
    }
  }

  private void lineTo(double toX, double toY) {
    double cross = x * toY - toX * y;
    area += cross / 2;
    first += cross * (x + toX) / 6;
    xx += cross * (x * x + x * toX + toX * toX) / 12;
    yy += cross * (y * y + y * toY + toY * toY) / 12;
    x = toX;
    y = toY;
  }
}
