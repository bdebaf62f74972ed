package io.kasen.sluices.layout;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The division of a conduit into spans (スパン割); River manual Part 2, 6-4-1 3) and 4). Positions are
 * measured from the start of the first span.
 */
public final class SpanLayout implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause SPANS = RIVER_MANUAL.clause("Part 2, 6-4-1 3)");
  private static final Length DESIRABLE = metres(15);
  private static final Length GROUT_HOLES = metres(5);
  private static final Length TOLERANCE = millimetres(1);

  private final List<Length> ends;
  private final Setting<Length> longestSpan;
  private final boolean direct;
  private final boolean conventionalCollars;
  private final @Nullable Interval<Length> crest;
  private final @Nullable Length groutHoleSpacing;

  private SpanLayout(Builder builder) {
    Length length = requirePositive("the conduit's length", builder.length);
    List<Length> all = new ArrayList<>(List.of(Length.ZERO));
    for (Length joint :
        builder.spans == null
            ? requirePresent("spans or jointsAt", builder.joints)
            : jointsOf(builder.spans, length)) {
      Length before = all.get(all.size() - 1);
      if (!joint.isGreaterThan(before) || !joint.isLessThan(length)) {
        throw InvalidInputException.of(
            "the position of joint " + all.size(),
            joint,
            "inside the conduit: more than " + before + " and less than " + length);
      }
      all.add(joint);
    }
    all.add(length);
    ends = List.copyOf(all);
    longestSpan = builder.longestSpan;
    direct = builder.direct;
    conventionalCollars = builder.conventionalCollars;
    crest = builder.crest;
    groutHoleSpacing = builder.groutHoleSpacing;
    if (crest != null && (crest.most().isNegative() || crest.least().isGreaterThan(length))) {
      throw InvalidInputException.of(
          "the levee's crest", crest, "over the conduit, 0 m to " + length);
    }
  }

  private static List<Length> jointsOf(List<Length> spans, Length length) {
    List<Length> joints = new ArrayList<>();
    Length sum = Length.ZERO;
    for (Length span : spans) {
      sum = sum.plus(requirePositive("span " + (joints.size() + 1), span)).tidy();
      joints.add(sum);
    }
    Length gap = sum.minus(length).tidy();
    if (spans.isEmpty() || gap.abs().isGreaterThan(TOLERANCE)) {
      throw new InvalidInputException(
          "the spans "
              + spans
              + " add up to "
              + sum
              + ", so span "
              + spans.size()
              + " ends "
              + gap.abs()
              + (gap.isPositive() ? " beyond" : " short of")
              + " the conduit's end at "
              + length);
    }
    return joints.subList(0, joints.size() - 1);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Length length() {
    return ends.get(ends.size() - 1);
  }

  /** The length of each span, in order. */
  public List<Length> spans() {
    return IntStream.range(1, ends.size())
        .mapToObj(i -> ends.get(i).minus(ends.get(i - 1)).tidy())
        .toList();
  }

  /** The position of each joint between spans, in order. */
  public List<Length> joints() {
    return ends.subList(1, ends.size() - 1);
  }

  /** Span lengths, the kind and place of the joints, and grout holes. */
  public Assessment assess() {
    RuleList rules = new RuleList(SPANS).explain(this::explain);
    List<Length> spans = spans();
    Length longest = Collections.max(spans);
    Text name = WORDS.text("longestSpan", spans.indexOf(longest) + 1);
    rules
        .require(name, longest, Comparison.AT_MOST, longestSpan.get())
        .warnIf(
            !direct && longest.isGreaterThan(DESIRABLE),
            WORDS.text("longSpan", name, longest, DESIRABLE));
    if (!joints().isEmpty()) {
      if (conventionalCollars) {
        rules
            .citing(RIVER_MANUAL.clause("Part 2, 6-4-4 2)(4)"))
            .rule(
                WORDS.text("collars"),
                direct,
                WORDS.text(direct ? "collarsAllowed" : "collarsBarred"));
      }
      rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-4 2)(1)"));
      if (crest == null) {
        rules.unchecked(WORDS.text("jointPlace"));
      } else {
        for (int i = 1; i < ends.size() - 1; i++) {
          rules.warnIf(crest.contains(ends.get(i)), WORDS.text("jointUnderCrest", i, ends.get(i)));
        }
      }
    }
    rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-1 4)"));
    if (groutHoleSpacing == null) {
      rules.unchecked(WORDS.text("groutHoles"));
    } else {
      rules.usually(WORDS.text("groutHoles"), groutHoleSpacing, Length.ZERO, GROUT_HOLES);
    }
    return rules.named(WORDS.text("spanLayout"));
  }

  private void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("support"), WORDS.text(direct ? "direct" : "flexible"))
        .input("l_a", WORDS.text("spanLimit"), longestSpan);
    Table.Builder table =
        Table.titled(WORDS.text("spanLayout"))
            .citing(SPANS)
            .column(WORDS.text("span"), "", 0)
            .column(WORDS.text("from"), "m", 2)
            .column(WORDS.text("to"), "m", 2)
            .column(WORDS.text("spanLength"), "m", 2);
    List<Length> spans = spans();
    for (int i = 0; i < spans.size(); i++) {
      table.row(i + 1, ends.get(i), ends.get(i + 1), spans.get(i));
    }
    sheet
        .table(table.build())
        .step("l_max", WORDS.text("greatestSpan"), SPANS)
        .fromTable(Collections.max(spans));
  }

  @Override
  public String toString() {
    return "Spans of " + spans();
  }

  /** Needs the length, and the spans or the joints. */
  public static final class Builder {
    private @Nullable Length length;
    private @Nullable List<Length> spans;
    private @Nullable List<Length> joints;
    private Setting<Length> longestSpan = Setting.byDefault(metres(20), SPANS);
    private boolean direct;
    private boolean conventionalCollars;
    private @Nullable Interval<Length> crest;
    private @Nullable Length groutHoleSpacing;

    private Builder() {}

    /** The conduit's length. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** The spans in order, which must add up to the length within a millimetre. */
    public Builder spans(List<Length> spans) {
      this.spans = requireEach("spans", spans);
      joints = null;
      return this;
    }

    /** As {@link #spans(List)}. */
    public Builder spans(Length... spans) {
      return spans(Arrays.asList(spans));
    }

    /** The positions of the joints in order, instead of the spans; none for a single span. */
    public Builder jointsAt(Length... positions) {
      joints = requireEach("jointsAt", Arrays.asList(positions));
      spans = null;
      return this;
    }

    /** The conduit is founded directly on good ground; otherwise it is a flexible sluice. */
    public Builder directFoundation() {
      direct = true;
      return this;
    }

    /** Some joint is a conventional collar (従来型カラー継手), which a flexible sluice must not have. */
    public Builder conventionalCollars() {
      conventionalCollars = true;
      return this;
    }

    /** The limit on a span; 20 m by default. Over 15 m, a flexible sluice gets a warning. */
    public Builder longestSpan(Length longestSpan) {
      this.longestSpan = Setting.given(requirePositive("longestSpan", longestSpan));
      return this;
    }

    /** Of the grout holes in the floor; about 5 m is usual. */
    public Builder groutHoleSpacing(Length groutHoleSpacing) {
      this.groutHoleSpacing = requirePositive("groutHoleSpacing", groutHoleSpacing);
      return this;
    }

    /** Where the levee's crest lies over the conduit; a joint under it gets a warning. */
    public Builder leveeCrest(Length from, Length to) {
      crest = Interval.of(from, to);
      return this;
    }

    public SpanLayout build() {
      return new SpanLayout(this);
    }
  }
}
