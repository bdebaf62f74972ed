package io.kasen.core.study.spreadsheet;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
  private static final String CLEAN = "距離(m),標高(m)\n-2.5,10\n1200,8.25\n";
  private static final List<Point> POINTS = Point.listOfMetres(-2.5, 10, 1200, 8.25);

  private static Spreadsheet sheet(String text) {
    return Spreadsheet.parse("a.csv", text.replace('|', '\n'));
  }

  private static Spreadsheet sheet(byte[] bytes) {
    try {
      return Spreadsheet.read("a.csv", new ByteArrayInputStream(bytes));
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "windows-31j,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false"
  })
  void everyEncodingAndSeparator(String charset, boolean marked, @TempDir Path folder)
      throws IOException {
    for (String separator : List.of(",", "\t", ";")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = (marked ? "\ufeff" : "") + CLEAN.replace(",", separator).replace("\n", end);
        assertThat(
                Spreadsheet.read(
                        Files.write(
                            folder.resolve("a.csv"), text.getBytes(Charset.forName(charset))))
                    .points())
            .isEqualTo(POINTS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "距離（ｍ）,標高（Ｔ．Ｐ．ｍ）|－２．５,１０|１，２００,８．２５",
        "横断測量, 12.4k; 左岸||距離(m),標高(m)|,|−2.5,10| |\"1,200\",8.25||",
        "DISTANCE (CM)\tELEVATION [MM]|ー250\t1E4|120,000\t8 250",
        "No,Elevation (m),Distance (m),Remarks|1, 10 , -2.5|2,825 cm,1200,\"a, \"\"b\"\"|c\"",
        "sep=;|x(m);y(m)|-2.5;10|1,200;8.25",
        "distance,level|-2.5 m,10m,|1.2 km,8.25 m,",
        ",距離 x(m),地盤高(m),|,-2.5,10,|,1.2×10³,8.25,"
      })
  void untidyFilesReadAsTheCleanOne(String text) {
    assertThat(sheet(text).points()).isEqualTo(POINTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "題|距離(m),標高(m)||1,abc # a.csv, row 4, column B \"標高(m)\": \"abc\" is not a number",
        "距離(m),標高(m)|1, # row 2, column B \"標高(m)\": the cell is empty",
        "距離(m),標高(m)|1,200,3|4,5 # row 2, column C: the row has more cells",
        "距離(m),標高(m),備考|1,200,3,|4,5, # row 2, column D: the row has more cells",
        "距離(m),標高(m),No|1,2,1|5,2 # row 3, column C \"No\": the row ends before",
        "距離(m);標高(m)|1,5;2 # 1,5 is ambiguous",
        "距離(m);標高(m)|1,500;2 # row 2, column A \"距離(m)\": the number 1,500 is ambiguous",
        "距離,標高(m)|1,2 # column A \"距離\": there is no unit",
        "距離(kN),標高(m)|1,2 # not a unit of length",
        "距離(m),標高(m)|1,▲2 # is not a number",
        "距離(m),標高(m)|1,2～3 # column B",
        "距離(m),深さ(m)|1,2 # row 1: the header lacks the column \"elevation\"",
        "1,2|3,4 # no header row has the column \"distance\"",
        "| # the file is empty",
        "距離(m),標高(m)|| # no rows below the header",
        "距離(m),標高(m),level(m)|1,2,3 # column B \"標高(m)\" and column C \"level(m)\" name the same thing",
        "距離(m),標高(m)|1,2|3,\"4|5,6 # row 3: a quoted cell is not closed",
        "No,距離(m),標高(m)|1,1,2|合 計,1,2 # row 3, column A: \"合 計\" marks a summary"
      })
  void whatIsAmbiguousOrDamagedIsNamed(String text, String message) {
    assertRefused(() -> sheet(text).points(), "a.csv", message);
  }

  @Test
  void damagedBytesAreNamed() {
    byte[] bytes = CLEAN.getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xff;
    assertRefused(() -> sheet(bytes).points(), "row 3, column B: the text is damaged");
    bytes[bytes.length - 2] = 0;
    assertRefused(() -> sheet(bytes).points(), "row 3, column B: the text is damaged");
    assertRefused(() -> sheet(new byte[] {'P', 'K', 3, 4}), "save the sheet as CSV");
  }

  @Test
  void anEndlessStreamIsRefusedAtTheLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }
        };
    assertThatThrownBy(() -> Spreadsheet.read("a.csv", endless))
        .hasMessage("a.csv is larger than the limit of 5000000 bytes");
    SheetColumn<Double> count = SheetColumn.ofNumbers("n");
    assertThat(sheet("n|" + "1|".repeat(100_000)).rows(count)).hasSize(100_000);
    assertRefused(() -> sheet("n|" + "1|".repeat(100_001)).rows(count), "more than 100000 rows");
    assertRefused(() -> sheet("n|" + ",".repeat(20_000)).rows(count), "row 2", "columns");
  }

  @Test
  void aCallersOwnColumnsAndRowsThatFailOneByOne() {
    SheetColumn<String> name = SheetColumn.ofText("測点");
    SheetColumn<Slope> slope = SheetColumn.ofSlopes("slope");
    SheetColumn<Force> load = SheetColumn.of(Force::parse, "load").optional();
    List<SheetRow> rows =
        sheet("測点,SLOPE(1:n),Load(KN)|1.2k,2,3|1.4k,1割5分,|,x,1 mN").rows(name, slope, load);
    assertThat(rows).hasToString("[1.2k (#2), 1.4k (#3), #4]");
    assertThat(List.of(rows.get(0).get(slope), rows.get(1).get(slope)))
        .containsExactly(Slope.oneTo(2), Slope.oneTo(1.5));
    assertThat(rows.get(0).find(load)).hasValue(kN(3));
    assertThat(rows.get(1).find(load)).isEmpty();
    assertRefused(() -> rows.get(2).get(slope), "row 4, column B");
    assertRefused(() -> rows.get(2).get(load), "\"mN\" is not a known unit");
    assertRefused(() -> rows.get(0).get(SheetColumn.ofText("other")), "not among");
    assertRefused(() -> sheet("slope|2").rows(slope).get(0).get(slope), "write it as 1:0.5");
    assertThat(Heading.letters(26) + Heading.letters(25) + Heading.letters(702))
        .isEqualTo("AAZAAA");
  }

  @Test
  void aBoringLog() {
    Soil fill = Soil.named("Fill").gravelly().unitWeight(kNPerM3(20)).cohesion(kNPerM2(2)).build();
    SoilProfile ground =
        sheet(
                """
        深度(GL-m),層厚(cm),土質,区分,N値(回),単位体積重量γt(kN/㎥),γsat(kN/m3),内部摩擦角(°),粘着力c(tf/m2),Fc(%),透水係数(cm/s),qu(kPa),Ip,D50(mm),D10(mm)
        1.2,120,FILL,,6,,,,,,,,,,
        4,,砂質土,,12,18,19.5,32,,8,1e-3,,,0.3,0.1
        ,350,Ac,粘性土,3,16,,,2,,,40,25,,
        """)
            .soilProfile(fill)
            .build();
    assertThat(ground.layers())
        .extracting(SoilLayer::bottom)
        .containsExactly(metres(1.2), metres(4), metres(7.5));
    assertThat(ground.layers())
        .extracting(SoilLayer::soil)
        .containsExactly(
            fill.toBuilder().nValue(6).build(),
            Soil.named("砂質土")
                .sandy()
                .nValue(12)
                .unitWeight(kNPerM3(18))
                .saturatedUnitWeight(kNPerM3(19.5))
                .frictionAngle(Angle.parse("32°"))
                .finesPercent(8)
                .permeability(Permeability.parse("1e-5 m/s"))
                .d50(Length.parse("0.3 mm"))
                .d10(Length.parse("0.1 mm"))
                .build(),
            Soil.named("Ac")
                .clayey()
                .nValue(3)
                .unitWeight(kNPerM3(16))
                .cohesion(Pressure.parse("19.6133 kPa"))
                .unconfinedStrength(kNPerM2(40))
                .plasticityIndex(25)
                .build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "depth(m)|2|2 # row 3, column C \"depth(m)\": the layer ends at 2 m",
        "depth(m),top(m)|2,0|4,2.1 # row 3, column D \"top(m)\": the layer must start at 2 m",
        "depth(m),thickness(m)|2,2.1 # the depths give a thickness of 2 m",
        "N|2 # row 2: the layer needs the depth of its bottom",
        "depth(m),N|2,50/12 # \"50/12\" is not a number",
        "depth(m),N|2,-1 # column D \"N\": the N value",
        "depth(m),N(%)|2,1 # pure numbers",
        "depth(m),Fc(-)|2,0.3 # not in %",
        "depth(m),kind|2,silt # in place of \"silt\"",
        "depth(m),有効粘着力(kPa)|2,5 # row 1, column D \"有効粘着力(kPa)\": it is not clear"
      })
  void aFaultyLogIsNamed(String columns, String message) {
    assertRefused(
        () -> sheet("soil,unit weight(kN/m3)," + columns.replace("|", "|As,18,")).soilProfile(),
        message);
  }

  @Test
  void aLayerNeedsItsWeightFromSomewhere() {
    assertRefused(
        () -> sheet("深度(m),土質,N値|2,As,5").soilProfile(), "row 2", "\"As\" needs a unit weight");
  }
}
