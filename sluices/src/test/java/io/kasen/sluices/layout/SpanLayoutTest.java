package io.kasen.sluices.layout;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SpanLayoutTest {
  private static SpanLayout.Builder spans(double... spans) {
    return SpanLayout.builder()
        .length(metres(40))
        .spans(Arrays.stream(spans).mapToObj(span -> metres(span)).toList())
        .leveeCrest(metres(18), metres(22))
        .groutHoleSpacing(metres(5));
  }

  @Test
  void spansAndJointsAreTwoViews() {
    SpanLayout layout = spans(12.1, 15, 12.9).build();
    assertThat(layout.joints()).containsExactly(metres(12.1), metres(27.1));
    assertThat(spans(40).jointsAt(metres(12.1), metres(27.1)).build().spans())
        .containsExactly(metres(12.1), metres(15), metres(12.9));
    assertThat(layout.assess().passed()).isTrue();
    assertThat(layout.assess().warnings()).isEmpty();
    assertNear(layout.assess().utilisation(), 0.75);
    assertSound(layout.assess());
  }

  @Test
  void spanLimits() {
    assertThat(spans(10, 20, 10).directFoundation().build().assess().warnings()).isEmpty();
    assertThat(spans(10, 20, 10).build().assess().passed()).isTrue();
    assertThat(spans(10, 15.1, 14.9).build().assess().warnings())
        .singleElement()
        .asString()
        .contains("No. 2", "15.1 m");
    assertThat(spans(10, 20.1, 9.9).directFoundation().build().assess().passed()).isFalse();
    assertThat(spans(10, 20.1, 9.9).longestSpan(metres(21)).build().assess().passed()).isTrue();
  }

  @Test
  void jointsAndGroutHoles() {
    assertThat(spans(10, 10, 10, 10).build().assess().warnings())
        .singleElement()
        .asString()
        .contains("Joint 2, at 20 m");
    assertThat(spans(13, 14, 13).conventionalCollars().build().assess().passed()).isFalse();
    assertThat(spans(13, 14, 13).conventionalCollars().directFoundation().build().assess().passed())
        .isTrue();
    assertThat(spans(13, 14, 13).groutHoleSpacing(metres(5.1)).build().assess().warnings())
        .hasSize(1);
    assertThat(
            SpanLayout.builder()
                .length(metres(20))
                .spans(metres(10), metres(10))
                .build()
                .assess()
                .warnings())
        .hasSize(2);
    assertThat(
            SpanLayout.builder()
                .length(metres(10))
                .jointsAt()
                .conventionalCollars()
                .build()
                .assess()
                .passed())
        .isTrue();
  }

  @Test
  void badLayoutsNameThePlace() {
    assertRefused(
        () -> spans(10, 10, 10, 9).build(), "add up to 39 m", "span 4 ends 1 m short of", "40 m");
    assertRefused(() -> spans(20, 20.002).build(), "span 2 ends 0.002 m beyond");
    assertThat(spans(13.333, 13.333, 13.333).build().spans()).endsWith(metres(13.334));
    assertRefused(() -> spans(40, 0).build(), "span 2");
    assertRefused(
        () -> spans(40).jointsAt(metres(10), metres(40)).build(), "joint 2", "inside the conduit");
    assertRefused(() -> spans(40).jointsAt(metres(0)).build(), "joint 1");
    assertRefused(
        () -> spans(40).jointsAt(metres(20), metres(10)).build(), "joint 2", "more than 20 m");
    assertRefused(() -> spans(40).leveeCrest(metres(41), metres(45)).build(), "crest");
  }
}
