package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.soil.settlement.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The one modulus (換算変形係数) that settles as much as a stack of layers, under a load that spreads
 * from a rectangle. The method and its angle are recalled from the flexible sluice handbook
 * (柔構造樋門設計の手引き), not checked against it.
 */
public final class EquivalentModulus implements Explanation {
  private static final long serialVersionUID = 1L;

  private record Layer(double top, double bottom, Pressure modulus) implements Serializable {}

  private final double width;
  private final double length;
  private final Setting<Angle> spread;
  private final List<Layer> layers;

  private EquivalentModulus(Builder builder) {
    width = builder.width;
    length = builder.length;
    spread = builder.spread;
    layers = List.copyOf(builder.layers);
    requireWithin("the number of layers", layers.size(), 1, SoilProfile.MOST_LAYERS);
  }

  /** Starts from the sides of the loaded area, in either order. */
  public static Builder builder(Length width, Length length) {
    return new Builder(
        requirePositive("the loaded width", width).metres(),
        requirePositive("the loaded length", length).metres());
  }

  public Pressure modulus() {
    return kNPerM2(weights() / flexibilities());
  }

  /** The layers' whole thickness. */
  public Length depth() {
    return metres(layers.get(layers.size() - 1).bottom);
  }

  /** The spread stress as a share of the load, integrated through a layer. */
  private double weight(Layer layer) {
    double widening = 2 * spread.get().tan();
    double square =
        (layer.bottom - layer.top)
            / ((width + widening * layer.top) * (length + widening * layer.bottom));
    // The logarithmic form, arranged to hold as the sides become equal.
    double excess = widening * (length - width) * square;
    return width * length * square * (excess == 0 ? 1 : Math.log1p(excess) / excess);
  }

  private double weights() {
    return layers.stream().mapToDouble(this::weight).sum();
  }

  private double flexibilities() {
    return layers.stream().mapToDouble(layer -> weight(layer) / layer.modulus.kNPerM2()).sum();
  }

  /** Defines {@code E_m}. */
  @Override
  public void explain(Worksheet sheet) {
    Clause clause = ImmediateSettlement.CLAUSE;
    sheet
        .input("B", WORDS.text("loadedWidth"), metres(width))
        .input("L", WORDS.text("loadedLength"), metres(length))
        .input("θ", WORDS.text("spread"), spread);
    Table.Builder table =
        Table.titled(WORDS.text("moduli"))
            .column(WORDS.text("top"), "m", 2)
            .column(WORDS.text("bottom"), "m", 2)
            .column(Text.of("E"), "kN/m²", 0)
            .column(Text.of("w"), "m", 4)
            .column(Text.of("w/E"), "mm·m²/kN", 5);
    layers.forEach(
        layer ->
            table.row(
                layer.top,
                layer.bottom,
                layer.modulus,
                weight(layer),
                1000 * weight(layer) / layer.modulus.kNPerM2()));
    sheet.table(table.totals("Σ", "", "", weights(), 1000 * flexibilities()).build());
    sheet
        .scope()
        .let("h", metres(layers.get(0).bottom))
        .step("w", WORDS.text("weight"), clause)
        .is(
            abs(width - length) < 1e-6 * width
                ? "B*L*h/(B*L + (B + L)*h*tan(θ))"
                : "B*L/(2*(L - B)*tan(θ))*ln(L*(B + 2*h*tan(θ))/(B*(L + 2*h*tan(θ))))",
            metres(weight(layers.get(0))));
    sheet.step("w_sum", WORDS.text("sumOf", "w"), clause).fromTable(metres(weights()));
    sheet
        .step("f_sum", WORDS.text("sumOf", "w/E"), clause)
        .fromTable(Value.of(1000 * flexibilities(), "mm·m²/kN"));
    sheet.step("E_m", WORDS.text("modulus"), clause).is("1000*w_sum/f_sum", modulus());
  }

  @Override
  public String toString() {
    return "Em " + modulus() + " over " + depth();
  }

  /** Takes the layers from the load down to the depth of influence. */
  public static final class Builder {
    private final double width;
    private final double length;
    private final List<Layer> layers = new ArrayList<>();
    private Setting<Angle> spread = Setting.byDefault(degrees(30), ImmediateSettlement.CLAUSE);

    private Builder(double width, double length) {
      this.width = width;
      this.length = length;
    }

    /** Adds a layer. Its modulus is a pressuremeter's, not the larger one for subgrade reaction. */
    public Builder layer(Length thickness, Pressure modulus) {
      double top = layers.isEmpty() ? 0 : layers.get(layers.size() - 1).bottom;
      layers.add(
          new Layer(
              top,
              top + requirePositive("the layer's thickness", thickness).metres(),
              requirePositive("the layer's modulus", modulus)));
      return this;
    }

    /** From the vertical; 30° by default. */
    public Builder spreadAngle(Angle spreadAngle) {
      spread =
          Setting.given(requireWithin("the spread angle", spreadAngle, degrees(1), degrees(60)));
      return this;
    }

    public EquivalentModulus build() {
      return new EquivalentModulus(this);
    }
  }
}
