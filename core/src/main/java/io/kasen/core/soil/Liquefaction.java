package io.kasen.core.soil;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.soil.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The judgement of liquefaction (液状化の判定) in a profile, by the highway-bridge method. The river
 * manual only cites it, so the formulas are recalled and not checked against their source.
 *
 * <p>Saturated alluvium and fill are judged to 20 m, where the water table is within 10 m. A soil
 * is excused by more than 35 % of fines with a plasticity index over 15, by D50 over 10 mm, or by
 * D10 over 1 mm. A clayey soil that lacks those tests is excused with a warning.
 */
public final class Liquefaction implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Length DEEPEST = metres(20);

  final SoilProfile ground;
  final SoilProfile boring;
  final LiquefactionMethod method;
  final double khg;
  final boolean inland;
  final Pressure fill;
  private final List<LiquefactionFactor> factors;

  private Liquefaction(Builder builder) {
    ground = builder.ground;
    requirePresent(
        "the water table of a profile judged for liquefaction", ground.waterTable().orElse(null));
    boring = builder.tableAtBoring == null ? ground : ground.withWaterTable(builder.tableAtBoring);
    method = requirePresent("the liquefaction method", builder.method);
    khg =
        requirePositive(
            "the seismic coefficient at the surface",
            requirePresent("the seismic coefficient at the surface", builder.khg).doubleValue());
    inland = builder.inland;
    fill = builder.fill;
    factors = saturated().flatMap(layer -> at(layer.middle()).stream()).toList();
  }

  public static Builder builder(SoilProfile ground) {
    return new Builder(requirePresent("the soil profile", ground));
  }

  private Stream<SoilLayer> saturated() {
    return ground.splitAtWaterTable(Length.ZERO, DEEPEST.min(ground.depth())).stream()
        .filter(layer -> ground.isSubmergedAt(layer.top()));
  }

  /** The design coefficient khg at the ground surface, under which the ground was judged. */
  public double seismicCoefficient() {
    return khg;
  }

  /** Whether a soil's age and grading let it liquefy. */
  public static boolean isSusceptible(Soil soil) {
    boolean plastic = soil.finesPercent().orElse(0) > 35 && soil.plasticityIndex().orElse(0) > 15;
    boolean coarse =
        soil.d50().orElse(Length.ZERO).isGreaterThan(millimetres(10))
            || soil.d10().orElse(Length.ZERO).isGreaterThan(millimetres(1));
    return !soil.isDiluvial() && !plastic && !coarse && !isUntestedClay(soil);
  }

  private static boolean isUntestedClay(Soil soil) {
    return soil.kind().equals(Optional.of(SoilKind.CLAYEY))
        && soil.plasticityIndex().orElse(16) > 15
        && soil.finesPercent().orElse(100) > 35
        && (soil.plasticityIndex().isEmpty() || soil.finesPercent().isEmpty());
  }

  /** The factor at a depth; empty where the method does not judge the soil. */
  public Optional<LiquefactionFactor> at(Length depth) {
    Soil soil = ground.soilAt(depth);
    boolean judged =
        ground.isSubmergedAt(depth)
            && ground.isSubmergedAt(metres(10))
            && !depth.isGreaterThan(DEEPEST)
            && isSusceptible(soil);
    return judged ? Optional.of(new LiquefactionFactor(this, depth, soil)) : Optional.empty();
  }

  /**
   * The factor at the middle of each judged layer's saturated part. Give each blow count a layer of
   * its own.
   */
  public List<LiquefactionFactor> factors() {
    return factors;
  }

  /** Names the clayey soils that were excused without tests, and a profile that ends above 20 m. */
  public List<Warning> warnings() {
    Stream<Text> shallow =
        ground.depth().metres() < DEEPEST.metres() - SoilProfile.SNAP
            ? Stream.of(WORDS.text("shallowProfile", ground.depth()))
            : Stream.empty();
    return Stream.concat(
            saturated()
                .map(SoilLayer::soil)
                .filter(soil -> !soil.isDiluvial() && isUntestedClay(soil))
                .map(soil -> WORDS.text("untestedClay", soil.name())),
            shallow)
        .distinct()
        .map(message -> new Warning(message, method.clause()))
        .toList();
  }

  /** Writes a table of all the factors and the steps of the least, but not the profile itself. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("k_hg", WORDS.text("surfaceCoefficient"), khg)
        .choice(WORDS.text("motion"), inland ? WORDS.text("inland") : WORDS.text("notInland"));
    if (fill.isPositive()) {
      sheet.input("q", WORDS.text("laterFill"), fill);
    }
    if (!boring.waterTable().equals(ground.waterTable())) {
      sheet.input("h_wb", WORDS.text("tableAtBoring"), boring.waterTable().orElseThrow());
    }
    if (factors.isEmpty()) {
      sheet.note(WORDS.text("nothingJudged"));
      return;
    }
    Table.Builder rows =
        Table.titled(WORDS.text("liquefaction"))
            .citing(method.clause())
            .column(WORDS.text("soil"))
            .column(WORDS.text("depth"), "m", 2)
            .column(Text.of("N"), "", 1)
            .column(Text.of("FC"), "%", 0)
            .column(Text.of("σv"), "kN/m²", 1)
            .column(Text.of("σv′"), "kN/m²", 1)
            .column(Text.of("Na"), "", 2)
            .column(Text.of("RL"), "", 3)
            .column(Text.of("R"), "", 3)
            .column(Text.of("L"), "", 3)
            .column(Text.of("FL"), "", 3)
            .column(WORDS.text("liquefies"));
    for (LiquefactionFactor factor : factors) {
      Soil soil = factor.soil();
      rows.row(
          soil.name(),
          factor.depth(),
          soil.requireNValue(),
          soil.finesPercent().isPresent() ? Value.of(soil.finesPercent().getAsDouble(), "%") : "",
          factor.total,
          factor.effective,
          factor.correctedNValue(),
          factor.cyclicStrengthRatio(),
          factor.strengthRatio(),
          factor.stressRatio(),
          factor.value(),
          factor.liquefies() ? WORDS.text("yes") : WORDS.text("no"));
    }
    sheet.table(rows.build());
    LiquefactionFactor least =
        Collections.min(factors, Comparator.comparingDouble(LiquefactionFactor::value));
    least.explain(sheet.section(WORDS.text("at", WORDS.text("liquefactionFactor"), least.depth())));
  }

  @Override
  public String toString() {
    return "Liquefaction: " + factors;
  }

  /** Needs the method and the seismic coefficient. */
  public static final class Builder {
    private final SoilProfile ground;
    private @Nullable LiquefactionMethod method;
    private @Nullable Double khg;
    private boolean inland;
    private Pressure fill = Pressure.ZERO;
    private @Nullable Length tableAtBoring;

    private Builder(SoilProfile ground) {
      this.ground = ground;
    }

    /** The edition of the method. */
    public Builder method(LiquefactionMethod method) {
      this.method = method;
      return this;
    }

    /** The design coefficient khg at the ground surface, with its regional factor. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      khg = seismicCoefficient;
      return this;
    }

    /** Takes Level 2-2 motion, whose few cycles raise the strength. */
    public Builder inlandMotion() {
      inland = true;
      return this;
    }

    /**
     * Overburden placed after the boring, such as a new levee; it does not enter the N value's
     * correction.
     */
    public Builder laterFill(Pressure laterFill) {
      fill = requireNonNegative("the later fill", laterFill);
      return this;
    }

    /** The water table when the N values were measured; by default the profile's. */
    public Builder waterTableAtBoring(Length waterTableAtBoring) {
      tableAtBoring = requirePresent("the water table at boring", waterTableAtBoring);
      return this;
    }

    public Liquefaction build() {
      return new Liquefaction(this);
    }
  }
}
