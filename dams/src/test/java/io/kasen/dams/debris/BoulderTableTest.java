package io.kasen.dams.debris;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.study.spreadsheet.Spreadsheet;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoulderTableTest {
  private static BoulderSurvey read(String text) {
    return BoulderSurvey.read(Spreadsheet.parse("survey.csv", text.replace('|', '\n')));
  }

  @Test
  void oneBoulderARowOrWithCounts() {
    assertThat(read("礫径調査|礫径(cm)|40|120|55")).hasToString("3 boulders, D95 1.2 m");
    assertThat(read("Diameter (m),Count|0.5,190|0.8,0|1.5,10"))
        .hasToString("200 boulders, D95 0.5 m");
    assertThat(read("Diameter (m),Count|0.5,189|1.5,11").d95()).isEqualTo(metres(1.5));
  }

  @Test
  void badRowsAreNamed() {
    assertRefused(() -> read("礫径(cm)|40|0"), "survey.csv, row 3, column A", "more than 0");
    assertRefused(() -> read("礫径(mm)|400|1,200"), "row 3, column B", "needs quotes");
    assertRefused(() -> read("No,礫径(cm)|1,40|合計,40"), "row 3", "summary");
    for (String count : List.of("1.5", "-1", "100001", "")) {
      assertRefused(() -> read("礫径(cm),個数|40," + count), "row 2, column B");
    }
  }
}
