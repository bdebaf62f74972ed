package io.kasen.dams.gravity;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.dams.gravity.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Volume;
import io.kasen.core.quantity.digits.Digits;

/**
 * The change from the normal section to a reversed one (逆断面), and whether it pays; Sabo guideline
 * 3.5.5 (4).
 */
public final class SectionTransition implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = SABO_GUIDELINE.clause("3.5.5 (4)");

  private final GravitySection normal;
  private final GravitySection reversed;

  private SectionTransition(GravitySection normal, GravitySection reversed) {
    this.normal = requirePresent("normal", normal).toBuilder().wingHeight(Length.ZERO).build();
    this.reversed =
        requirePresent("reversed", reversed).toBuilder().wingHeight(Length.ZERO).build();
    if (Digits.tidy(normal.height - reversed.height) != 0) {
      throw InvalidInputException.of(
          "the reversed section's height",
          reversed.height(),
          "that of the normal section, " + normal.height());
    }
  }

  /** Between two sections of one height. */
  public static SectionTransition between(GravitySection normal, GravitySection reversed) {
    return new SectionTransition(normal, reversed);
  }

  /**
   * A reversed section is worth studying from a crest of 100 m, or where it saves a tenth of the
   * dam's concrete.
   */
  public static boolean isWorthStudying(Length crestLength, double shareSaved) {
    requirePositive("crestLength", crestLength);
    return Digits.tidy(requireFinite("shareSaved", shareSaved)) >= 0.1
        || Digits.tidy(crestLength.metres()) >= 100;
  }

  /** A note for the report that says whether it {@link #isWorthStudying}. */
  public static Explanation worthNote(Length crestLength, double shareSaved) {
    Text note =
        isWorthStudying(crestLength, shareSaved)
            ? WORDS.text("worthStudying", crestLength, 100 * shareSaved)
            : WORDS.text("notWorthStudying", crestLength, 100 * shareSaved);
    return sheet -> sheet.note(note);
  }

  private Length atHeel() {
    return normal.height().times(abs(normal.m - reversed.m));
  }

  private Length atToe() {
    return normal.height().times(abs(normal.n - reversed.n));
  }

  /** The concrete of one transition, two pyramids; Sabo guideline (2-1-46) and (2-1-47). */
  public Volume volume() {
    return atHeel()
        .times(atHeel())
        .plus(atToe().times(atToe()))
        .times(normal.height())
        .dividedBy(6);
  }

  /** The concrete that each metre of the reversed section saves; negative if it costs more. */
  public Area savingPerMetre() {
    return normal.area().minus(reversed.area());
  }

  @Override
  public void explain(Worksheet outer) {
    Worksheet sheet =
        normal
            .defineOn(outer.section(WORDS.text("transition")))
            .let("m'", reversed.m)
            .let("n'", reversed.n)
            .let("A", normal.area())
            .let("A'", reversed.area());
    sheet.step("l_1", WORDS.text("transitionUpstream"), CLAUSE).is("abs(m - m')*H", atHeel());
    sheet.step("l_2", WORDS.text("transitionDownstream"), CLAUSE).is("abs(n - n')*H", atToe());
    sheet
        .step("V", WORDS.text("transitionVolume"), SABO_GUIDELINE.clause("(2-1-46), (2-1-47)"))
        .is("1/6*l_1^2*H + 1/6*l_2^2*H", volume());
    sheet.step("ΔA", WORDS.text("saving"), CLAUSE).is("A - A'", savingPerMetre());
  }

  @Override
  public String toString() {
    return "Transition of " + volume() + ", saving " + savingPerMetre() + " per metre";
  }
}
