package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.levees.seepage.safety.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.levees.seepage.WaterLevelHistory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trapezoid of river level against time (基本水位波形); River manual Part 2, 2-3-1 4)(5)②.
 *
 * <p>The manual draws the envelope of past floods by eye. Here it is the straight line of least
 * area that covers them all and lasts at least an hour at the high-water level.
 */
public final class FloodStageWave implements Explanation {
  private static final long serialVersionUID = 1L;

  private final Length normal;
  private final Length high;
  private final Time duration;
  private final Time plateau;
  private final Velocity recession;
  private final int records;

  private FloodStageWave(
      Length normal, Length high, Time duration, Time plateau, Velocity recession, int records) {
    this.normal = normal;
    this.high = high;
    this.duration = duration;
    this.plateau = plateau;
    this.recession = recession;
    this.records = records;
    if (duration.minus(plateau).minus(fall()).seconds() < -1e-3) {
      throw InvalidInputException.of(
          "the time above the normal level",
          duration,
          "at least the plateau and the fall, " + plateau.plus(fall()));
    }
  }

  private static Length rise(@Nullable Length normal, @Nullable Length high) {
    return requirePositive(
        "the high-water level less the normal level",
        requirePresent("the high-water level", high)
            .minus(requirePresent("the normal level", normal)));
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The wave at a section with other levels. Only the rise and the fall take other times. */
  public FloodStageWave movedTo(Length normalLevel, Length highWaterLevel) {
    rise(normalLevel, highWaterLevel);
    return new FloodStageWave(normalLevel, highWaterLevel, duration, plateau, recession, records);
  }

  public Length ordinaryWaterLevel() {
    return normal;
  }

  public Length highWaterLevel() {
    return high;
  }

  /** The time above the normal level (高水位継続時間). */
  public Time duration() {
    return duration;
  }

  /** The time at the high-water level (計画高水位の継続時間). */
  public Time plateau() {
    return plateau;
  }

  public Time rise() {
    return duration.minus(plateau).minus(fall()).max(Time.ZERO);
  }

  public Time fall() {
    return high.minus(normal).dividedBy(recession);
  }

  /** The level against time, with the rise starting at a given time. */
  public WaterLevelHistory startingAt(Time start) {
    WaterLevelHistory history = WaterLevelHistory.from(normal);
    if (requireNonNegative("the start of the rise", start).seconds() > 1e-3) {
      history = history.to(start, normal);
    }
    Time top = start.plus(rise().max(seconds(0.01)));
    return history
        .to(top, high)
        .to(top.plus(plateau), high)
        .to(top.plus(plateau).plus(fall()), normal);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("z_N", WORDS.text("wave.normal"), normal)
        .input("z_H", WORDS.text("wave.high"), high);
    if (records > 0) {
      sheet.note(WORDS.text("wave.envelope", records));
    }
    sheet
        .input("T_0", WORDS.text("wave.duration"), duration.in("h"))
        .input("T_p", WORDS.text("wave.plateau"), plateau.in("h"))
        .input(
            "v", WORDS.text("wave.recession"), Value.of(recession.times(hours(1)).metres(), "m/h"));
    sheet.step("t_f", WORDS.text("wave.fall"), Clauses.WAVE).is("(z_H - z_N)/v", fall().in("h"));
    sheet.step("t_r", WORDS.text("wave.rise"), Clauses.WAVE).is("T_0 - T_p - t_f", rise().in("h"));
  }

  @Override
  public String toString() {
    return "Flood wave to "
        + high
        + ": rise "
        + rise().in("h")
        + ", plateau "
        + plateau.in("h")
        + ", fall "
        + fall().in("h");
  }

  /** Needs both levels, and either past floods or the two times and the recession. */
  public static final class Builder {
    private final List<WaterLevelHistory> floods = new ArrayList<>();
    private @Nullable Length ordinaryWaterLevel;
    private @Nullable Length highWaterLevel;
    private @Nullable Time duration;
    private @Nullable Time plateau;
    private @Nullable Velocity recession;

    private Builder() {}

    /** The normal level (平水位). */
    public Builder ordinaryWaterLevel(Length ordinaryWaterLevel) {
      this.ordinaryWaterLevel = ordinaryWaterLevel;
      return this;
    }

    /** The design high-water level (計画高水位), or an interim target. */
    public Builder highWaterLevel(Length highWaterLevel) {
      this.highWaterLevel = highWaterLevel;
      return this;
    }

    /** Adds the record of a past or planned flood at the same station. */
    public Builder flood(WaterLevelHistory flood) {
      floods.add(requirePresent("the flood", flood));
      return this;
    }

    /** The time above the normal level, in place of the envelope's. */
    public Builder duration(Time duration) {
      this.duration = requirePositive("the time above the normal level", duration);
      return this;
    }

    /** The time at the high-water level, an hour or more, in place of the envelope's. */
    public Builder plateau(Time plateau) {
      this.plateau =
          requireWithin("the time at the high-water level", plateau, hours(1), days(365));
      return this;
    }

    /** The recession, in place of the records' fastest. */
    public Builder fallPerHour(Length fallPerHour) {
      recession = requirePositive("the fall in an hour", fallPerHour).dividedBy(hours(1));
      return this;
    }

    /** Refuses a wave that leaves no time to rise. */
    public FloodStageWave build() {
      rise(ordinaryWaterLevel, highWaterLevel);
      Length normal = requirePresent("the normal level", ordinaryWaterLevel);
      Length high = requirePresent("the high-water level", highWaterLevel);
      if (floods.isEmpty()) {
        return new FloodStageWave(
            normal,
            high,
            requirePresent("the time above the normal level", duration),
            requirePresent("the time at the high-water level", plateau),
            requirePresent("the fall in an hour", recession),
            0);
      }
      StageEnvelope envelope = new StageEnvelope(floods, normal, high);
      Time top = plateau == null ? envelope.plateau() : plateau;
      return new FloodStageWave(
          normal,
          high,
          duration == null ? envelope.duration(top) : duration,
          top,
          recession == null ? envelope.recession() : recession,
          floods.size());
    }
  }
}
