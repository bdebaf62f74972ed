package io.kasen.core.structure.section;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.cm4;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.squareMillimetres;
import static io.kasen.core.structure.section.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.SecondMoment;
import io.kasen.core.quantity.SectionModulus;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An H section (H形鋼) or a channel (溝形鋼), bent about its strong axis. Its properties are computed
 * from its dimensions and fillets. The listed sizes are recalled from JIS G 3192, and not checked
 * against it.
 */
public final class RolledSection implements SteelSection {
  private static final long serialVersionUID = 1L;
  private static final Clause JIS = Standard.titled("JIS G 3192").clause("").recalled();
  private static final Clause OWN = RIVER_MANUAL.clause("Part 1, 4-3 2)(2)");

  // Depth, width, web, flange, root radius and toe radius, in millimetres.
  private static final List<RolledSection> H_SECTIONS =
      listed(
          false,
          """
      100 100 6 8 8, 125 125 6.5 9 8, 150 150 7 10 8, 175 175 7.5 11 13, 200 200 8 12 13,
      250 250 9 14 13, 300 300 10 15 13, 350 350 12 19 13, 400 400 13 21 22, 414 405 18 28 22,
      428 407 20 35 22, 148 100 6 9 8, 194 150 6 9 8, 244 175 7 11 13, 294 200 8 12 13,
      340 250 9 14 13, 390 300 10 16 13, 440 300 11 18 13, 488 300 11 18 13, 588 300 12 20 13,
      594 302 14 23 13, 700 300 13 24 18, 800 300 14 26 18, 900 300 16 28 18, 200 100 5.5 8 8,
      250 125 6 9 8, 300 150 6.5 9 13, 350 175 7 11 13, 400 200 8 13 13, 450 200 9 14 13,
      500 200 10 16 13, 600 200 11 17 13""");
  private static final List<RolledSection> CHANNELS =
      listed(
          true,
          """
      75 40 5 7 8 4, 100 50 5 7.5 8 4, 125 65 6 8 8 4, 150 75 6.5 10 10 5, 150 75 9 12.5 15 7.5,
      180 75 7 10.5 11 5.5, 200 80 7.5 11 12 6, 200 90 8 13.5 14 7, 250 90 9 13 14 7,
      250 90 11 14.5 17 8.5, 300 90 9 13 14 7, 300 90 10 15.5 19 9.5, 300 90 12 16 19 9.5,
      380 100 10.5 16 18 9, 380 100 13 16.5 18 9, 380 100 13 20 24 12""");

  private final RolledOutline.Size size;
  private final Clause clause;
  private final double loss;
  private final RolledOutline.Properties net;

  private RolledSection(RolledOutline.Size size, Clause clause, double loss) {
    this.size = size;
    this.clause = clause;
    this.loss = loss;
    net = RolledOutline.of(size, loss);
  }

  private static List<RolledSection> listed(boolean channel, String sizes) {
    return Pattern.compile(",\\s")
        .splitAsStream(sizes)
        .map(
            row ->
                Pattern.compile(" ").splitAsStream(row).mapToDouble(Double::parseDouble).toArray())
        .map(
            d ->
                new RolledSection(
                    new RolledOutline.Size(
                        channel, d[0], d[1], d[2], d[3], d[4], channel ? d[5] : 0),
                    JIS,
                    0))
        .sorted(Comparator.comparing(RolledSection::area))
        .toList();
  }

  /** The common H sections, lightest first. */
  public static List<RolledSection> hSections() {
    return H_SECTIONS;
  }

  /** The common channels, lightest first. */
  public static List<RolledSection> channels() {
    return CHANNELS;
  }

  /**
   * A listed section, such as {@code H-300x300x10x15} or {@code [-250×90×9×13}; {@code C} also
   * means a channel. The thicknesses may be left out where only one section fits.
   */
  public static RolledSection named(String name) {
    String wanted =
        Normalizer.normalize(requirePresent("name", name), Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[\\s−-]", "")
                .replaceAll("[X*]", "×")
                .replace('C', '[')
            + "×";
    List<RolledSection> family = wanted.startsWith("[") ? CHANNELS : H_SECTIONS;
    List<RolledSection> found =
        family.stream()
            .filter(section -> (section.name().replace("-", "") + "×").startsWith(wanted))
            .toList();
    if (found.size() != 1) {
      throw InvalidInputException.of(
          "the section", name, "one of " + (found.isEmpty() ? family : found));
    }
    return found.get(0);
  }

  /** Starts an H section that is not listed, rolled or welded. */
  public static Builder hBuilder() {
    return new Builder(false);
  }

  /** Starts a channel that is not listed, with flanges that taper at 5°. */
  public static Builder channelBuilder() {
    return new Builder(true);
  }

  /** With this allowance off every face, in place of any before. */
  public RolledSection corrodedBy(Length allowance) {
    return new RolledSection(
        size, clause, requireNonNegative("corrosion", allowance).millimetres());
  }

  /** Such as H-300×300×10×15. */
  public String name() {
    return DoubleStream.of(size.depth(), size.width(), size.web(), size.flange())
        .mapToObj(mm -> Digits.significant(mm, 5))
        .collect(Collectors.joining("×", size.channel() ? "[-" : "H-", ""));
  }

  /** False for an H section. */
  public boolean isChannel() {
    return size.channel();
  }

  /** Before corrosion, as are all the dimensions. */
  public Length depth() {
    return millimetres(size.depth());
  }

  public Length width() {
    return millimetres(size.width());
  }

  public Length webThickness() {
    return millimetres(size.web());
  }

  public Length flangeThickness() {
    return millimetres(size.flange());
  }

  @Override
  public Length thickness() {
    return webThickness().max(flangeThickness());
  }

  /** Before corrosion, at 7850 kg/m³. */
  public Mass massOfOneMetre() {
    return kilograms(7850e-6 * RolledOutline.of(size, 0).area());
  }

  @Override
  public Area area() {
    return squareMillimetres(net.area());
  }

  @Override
  public SecondMoment secondMoment() {
    return cm4(net.strong() / 1e4);
  }

  @Override
  public SectionModulus sectionModulus() {
    return SectionModulus.cm3(net.strong() / (size.depth() / 2 - loss) / 1e3);
  }

  /** The web between the flanges. */
  @Override
  public Area shearArea() {
    return squareMillimetres((size.web() - 2 * loss) * (size.depth() - 2 * size.flange()));
  }

  public SecondMoment weakSecondMoment() {
    return cm4(net.weak() / 1e4);
  }

  public SectionModulus weakSectionModulus() {
    return SectionModulus.cm3(net.weak() / net.weakFibre() / 1e3);
  }

  public Length weakRadiusOfGyration() {
    return millimetres(sqrt(net.weak() / net.area()));
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("section"), Text.of(name()))
        .input("r", WORDS.text("fillet"), Value.of(size.root(), "mm"))
        .input("c", WORDS.text("corrosionEachFace"), Value.of(loss, "mm"))
        .let("H", depth().in("mm"))
        .let("t_1", webThickness().in("mm"))
        .let("t_2", flangeThickness().in("mm"));
    sheet
        .step("A", WORDS.text("fromOutline", WORDS.text("area")), clause)
        .fromSolver(area().in("cm²"));
    sheet
        .step("I", WORDS.text("fromOutline", WORDS.text("secondMoment")), clause)
        .fromSolver(secondMoment().in("cm⁴"));
    sheet.step("Z", WORDS.text("modulus"), clause).is("20*I/(H - 2*c)", sectionModulus());
    sheet
        .step("A_w", WORDS.text("shearArea"), clause)
        .is("(t_1 - 2*c)*(H - 2*t_2)/100", shearArea().in("cm²"));
  }

  @Override
  public String toString() {
    return name();
  }

  /** The four dimensions are required; the radii are zero unless given. */
  public static final class Builder {
    private final boolean channel;
    private @Nullable Length depth;
    private @Nullable Length width;
    private @Nullable Length webThickness;
    private @Nullable Length flangeThickness;
    private Length rootRadius = Length.ZERO;
    private Length toeRadius = Length.ZERO;

    private Builder(boolean channel) {
      this.channel = channel;
    }

    /** The overall depth. */
    public Builder depth(Length depth) {
      this.depth = depth;
      return this;
    }

    /** The flanges' width. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** The web's thickness. */
    public Builder webThickness(Length webThickness) {
      this.webThickness = webThickness;
      return this;
    }

    /** The flanges' thickness, at the middle of the outstand. */
    public Builder flangeThickness(Length flangeThickness) {
      this.flangeThickness = flangeThickness;
      return this;
    }

    /** The fillet between web and flange. */
    public Builder rootRadius(Length rootRadius) {
      this.rootRadius = rootRadius;
      return this;
    }

    /** The rounding of a flange's inner edge. */
    public Builder toeRadius(Length toeRadius) {
      this.toeRadius = toeRadius;
      return this;
    }

    /** Refuses plates that do not fit the outline. */
    public RolledSection build() {
      Length h = requirePositive("depth", depth);
      Length b = requirePositive("width", width);
      return new RolledSection(
          new RolledOutline.Size(
              channel,
              h.millimetres(),
              b.millimetres(),
              plate("webThickness", webThickness, b.dividedBy(2)),
              plate("flangeThickness", flangeThickness, h.dividedBy(3)),
              requireNonNegative("rootRadius", rootRadius).millimetres(),
              requireNonNegative("toeRadius", toeRadius).millimetres()),
          OWN,
          0);
    }

    private static double plate(String name, @Nullable Length thickness, Length most) {
      return requireWithin(name, requirePositive(name, thickness), Length.ZERO, most).millimetres();
    }
  }
}
