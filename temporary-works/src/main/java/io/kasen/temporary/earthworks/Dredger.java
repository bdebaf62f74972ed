package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.Measures;
import io.kasen.core.quantity.Volume;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The dredgers of River manual Part 2, Table 5-3-2 (浚渫船の規格). A pump is named by D for diesel or E
 * for electric and its horsepower (PS), and the others by their bucket in litres. A cell that the
 * tables lack, or have lost, comes back empty.
 */
public enum Dredger {
  /** The micro dredgers of 150 to 200 PS, for which the manual gives no range of depth. */
  PUMP_D200(0, 0),
  PUMP_E200(1.5, 6),
  PUMP_D250(1.5, 6),
  PUMP_D420(2.5, 8),
  PUMP_E500(3, 10),
  PUMP_D600(3, 10),
  PUMP_D800(3, 10),
  PUMP_D1350(3, 15),
  PUMP_D2250(18),
  PUMP_D3200(20),
  PUMP_D4000(22),
  PUMP_D6000(28),
  PUMP_D8000(30),
  GRAB_800(0, 10),
  GRAB_1200(0, 15),
  GRAB_2500(0, 16),
  GRAB_5000(30),
  GRAB_9000(40),
  GRAB_15000(45),
  GRAB_23000(50),
  HARD_GROUND_GRAB_3500(30),
  HARD_GROUND_GRAB_5500(40),
  HARD_GROUND_GRAB_7500(45),
  HARD_GROUND_GRAB_11500(50),
  ROCK_GRAB_3500(20),
  ROCK_GRAB_5500(20),
  ROCK_GRAB_7500(20),
  BACKHOE_1000(4),
  BACKHOE_2000(6);

  final double shallowest;
  final double deepest;
  final boolean deepestAllowed;

  Dredger(double shallowest, double deepest) {
    this.shallowest = shallowest;
    this.deepest = deepest;
    deepestAllowed = true;
  }

  Dredger(double lessThan) {
    shallowest = 0;
    deepest = lessThan;
    deepestAllowed = false;
  }

  /** Those that suit the soils and reach a depth below mean spring high water. */
  public static List<Dredger> applicable(Collection<DredgedSoil> soils, Length depth) {
    double d = requirePositive("depth", depth).tidy().metres();
    return Stream.of(values())
        .filter(
            dredger ->
                dredger.type().suits(soils)
                    && d >= dredger.shallowest
                    && (dredger.deepestAllowed ? d <= dredger.deepest : d < dredger.deepest))
        .filter(
            dredger -> !dredger.isSmallPump() || soils.stream().allMatch(soil -> soil.nValue < 35))
        .toList();
  }

  public DredgerType type() {
    return DredgerType.valueOf(name().substring(0, name().lastIndexOf('_')));
  }

  /** Horsepower, or litres. */
  int size() {
    return Integer.parseInt(name().replaceAll("\\D", ""));
  }

  private boolean isElectric() {
    return name().startsWith("PUMP_E");
  }

  boolean isSmallPump() {
    return type() == DredgerType.PUMP && size() <= 1350;
  }

  /** A pump's power as an electric motor's (電動機換算出力), in PS: 0.8 of a diesel's rating. */
  public OptionalDouble electricHorsepower() {
    return type() == DredgerType.PUMP
        ? OptionalDouble.of(size() * (isElectric() ? 1 : 0.8))
        : OptionalDouble.empty();
  }

  /** The width that a small pump dredger cuts in one swing (浚渫幅); Table 5-3-4. */
  public Optional<Interval<Length>> swingWidth() {
    return switch (this) {
      case PUMP_E200, PUMP_D250 -> Optional.of(Interval.of(metres(18), metres(25)));
      case PUMP_D420 -> Optional.of(Interval.of(metres(20), metres(30)));
      case PUMP_E500, PUMP_D600, PUMP_D800 -> Optional.of(Interval.of(metres(25), metres(40)));
      case PUMP_D1350 -> Optional.of(Interval.of(metres(50), metres(70)));
      default -> Optional.empty();
    };
  }

  /** What its anchor boat lifts (揚錨船); Table 5-3-5. */
  public Optional<Mass> anchorBoatLift() {
    return Optional.ofNullable(
            Map.of(PUMP_E200, 1, PUMP_D250, 1, PUMP_E500, 3, PUMP_D800, 5).get(this))
        .map(Measures::tonnes);
  }

  /** The PS of its crew boat (交通船); Table 5-3-5. */
  public Optional<Integer> crewBoatHorsepower() {
    return Optional.ofNullable(
        Map.of(PUMP_E200, 30, PUMP_D250, 30, PUMP_E500, 50, PUMP_D800, 50, PUMP_D1350, 60)
            .get(this));
  }

  /** How far a small pump dredger digs below the planned bottom (余掘厚); Table 5-3-7. */
  public Optional<Length> overDredge(Length depth) {
    int column = Rows.classOf(requirePositive("depth", depth).metres(), 3, 5.5, 9);
    List<Integer> row =
        switch (this) {
          case PUMP_D200, PUMP_E200, PUMP_D250 -> List.of(20, 30, 40);
          case PUMP_D420 -> List.of(30, 40, 50);
          case PUMP_E500, PUMP_D600, PUMP_D800 -> List.of(30, 40, 50, 60);
          case PUMP_D1350 -> List.of(50, 60, 70, 100);
          default -> List.of();
        };
    return row.stream().skip(column).findFirst().map(Measures::centimetres);
  }

  /** The range of a day's output of a small grab or a backhoe; Tables 5-3-15 and 5-3-16. */
  public Optional<Interval<Volume>> dailyOutput() {
    return RiverCraft.of(this).map(RiverCraft::output);
  }

  /** A typical hull of a small grab or a backhoe. */
  public Optional<VesselHull> hull() {
    return RiverCraft.of(this).map(RiverCraft::hull);
  }

  Text label() {
    return WORDS.text(
        "dredger." + type(),
        type() == DredgerType.PUMP ? name().substring(5) + " PS" : cubicMetres(size() / 1000.0));
  }
}
