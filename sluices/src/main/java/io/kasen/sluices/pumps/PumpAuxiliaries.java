package io.kasen.sluices.pumps;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.pumps.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Power;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Volume;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fuel, generators and shared plant of a pump station (系統機器設備, 電源設備); River manual Part 2, 9-2
 * 8) and 15). The generators must carry the running load with the largest of them out of service.
 */
public final class PumpAuxiliaries implements Serializable {
  static final Clause PLANT = RIVER_MANUAL.clause("Part 2, 9-2 8)");

  private static final long serialVersionUID = 1L;
  private static final Clause SUPPLY = RIVER_MANUAL.clause("Part 2, 9-2 15)(1)");

  private record Generator(Power output, Discharge fuel) implements Serializable {}

  private record Shared(Text name, int needed, int installed) implements Serializable {}

  private final Volume tank;
  private final Time runningTime;
  private final Power load;
  private final List<Generator> generators;
  private final List<Shared> shared;

  private PumpAuxiliaries(Builder builder) {
    tank = requireNonNegative("fuelTank", builder.tank);
    runningTime = requirePositive("runningTime", builder.runningTime);
    load = requirePositive("runningLoad", builder.load);
    generators = List.copyOf(builder.generators);
    shared = List.copyOf(builder.shared);
  }

  public static Builder builder() {
    return new Builder();
  }

  Assessment assess(List<DrainagePump> pumps) {
    Discharge engines =
        pumps.stream()
            .flatMap(pump -> Stream.ofNullable(pump.fuel))
            .reduce(Discharge.ZERO, Discharge::plus);
    // Of several generators, the thriftiest is taken as the standby.
    Discharge sets =
        generators.stream()
            .map(Generator::fuel)
            .sorted()
            .skip(generators.size() > 1 ? 1 : 0)
            .reduce(Discharge.ZERO, Discharge::plus);
    Volume burnt = engines.plus(sets).times(runningTime);
    Power motors =
        pumps.stream()
            .filter(pump -> pump.fuel == null)
            .flatMap(pump -> Stream.ofNullable(pump.driver))
            .reduce(Power.ZERO, Power::plus);
    Power firm =
        generators.stream()
            .map(Generator::output)
            .sorted(Comparator.reverseOrder())
            .skip(1)
            .reduce(Power.ZERO, Power::plus);
    RuleList rules =
        new RuleList(PLANT).require(WORDS.text("fuel"), burnt, Comparison.AT_MOST, tank);
    shared.forEach(
        each ->
            rules.require(
                WORDS.text("shared", each.name),
                (double) each.installed,
                Comparison.AT_LEAST,
                each.needed + 1.0));
    if (shared.isEmpty()) {
      rules.unchecked(WORDS.text("standby"));
    }
    return rules
        .citing(SUPPLY)
        .require(WORDS.text("load"), load.plus(motors), Comparison.AT_MOST, firm)
        .explain(
            sheet -> {
              sheet
                  .input("T", WORDS.text("runningTime"), runningTime.in("h"))
                  .input("V_t", WORDS.text("tank.fuel"), tank)
                  .input("P_a", WORDS.text("otherLoad"), load);
              if (!generators.isEmpty()) {
                Table.Builder table =
                    Table.titled(WORDS.text("generators"))
                        .column(WORDS.text("output"), "kW", 1)
                        .column(WORDS.text("fuelRate"), "L/h", 1);
                generators.forEach(each -> table.row(each.output, each.fuel));
                sheet.table(table.build());
              }
              sheet.step("f_e", WORDS.text("engineFuel"), PLANT).fromTable(engines.in("L/h"));
              sheet.step("f_g", WORDS.text("generatorFuel"), PLANT).fromTable(sets.in("L/h"));
              sheet.step("V", WORDS.text("fuel"), PLANT).is("(f_e + f_g)*T/1000", burnt);
              sheet.step("P_m", WORDS.text("motors"), SUPPLY).fromTable(motors);
              sheet.step("P_L", WORDS.text("load"), SUPPLY).is("P_a + P_m", load.plus(motors));
              sheet.step("P_G", WORDS.text("firm"), SUPPLY).fromTable(firm);
            })
        .named(WORDS.text("auxiliaries"));
  }

  @Override
  public String toString() {
    return "Fuel tank of " + tank + " and " + generators.size() + " generator(s)";
  }

  /** Needs the tank, the running time and the running load. */
  public static final class Builder {
    private @Nullable Volume tank;
    private @Nullable Time runningTime;
    private @Nullable Power load;
    private final List<Generator> generators = new ArrayList<>();
    private final List<Shared> shared = new ArrayList<>();

    private Builder() {}

    /** The usable volume of the fuel store. */
    public Builder fuelTank(Volume fuelTank) {
      tank = fuelTank;
      return this;
    }

    /** The planned time of running without a delivery of fuel. */
    public Builder runningTime(Time runningTime) {
      this.runningTime = runningTime;
      return this;
    }

    /**
     * All that runs on electricity in a flood, other than the outputs of the pumps' motors; their
     * losses belong here.
     */
    public Builder runningLoad(Power runningLoad) {
      load = runningLoad;
      return this;
    }

    /** Adds a generator, on duty or standby. */
    public Builder addGenerator(Power output, Discharge fuelRate) {
      generators.add(
          new Generator(
              requirePositive("a generator's output", output),
              requirePositive("a generator's fuel rate", fuelRate)));
      return this;
    }

    /**
     * Adds plant that serves several pumps or generators, with the units that running needs and the
     * spare ones.
     */
    public Builder addSharedPlant(Text name, int onDuty, int onStandby) {
      requireWithin("the units on duty", onDuty, 1, 1000);
      requireWithin("the units on standby", onStandby, 0, 1000);
      shared.add(new Shared(requirePresent("name", name), onDuty, onDuty + onStandby));
      return this;
    }

    public PumpAuxiliaries build() {
      return new PumpAuxiliaries(this);
    }
  }
}
