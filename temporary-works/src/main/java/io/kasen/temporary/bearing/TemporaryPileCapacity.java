package io.kasen.temporary.bearing;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.bearing.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.foundation.BearingStratum;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The allowable vertical load (許容鉛直支持力) of a trestle pile, king post, soldier pile or sheet pile;
 * River manual Part 3, 1-5 4)(5)④a. Depths run down from the surface of the soil profile.
 *
 * <p>Where the text is silent the lesser reading holds: a tip on a boundary takes the lower of the
 * two N values, and whatever of the 2 m above the tip is dug away counts as N = 0.
 */
public final class TemporaryPileCapacity implements Check<Force>, Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-5 4)(5)④a");
  private static final Criterion PUSH =
      Criterion.atMost(WORDS.text("bearing"), CLAUSE).withSymbol("P");
  private static final Criterion PULL =
      Criterion.atMost(WORDS.text("pullOut"), CLAUSE).withSymbol("P_t");
  private static final Length TIP_ZONE = metres(2);

  private record Shaft(SoilLayer layer, double perimeter, double friction) implements Serializable {
    double resistance() {
      return perimeter * layer.thickness().metres() * friction;
    }
  }

  private final SoilProfile ground;
  private final Length tip;
  private final Length base;
  private final PileInstallation installation;
  private final Area area;
  private final Length perimeter;
  private final @Nullable RolledSection section;
  private final Setting<Double> safety;
  private final List<Shaft> shaft;
  private final double atTip;
  private final double aboveTip;

  private TemporaryPileCapacity(Builder builder) {
    ground = requirePresent("ground", builder.ground);
    tip = requirePositive("tipDepth", builder.tipDepth).tidy();
    base = builder.base.tidy();
    installation = requirePresent("installation", builder.installation);
    area = requirePresent("hPile or sheetPile", builder.area);
    perimeter = requirePresent("hPile or sheetPile", builder.perimeter);
    section = builder.section;
    safety = builder.safety;
    if (tip.isGreaterThan(ground.depth().tidy())) {
      throw InvalidInputException.of(
          "the soil profile's depth", ground.depth(), "at least that of the pile's tip, " + tip);
    }
    if (!tip.isGreaterThan(base)) {
      throw InvalidInputException.of("tipDepth", tip, "below the excavation, " + base);
    }
    List<Shaft> parts = new ArrayList<>();
    if (builder.retains) {
      ground
          .between(Length.ZERO, base)
          .forEach(
              layer -> parts.add(new Shaft(layer, perimeter.metres() / 2, friction(layer.soil()))));
    }
    ground
        .between(base, tip)
        .forEach(layer -> parts.add(new Shaft(layer, perimeter.metres(), friction(layer.soil()))));
    shaft = List.copyOf(parts);
    atTip =
        min(
            ground.soilAt(tip).requireNValue(),
            ground.soilAt(tip.minus(millimetres(0.01)).max(base)).requireNValue());
    aboveTip =
        tipZone().stream()
            .mapToDouble(layer -> layer.soil().requireNValue() * layer.thickness().over(TIP_ZONE))
            .sum();
  }

  public static Builder builder() {
    return new Builder();
  }

  private List<SoilLayer> tipZone() {
    return ground.between(tip.minus(TIP_ZONE).max(base), tip);
  }

  private double friction(Soil soil) {
    double n = soil.requireNValue();
    if (n <= 2) {
      return 0;
    }
    if (!soil.isClayey()) {
      return installation.shaft * 2 * min(n, 50);
    }
    return installation.shaft
        * min(soil.cohesion().isPositive() ? soil.cohesion().kNPerM2() : 10 * n, 150);
  }

  private double designN() {
    return min((atTip + aboveTip) / 2, 40);
  }

  /** The ultimate pressure under the tip, qd. */
  public Pressure tipResistance() {
    return kNPerM2(200 * installation.tip * designN());
  }

  /** The ultimate skin friction (周面摩擦力). */
  public Force shaftResistance() {
    return kN(shaft.stream().mapToDouble(Shaft::resistance).sum());
  }

  /** Ru (極限支持力). */
  public Force ultimate() {
    return kN(tipResistance().kNPerM2() * area.squareMetres()).plus(shaftResistance());
  }

  public Force allowable() {
    return ultimate().dividedBy(safety.get());
  }

  /** The skin friction over the same safety factor; the manual gives no other for uplift. */
  public Force allowablePull() {
    return shaftResistance().dividedBy(safety.get());
  }

  /**
   * Says so if the tip is less than the desirable 2 m into good ground, or stands over weaker
   * ground.
   */
  public List<Warning> warnings() {
    boolean seated =
        !tip.minus(base).tidy().isLessThan(TIP_ZONE)
            && BearingStratum.isGood(ground.soilAt(tip))
            && tipZone().stream().allMatch(layer -> BearingStratum.isGood(layer.soil()));
    Stream<Text> weaker =
        ground.between(tip, tip.plus(TIP_ZONE).min(ground.depth())).stream()
            .map(SoilLayer::soil)
            .filter(soil -> soil.nValue().orElse(atTip) < min(atTip, designN()))
            .map(soil -> WORDS.text("weakBelow", soil.name()));
    return Stream.concat(seated ? Stream.empty() : Stream.of(WORDS.text("notSeated")), weaker)
        .distinct()
        .map(message -> new Warning(message, CLAUSE))
        .toList();
  }

  /** Judges a downward load on one pile; an upward one goes to {@link #assessPull}. */
  @Override
  public Assessment assess(Force load) {
    return Assessment.of(
            PUSH.judge(requireNonNegative("the pile's load", load), allowable()),
            sheet -> sheet.include(this))
        .withWarnings(warnings());
  }

  /** Judges an upward load on one pile, given as a positive force. */
  public Assessment assessPull(Force pull) {
    return Assessment.of(
        PULL.judge(requireNonNegative("the pull on the pile", pull), allowablePull()),
        sheet -> {
          sheet.include(this).let("R_f", shaftResistance()).let("n", safety.get());
          sheet.step("P_a", WORDS.text("allowablePull"), CLAUSE).is("R_f/n", allowablePull());
        });
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("installation"), WORDS.text(installation.name()))
        .input("z_t", WORDS.text("tipDepth"), tip)
        .input("n", WORDS.text("safety"), safety);
    if (base.isPositive()) {
      sheet.input("z_e", WORDS.text("excavation"), base);
    }
    if (section == null) {
      sheet.input("A", WORDS.text("area"), area).let("w", perimeter.dividedBy(2));
      sheet.step("U", WORDS.text("perimeter"), CLAUSE.recalled()).is("2*w", perimeter);
    } else {
      sheet.let("a", section.depth()).let("b", section.width());
      sheet.step("A", WORDS.text("area"), CLAUSE).is("a*b", area);
      sheet.step("U", WORDS.text("perimeter"), CLAUSE).is("2*(a + b)", perimeter);
    }
    sheet
        .step("α", WORDS.text("tipFactor"), RIVER_MANUAL.clause("Part 3, Table 1-5-4"))
        .fromTable(installation.tip);
    sheet
        .step("β", WORDS.text("shaftFactor"), RIVER_MANUAL.clause("Part 3, Table 1-5-4"))
        .fromTable(installation.shaft);
    sheet.step("N_1", WORDS.text("atTip"), CLAUSE).fromTable(atTip);
    sheet.step("N_2", WORDS.text("aboveTip"), CLAUSE).fromTable(aboveTip);
    sheet.step("N", WORDS.text("designN"), CLAUSE).is("min((N_1 + N_2)/2, 40)", designN());
    sheet.step("q_d", WORDS.text("tipResistance"), CLAUSE).is("200*α*N", tipResistance());
    Table.Builder rows =
        Table.titled(WORDS.text("friction"))
            .citing(CLAUSE)
            .column(WORDS.text("soil"))
            .column(Text.of("l"), "m", 2)
            .column(Text.of("N"), "", 1)
            .column(WORDS.text("rule"))
            .column(Text.of("f"), "kN/m²", 1)
            .column(Text.of("U"), "m", 3)
            .column(Text.of("U·l·f"), "kN", 1);
    for (Shaft part : shaft) {
      Soil soil = part.layer.soil();
      String clay = soil.cohesion().isPositive() ? "β*min(c, 150)" : "β*min(10*N, 150)";
      rows.row(
          soil.name(),
          part.layer.thickness(),
          soil.requireNValue(),
          soil.requireNValue() <= 2
              ? WORDS.text("soft")
              : Table.formula(soil.isClayey() ? clay : "2*β*min(N, 50)"),
          part.friction,
          part.perimeter,
          part.resistance());
    }
    sheet.table(rows.totals("", "", "", "", "", "", shaftResistance()).build());
    sheet.step("R_f", WORDS.text("friction"), CLAUSE).fromTable(shaftResistance());
    sheet.step("R_u", WORDS.text("ultimate"), CLAUSE).is("q_d*A + R_f", ultimate());
    sheet.step("R_a", WORDS.text("allowable"), CLAUSE).is("R_u/n", allowable());
  }

  @Override
  public String toString() {
    return "Temporary pile to " + tip + ", allowing " + allowable();
  }

  /** Needs the ground, the tip's depth, the installation, and an H pile or a sheet pile. */
  public static final class Builder {
    private @Nullable SoilProfile ground;
    private @Nullable Length tipDepth;
    private @Nullable PileInstallation installation;

    private @Nullable RolledSection section;
    private @Nullable Area area;
    private @Nullable Length perimeter;
    private Length base = Length.ZERO;
    private boolean retains;
    private Setting<Double> safety = Setting.byDefault(2.0, CLAUSE);

    private Builder() {}

    /**
     * Each layer that the pile touches needs its kind and N value. Clay uses its cohesion if it has
     * one.
     */
    public Builder ground(SoilProfile ground) {
      this.ground = ground;
      return this;
    }

    /** Below the surface of the profile. */
    public Builder tipDepth(Length tipDepth) {
      this.tipDepth = tipDepth;
      return this;
    }

    /** It sets the factors on the tip and on the shaft. */
    public Builder installation(PileInstallation installation) {
      this.installation = installation;
      return this;
    }

    /** An H pile, which acts as the rectangle that encloses it. */
    public Builder hPile(RolledSection hPile) {
      section = requirePresent("hPile", hPile);
      area = hPile.depth().times(hPile.width());
      perimeter = hPile.depth().plus(hPile.width()).times(2);
      return this;
    }

    /**
     * A stretch of sheet piling, by its steel area and its width along the wall; each face has that
     * width. The manual covers H piles only, so this use of its formula is recalled and not checked
     * against a source.
     */
    public Builder sheetPile(Area tipArea, Length width) {
      section = null;
      area = requirePositive("tipArea", tipArea);
      perimeter = requirePositive("the sheet pile's width", width).times(2);
      return this;
    }

    /**
     * Counts no soil above this depth, as for a king post in a pit, an anchored wall or a scoured
     * bed.
     */
    public Builder frictionBelow(Length frictionBelow) {
      base = requireNonNegative("frictionBelow", frictionBelow);
      retains = false;
      return this;
    }

    /** A pile of a wall dug to this depth, above which half of its perimeter touches soil. */
    public Builder retainingTo(Length retainingTo) {
      base = requireNonNegative("retainingTo", retainingTo);
      retains = true;
      return this;
    }

    /** 2 by default. */
    public Builder safetyFactor(double safetyFactor) {
      safety = Setting.given(requireWithin("safetyFactor", safetyFactor, 1, 100));
      return this;
    }

    public TemporaryPileCapacity build() {
      return new TemporaryPileCapacity(this);
    }
  }
}
