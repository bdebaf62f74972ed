package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.squareCentimetres;

import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Length;
import io.kasen.core.structure.section.RolledSection;
import java.io.Serializable;
import java.util.List;

/**
 * The section of a brace or tie (綾構の部材). The listed angles are recalled from JIS G 3192, and not
 * checked against it.
 */
public final class BraceSection implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final List<BraceSection> ANGLES =
      List.of(
          angle(100, 10, 19, 1.95),
          angle(130, 9, 22.74, 2.57),
          angle(130, 12, 29.76, 2.54),
          angle(150, 12, 34.77, 2.96),
          angle(175, 12, 40.52, 3.44),
          angle(200, 15, 57.75, 3.93));

  private final String name;
  private final Area area;
  private final Length radius;
  final boolean listed;

  private BraceSection(String name, Area area, Length radius, boolean listed) {
    this.name = requirePresent("name", name);
    this.area = requirePositive("the brace's area", area);
    this.radius = requirePositive("the brace's radius of gyration", radius);
    this.listed = listed;
  }

  private static BraceSection angle(int leg, int thickness, double area, double radius) {
    return new BraceSection(
        "L-" + leg + "×" + leg + "×" + thickness,
        squareCentimetres(area),
        centimetres(radius),
        true);
  }

  /** Common equal angles (等辺山形鋼), lightest first, from the manual's least. */
  public static List<BraceSection> angles() {
    return ANGLES;
  }

  public static BraceSection of(String name, Area area, Length leastRadiusOfGyration) {
    return new BraceSection(name, area, leastRadiusOfGyration, false);
  }

  public static BraceSection of(RolledSection section) {
    return new BraceSection(
        requirePresent("section", section).name(),
        section.area(),
        section.weakRadiusOfGyration(),
        true);
  }

  public Area area() {
    return area;
  }

  public Length leastRadiusOfGyration() {
    return radius;
  }

  @Override
  public String toString() {
    return name;
  }
}
