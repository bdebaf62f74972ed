package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.SoilProfile;
import io.kasen.temporary.bearing.PileInstallation;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A row of piles across a trestle (杭列): where it stands, and how it is braced. Sections that are
 * left out are chosen by {@link Trestle}.
 */
public final class TrestleBent implements Serializable {
  private static final long serialVersionUID = 1L;
  final SoilProfile ground;
  final Length height;
  final Length scour;
  final PileInstallation installation;
  final @Nullable Integer piles;
  final @Nullable Length embedment;
  final Length bracedDepth;
  final int tiers;
  final boolean strongAcross;
  final Force otherForce;
  final @Nullable Length displacementLimit;

  private TrestleBent(Builder builder) {
    ground = requirePresent("ground", builder.ground);
    height = requirePositive("the piles' height", builder.height);
    scour = builder.scour;
    installation = requirePresent("installation", builder.installation);
    piles = builder.piles;
    embedment = builder.embedment;
    bracedDepth =
        requireWithin(
            "the braced depth",
            requirePresent("braced or unbraced", builder.bracedDepth),
            Length.ZERO,
            height);
    tiers = builder.tiers;
    strongAcross = builder.strongAcross;
    otherForce = builder.otherHorizontalForce;
    displacementLimit = builder.displacementLimit;
    if (embedment != null && !embedment.isGreaterThan(scour)) {
      throw InvalidInputException.of("embedment", embedment, "more than the scour, " + scour);
    }
    Length needed = embedment == null ? scour.plus(metres(0.5)) : embedment;
    if (needed.tidy().isGreaterThan(ground.depth().tidy())) {
      throw InvalidInputException.of(
          "the soil profile's depth",
          ground.depth(),
          "at least that of the piles' tips, " + needed);
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  boolean isBraced() {
    return tiers > 0;
  }

  /** From the pile's head to the scoured bed. */
  Length projection() {
    return height.plus(scour);
  }

  @Override
  public String toString() {
    return (isBraced() ? "Braced" : "Unbraced") + " bent " + height + " high";
  }

  /** Needs the ground, the height, the installation, and braced or unbraced. */
  public static final class Builder {
    private @Nullable SoilProfile ground;
    private @Nullable Length height;
    private @Nullable PileInstallation installation;
    private @Nullable Integer piles;
    private @Nullable Length embedment;
    private @Nullable Length displacementLimit;

    private Length scour = Length.ZERO;
    private @Nullable Length bracedDepth;
    private int tiers;
    private boolean strongAcross;
    private Force otherHorizontalForce = Force.ZERO;

    private Builder() {}

    /** From the bed down. Each layer needs its kind and N value. */
    public Builder ground(SoilProfile ground) {
      this.ground = ground;
      return this;
    }

    /** From the bed to the piles' heads (突出長). */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** The depth of bed that a flood may take; none by default. */
    public Builder scour(Length scour) {
      this.scour = requireNonNegative("scour", scour);
      return this;
    }

    /** It sets the factors on bearing. */
    public Builder installation(PileInstallation installation) {
      this.installation = installation;
      return this;
    }

    /** Spaced evenly across the deck's width; by default one under each girder. */
    public Builder piles(int piles) {
      this.piles = (int) requireWithin("the number of piles", piles, 2, 100);
      return this;
    }

    /** Below the bed before scour; by default the least that passes, in steps of 0.5 m. */
    public Builder embedment(Length embedment) {
      this.embedment = embedment;
      return this;
    }

    /**
     * Braces every bay from the heads down to a depth, in equal tiers, each with a tie below it.
     */
    public Builder braced(Length depth, int tiers) {
      bracedDepth = requirePositive("the braced depth", depth);
      this.tiers = (int) requireWithin("the number of tiers", tiers, 1, 100);
      return this;
    }

    /** The heads are free to turn. */
    public Builder unbraced() {
      bracedDepth = Length.ZERO;
      tiers = 0;
      return this;
    }

    /** Turns the piles so that a load across the trestle bends them about their strong axis. */
    public Builder strongAxisAcross() {
      strongAcross = true;
      return this;
    }

    /** From flow, waves or impact on the row, taken at the heads with the vehicles' force. */
    public Builder otherHorizontalForce(Force otherHorizontalForce) {
      this.otherHorizontalForce = requireNonNegative("otherHorizontalForce", otherHorizontalForce);
      return this;
    }

    /** For the heads; the manual gives none. */
    public Builder displacementLimit(Length displacementLimit) {
      this.displacementLimit = requirePositive("displacementLimit", displacementLimit);
      return this;
    }

    public TrestleBent build() {
      return new TrestleBent(this);
    }
  }
}
