package io.kasen.sluices.ground;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.sluices.ground.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;

/**
 * The class of foundation (基礎形式), which sets the allowable residual settlement and the model of the
 * barrel; River manual Part 2, Tables 6-3-1 and 6-4-7.
 */
public enum SluiceSupport {
  /** On a bearing layer (直接基礎). The barrel carries the fill, on ground that stays put. */
  DIRECT,
  /** On ground that settles (柔支持基礎), floating foundations included. The barrel follows it. */
  FLEXIBLE;

  static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-3-1");

  /** The guide value for the ground's residual settlement under a barrel without camber. */
  public Length allowableSettlement() {
    return centimetres(this == DIRECT ? 5 : 30);
  }

  /** The same under a cambered barrel, before the camber is deducted. */
  public Length allowableSettlementWithCamber() {
    return centimetres(this == DIRECT ? 5 : 50);
  }

  public Text label() {
    return WORDS.text("support." + name());
  }
}
