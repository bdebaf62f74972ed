package io.kasen.revetments.facing;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.revetments.facing.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.revetments.armour.ArmourSize;
import io.kasen.revetments.armour.FacingBlock;
import io.kasen.revetments.armour.StoneMaterial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Facings side by side on one bank (工法比較), each with its least size or why it is ruled out. */
public final class FacingComparison implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-1-3");

  /** A facing and the outcome of sizing it. */
  public record Candidate(Facing facing, ArmourSize outcome) implements Serializable {
    @Override
    public String toString() {
      return facing + ": " + outcome;
    }
  }

  private final RiverBank bank;
  private final List<Candidate> candidates;

  private FacingComparison(RiverBank bank, List<Facing> facings) {
    requirePositive("the number of facings to compare", facings.size());
    this.bank = bank;
    candidates =
        facings.stream().map(facing -> new Candidate(facing, facing.sizeFor(bank))).toList();
  }

  public static Builder builder(RiverBank bank) {
    return new Builder(requirePresent("bank", bank));
  }

  /** In the order added. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** The outcome for the first facing of this kind. */
  public ArmourSize outcomeOf(FacingKind kind) {
    return candidates.stream()
        .filter(each -> each.facing().kind() == kind)
        .findFirst()
        .orElseThrow(
            () ->
                InvalidInputException.of("the kind", String.valueOf(kind), "one of those compared"))
        .outcome();
  }

  /** Passes if any facing does. It shows the table; each outcome has its own working. */
  public Assessment assess() {
    int usable =
        (int) candidates.stream().filter(each -> each.outcome().size().isPresent()).count();
    return Assessment.of(
            Criterion.rule(
                WORDS.text("choice"),
                CLAUSE,
                usable > 0,
                WORDS.text("usable", usable, candidates.size())),
            this::explain)
        .withWarnings(bank.flow().warnings())
        .named(WORDS.text("comparison"));
  }

  private void explain(Worksheet sheet) {
    bank.explain(sheet);
    Table.Builder table =
        Table.titled(WORDS.text("leastSizes"))
            .citing(CLAUSE)
            .column(WORDS.text("facing"))
            .column(WORDS.text("thickness"), "m", 2)
            .column(WORDS.text("stoneSize"), "m", 2)
            .column(WORDS.text("blockMass"), "kg", 0)
            .column(WORDS.text("remarks"));
    for (Candidate each : candidates) {
      FacingKind kind = each.facing().kind();
      Optional<Length> size = each.outcome().size();
      List<Text> warnings =
          each.outcome().assess().warnings().stream()
              .filter(warning -> !bank.flow().warnings().contains(warning))
              .map(Warning::message)
              .toList();
      table.row(
          kind.label(),
          cell(size.filter(any -> !kind.isSizedByStone())),
          cell(size.filter(any -> kind.isSizedByStone())),
          cell(size.flatMap(each.facing()::blockMass)),
          size.isPresent()
              ? joined(warnings)
              : WORDS.text("ruledOut", joined(each.outcome().reasons())));
    }
    sheet.table(table.build());
    CustomaryWorks.on(bank).ifPresent(sheet::include);
    List<Text> methods =
        BankMethod.suitableFor(bank.flow().velocity(), bank.slope()).stream()
            .map(BankMethod::label)
            .toList();
    sheet.note(
        methods.isEmpty() ? WORDS.text("noMethods") : WORDS.text("methods", joined(methods)));
  }

  private static Serializable cell(Optional<? extends Serializable> value) {
    return value.isPresent() ? value.get() : "";
  }

  private static Text joined(List<Text> texts) {
    return texts.stream()
        .reduce((first, second) -> WORDS.text("and", first, second))
        .orElseGet(() -> Text.of(""));
  }

  /** A line for each facing. */
  @Override
  public String toString() {
    return candidates.stream().map(Candidate::toString).collect(Collectors.joining("\n"));
  }

  /** Each material adds every facing that is made of it. */
  public static final class Builder {
    private final RiverBank bank;
    private final List<Facing> facings = new ArrayList<>();

    private Builder(RiverBank bank) {
      this.bank = bank;
    }

    /** Linked, soil-covered, mortared and dry; it needs the group's and the unit's coefficients. */
    public Builder blocks(FacingBlock blocks) {
      facings.addAll(
          List.of(
              Facing.linkedBlocks(blocks),
              Facing.soilCoveredBlocks(blocks),
              Facing.mortaredBlocks(blocks),
              Facing.dryBlocks(blocks)));
      return this;
    }

    /** Joined and loose porous concrete; it needs the same coefficients. */
    public Builder porousBlocks(FacingBlock porousBlocks) {
      facings.addAll(
          List.of(Facing.porousConcrete(porousBlocks), Facing.loosePorousBlocks(porousBlocks)));
      return this;
    }

    /** Dry pitching, riprap, the three gabions and the wire mattress. */
    public Builder stone(StoneMaterial stone) {
      facings.addAll(
          List.of(
              Facing.dryStone(stone),
              Facing.riprap(stone),
              Facing.cylinderGabions(stone),
              Facing.boxGabions(stone),
              Facing.steppedGabions(stone),
              Facing.wireMattress(stone)));
      return this;
    }

    /** One more, such as a concrete frame, another maker's block or a facing with options. */
    public Builder add(Facing facing) {
      facings.add(requirePresent("facing", facing));
      return this;
    }

    public FacingComparison build() {
      return new FacingComparison(bank, facings);
    }
  }
}
