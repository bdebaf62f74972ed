package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Volume;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Excavating a channel from land (陸上掘削): the bank, the stripping, and the time that it takes; River
 * manual Part 2, 5-1-1 and 5-2.
 */
public final class LandExcavation implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause SECTION = RIVER_MANUAL.clause("Part 2, 5-1-1 1)(2)");
  private static final Clause OUTPUT = RIVER_MANUAL.clause("Part 2, 5-2");
  private static final Clause STRIPPING = RIVER_MANUAL.clause("Part 3, Table 2-3-1");

  private final Volume volume;
  private final Earthmover machine;
  private final int machines;
  private final Slope bank;
  private final boolean revetted;
  private final @Nullable Length clearance;
  private final Area stripped;
  private final Setting<Length> strippingDepth;
  private final @Nullable Time allowed;

  private LandExcavation(Builder builder) {
    volume = requirePositive("volume", builder.volume);
    machine = requirePresent("machine", builder.machine);
    requirePositive("the machine's output", machine.output());
    machines = builder.machines;
    bank = requirePresent("bankSlope", builder.bankSlope);
    requireFinite("the bank's run", bank.run());
    revetted = builder.revetted;
    clearance = builder.clearOfProtectionLine;
    stripped = builder.stripped;
    strippingDepth =
        Setting.byDefault(builder.cover.strippingDepth(), STRIPPING)
            .overriddenBy(builder.strippingDepth);
    allowed = builder.timeAllowed;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The topsoil, measured in the bank. */
  public Volume strippedVolume() {
    return stripped.times(strippingDepth.get());
  }

  /** The hours of running, with the topsoil added to the volume. */
  public Time workingTime() {
    return seconds(
        volume.plus(strippedVolume()).cubicMetres() / (machines * machine.output().m3PerS()));
  }

  /** Checks the bank, unless it is revetted, and the time if one is allowed. */
  public Assessment assess() {
    RuleList rules = new RuleList(SECTION).warn(machine.warnings());
    if (revetted) {
      rules.rule(WORDS.text("bankRun"), true, WORDS.text("revetted"));
    } else {
      rules
          .require(WORDS.text("bankRun"), bank.run(), Comparison.AT_LEAST, 3)
          .require(WORDS.text("protectionLine"), clearance, Comparison.AT_LEAST, Length.ZERO);
    }
    if (allowed != null) {
      rules
          .citing(OUTPUT)
          .require(WORDS.text("workingTime"), workingTime(), Comparison.AT_MOST, allowed, "h");
    }
    return rules
        .explain(
            sheet -> {
              sheet
                  .include(machine)
                  .input("V", WORDS.text("volume"), volume)
                  .input("n", WORDS.text("machines"), machines)
                  .let("Q", machine.output().in("m³/h"));
              if (stripped.isPositive()) {
                sheet
                    .input("A", WORDS.text("strippedArea"), stripped)
                    .input("d", WORDS.text("strippingDepth"), strippingDepth)
                    .step("V_s", WORDS.text("topsoil"), STRIPPING)
                    .is("A*d", strippedVolume());
              }
              sheet
                  .step("t", WORDS.text("workingTime"), OUTPUT)
                  .is(
                      (stripped.isPositive() ? "(V + V_s)" : "V") + "/(n*Q)",
                      workingTime().in("h"));
            })
        .named(WORDS.text("landExcavation"));
  }

  @Override
  public String toString() {
    return "Excavation of " + volume + " in " + workingTime().in("h");
  }

  /** Needs the volume, the machine and the bank's slope. */
  public static final class Builder {
    private @Nullable Volume volume;
    private @Nullable Earthmover machine;
    private @Nullable Slope bankSlope;
    private @Nullable Length clearOfProtectionLine;
    private @Nullable Length strippingDepth;
    private @Nullable Time timeAllowed;

    private int machines = 1;
    private boolean revetted;
    private Area stripped = Area.ZERO;
    private TopsoilCover cover = TopsoilCover.OTHER;

    private Builder() {}

    /** Without the topsoil, in the basis of the machine's output. */
    public Builder volume(Volume volume) {
      this.volume = volume;
      return this;
    }

    /** An excavator or a bulldozer. */
    public Builder machine(Earthmover machine) {
      this.machine = machine;
      return this;
    }

    /** How many work at once; one by default. */
    public Builder machines(int machines) {
      this.machines = (int) requirePositive("machines", machines);
      return this;
    }

    /** The slope of the cut. */
    public Builder bankSlope(Slope bankSlope) {
      this.bankSlope = bankSlope;
      return this;
    }

    /** The bank gets a revetment, so the rules for a bare one do not apply. */
    public Builder revetted() {
      revetted = true;
      return this;
    }

    /**
     * From the cut's shoulder back to the levee protection line (堤防防護ライン); negative if it is
     * crossed.
     */
    public Builder clearOfProtectionLine(Length clearOfProtectionLine) {
      this.clearOfProtectionLine = clearOfProtectionLine;
      return this;
    }

    /** In place of the table's. */
    public Builder strippingDepth(Length strippingDepth) {
      this.strippingDepth = requirePositive("strippingDepth", strippingDepth);
      return this;
    }

    /** Hours of running. */
    public Builder timeAllowed(Time timeAllowed) {
      this.timeAllowed = requirePositive("timeAllowed", timeAllowed);
      return this;
    }

    /** The ground whose topsoil comes off first. */
    public Builder stripping(Area area, TopsoilCover cover) {
      stripped = requirePositive("the area stripped", area);
      this.cover = requirePresent("cover", cover);
      return this;
    }

    public LandExcavation build() {
      return new LandExcavation(this);
    }
  }
}
