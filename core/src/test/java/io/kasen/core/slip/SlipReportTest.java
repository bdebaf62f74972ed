package io.kasen.core.slip;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.notes;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.totals;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Step;
import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.soil.Soil;
import io.kasen.testing.Sheet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlipReportTest {
  private static final Circle DEEP = Circle.ofMetres(33, 48, 26);

  private static SlipModel.Builder model() {
    return SlipModel.builder(Slopes.ACADS).slices(10);
  }

  private static String inputs(SlipModel.Builder model) {
    return page(model.build().analyse(SlipMethod.BISHOP, DEEP)).working().inputs().toString();
  }

  private static List<String> headings(Assessment shown) {
    return shown.working().tables().stream()
        .skip(1)
        .map(
            table ->
                table.columns().stream()
                    .skip(2)
                    .map(column -> column.name().toString())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"ORDINARY, N', N′", "BISHOP, F m, m", "SPENCER, F θ U N_0 T_0 m Z, m Z"})
  void eachMethodShowsItsStepsAndColumns(SlipMethod method, String steps, String columns) {
    SlipResult result = model().build().analyse(method, DEEP);
    Assessment plain = page(result);
    assertThat(plain.steps())
        .extracting(Step::symbol)
        .containsExactly(("x_0 y_0 R " + steps + " S T S_sum T_sum F_s").split(" "));
    assertThat(headings(plain)).containsExactly("b l α W u " + columns + " S T");
    assertThat(plain.working().notes()).hasSize(2);
    assertThat(result.intersliceAngle().isPresent()).isEqualTo(method == SlipMethod.SPENCER);
    Assessment loaded =
        page(
            model()
                .waterLevel(metres(27))
                .addSurcharge(kNPerM2(10), metres(35), metres(60))
                .seismicCoefficient(0.1)
                .build()
                .analyse(method, DEEP));
    Sheet.of(loaded).shows(steps + " S T E S_sum T_sum E_sum M_sum F_s");
    assertThat(headings(loaded)).containsExactly("b l α W Q V H y u", columns + " S T E M");
    assertThat(notes(loaded)).contains("Q is surcharge");
    assertNear(totals(loaded, "Slices").get(3), 10 * (33 + sqrt(26 * 26 - 13 * 13) - 35));
  }

  @Test
  void theTableIsThatOfTheSlices() {
    SlipResult result = model().waterLevel(metres(24)).build().analyse(SlipMethod.ORDINARY, DEEP);
    Assessment shown = page(result);
    List<SlipSlice> slices = result.slices();
    List<Point> arc = result.arc();
    assertThat(arc).hasSize(slices.size() + 1).startsWith(result.exit()).endsWith(result.entry());
    double[][] rows = new double[10][slices.size()];
    for (int i = 0; i < slices.size(); i++) {
      Point from = arc.get(i);
      Point to = arc.get(i + 1);
      double b = to.x().minus(from.x()).metres();
      double alpha = atan(to.y().minus(from.y()).metres() / b);
      double x = from.x().metres() + b / 2;
      double base = from.y().plus(to.y()).metres() / 2;
      double w = 20 * b * (Slopes.ACADS.surface().levelAt(metres(x)).metres() - base);
      double u = 9.8 * max(0, 24 - base);
      double l = b / cos(alpha);
      double normal = max(0, w * cos(alpha) - u * l);
      double[] row = {
        i + 1,
        1,
        b,
        l,
        toDegrees(alpha),
        w,
        u,
        normal,
        3 * l + normal * degrees(19.6).tan(),
        w * sin(alpha)
      };
      for (int j = 0; j < 10; j++) {
        rows[j][i] = row[j];
      }
      assertNear(slices.get(i).x().metres(), x);
    }
    for (int j = 0; j < 10; j++) {
      Sheet.of(shown).tabulates("Slices", j, rows[j]);
    }
    Sheet.of(shown).tabulates("Soils", 3, 20);
    Sheet.of(shown).tabulates("Soils", 0, 1);
    assertThat(shown.steps().get(3).name().toString())
        .startsWith(
            "Slice "
                + (1
                    + IntStream.range(0, slices.size())
                        .boxed()
                        .max(Comparator.comparingDouble(i -> rows[9][i]))
                        .orElseThrow())
                + ":");
    assertThat(result.circlesTried()).isOne();
  }

  @Test
  void theInputsNameEveryLoadAndTheSourceOfPorePressure() {
    Soil soil = Slopes.ACADS.soils().get(0);
    assertThat(inputs(model()))
        .contains("Pore pressure: none", "(20, 25) (30, 25) (50, 35) (70, 35)")
        .doesNotContain("water", "Water", "seismic");
    assertThat(inputs(model().waterLevel(metres(24))))
        .contains("hydrostatic", "Water line: level 24 m", "weight of water")
        .doesNotContain("Water line: x and y", "apart from");
    assertThat(
            inputs(
                model()
                    .waterLine(Polyline.ofMetres(20, 24, 70, 30))
                    .excessPorePressureRatio(soil, 0.1)))
        .contains("(20, 24) (70, 30)", "apart from the ratios")
        .doesNotContain("level 24");
    assertThat(
            inputs(
                model()
                    .porePressure(PorePressureField.NONE)
                    .addStandingWater(metres(27), metres(20), metres(40))
                    .addSurcharge(kNPerM2(10), metres(50), metres(60))
                    .addHorizontalForce(kNPerM(5), Point.ofMetres(40, 30))
                    .seismicCoefficient(0.1)))
        .contains(
            "point by point",
            "weight of water",
            "level 27 m, from x = 20 m to 40 m",
            "10 kN/m², from x = 50 m to 60 m",
            "5 kN/m at (40 m, 30 m)",
            "seismic coefficient: 0.1");
    Assessment ratios =
        page(
            model()
                .porePressureRatio(0.2)
                .excessPorePressureRatio(soil, 0.1)
                .build()
                .analyse(SlipMethod.BISHOP, DEEP));
    assertThat(ratios.working().inputs().toString()).contains("from the ratio ru");
    Sheet.of(ratios).tabulates("Soils", 3);
    Sheet.of(ratios).tabulates("Soils", 6, 0.2);
    Sheet.of(ratios).tabulates("Soils", 7, 0.1);
  }

  @Test
  void aSearchListsItsConstraints() {
    SlipResult result =
        SlipSearch.by(SlipMethod.ORDINARY)
            .threads(1)
            .toward(SlipDirection.LEFT)
            .below(Point.ofMetres(40, 27))
            .notCutting(Point.ofMetres(35, 26))
            .entering(metres(55), metres(55))
            .exiting(metres(28), metres(28))
            .above(metres(21))
            .leastDepth(metres(1))
            .onFirmBase()
            .run(model().build());
    Assessment shown = page(sheet -> SlipInputs.explain(result, sheet));
    assertThat(shown.working().inputs().toString())
        .containsSubsequence(
            "sliding to the left",
            "passing under (40 m, 27 m)",
            "tip is at (35 m, 26 m)",
            "head at x = 55 m",
            "toe at x = 28 m",
            "above the level 21 m",
            "at least 1 m deep",
            "firm base");
    assertThat(notes(shown)).contains("least safe of " + result.circlesTried());
    assertThat(result.circlesTried()).isBetween(5, 500);
    assertThat(new SearchTerms(SlipMethod.BISHOP).constraints()).isEmpty();
  }

  @Test
  void oneLoadAloneBringsOnlyItsOwnColumns() {
    Assessment pushed =
        page(
            model()
                .addHorizontalForce(kNPerM(-20), Point.ofMetres(48, 34))
                .addHorizontalForce(kNPerM(-20), Point.ofMetres(44, 32))
                .addHorizontalForce(kNPerM(-20), Point.ofMetres(51, 35))
                .build()
                .analyse(SlipMethod.ORDINARY, DEEP));
    assertThat(headings(pushed)).containsExactly("b l α W H u N′ S T M");
    assertThat(Sheet.of(pushed).step("N'").formula()).contains("max(0, W*cos(α) - H*sin(α) - u*l)");
    assertNear(totals(pushed, "Slices").get(3), 60);
    assertNear(totals(pushed, "Slices").get(6), 20 * (14 + 16 + 13));
    SlipResult shaken =
        model()
            .seismicCoefficient(0.1)
            .waterLevel(metres(27))
            .build()
            .analyse(SlipMethod.BISHOP, DEEP);
    Sheet shown = Sheet.of(shaken);
    assertThat(shown.step("S").formula().orElseThrow()).contains("W + V - u*b");
    // The water is 2 m deep from the toe of the circle to the foot of the slope, and a wedge
    // beyond.
    assertNear(Arrays.stream(shown.numbers("Slices", 6)).sum(), 9.8 * (2 * (sqrt(147) - 3) + 4));
    assertNear(
        shown.numbers("Slices", 8)[0],
        48 - 25 + shaken.slices().get(0).weight / shaken.slices().get(0).width / 40);
    shown.tabulates(
        "Slices",
        10,
        shaken.slices().stream()
            .mapToDouble(
                slice ->
                    cos(slice.angle)
                        + sin(slice.angle) * degrees(19.6).tan() / shaken.safetyFactor())
            .toArray());
    assertNear(Arrays.stream(shown.numbers("Slices", 13)).sum(), shown.value("E_sum"));
  }
}
