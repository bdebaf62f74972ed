package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.m2PerM;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.overtopping.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineArea;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.UnitDischarge;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.util.List;

/**
 * An overflow (越水): its depth, which is the energy head above the crest, and its duration. The
 * note, 2.1, 3.2.3 and 5.3.
 */
public final class LeveeOverflow implements Explanation {
  static final Clause CLAUSE = TechnicalNote.clause("3.2.3");
  static final double WEIR = 1.55;

  /** The reference action (評価の目安となる外力): 0.30 m for 3 hours. */
  public static final LeveeOverflow REFERENCE =
      new LeveeOverflow(
          Setting.byDefault(metres(0.3), CLAUSE),
          Setting.byDefault(hours(3), CLAUSE),
          Velocity.ZERO);

  private static final long serialVersionUID = 1L;

  private final Setting<Length> apparent;
  private final Setting<Time> duration;
  private final Velocity approach;

  private LeveeOverflow(Setting<Length> apparent, Setting<Time> duration, Velocity approach) {
    this.apparent = apparent;
    this.duration = duration;
    this.approach = approach;
  }

  public static LeveeOverflow of(Length depth, Time duration) {
    return new LeveeOverflow(
        Setting.given(requirePositive("the overflow depth", depth)),
        Setting.given(requirePositive("the overflow's duration", duration)),
        Velocity.ZERO);
  }

  /** From the discharge per metre, by q = 1.55 h^1.5. */
  public static LeveeOverflow of(UnitDischarge discharge, Time duration) {
    return of(
        metres(
            pow(
                requirePositive("the overflow's discharge", discharge).m3PerSPerM() / WEIR,
                2.0 / 3)),
        duration);
  }

  /** The volume per metre of levee over the stages of a test or a flood. */
  public static LineArea volumeOf(List<LeveeOverflow> stages) {
    return requireEach("stages", stages).stream()
        .map(LeveeOverflow::volume)
        .reduce(m2PerM(0), LineArea::plus);
  }

  /** That volume over the reference action's, which is 2,751 m³/m; the note prints about 2,600. */
  public static double overReference(List<LeveeOverflow> stages) {
    return volumeOf(stages).over(REFERENCE.volume());
  }

  /** With the velocity head of the flow beside the levee, as on a steep river or an outer bank. */
  public LeveeOverflow withApproachVelocity(Velocity velocity) {
    return new LeveeOverflow(
        apparent, duration, requireNonNegative("the velocity beside the levee", velocity));
  }

  /** The depth (越流水深), with any velocity head. */
  public Length depth() {
    return apparent.get().plus(metres(pow(approach.mPerS(), 2) / (2 * TechnicalNote.G)));
  }

  public Time duration() {
    return duration.get();
  }

  /** The discharge by the weir formula. The slope has its own, in {@link SlopeOverflow}. */
  public UnitDischarge discharge() {
    return m3PerSPerM(WEIR * pow(depth().metres(), 1.5));
  }

  /** The volume per metre of levee (総越流量). */
  public LineArea volume() {
    return m2PerM(discharge().m3PerSPerM() * duration().seconds());
  }

  List<Warning> warnings() {
    boolean mild = Digits.tidy(depth().metres()) < 0.3 || Digits.tidy(duration().hours()) < 3;
    return mild ? List.of(new Warning(WORDS.text("mild"), CLAUSE)) : List.of();
  }

  /** Defines {@code h}. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .note(WORDS.text("disclaimer"))
        .input(approach.isZero() ? "h" : "h_a", WORDS.text("depth"), apparent)
        .input("t_o", WORDS.text("duration"), duration);
    if (!approach.isZero()) {
      sheet
          .input("v", WORDS.text("approach"), approach)
          .step("h", WORDS.text("effective"), TechnicalNote.clause("2.1"))
          .is("h_a + v^2/(2*9.8)", depth());
    }
    Worksheet own =
        sheet
            .scope()
            .let("t_o", Value.of(duration().seconds(), "s"))
            .let("V_ref", Value.of(REFERENCE.volume().m2PerM(), "m³/m"));
    own.step("V", WORDS.text("volume"), TechnicalNote.clause("5.3"))
        .is("1.55*h^1.5*t_o", Value.of(volume().m2PerM(), "m³/m"));
    own.step("r_V", WORDS.text("volumeRatio"), TechnicalNote.clause("5.3"))
        .is("V/V_ref", overReference(List.of(this)));
  }

  @Override
  public String toString() {
    return "Overflow of " + depth() + " for " + duration();
  }
}
