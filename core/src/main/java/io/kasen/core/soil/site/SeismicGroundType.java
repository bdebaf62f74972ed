package io.kasen.core.soil.site;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.soil.site.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.digits.Digits;

/** The ground type for seismic design (耐震性能照査上の地盤種別); River manual Part 1, Table 4-2-4. */
public enum SeismicGroundType {
  /** Rock and good diluvial ground. */
  I,
  II,
  /** Soft alluvial ground. */
  III;

  /** From the characteristic period TG: type II from 0.2 s, and type III from 0.6 s. */
  public static SeismicGroundType ofPeriod(Time period) {
    double seconds = Digits.tidy(requireNonNegative("period", period).seconds());
    return seconds < 0.2 ? I : seconds < 0.6 ? II : III;
  }

  public Text label() {
    return WORDS.text("type", name());
  }
}
