package io.kasen.examples;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.study.Ranking;
import io.kasen.core.study.Study;
import io.kasen.core.study.Variable;
import io.kasen.core.study.spreadsheet.SheetColumn;
import io.kasen.core.study.spreadsheet.SheetRow;
import io.kasen.core.study.spreadsheet.Spreadsheet;
import io.kasen.levees.geometry.BasicLeveeSection;
import io.kasen.levees.geometry.LeveeShape;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * A reach of levee sections from a table, with the worst first and a mistyped row listed. The reach
 * is made up.
 */
final class RiverReachExample {
  private static final SheetColumn<String> STATION = SheetColumn.ofText("station", "距離標");
  private static final SheetColumn<Length> GROUND =
      SheetColumn.of(Length::parse, "ground level", "堤内地盤高");
  private static final SheetColumn<Length> CREST =
      SheetColumn.of(Length::parse, "crest level", "天端高");
  private static final SheetColumn<Length> WIDTH =
      SheetColumn.of(Length::parse, "crest width", "天端幅");
  private static final SheetColumn<Slope> SLOPES = SheetColumn.ofSlopes("slope", "法勾配");
  private static final SheetColumn<Length> FLOOD =
      SheetColumn.of(Length::parse, "high water level", "計画高水位");
  private static final SheetColumn<Discharge> DISCHARGE =
      SheetColumn.of(Discharge::parse, "design discharge", "計画高水流量");

  private RiverReachExample() {}

  private static Assessment check(SheetRow row) {
    var shape =
        LeveeShape.builder()
            .groundLevel(row.get(GROUND))
            .crestLevel(row.get(CREST))
            .crestWidth(row.get(WIDTH))
            .slopes(row.get(SLOPES))
            .build();
    return BasicLeveeSection.builder(shape)
        .highWaterLevel(row.get(FLOOD))
        .designDischarge(row.get(DISCHARGE))
        .build()
        .assess();
  }

  static Ranking rank(Spreadsheet table) {
    Variable<SheetRow> section =
        Variable.choice(
                "Section", table.rows(STATION, GROUND, CREST, WIDTH, SLOPES, FLOOD, DISCHARGE))
            .orInJapanese("断面");
    return Study.of(in -> check(in.get(section))).rank(section.each());
  }

  static Assessment assess() {
    try (InputStream in =
        Objects.requireNonNull(RiverReachExample.class.getResourceAsStream("reach.csv"))) {
      return rank(Spreadsheet.read("reach.csv", in))
          .assess()
          .named(Text.of("Levee sections of a reach").orInJapanese("一連区間の堤防断面の照査"));
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
