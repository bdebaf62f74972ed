package io.kasen.sluices.pumps;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.pumps.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A drainage pump station (排水機場): the number and size of its pumps, their head and power, and the
 * auxiliaries; River manual Part 2, 9-2. Losses are taken with every pump running.
 */
public final class PumpStation implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause NUMBER = RIVER_MANUAL.clause("Part 2, 9-2 3)(1)");

  private record Group(int count, DrainagePump pump) implements Serializable {}

  private final Discharge planned;
  private final PumpHead head;
  private final List<Group> groups;
  private final @Nullable PumpAuxiliaries auxiliaries;

  private PumpStation(Builder builder) {
    planned = requirePositive("plannedDischarge", builder.planned);
    head = requirePresent("head", builder.head);
    groups = List.copyOf(builder.groups);
    requirePositive("the number of pumps", groups.size());
    auxiliaries = builder.auxiliaries;
    if (auxiliaries != null) {
      groups.forEach(
          group ->
              requirePresent(
                  "the engine or motor of \"" + group.pump + "\", which the auxiliaries serve,",
                  group.pump.driver));
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The guide of Table 9-2-1 for pumps on land; each class includes its upper bound. */
  public static Interval<Integer> usualCount(Discharge plannedDischarge) {
    double flow = Digits.tidy(requirePositive("plannedDischarge", plannedDischarge).m3PerS());
    int least = 2 + (int) IntStream.of(30, 100, 200, 300).filter(bound -> flow > bound).count();
    return Interval.of(least, least == 6 ? 10 : least + 2);
  }

  private List<DrainagePump> pumps() {
    return groups.stream()
        .flatMap(group -> Collections.nCopies(group.count, group.pump).stream())
        .toList();
  }

  /** Of all the pumps. */
  public Discharge capacity() {
    return pumps().stream().map(DrainagePump::capacity).reduce(Discharge.ZERO, Discharge::plus);
  }

  private Discharge flow() {
    return capacity().max(planned);
  }

  /** The planned total head of a pump in this station. */
  public Length totalHead(DrainagePump pump) {
    return head.total(pump, flow());
  }

  /** The number and capacity of the pumps, the head and power of each kind, and the auxiliaries. */
  public Assessment assess() {
    int count = pumps().size();
    RuleList rules =
        new RuleList(NUMBER)
            .explain(this::explain)
            .require(WORDS.text("count"), (double) count, Comparison.AT_LEAST, 2)
            .warnIf(
                !usualCount(planned).contains(count),
                WORDS.text("unusualCount", count, planned, usualCount(planned)))
            .citing(PumpHead.CLAUSE)
            .require(WORDS.text("totalCapacity"), capacity(), Comparison.AT_LEAST, planned);
    for (int i = 0; i < groups.size(); i++) {
      DrainagePump pump = groups.get(i).pump;
      rules.add(
          pump.assess(
              totalHead(pump), WORDS.text("pump", i + 1, groups.get(i).count, pump.capacity)));
    }
    if (auxiliaries == null) {
      rules.citing(PumpAuxiliaries.PLANT).unchecked(WORDS.text("auxiliaries"));
    } else {
      rules.add(auxiliaries.assess(pumps()));
    }
    return rules.named(WORDS.text("title"));
  }

  private void explain(Worksheet sheet) {
    sheet.input("Q_p", WORDS.text("planned"), planned).note(WORDS.text("scope"));
    Table.Builder table =
        Table.titled(WORDS.text("pumps"))
            .column(WORDS.text("count"), "", 0)
            .column(WORDS.text("capacity"), "m³/s", 2)
            .column(WORDS.text("totalHead"), "m", 3)
            .column(WORDS.text("output"), "kW", 0)
            .column(WORDS.text("fuelRate"), "L/h", 1);
    for (Group group : groups) {
      DrainagePump pump = group.pump;
      table.row(
          group.count,
          pump.capacity,
          totalHead(pump),
          pump.driver == null ? "" : pump.driver,
          pump.fuel == null ? "" : pump.fuel);
    }
    sheet
        .table(table.build())
        .step("Σq", WORDS.text("totalCapacity"), NUMBER)
        .fromTable(capacity());
    sheet.step("Q", WORDS.text("flow"), PumpHead.CLAUSE).is("max(Q_p, Σq)", flow());
    head.explain(sheet, flow());
    sheet.figure(
        head.draw(Collections.max(pumps(), Comparator.comparing(this::totalHead)), flow()));
  }

  @Override
  public String toString() {
    return pumps().size() + " pump(s) for " + planned;
  }

  /** Needs the discharge, the head and a pump. */
  public static final class Builder {
    private @Nullable Discharge planned;
    private @Nullable PumpHead head;
    private final List<Group> groups = new ArrayList<>();
    private @Nullable PumpAuxiliaries auxiliaries;

    private Builder() {}

    /** What the station must drain (計画排水量). */
    public Builder plannedDischarge(Discharge plannedDischarge) {
      planned = plannedDischarge;
      return this;
    }

    /** The levels and the station's losses. */
    public Builder head(PumpHead head) {
      this.head = head;
      return this;
    }

    /** The fuel, generators and shared plant. */
    public Builder auxiliaries(PumpAuxiliaries auxiliaries) {
      this.auxiliaries = auxiliaries;
      return this;
    }

    /** Adds this many pumps of one kind. */
    public Builder addPumps(int count, DrainagePump pump) {
      groups.add(
          new Group(
              (int) requireWithin("the number of pumps", count, 1, 100),
              requirePresent("pump", pump)));
      return this;
    }

    public PumpStation build() {
      return new PumpStation(this);
    }
  }
}
