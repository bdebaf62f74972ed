package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.quantity.Force;

/** The loads that each check of a wall combines (荷重の組合せ); River manual Part 3, Table 1-2-2. */
public enum ShoringCheck {
  EMBEDMENT(false, true, false),
  BEARING(true, false, false),
  WALL(true, true, false),
  /** Temperature acts only on a wale that carries axial force. */
  WALE(false, true, true),
  STRUT(false, true, true),
  KNEE_BRACE(false, true, true);

  /** The axial force that temperature adds, unless the caller gives another. */
  static final Setting<Force> TEMPERATURE = Setting.byDefault(kN(150), Clauses.general("2)(6)"));

  private final boolean vertical;
  private final boolean lateral;
  private final boolean temperature;

  ShoringCheck(boolean vertical, boolean lateral, boolean temperature) {
    this.vertical = vertical;
    this.lateral = lateral;
    this.temperature = temperature;
  }

  public boolean takesDeadLiveAndImpact() {
    return vertical;
  }

  public boolean takesEarthAndWater() {
    return lateral;
  }

  public boolean takesTemperature() {
    return temperature;
  }

  static Table table() {
    Table.Builder rows =
        Table.titled(WORDS.text("combinations"))
            .citing(Clauses.table(2))
            .column(WORDS.text("check"))
            .column(WORDS.text("verticalLoads"))
            .column(WORDS.text("lateralLoads"))
            .column(WORDS.text("temperature"));
    for (ShoringCheck check : values()) {
      rows.row(
          WORDS.text("check." + check.name()),
          check.vertical ? "○" : "",
          check.lateral ? "○" : "",
          check.temperature ? "○" : "");
    }
    return rows.build();
  }
}
