package io.kasen.sluices.gates;

import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Text;

/** The kinds of floodgate of River manual Part 2, Table 7-2-1. */
public enum FloodgateKind {
  /** On a tributary with semi-backwater levees (セミバック堤). */
  SEMI_BACKWATER,
  /** On a tributary with levees for its own flow only (自己流堤). */
  OWN_FLOW,
  /** At a diversion (分流点). */
  DIVERSION;

  public Text label() {
    return WORDS.text(name());
  }
}
