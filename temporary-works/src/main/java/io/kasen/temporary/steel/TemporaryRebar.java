package io.kasen.temporary.steel;

import static io.kasen.temporary.steel.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.material.AllowableStress;

/** Reinforcing bars up to 51 mm in temporary works (仮設の鉄筋); River manual Part 3, Table 1-2-13. */
public enum TemporaryRebar {
  SR235(210),
  /** SD295A and SD295B. */
  SD295(270),
  SD345(300);

  private final double direct;

  TemporaryRebar(double direct) {
    this.direct = direct;
  }

  /** In tension or compression. */
  public AllowableStress stress() {
    return TemporarySteel.tabulated(WORDS.text("bar"), Text.of(name()), "σ_sa", direct, "13");
  }
}
