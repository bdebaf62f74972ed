package io.kasen.sluices.monitoring;

import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;

import io.kasen.core.study.spreadsheet.Spreadsheet;
import org.junit.jupiter.api.Test;

class ReadingsTableTest {
  private static HyperbolicForecast read(String rows) {
    return HyperbolicForecast.read(
        Spreadsheet.parse("plate.csv", "沈下板 No.1\n経過日数(日),沈下量(mm)\n" + rows.replace('|', '\n')));
  }

  @Test
  void readingsOnAHyperbola() {
    // S = 100 + t/(0.1 + 0.005t), which tends to 300 mm.
    assertNear(read("0,100|20,200|30,220|60,250|80,260").finalSettlement().millimetres(), 300);
  }

  @Test
  void faultsNameTheirPlace() {
    assertRefused(() -> read("0,100|20,200|20,220|60,250"), "plate.csv, row 5, column A", "later");
    assertRefused(() -> read("0,100|2026/4/1,200"), "row 4, column A");
    assertRefused(
        () -> read("0,-100|20,-200|30,-220|60,-250"), "plate.csv: reading 2", "positive downward");
  }
}
