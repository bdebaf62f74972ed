package io.kasen.sluices.box;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.box.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.material.PrestressedConcrete;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.Soil;
import io.kasen.core.structure.BeamCurve;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabDesign;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.core.structure.section.StripForces;
import io.kasen.sluices.loads.SluiceLoads;
import io.kasen.sluices.loads.VehicleLoad;
import io.kasen.sluices.loads.VerticalEarthPressure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The transverse design of one span of a concrete box (函体の横方向の設計); River manual Part 2, 6-4-2. It
 * solves the frame under every combination of live load, groundwater and internal pressure, at the
 * span's greatest and least cover, and checks or chooses the bars.
 *
 * <p>The shear section, half a thickness from the support's face, is recalled from road-culvert
 * practice and not checked against a source.
 */
public final class BoxBarrel implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-2 3)");
  private static final int SHEAR_STEPS = 6;

  /** The members of one kind share their bars. */
  public enum Member {
    TOP_SLAB,
    BOTTOM_SLAB,
    SIDE_WALL,
    /** Its inner face is the right one, and its outer face the left. */
    MIDDLE_WALL;

    public Text label() {
      return WORDS.text(name());
    }
  }

  final BoxLoads loads;
  final BoxFrame frame;
  final List<BoxFrame.Solved> solutions;
  private final Map<Member, SlabDesign> members = new EnumMap<>(Member.class);
  private final Assessment prestressed;

  /** The numbers of the cases that the members report. */
  final Set<Integer> governing = new TreeSet<>();

  private BoxBarrel(Builder builder) {
    loads = builder.loads();
    frame = new BoxFrame(loads);
    solutions = BoxCase.all(loads).stream().map(frame::solve).toList();
    SlabMaterials materials = requirePresent("materials", builder.materials);
    List<BoxPrestress.Place> places = new ArrayList<>();
    for (Member kind : Member.values()) {
      List<BoxFrame.Bar> bars = frame.bars.stream().filter(bar -> bar.kind() == kind).toList();
      if (!bars.isEmpty()) {
        members.put(
            kind, design(builder.slab(kind, bars.get(0).thickness(), materials), bars, places));
      } else if (builder.bars.containsKey(kind)) {
        throw new InvalidInputException(
            "bars are given for a middle wall, but the box has one cell");
      }
    }
    BoxPrestress prestress = loads.prestress();
    prestressed =
        prestress == null
            ? Assessment.of()
            : prestress.assess(
                PrestressedConcrete.of(materials.concrete().designStrength()), places);
  }

  public static Builder builder(BoxSection section) {
    return new Builder(section);
  }

  private SlabDesign design(
      SlabDesign.Builder slab, List<BoxFrame.Bar> bars, List<BoxPrestress.Place> places) {
    IdentityHashMap<Text, Integer> cases = new IdentityHashMap<>();
    for (BoxFrame.Solved solved : solutions) {
      for (BoxFrame.Bar bar : bars) {
        BeamCurve<LineMoment> moment = solved.forces().moment(bar.name());
        BeamCurve<LineLoad> thrust = solved.forces().thrust(bar.name());
        BeamCurve<LineLoad> shear = solved.forces().shear(bar.name());
        for (Length at :
            Stream.of(
                    Length.ZERO,
                    metres(bar.length()),
                    moment.positionOfMax(),
                    moment.positionOfMin())
                .map(Length::tidy)
                .distinct()
                .toList()) {
          Text where = place(solved, bar, at, cases);
          StripForces forces = StripForces.of(moment.at(at)).withCompression(thrust.at(at));
          slab.addBending(where, forces, StressIncrease.NORMAL);
          if (bar.kind() == Member.TOP_SLAB || bar.kind() == Member.BOTTOM_SLAB) {
            places.add(
                new BoxPrestress.Place(where, solved.loads().loading(), bar.thickness(), forces));
          }
        }
        // The allowable shear falls as the moment grows, so the ends need not be the worst.
        double inset = loads.shearInset(bar.thickness(), bar.end() - bar.start());
        for (int i = 0; i <= SHEAR_STEPS; i++) {
          Length at =
              metres(bar.start() + inset + (bar.end() - bar.start() - 2 * inset) * i / SHEAR_STEPS);
          slab.addShear(
              place(solved, bar, at, cases),
              StripForces.of(moment.at(at)).withCompression(thrust.at(at)).withShear(shear.at(at)),
              StressIncrease.NORMAL);
        }
      }
    }
    SlabDesign design = slab.build();
    design.governing().forEach(where -> governing.add(cases.get(where)));
    return design;
  }

  private static Text place(
      BoxFrame.Solved solved, BoxFrame.Bar bar, Length at, IdentityHashMap<Text, Integer> cases) {
    Text where =
        WORDS.text(
            "place", solved.loads().number(), Math.rint(at.millimetres()) / 1000, bar.name());
    cases.put(where, solved.loads().number());
    return where;
  }

  public BoxSection section() {
    return loads.section();
  }

  private SlabDesign member(Member member) {
    SlabDesign design = members.get(requirePresent("member", member));
    if (design == null) {
      throw InvalidInputException.of("member", member, "one of " + members.keySet());
    }
    return design;
  }

  /** The bars given or chosen; the heaviest choice if none passes. */
  public SlabBars innerBars(Member member) {
    return member(member).bottomBars();
  }

  /** The bars given or chosen; the heaviest choice if none passes. */
  public SlabBars outerBars(Member member) {
    return member(member).topBars();
  }

  /** The members' thickness, stresses and least reinforcement. */
  public Assessment assess() {
    List<Assessment> parts = new ArrayList<>(List.of(section().thicknesses(), support()));
    members.values().forEach(design -> parts.add(design.assess()));
    parts.add(prestressed);
    return Assessment.all(parts)
        .explainedBy(sheet -> BoxSteps.write(this, sheet))
        .named(WORDS.text("box"));
  }

  /** The ground must press on the base for the frame's loads to hold. */
  private Assessment support() {
    BoxSection box = section();
    Assessment support = Assessment.of();
    for (BoxFrame.Solved solved : solutions) {
      double net =
          box.concrete.get().kNPerM3() * box.bottom - loads.porePressure(solved.loads(), 0);

      // The true weight, as the centre lines count the corners twice.
      double weight =
          box.weight().dividedBy(box.outerWidth()).kNPerM2()
              + loads.onTop(solved.loads())
              - box.concrete.get().kNPerM3() * box.top;
      if (weight < loads.porePressure(solved.loads(), 0)) {
        return Assessment.of(
            Criterion.rule(
                WORDS.text("flotation"),
                CLAUSE,
                false,
                WORDS.text("floats", solved.loads().number())));
      }
      if (min(solved.left(), solved.right()) + net < 0) {
        support = Assessment.of().withWarning(new Warning(WORDS.text("lifts"), CLAUSE));
      }
    }
    return support;
  }

  @Override
  public String toString() {
    return section() + ", under " + metres(loads.cover()) + " of fill";
  }

  /** Needs the materials, the fill, the support and the cover. */
  public static final class Builder {
    private final BoxSection section;
    private final Map<Member, List<SlabBars>> bars = new EnumMap<>(Member.class);
    private @Nullable SlabMaterials materials;
    private @Nullable Soil fill;
    private VerticalEarthPressure.@Nullable Support support;
    private @Nullable Double verticalCoefficient;
    private @Nullable Length cover;
    private @Nullable Length leastCover;
    private VehicleLoad vehicle = VehicleLoad.STANDARD;
    private Setting<Double> atRest = SluiceLoads.AT_REST;
    private Setting<UnitWeight> water = SluiceLoads.WATER;
    private Length groundwaterHeight = Length.ZERO;
    private Length internalHead = Length.ZERO;
    private Setting<Double> shearOffset = Setting.byDefault(0.5, CLAUSE.recalled());
    private @Nullable BoxPrestress prestress;

    private Builder(BoxSection section) {
      this.section = requirePresent("section", section);
    }

    /** The concrete, the bars' grade and cover, and any stirrups. */
    public Builder materials(SlabMaterials materials) {
      this.materials = materials;
      return this;
    }

    /** The soil over and beside the box. */
    public Builder fill(Soil fill) {
      this.fill = fill;
      return this;
    }

    /** Whether the barrel settles with the fill. */
    public Builder support(VerticalEarthPressure.Support support) {
      this.support = support;
      return this;
    }

    /** α of the vertical earth pressure, in place of the table's. */
    public Builder verticalCoefficient(double verticalCoefficient) {
      this.verticalCoefficient = verticalCoefficient;
      return this;
    }

    /** The greatest depth of fill over the span (土かぶり). */
    public Builder cover(Length cover) {
      this.cover = cover;
      return this;
    }

    /** The least; by default the same, but internal pressure needs it. */
    public Builder leastCover(Length leastCover) {
      this.leastCover = leastCover;
      return this;
    }

    /** The live load; the standard vehicle by default. */
    public Builder vehicle(VehicleLoad vehicle) {
      this.vehicle = requirePresent("vehicle", vehicle);
      return this;
    }

    /** K0; 0.5 by default. */
    public Builder atRestCoefficient(double atRestCoefficient) {
      atRest = Setting.given(requireWithin("atRestCoefficient", atRestCoefficient, 0.1, 1.5));
      return this;
    }

    /** 10 kN/m³ by default. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      water = Setting.given(requirePositive("waterUnitWeight", waterUnitWeight));
      return this;
    }

    /** Its height above the underside, for a large or buoyant box. The dry cases remain. */
    public Builder groundwaterHeight(Length groundwaterHeight) {
      this.groundwaterHeight = requireNonNegative("groundwaterHeight", groundwaterHeight);
      return this;
    }

    /** The head of the water inside above the invert (内水圧), in any of the cells. */
    public Builder internalHead(Length internalHead) {
      this.internalHead = requireNonNegative("internalHead", internalHead);
      return this;
    }

    /** Where shear is checked, in member thicknesses from the support's face; 0.5 by default. */
    public Builder shearOffset(double shearOffset) {
      this.shearOffset = Setting.given(requireWithin("shearOffset", shearOffset, 0, 2));
      return this;
    }

    /** Tendons across the slabs. A box that is prestressed only along its length needs none. */
    public Builder prestress(BoxPrestress prestress) {
      this.prestress = requirePresent("prestress", prestress);
      return this;
    }

    /**
     * The bars to check, at the inner and then the outer face; those of other members are chosen.
     */
    public Builder bars(Member member, SlabBars inner, SlabBars outer) {
      bars.put(
          requirePresent("member", member),
          List.of(
              requirePresent("the inner bars", inner), requirePresent("the outer bars", outer)));
      return this;
    }

    private BoxLoads loads() {
      Soil soil = requirePresent("fill", fill);
      Length greatest = requireWithin("cover", cover, Length.ZERO, metres(100));
      Length least =
          leastCover == null && internalHead.isZero()
              ? greatest
              : requireWithin("leastCover", leastCover, Length.ZERO, greatest);
      VerticalEarthPressure.Builder vertical =
          VerticalEarthPressure.builder()
              .support(requirePresent("support", support))
              .unitWeight(soil.unitWeight())
              .outerWidth(section.outerWidth())
              .clearHeight(section.clearHeight());
      if (verticalCoefficient != null) {
        vertical.coefficient(verticalCoefficient);
      }
      if (prestress != null) {
        Length reach = section.topSlab().min(section.bottomSlab()).dividedBy(2);
        requireWithin("the tendons' eccentricity", prestress.eccentricity, reach.negate(), reach);
      }
      return new BoxLoads(
          section,
          soil,
          vertical.build(),
          vehicle,
          atRest,
          water,
          greatest.metres(),
          least.metres(),
          groundwaterHeight.metres(),
          internalHead.metres(),
          shearOffset,
          prestress);
    }

    private SlabDesign.Builder slab(Member kind, double thickness, SlabMaterials of) {
      SlabDesign.Builder slab =
          SlabDesign.builder(kind.label(), metres(thickness), of)
              .requiring(BarrelReinforcement::transverse)
              .bottomFace(WORDS.text("inner"))
              .topFace(WORDS.text("outer"));
      if (kind == Member.MIDDLE_WALL) {
        slab.bottomFace(WORDS.text("right")).topFace(WORDS.text("left")).symmetric();
      } else if (kind == Member.BOTTOM_SLAB) {
        slab.topOnGround();
      }
      List<SlabBars> given = bars.get(kind);
      return given == null ? slab : slab.bars(given.get(0), given.get(1));
    }

    public BoxBarrel build() {
      return new BoxBarrel(this);
    }
  }
}
