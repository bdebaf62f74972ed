package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.check.Text;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Moment;
import java.io.Serializable;

/**
 * One load case on a pile group, gathered at the centre of the footing's underside, with the
 * footing's weight.
 */
public final class PileLoads implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Sets the safety factors, the ground's constants and the increase of allowable stresses. */
  public enum Kind {
    /** 常時. */
    NORMAL(StressIncrease.NORMAL),
    /** 暴風時. */
    STORM(StressIncrease.WIND),
    /** レベル1地震時. */
    LEVEL_1(StressIncrease.EARTHQUAKE);

    private final StressIncrease increase;

    Kind(StressIncrease increase) {
      this.increase = increase;
    }

    public Text label() {
      return WORDS.text("kind." + name());
    }
  }

  final Kind kind;
  final Text name;
  final Force vertical;
  final Force horizontal;
  final Moment moment;

  private PileLoads(Kind kind, Text name, Force vertical, Force horizontal, Moment moment) {
    this.kind = kind;
    this.name = requirePresent("name", name);
    this.vertical = requirePresent("the vertical load", vertical);
    this.horizontal = requirePresent("the horizontal load", horizontal);
    this.moment = requirePresent("the moment", moment);
  }

  /** A case with this downward load. */
  public static PileLoads of(Kind kind, Force vertical) {
    return new PileLoads(
        kind, requirePresent("kind", kind).label(), vertical, Force.ZERO, Moment.ZERO);
  }

  /** Positive toward +x. */
  public PileLoads withHorizontal(Force load) {
    return new PileLoads(kind, name, vertical, load, moment);
  }

  /** Positive when it presses down the piles at +x. */
  public PileLoads withMoment(Moment load) {
    return new PileLoads(kind, name, vertical, horizontal, load);
  }

  /** Under another heading than its kind's. */
  public PileLoads named(Text heading) {
    return new PileLoads(kind, heading, vertical, horizontal, moment);
  }

  public Force vertical() {
    return vertical;
  }

  public Force horizontal() {
    return horizontal;
  }

  public Moment moment() {
    return moment;
  }

  StressIncrease increase() {
    return kind.increase;
  }

  @Override
  public String toString() {
    return name + ": V = " + vertical + ", H = " + horizontal + ", M = " + moment;
  }
}
