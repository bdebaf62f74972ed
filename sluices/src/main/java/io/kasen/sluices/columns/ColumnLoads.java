package io.kasen.sluices.columns;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.sluices.columns.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Angle;
import io.kasen.core.structure.section.SectionForces;
import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The weights on gate columns and the areas that the wind strikes, in kN and metres. */
final class ColumnLoads implements Serializable {
  /** How a part bears on the frame. */
  enum Seat {
    COLUMNS,
    SPREAD,
    EACH_BAY,
    MIDDLE
  }

  /**
   * One dead load.
   *
   * @param level of its centroid above the barrel
   * @param offset of its weight toward the levee
   * @param shakenAlong the weight whose inertia acts along the barrel
   */
  record Part(
      Text name,
      Seat seat,
      double weight,
      double level,
      double offset,
      double shakenAlong,
      double exposedAlong,
      double exposedAcross)
      implements Serializable {
    double shaken(ColumnFrame.Direction direction) {
      return direction == ColumnFrame.Direction.ALONG ? shakenAlong : weight;
    }

    double exposed(ColumnFrame.Direction direction) {
      return direction == ColumnFrame.Direction.ALONG ? exposedAlong : exposedAcross;
    }
  }

  final ColumnFrame frame;
  final DeckLoads deck;
  final double kh;
  final double hoisting;
  final List<Part> parts;

  ColumnLoads(ColumnFrame frame, SluiceGate gate, DeckLoads deck, double kh) {
    this.frame = frame;
    this.deck = deck;
    this.kh = kh;
    hoisting = requirePresent("the gate's hoistingLoad", gate.hoistingLoad).kN();
    double concrete = frame.concrete.get().kNPerM3();
    double shafts = frame.columns() * (frame.height - frame.deckThickness);
    double length = frame.deckLength().metres();
    double housing = deck.housingHeight.metres();
    double snow = deck.snow.get().times(deck.snowDepth).kNPerM2();
    double bridge = deck.bridge.kN() + snow * deck.bridgeFloor.squareMetres();
    parts =
        Stream.of(
                part(
                    "column",
                    Seat.COLUMNS,
                    concrete * frame.width * frame.depth * shafts,
                    (frame.height - frame.deckThickness) / 2,
                    frame.width * shafts,
                    frame.depth * shafts),
                part(
                    "deck",
                    Seat.SPREAD,
                    concrete * floor() * frame.deckThickness,
                    frame.axis(),
                    length * frame.deckThickness,
                    frame.deckWidth * frame.deckThickness),
                part(
                    "housing",
                    Seat.SPREAD,
                    deck.housing.kN(),
                    frame.height + housing / 2,
                    length * housing,
                    frame.deckWidth * housing),
                part(
                    "snow",
                    Seat.SPREAD,
                    snow * floor(),
                    frame.height + housing + deck.snowDepth.metres() / 2,
                    0,
                    0),
                part(
                    "hoist",
                    Seat.EACH_BAY,
                    frame.bays * requirePresent("the gate's hoist", gate.hoistWeight).kN(),
                    frame.height + gate.hoistHeight.metres(),
                    0,
                    0),
                part(
                    "gate",
                    Seat.EACH_BAY,
                    frame.bays * requirePresent("the gate's weight", gate.weight).kN(),
                    frame.axis(),
                    frame.bays * gate.width.times(gate.height).squareMetres(),
                    0),
                new Part(
                    WORDS.text("bridge"),
                    Seat.MIDDLE,
                    bridge / 2,
                    frame.height,
                    edge(),
                    bridge,
                    0,
                    deck.bridgeSide.squareMetres() / 2))
            .filter(part -> part.weight() > 0)
            .toList();
  }

  private Part part(
      String key,
      Seat seat,
      double weight,
      double level,
      double exposedAlong,
      double exposedAcross) {
    return new Part(
        WORDS.text(key),
        seat,
        weight,
        level,
        seat == Seat.SPREAD ? frame.offset : 0,
        weight,
        exposedAlong,
        exposedAcross);
  }

  double floor() {
    return frame.deckLength().metres() * frame.deckWidth;
  }

  /** The deck's edge on the levee side, where the bridge lands. */
  double edge() {
    return frame.offset + frame.deckWidth / 2;
  }

  double crowdOnDeck() {
    return deck.crowd.get().kNPerM2() * floor();
  }

  double crowdOnBridge() {
    return deck.crowd.get().times(deck.bridgeFloor).kN() / 2;
  }

  double sum(ToDoubleFunction<Part> term) {
    return parts.stream().mapToDouble(term).sum();
  }

  double weight(Seat seat) {
    return sum(part -> part.seat() == seat ? part.weight() : 0);
  }

  /** The horizontal force on a part in one case. */
  double push(Part part, StressIncrease loads, ColumnFrame.Direction direction) {
    return switch (loads) {
      case WIND -> deck.wind.get().kNPerM2() * part.exposed(direction);
      case EARTHQUAKE -> kh * part.shaken(direction);
      default -> 0;
    };
  }

  /** The horizontal forces of a case at the base. */
  SectionForces pushed(StressIncrease loads, ColumnFrame.Direction direction) {
    return SectionForces.of(kNm(sum(part -> push(part, loads, direction) * part.level())))
        .withShear(kN(sum(part -> push(part, loads, direction))));
  }

  /** The weights at the base, with their moment toward the levee. */
  SectionForces gravity(boolean live) {
    double weight = sum(Part::weight) + (live ? live() : 0);
    double moment =
        sum(part -> part.weight() * part.offset())
            + (live ? crowdOnDeck() * frame.offset + crowdOnBridge() * edge() : 0);
    return SectionForces.of(kNm(moment)).withCompression(kN(weight));
  }

  private double live() {
    return crowdOnDeck() + crowdOnBridge() + frame.bays * hoisting;
  }

  /** Along the barrel, with the lean, the tilt and the horizontal load all one way. */
  SectionForces along(StressIncrease loads, boolean live, Angle tilt) {
    SectionForces gravity = gravity(live);
    SectionForces pushed = pushed(loads, ColumnFrame.Direction.ALONG);
    double lean = abs(tilt.sin());
    double raised = sum(part -> part.weight() * part.level()) + (live ? live() * frame.height : 0);
    return SectionForces.of(gravity.moment().abs().plus(pushed.moment()).plus(kNm(lean * raised)))
        .withCompression(gravity.compression())
        .withShear(pushed.shear().plus(gravity.compression().times(lean)));
  }

  /** The inertia weight above the columns. */
  double carried(ColumnFrame.Direction direction) {
    return sum(part -> part.seat() == Seat.COLUMNS ? 0 : part.shaken(direction));
  }

  double inertiaHeight(ColumnFrame.Direction direction) {
    return sum(part -> part.seat() == Seat.COLUMNS ? 0 : part.shaken(direction) * part.level())
        / carried(direction);
  }

  void explain(Worksheet sheet) {
    sheet
        .input("k_h", WORDS.text("kh"), kh)
        .input("q_w", WORDS.text("wind"), deck.wind)
        .input("q_c", WORDS.text("crowd"), deck.crowd)
        .input("P_g", WORDS.text("hoisting"), kN(hoisting));
    if (deck.snowDepth.isPositive()) {
      sheet
          .input("γ_s", WORDS.text("snowWeight"), deck.snow)
          .input("h_s", WORDS.text("snowDepth"), deck.snowDepth);
    }
    if (deck.bridge.isPositive()) {
      sheet.input("A_b", WORDS.text("bridgeFloor"), deck.bridgeFloor);
    }
    Table.Builder table =
        Table.titled(WORDS.text("parts"))
            .citing(ColumnFrame.CLAUSE)
            .column(WORDS.text("part"))
            .column(WORDS.text("weight"), "kN", 2)
            .column(WORDS.text("level"), "m", 3)
            .column(WORDS.text("toLevee"), "m", 3)
            .column(WORDS.text("shakenAlong"), "kN", 2)
            .column(WORDS.text("exposedAlong"), "m²", 2)
            .column(WORDS.text("exposedAcross"), "m²", 2);
    parts.forEach(
        part ->
            table.row(
                part.name(),
                part.weight(),
                part.level(),
                part.offset(),
                part.shakenAlong(),
                part.exposedAlong(),
                part.exposedAcross()));
    sheet.table(
        table
            .totals(
                WORDS.text("total"),
                sum(Part::weight),
                "",
                "",
                sum(Part::shakenAlong),
                sum(Part::exposedAlong),
                sum(Part::exposedAcross))
            .build());
    SectionForces inertia = pushed(StressIncrease.EARTHQUAKE, ColumnFrame.Direction.ALONG);
    sheet
        .step("W_s", WORDS.text("shakenAlong"), ColumnFrame.CLAUSE)
        .fromTable(kN(sum(Part::shakenAlong)));
    sheet
        .step("M_s", WORDS.text("shakenMoment"), ColumnFrame.CLAUSE)
        .fromTable(kNm(sum(part -> part.shakenAlong() * part.level())));
    sheet.step("H_E", WORDS.text("inertia"), ColumnFrame.CLAUSE).is("k_h*W_s", inertia.shear());
    sheet
        .step("M_E", WORDS.text("inertiaMoment"), ColumnFrame.CLAUSE)
        .is("k_h*M_s", inertia.moment());
  }
}
