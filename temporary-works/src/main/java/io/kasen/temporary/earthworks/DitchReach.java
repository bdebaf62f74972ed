package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Slope;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stretch of a {@link ToeDitch}, with what drains to it alone. */
public final class DitchReach implements Serializable {
  private static final long serialVersionUID = 1L;

  record Patch(Text name, double coefficient, Area area) implements Serializable {}

  final String name;
  final Slope gradient;
  final List<Patch> patches;
  final Discharge inflow;
  final @Nullable PrecastDitch ditch;

  private DitchReach(
      String name,
      Slope gradient,
      List<Patch> patches,
      Discharge inflow,
      @Nullable PrecastDitch ditch) {
    this.name = name;
    this.gradient = gradient;
    this.patches = patches;
    this.inflow = inflow;
    this.ditch = ditch;
  }

  /** A reach that nothing drains to yet. */
  public static DitchReach of(String name, Slope gradient) {
    String of = "the gradient of the reach " + requirePresent("name", name);
    requireWithin(of, requirePositive(of, requirePresent(of, gradient).gradient()), 0, 1);
    return new DitchReach(name, gradient, List.of(), Discharge.ZERO, null);
  }

  /** Adds a surface, at the top of its range of coefficients. */
  public DitchReach draining(Area area, DitchSurface surface) {
    return with(
        WORDS.text("surface." + requirePresent("surface", surface)),
        surface.runoffCoefficient().most(),
        area);
  }

  /** Adds an area with a coefficient of your own. */
  public DitchReach draining(Area area, double runoffCoefficient) {
    return with(
        WORDS.text("ownSurface"),
        requireWithin("runoffCoefficient", runoffCoefficient, 0, 1),
        area);
  }

  private DitchReach with(Text surface, double coefficient, Area area) {
    return new DitchReach(
        name,
        gradient,
        Stream.concat(
                patches.stream(),
                Stream.of(
                    new Patch(surface, coefficient, requirePositive("the area drained", area))))
            .toList(),
        inflow,
        ditch);
  }

  /** Adds seepage, or the flow of a drain or a hillside. */
  public DitchReach receiving(Discharge more) {
    return new DitchReach(
        name, gradient, patches, inflow.plus(requireNonNegative("the inflow", more)), ditch);
  }

  /** With a size to check, in place of the one that would be chosen. */
  public DitchReach builtAs(PrecastDitch size) {
    return new DitchReach(name, gradient, patches, inflow, requirePresent("size", size));
  }
}
