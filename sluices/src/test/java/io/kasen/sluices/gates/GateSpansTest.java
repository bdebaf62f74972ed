package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Gates.assertFails;
import static io.kasen.sluices.gates.Gates.spans;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateSpansTest {
  private static Assessment under(double flood, GateSpans.Builder spans) {
    return spans.build().assess(m3PerS(flood));
  }

  @ParameterizedTest
  @CsvSource({
    "499,15,12.5",
    "500,20,12.5",
    "1999,20,12.5",
    "2000,30,15",
    "3999,30,15",
    "4000,40,20"
  })
  void tables(double flood, double span, double dual) {
    assertThat(GateSpans.tabulatedSpan(m3PerS(flood))).isEqualTo(metres(span));
    assertThat(GateSpans.dualPurposeSpan(m3PerS(flood))).isEqualTo(metres(dual));
    assertFails(under(flood, spans(span, span)));
    assertFails(under(flood, spans(span - 0.01, span + 1)), "Span 1");
  }

  @ParameterizedTest
  @CsvSource({
    "499,10,false,10,1",
    "499,29.9,false,12.5,2",
    "499,30,false,15,2",
    "500,29.9,false,20,1",
    "500,19,false,19,1",
    "1999,59,true,20,2",
    "2000,49.9,true,30,1",
    "2000,50,false,30,1",
    "2000,50,true,25,2",
    "2000,60,true,30,2",
    "4000,79,true,39.5,2",
    "4000,99,true,40,2",
    "4000,105,true,35,3",
    "4000,156,true,39,4",
    "4000,199,true,40,4"
  })
  void leastSpanAndCount(double flood, double length, boolean extra, double least, int count) {
    GateSpans spans = (extra ? spans(length).allowingExtraSpan() : spans(length)).build();
    assertNear(spans.leastSpan(m3PerS(flood)).metres(), least);
    assertThat(spans.greatestCount(m3PerS(flood))).isEqualTo(count);
    assertStepsHold(spans.assess(m3PerS(flood)).steps());
  }

  @Test
  void spansOutsideTheCurrent() {
    assertFails(under(4000, spans(45, 45).addOutsideCurrent(metres(30))));
    assertFails(under(4000, spans(45, 44).addOutsideCurrent(metres(30))), "Mean");
    assertFails(under(4000, spans(46, 46).addOutsideCurrent(metres(29))), "Span 3");
    assertFails(under(3999, spans(45, 45).addOutsideCurrent(metres(29))), "Span 3");
    assertFails(under(4000, spans(40, 35).addOutsideCurrent(metres(30)).allowingExtraSpan()));
    assertFails(
        under(4000, spans(41, 34).addOutsideCurrent(metres(30)).allowingExtraSpan()), "Span 2");
    assertFails(under(4000, spans().addEqual(3, metres(110)).allowingExtraSpan()));
  }

  @Test
  void aDualPurposeBayLengthensTheOthers() {
    GateSpans spans = spans(23.75, 23.75).addDualPurpose(metres(12.5)).build();
    assertThat(spans.ordinarySpan()).contains(metres((60 - 12.5) / 2));
    assertFails(spans.assess(m3PerS(500)));
    assertSound(spans.assess(m3PerS(500)));
    assertFails(under(500, spans(20, 20).addDualPurpose(metres(12.5))), "Mean");
    assertFails(under(500, spans(25, 25).addDualPurpose(metres(12.4))), "Span 3");
    assertFails(under(400, spans(12.5).addDualPurpose(metres(12.5))));
    assertFails(under(2000, spans(35).addDualPurpose(metres(15)).allowingExtraSpan()), "Mean");
    assertFails(under(2000, spans(25).addDualPurpose(metres(25)).allowingExtraSpan()));
  }

  @ParameterizedTest
  @CsvSource({
    "2000,60,1.2,15",
    "2000,60,1.8,18",
    "2000,60,2,20",
    "2000,60,2.01,30",
    "400,60,2,15",
    "400,26,2,12.5"
  })
  void flapGates(double flood, double length, double height, double least) {
    Assessment result = spans(length).build().assess(m3PerS(flood), metres(height));
    assertNear(stepValue(result, "l_min"), least);
    assertStepsHold(result.steps());
  }

  @Test
  void widthsExemptionAndBadInput() {
    GateSpans spans = spans(20, 24, 16).endPierWidth(metres(3)).build();
    assertThat(
            List.of(
                spans.innerWidth(),
                spans.clearWidth(0),
                spans.clearWidth(1),
                spans.clearWidth(2),
                spans.tributaryWidth()))
        .containsExactly(metres(57), metres(17.5), metres(22), metres(13.5), metres(22));
    assertThat(under(5000, spans(5, 5).exempt()).verdicts()).isEmpty();
    assertThat(under(5000, spans(5, 5).exempt()).warnings()).hasSize(1);
    assertRefused(() -> spans(20, 2).build(), "span 2");
    assertRefused(() -> spans().build(), "number of spans");
  }
}
