package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.quantity.Length;
import java.io.Serializable;

/** The crest of a levee as it stands and as it is planned (堤防高). */
public final class LeveeCrestLevel implements Serializable {
  private static final long serialVersionUID = 1L;

  final Length existing;
  final Length planned;
  private final boolean lowerAccepted;

  private LeveeCrestLevel(Length existing, Length planned, boolean lowerAccepted) {
    this.existing = requirePresent("the existing crest", existing);
    this.planned = requirePresent("the planned crest", planned);
    this.lowerAccepted = lowerAccepted;
  }

  /** A levee that stands at this level, with no other planned. */
  public static LeveeCrestLevel of(Length existing) {
    return new LeveeCrestLevel(existing, existing, false);
  }

  public LeveeCrestLevel withPlanned(Length planned) {
    return new LeveeCrestLevel(existing, planned, lowerAccepted);
  }

  /** A planned crest below the existing one is accepted as doing no harm to flood control. */
  public LeveeCrestLevel withLowerPlanAccepted() {
    return new LeveeCrestLevel(existing, planned, true);
  }

  Length higher() {
    return existing.max(planned);
  }

  /** What a shut floodgate must reach; River manual Part 2, 7-2-1 4). */
  public Length governing() {
    return lowerAccepted ? planned : higher();
  }

  String governingFormula() {
    return lowerAccepted ? "z_plan" : "max(z_now, z_plan)";
  }

  @Override
  public String toString() {
    return "Crest at " + existing + ", planned at " + planned;
  }
}
