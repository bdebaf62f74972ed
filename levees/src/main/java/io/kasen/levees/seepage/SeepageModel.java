package io.kasen.levees.seepage;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.levees.seepage.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Progress;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.RainIntensity;
import io.kasen.core.quantity.Time;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.core.soil.section.SectionRegion;
import io.kasen.levees.seepage.elements.Cut;
import io.kasen.levees.seepage.elements.Flow;
import io.kasen.levees.seepage.elements.Mesh;
import io.kasen.levees.seepage.elements.Mesher;
import io.kasen.levees.seepage.elements.Network;
import io.kasen.levees.seepage.elements.Spacing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A meshed section with its boundaries, for saturated and unsaturated flow (浸透流計算); River manual
 * Part 2, 2-3-1 4)(6)②, whose equation is printed with ∂ψ/∂X where ∂/∂X belongs.
 *
 * <pre>{@code
 * SeepageModel.builder(section)
 *     .boundary(SeepageBoundary.water(SectionFace.LEFT, metres(10)))
 *     .boundary(SeepageBoundary.water(SectionFace.RIGHT, metres(2)))
 *     .build().steady();
 * }</pre>
 */
public final class SeepageModel implements Explanation {
  /** The most nodes in a mesh. */
  public static final int MOST_NODES = Mesher.MOST_NODES;

  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 2-3-1 4)(6)②");

  private static final long serialVersionUID = 1L;

  final Mesh mesh;
  final List<SeepageSoil> soils;
  final List<SeepageBoundary> boundaries;
  private final List<SeepageBarrier> barriers;
  private final GroundSection section;

  private SeepageModel(Builder builder) {
    section = builder.section;
    boundaries = List.copyOf(builder.boundaries);
    barriers = List.copyOf(builder.barriers);
    soils =
        section.soils().stream()
            .map(
                soil ->
                    builder.soils.containsKey(soil)
                        ? builder.soils.get(soil)
                        : SeepageSoil.of(soil))
            .toList();
    soils.forEach(SeepageSoil::medium);
    requireWithin("the number of boundaries", boundaries.size(), 1, 1000);
    List<Cut> cuts = new ArrayList<>();
    barriers.forEach(barrier -> cuts.addAll(barrier.cuts()));
    requireWithin("the number of straight pieces in the barriers", cuts.size(), 0, 1000);
    for (SeepageBoundary boundary : boundaries) {
      for (Point at :
          boundary.face == null
              ? List.of(Objects.requireNonNull(boundary.outlet))
              : boundary.face.ends(section)) {
        cuts.add(new Cut(at.x().metres(), at.y().metres(), at.x().metres(), at.y().metres(), 0));
      }
    }
    MeshSizes sizes = builder.sizes == null ? MeshSizes.suiting(section) : builder.sizes;
    Spacing across = sizes.spacing(false);
    Spacing up = sizes.spacing(true);
    for (SeepageBarrier barrier : barriers) {
      if (barrier.isPile()) {
        // The flow round a tip is singular.
        double x = barrier.points().get(1).x().metres();
        double z = barrier.points().get(1).y().metres();
        double size = min(sizes.spacing(false).at(x), sizes.spacing(true).at(z)) / 5;
        across.refine(x, x, size);
        up.refine(z, z, size);
      }
    }
    mesh = Mesher.mesh(section, cuts, across, up);
    Contacts.of(mesh, boundaries);
  }

  public static Builder builder(GroundSection section) {
    return new Builder(requirePresent("the section", section));
  }

  public GroundSection section() {
    return section;
  }

  public int nodes() {
    return mesh.nodes();
  }

  public int elements() {
    return mesh.triangles();
  }

  /** The steady flow under the water levels of time zero, without rain. */
  public SeepageField steady() {
    return steady(RainIntensity.ZERO, Progress.NONE);
  }

  /**
   * The steady flow under endless rain.
   *
   * @throws io.kasen.core.quantity.ConvergenceException if it is not found
   */
  public SeepageField steady(RainIntensity rain, Progress progress) {
    double supply = requireNonNegative("the rain", rain).times(seconds(1)).metres();
    requirePresent("the progress hook", progress);
    Flow flow = flow();
    flow.settle(supply, () -> progress.report(0));
    progress.report(1);
    return new SeepageField(
        this, Time.ZERO, flow, WaterBalance.of(flow.rate(1), flow.rate(-1), 0, flow.roundOff()));
  }

  /** Starts to describe an unsteady run of this length. */
  public SeepageRun.Builder unsteady(Time duration) {
    return new SeepageRun.Builder(this, duration);
  }

  Flow flow() {
    return new Flow(
        new Network(mesh, soils.stream().map(SeepageSoil::medium).toList()),
        Contacts.of(mesh, boundaries));
  }

  /** The mesh to scale; a large one makes a large figure. */
  public Figure meshDrawing() {
    Figure.Builder figure = Figure.drawing(WORDS.text("mesh"));
    for (int strip = 0; strip < mesh.strips(); strip++) {
      List<Integer> path = new ArrayList<>();
      for (int triangle = mesh.firstOf(strip); triangle < mesh.firstOf(strip + 1); triangle++) {
        for (int corner : new int[] {0, 1, 2, 0}) {
          path.add(mesh.node(triangle, corner));
        }
      }
      figure.line(
          path.stream().mapToDouble(mesh::x).toArray(),
          path.stream().mapToDouble(mesh::z).toArray(),
          Pen.THIN);
    }
    return outlineOn(figure).build();
  }

  /** Draws the regions' outlines and the barriers, without hatching that would hide contours. */
  Figure.Builder outlineOn(Figure.Builder figure) {
    for (SectionRegion region : section.regions()) {
      region
          .outlines()
          .forEach(
              outline ->
                  figure.line(
                      Stream.concat(outline.points().stream(), Stream.of(outline.points().get(0)))
                          .toList(),
                      Pen.SOLID));
    }
    barriers.forEach(
        barrier -> figure.line(barrier.points(), Pen.DASH_DOT).legend(WORDS.text("barrier")));
    return figure;
  }

  @Override
  public void explain(Worksheet sheet) {
    soils.forEach(soil -> soil.explain(sheet.scope()));
    barriers.forEach(barrier -> barrier.explain(sheet.scope()));
    boundaries.forEach(
        boundary -> sheet.choice(WORDS.text("boundary", boundary.place()), boundary.condition()));
    sheet.note(WORDS.text("method", nodes(), elements()));
  }

  @Override
  public String toString() {
    return "Seepage model of " + nodes() + " nodes and " + elements() + " elements";
  }

  /** Needs a boundary, and a permeability for every soil. */
  public static final class Builder {
    private final GroundSection section;
    private final Map<Soil, SeepageSoil> soils = new HashMap<>();
    private final List<SeepageBoundary> boundaries = new ArrayList<>();
    private final List<SeepageBarrier> barriers = new ArrayList<>();
    private @Nullable MeshSizes sizes;

    private Builder(GroundSection section) {
      this.section = section;
    }

    /** Gives one of the section's soils its own curve, storage or anisotropy. */
    public Builder soil(SeepageSoil soil) {
      if (!section.soils().contains(requirePresent("the soil", soil).soil())) {
        throw InvalidInputException.of(
            "the soil", soil.soil(), "one of the section's, " + section.soils());
      }
      soils.put(soil.soil(), soil);
      return this;
    }

    /** Adds a boundary, which replaces earlier ones where it overlaps them. */
    public Builder addBoundary(SeepageBoundary boundary) {
      boundaries.add(requirePresent("the boundary", boundary));
      return this;
    }

    /** Adds a sheet pile or a sheet. */
    public Builder addBarrier(SeepageBarrier barrier) {
      barriers.add(requirePresent("the barrier", barrier));
      return this;
    }

    /** The element sizes; {@link MeshSizes#suiting} by default. */
    public Builder mesh(MeshSizes mesh) {
      sizes = requirePresent("the element sizes", mesh);
      return this;
    }

    /** Makes the mesh, refusing one of more than {@link #MOST_NODES} nodes. */
    public SeepageModel build() {
      return new SeepageModel(this);
    }
  }
}
