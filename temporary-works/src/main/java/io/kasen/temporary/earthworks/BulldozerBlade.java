package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Volume;

/** A dozer's blade and the heap that it pushes (土工板容量); River manual Part 2, 5-2-3 (2). */
public final class BulldozerBlade implements Explanation {
  private static final long serialVersionUID = 1L;
  static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 5-2-4");

  private final Length length;
  private final Length height;
  private final Setting<Angle> heap;
  private final Setting<Double> extra;
  private final Setting<Double> fill;

  private BulldozerBlade(
      Length length,
      Length height,
      Setting<Angle> heap,
      Setting<Double> extra,
      Setting<Double> fill) {
    this.height = requirePositive("the blade's height", height);
    this.length = requireWithin("the blade's length", length, height, metres(20));
    this.heap = heap;
    this.extra = extra;
    this.fill = fill;
  }

  /** With the table's φ = 30°, ε = 0 and μ = 0.8. A blade is longer than it is high. */
  public static BulldozerBlade of(Length length, Length height) {
    return new BulldozerBlade(
        length,
        height,
        Setting.byDefault(degrees(30), TABLE),
        Setting.byDefault(0.0, TABLE),
        Setting.byDefault(0.8, TABLE));
  }

  /** With another φ. */
  public BulldozerBlade withHeapAngle(Angle angle) {
    return new BulldozerBlade(
        length,
        height,
        Setting.given(requireWithin("the heap's angle", angle, degrees(10), degrees(60))),
        extra,
        fill);
  }

  /** With another ε. */
  public BulldozerBlade withExtra(double epsilon) {
    return new BulldozerBlade(
        length, height, heap, Setting.given(requireNonNegative("ε", epsilon)), fill);
  }

  /** With another μ. */
  public BulldozerBlade withFill(double mu) {
    return new BulldozerBlade(length, height, heap, extra, Setting.given(requirePositive("μ", mu)));
  }

  /** On level ground. */
  public Volume capacity() {
    return capacityOn(Angle.ZERO);
  }

  /** On a road that climbs at this angle, negative downhill. */
  public Volume capacityOn(Angle climb) {
    Angle face =
        requireWithin(
            "the heap's angle with the road's",
            heap.get().plus(requirePresent("climb", climb)),
            degrees(1),
            degrees(89));
    return length
        .times(height)
        .times(height)
        .times((1 / (2 * face.tan()) + extra.get()) * fill.get());
  }

  /** Defines {@code q_0}. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("L_b", WORDS.text("bladeLength"), length)
        .input("H", WORDS.text("bladeHeight"), height)
        .input("φ", WORDS.text("heapAngle"), heap)
        .input("ε", WORDS.text("bladeConstant"), extra)
        .input("μ", WORDS.text("bladeConstant"), fill);
    sheet
        .step("q_0", WORDS.text("bladeCapacity"), RIVER_MANUAL.clause("Part 2, 5-2-3 (2)"))
        .is("L_b*H^2*(1/(2*tan(φ)) + ε)*μ", capacity());
  }
}
