package io.kasen.core.structure.section;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import java.io.Serializable;

/**
 * The share of a sheet-pile wall's I and Z that its joints deliver (継手効率); River manual Part 2,
 * Table 3-2-5.
 */
public final class JointEfficiency implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 3-2-5");

  /** A capped, well embedded wall: 0.8 of I (all of it for hat piles) and all of Z. */
  public static final JointEfficiency PERMANENT =
      new JointEfficiency(
          Setting.byDefault(0.8, TABLE),
          Setting.byDefault(1.0, TABLE),
          Setting.byDefault(1.0, TABLE));

  /** 0.45 of I and 0.6 of Z. The table makes no exception for hat piles. */
  public static final JointEfficiency TEMPORARY = tabulated(0.45, 0.6);

  /** A temporary wall whose head is fixed by concrete or welding: 0.8 of both. */
  public static final JointEfficiency TEMPORARY_CAPPED = tabulated(0.8, 0.8);

  /**
   * Light sheet piles whose interlocks lie at the wall's faces: all of Z. Those with interlocks on
   * the neutral axis take {@link #TEMPORARY}.
   */
  public static final JointEfficiency TEMPORARY_EDGE_JOINTS =
      new JointEfficiency(
          Setting.byDefault(0.45, TABLE),
          Setting.byDefault(0.45, TABLE),
          Setting.byDefault(1.0, RIVER_MANUAL.clause("Part 3, 1-2-4 1)(2)④")));

  /** All of both, as embedment is found. */
  public static final JointEfficiency FULL = tabulated(1, 1);

  private final Setting<Double> stiffness;
  private final Setting<Double> hatStiffness;
  final Setting<Double> strength;

  private JointEfficiency(
      Setting<Double> stiffness, Setting<Double> hatStiffness, Setting<Double> strength) {
    this.stiffness = stiffness;
    this.hatStiffness = hatStiffness;
    this.strength = strength;
  }

  private static JointEfficiency tabulated(double stiffness, double strength) {
    return new JointEfficiency(
        Setting.byDefault(stiffness, TABLE),
        Setting.byDefault(stiffness, TABLE),
        Setting.byDefault(strength, TABLE));
  }

  /** With your own share of I. */
  public JointEfficiency withSecondMoment(double share) {
    Setting<Double> given = share("the joint efficiency of I", share);
    return new JointEfficiency(given, given, strength);
  }

  /** With your own share of Z. */
  public JointEfficiency withSectionModulus(double share) {
    return new JointEfficiency(stiffness, hatStiffness, share("the joint efficiency of Z", share));
  }

  static Setting<Double> share(String name, double share) {
    return Setting.given(requireWithin(name, requirePositive(name, share), 0, 1));
  }

  Setting<Double> stiffnessOf(SheetPileType type) {
    return type.isHat() ? hatStiffness : stiffness;
  }

  @Override
  public String toString() {
    return stiffness.get() + " of I, " + strength.get() + " of Z";
  }
}
