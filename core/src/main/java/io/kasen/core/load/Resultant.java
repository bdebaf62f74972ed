package io.kasen.core.load;

import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.abs;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sum of a combination's forces on a base (合力). It explains itself with the force table. */
public final class Resultant implements Explanation {
  private static final long serialVersionUID = 1L;

  private final LoadCombination combination;
  // Kept as the loads gave them: asking a caller's load again might give other forces than were
  // summed.
  private final List<List<AppliedForce>> forces;
  private final Length baseWidth;
  private final double vertical;
  private final double horizontal;
  private final double moment;

  // The resultant from which a load was left out to give this one.
  private final @Nullable Resultant whole;

  private Resultant(
      LoadCombination combination,
      List<List<AppliedForce>> forces,
      Length baseWidth,
      @Nullable Resultant whole) {
    double v = 0;
    double h = 0;
    double m = 0;
    for (int i = 0; i < forces.size(); i++) {
      List<AppliedForce> ofLoad = forces.get(i);
      for (int j = 0; j < ofLoad.size(); j++) {
        AppliedForce force = ofLoad.get(j);
        double size = force.signed();
        if (force.isVertical()) {
          v += size;
        } else {
          h += size;
        }
        m += size * force.arm;
      }
    }
    this.combination = combination;
    this.forces = forces;
    this.baseWidth = baseWidth;
    this.whole = whole;
    vertical = requireFinite("the sum of the vertical forces", v);
    horizontal = requireFinite("the sum of the horizontal forces", h);
    moment = requireFinite("the sum of the moments", m);
  }

  static Resultant of(LoadCombination combination, Length baseWidth) {
    List<Load> loads = combination.loads();
    List<List<AppliedForce>> forces = new ArrayList<>(loads.size());
    for (int i = 0; i < loads.size(); i++) {
      forces.add(List.copyOf(loads.get(i).forces()));
    }
    return new Resultant(combination, forces, baseWidth, null);
  }

  /** The resultant with one of its combination's loads left out, as when uplift is ignored. */
  public Resultant without(Load load) {
    int index = combination.loads().indexOf(requirePresent("load", load));
    if (index < 0) {
      throw InvalidInputException.of("the load to leave out", load, "one of \"" + name() + "\"");
    }
    List<List<AppliedForce>> rest = new ArrayList<>(forces);
    rest.set(index, List.of());
    return new Resultant(combination, rest, baseWidth, this);
  }

  /** The combination's name. */
  public Text name() {
    return combination.name();
  }

  public List<AppliedForce> forces() {
    return forces.stream().flatMap(List::stream).toList();
  }

  public Length baseWidth() {
    return baseWidth;
  }

  /** Positive downward. */
  public LineLoad vertical() {
    return kNPerM(vertical);
  }

  /** Positive toward the toe. */
  public LineLoad horizontal() {
    return kNPerM(horizontal);
  }

  /** About the heel. */
  public LineMoment moment() {
    return kNmPerM(moment);
  }

  /** True if nothing presses the base down, so that the resultant never meets it. */
  public boolean floats() {
    return !(vertical > 0 && abs(moment) < vertical * 1e300);
  }

  /**
   * Where the resultant meets the plane of the base, from the heel; Sabo guideline (2-1-26).
   *
   * @throws IllegalStateException if the structure {@link #floats}
   */
  public Length position() {
    if (floats()) {
      throw new IllegalStateException(
          "the structure floats under \"" + name() + "\": the vertical force is " + vertical());
    }
    return metres(moment / vertical);
  }

  /**
   * The distance from the middle of the base (偏心距離), positive toward the toe; Sabo guideline
   * (2-1-28).
   *
   * @throws IllegalStateException if the structure {@link #floats}
   */
  public Length eccentricity() {
    return metres(position().metres() - baseWidth.metres() / 2);
  }

  /**
   * Defines {@code B}, {@code ΣV}, {@code ΣH}, {@code ΣM} and {@code e} for a check's formulas, and
   * explains them if that is not yet done.
   */
  public Worksheet defineOn(Worksheet sheet) {
    sheet
        .include(this)
        .let("B", baseWidth)
        .let("ΣV", vertical())
        .let("ΣH", horizontal())
        .let("ΣM", moment());
    return floats() ? sheet : sheet.let("e", eccentricity());
  }

  @Override
  public void explain(Worksheet sheet) {
    if (whole == null) {
      ForceTable.write(this, combination.clause(), sheet);
    } else {
      ForceTable.writeRemainder(whole, this, combination.clause(), sheet);
    }
  }

  @Override
  public String toString() {
    return name()
        + ": V "
        + vertical()
        + ", H "
        + horizontal()
        + (floats() ? ", floats" : ", e " + eccentricity());
  }
}
