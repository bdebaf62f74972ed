package io.kasen.temporary.excavation;

import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.structure.section.RolledSection;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One level of a {@link SupportedExcavation}, with its reaction and the sections chosen (支保工). */
public final class SupportLevel implements Serializable {
  private static final long serialVersionUID = 1L;

  final Tier tier;
  private final int number;
  private final SupportLoad load;
  private final PressureDiagram share;
  private final Selection<RolledSection> wale;
  private final @Nullable Selection<RolledSection> strut;
  private final List<Selection<RolledSection>> braces;

  SupportLevel(int number, Tier tier, SupportLoad given, PressureDiagram share) {
    this.number = number;
    this.tier = tier;
    this.share = share;
    Strut struts = tier.strut();
    load = struts == null ? given : given.at(struts.temperature);
    wale =
        tier.wale().select(load, tier.spacing(), tier.down(load.reaction()).along(tier.spacing()));
    strut = struts == null ? null : struts.select(load);
    braces = struts == null ? List.of() : struts.selectBraces(load);
  }

  public Length depth() {
    return tier.depth();
  }

  /** The horizontal reaction by the downward share (下方分担法). */
  public LineLoad reaction() {
    return load.reaction();
  }

  public RolledSection wale() {
    return wale.chosen();
  }

  /** Empty for anchors. */
  public Optional<RolledSection> strut() {
    return Optional.ofNullable(strut).map(Selection::chosen);
  }

  /** The axial force in one strut, with temperature; empty for anchors. */
  public Optional<Force> strutForce() {
    return Optional.ofNullable(tier.strut()).map(struts -> struts.force(load));
  }

  /** In the order added. */
  public List<RolledSection> braces() {
    return braces.stream().map(Selection::chosen).toList();
  }

  Optional<KingPost.Bracket> bracket() {
    return Optional.ofNullable(tier.strut())
        .map(
            struts ->
                new KingPost.Bracket(
                    depth(), struts.force(load), struts.load(strut().orElseThrow())));
  }

  Assessment assess() {
    return Assessment.all(
            Stream.of(Stream.of(wale), Stream.ofNullable(strut), braces.stream())
                .flatMap(each -> each)
                .map(Selection::assessment)
                .toList())
        .explainedBy(
            sheet -> {
              sheet
                  .input("z", WORDS.text("z"), depth())
                  .table(share.table(WORDS.text("share"), depth()));
              sheet.step("R", WORDS.text("reaction"), WallTrial.SHARE).fromTable(reaction());
            })
        .named(WORDS.text("level", number));
  }

  @Override
  public String toString() {
    return "Level at "
        + depth()
        + ": "
        + reaction()
        + ", wale "
        + wale()
        + strut().map(section -> ", strut " + section).orElse("");
  }
}
