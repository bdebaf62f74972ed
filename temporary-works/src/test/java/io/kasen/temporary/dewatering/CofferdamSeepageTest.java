package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;

import io.kasen.core.quantity.Permeability;
import java.util.List;
import org.junit.jupiter.api.Test;

class CofferdamSeepageTest {
  private static final Permeability K = Permeability.mPerS(1e-4);

  private static CofferdamSeepage.Builder dam() {
    return CofferdamSeepage.builder().head(metres(3));
  }

  private static void assertSeeps(CofferdamSeepage.Builder dam, double expected) {
    assertNear(dam.build().perMetre().m3PerSPerM() / 1e-4, expected);
    assertSound(dam.build().along(metres(10)));
  }

  @Test
  void matchesHandCalculations() {
    assertSeeps(dam().body(K, metres(8)), 0.5);
    assertSeeps(dam().foundation(K, metres(5)).baseWidth(metres(10.7)), 1);
    assertSeeps(dam().body(K, metres(8)).foundation(K.times(2), metres(4)), 3.5);
    assertSeeps(
        dam().foundation(K, metres(4)).baseWidth(metres(5)).sheetPiles(metres(9), metres(6.25)),
        0.75);
  }

  @Test
  void countsHalfOfEachReturn() {
    var dam = dam().body(K, metres(8)).build();
    Inflow both =
        Inflow.sum(
            List.of(
                dam.alongRiverSide(metres(40), metres(12), metres(8)),
                dam.along(metres(30)),
                Inflow.of(m3PerS(0.001))));
    assertNear(both.discharge().m3PerS(), 0.005);
    assertSound(both);
  }

  @Test
  void namesWhatIsMissing() {
    assertRefused(() -> dam().build(), "body or foundation");
    assertRefused(() -> dam().foundation(K, metres(5)).build(), "baseWidth");
    assertRefused(() -> dam().body(K, metres(8)).sheetPiles(metres(1), metres(1)).build(), "both");
    assertRefused(() -> Inflow.sum(List.of()), "flows");
  }
}
