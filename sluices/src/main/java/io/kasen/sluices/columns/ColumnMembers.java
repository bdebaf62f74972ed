package io.kasen.sluices.columns;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.columns.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.core.structure.section.ReinforcedSectionCheck;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabDesign;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.core.structure.section.StripForces;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The stresses of gate columns and their deck; River manual Part 2, Table 6-4-9.
 *
 * @param along a column's check when it bends along the barrel, under normal loads
 * @param deckBars at the bottom and the top; empty if they are to be chosen
 */
record ColumnMembers(
    ColumnLoads loads,
    Portal portal,
    SlabMaterials materials,
    ReinforcedSectionCheck along,
    ReinforcedSectionCheck across,
    List<SlabBars> deckBars)
    implements Serializable {
  private record Place(Text where, SectionForces forces) {}

  /** Each case in each direction. */
  Assessment columns(Angle tilt) {
    List<Assessment> parts = new ArrayList<>();
    for (StressIncrease of : Portal.CASES) {
      parts.add(
          worst(along, of, placesAlong(of, tilt))
              .named(WORDS.text("case", of.label(), ColumnFrame.Direction.ALONG.label())));
      parts.add(
          worst(across, of, placesAcross(of))
              .named(WORDS.text("case", of.label(), ColumnFrame.Direction.ACROSS.label())));
    }
    return Assessment.all(parts).named(WORDS.text("column"));
  }

  private static Text place(StressIncrease of, Portal.Solved solved, String member, Length at) {
    return WORDS.text(
        "place", of.label(), solved.live(), Math.rint(at.millimetres()) / 1000, member);
  }

  /** The axial forces are the frame's without horizontal load. */
  private List<Place> placesAlong(StressIncrease of, Angle tilt) {
    ColumnFrame frame = loads.frame;
    double shaft = frame.height - frame.deckThickness;
    List<Place> places = new ArrayList<>();
    for (Portal.Solved solved : portal.solutions) {
      if (solved.loads() != StressIncrease.NORMAL
          || (solved.isLive() && of == StressIncrease.EARTHQUAKE)) {
        continue;
      }
      SectionForces base = loads.along(of, solved.isLive(), tilt);
      ColumnLoads.Part own = loads.parts.get(0);
      Force onShafts =
          kN(loads.push(own, of, ColumnFrame.Direction.ALONG) + own.weight() * abs(tilt.sin()));
      Force atHead = base.shear().minus(onShafts);
      Moment head = base.moment().minus(atHead.plus(onShafts.dividedBy(2)).times(metres(shaft)));
      for (int i = 0; i < frame.columns(); i++) {
        String column = Portal.column(i);
        places.add(
            new Place(
                place(of, solved, column, Length.ZERO),
                share(base.moment(), base.shear())
                    .withCompression(solved.at(column, Length.ZERO).compression())));
        places.add(
            new Place(
                place(of, solved, column, metres(shaft)),
                share(head, atHead)
                    .withCompression(solved.at(column, metres(shaft)).compression())));
      }
    }
    return places;
  }

  private SectionForces share(Moment moment, Force shear) {
    return SectionForces.of(moment.dividedBy(loads.frame.columns()))
        .withShear(shear.dividedBy(loads.frame.columns()));
  }

  private List<Place> placesAcross(StressIncrease of) {
    List<Place> places = new ArrayList<>();
    for (Portal.Solved solved : portal.solutions) {
      for (int i = 0; solved.loads() == of && i < loads.frame.columns(); i++) {
        for (Length at : List.of(Length.ZERO, metres(loads.frame.axis()))) {
          places.add(
              new Place(place(of, solved, Portal.column(i), at), solved.at(Portal.column(i), at)));
        }
      }
    }
    return places;
  }

  /** The worst place for bending, and the worst for shear. */
  private static Assessment worst(
      ReinforcedSectionCheck normal, StressIncrease of, List<Place> places) {
    ReinforcedSectionCheck check = normal.toBuilder().loads(of).build();
    List<Assessment> parts = new ArrayList<>();
    worst(
            places.stream()
                .map(place -> new Place(place.where(), place.forces().withShear(Force.ZERO)))
                .toList(),
            check::assess)
        .ifPresent(part -> parts.add(part.named(WORDS.text("bending"))));
    worst(
            places.stream().filter(place -> abs(place.forces().shear().kN()) > 1e-6).toList(),
            check::assessShear)
        .ifPresent(part -> parts.add(part.named(WORDS.text("shear"))));
    return Assessment.all(parts);
  }

  private static Optional<Assessment> worst(
      List<Place> places, Function<SectionForces, Assessment> check) {
    return places.stream()
        .map(
            place -> {
              Text where = place.where();
              SectionForces forces = place.forces();
              return check
                  .apply(forces)
                  .explainedBy(sheet -> forces.defineOn(sheet.choice(WORDS.text("where"), where)));
            })
        .max(
            Comparator.comparing((Assessment one) -> !one.passed())
                .thenComparingDouble(Assessment::utilisation));
  }

  private SlabDesign.Builder slab(Text name) {
    SlabDesign.Builder slab =
        SlabDesign.builder(name, metres(loads.frame.deckThickness), materials);
    return deckBars.isEmpty() ? slab : slab.bars(deckBars.get(0), deckBars.get(1));
  }

  /**
   * The beam between the columns and its ends beyond them. Shear is taken from the columns' faces
   * on.
   */
  SlabDesign beam() {
    ColumnFrame frame = loads.frame;
    Length width = frame.beamWidth.get();
    SlabDesign.Builder slab = slab(WORDS.text("deck"));
    for (Portal.Solved solved : portal.solutions) {
      for (int bay = 0; bay < frame.bays; bay++) {
        String beam = Portal.beam(bay);
        for (Length at :
            List.of(
                Length.ZERO, metres(frame.spacing), solved.forces().moment(beam).positionOfMax())) {
          slab.addBending(
              place(solved.loads(), solved, beam, at),
              perMetre(solved.at(beam, at), width),
              solved.loads());
        }
        for (int i = 0; i <= 4; i++) {
          Length at = metres(frame.width / 2 + (frame.spacing - frame.width) * i / 4);
          slab.addShear(
              place(solved.loads(), solved, beam, at),
              perMetre(solved.at(beam, at), width),
              solved.loads());
        }
      }
    }
    Force beyond = kN(portal.spread(true) * frame.overhang);
    return slab.add(
            WORDS.text("overhang"),
            perMetre(
                SectionForces.of(beyond.times(metres(-frame.overhang / 2))).withShear(beyond),
                width),
            StressIncrease.NORMAL)
        .build();
  }

  /**
   * Each side is a cantilever no wider than the columns together, with half the housing and any
   * bridge at its tip.
   */
  Optional<SlabDesign> sides() {
    ColumnFrame frame = loads.frame;
    if (frame.deckWidth - frame.depth < 1e-9) {
      return Optional.empty();
    }
    SlabDesign.Builder slab = slab(WORDS.text("deckAlong"));
    double housing = loads.deck.housing.kN();
    for (int side : new int[] {1, -1}) {
      double reach = (frame.deckWidth - frame.depth) / 2 + side * frame.offset;
      double spread =
          (loads.weight(ColumnLoads.Seat.SPREAD) - housing + loads.crowdOnDeck())
              * reach
              / frame.deckWidth;
      double tip =
          housing / 2
              + (side > 0 ? loads.weight(ColumnLoads.Seat.MIDDLE) + loads.crowdOnBridge() : 0);
      if (reach > 1e-9) {
        slab.add(
            side > 0 ? WORDS.text("leveeSide") : WORDS.text("riverSide"),
            perMetre(
                SectionForces.of(kNm(-(spread / 2 + tip) * reach)).withShear(kN(spread + tip)),
                metres(frame.columns() * frame.width)),
            StressIncrease.NORMAL);
      }
    }
    return Optional.of(slab.build());
  }

  private static StripForces perMetre(SectionForces forces, Length width) {
    return StripForces.of(kNmPerM(forces.moment().kNm() / width.metres()))
        .withCompression(forces.compression().dividedBy(width))
        .withShear(forces.shear().dividedBy(width));
  }
}
