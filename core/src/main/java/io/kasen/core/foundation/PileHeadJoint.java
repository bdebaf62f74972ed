package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.structure.section.ReinforcedSection;
import io.kasen.core.structure.section.ReinforcedSectionCheck;
import io.kasen.core.structure.section.SectionForces;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rigid joint of a pile and its footing (杭とフーチングの接合部); River manual Part 2, 11-9 3). Figs.
 * 11-9-1 to 11-9-5 are lost. The formulas for bearing, punching and anchorage, and the virtual
 * reinforced section that takes the moment, are recalled and not checked against their source.
 */
public final class PileHeadJoint implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause RECALLED = PileClauses.JOINT.recalled();

  private final Concrete concrete;
  private final Rebar bar;
  private final RebarGrade grade;
  private final ReinforcedSectionCheck virtual;
  private final Setting<Length> embedment;
  private final Setting<Length> cover;
  private final @Nullable Length anchorage;
  private final @Nullable Length edge;
  private final Length ring;

  private PileHeadJoint(Builder builder) {
    concrete = requirePresent("the footing's concrete", builder.concrete);
    bar = requirePresent("the joint's bars", builder.bar);
    grade = builder.grade == null ? RebarGrade.SD345 : builder.grade;
    Length diameter =
        requirePositive(
            "the virtual section's diameter (Figs. 11-9-1 to 11-9-5)", builder.virtualDiameter);
    ring =
        requireWithin(
            "the diameter of the ring of bars",
            builder.ring,
            bar.diameter(),
            diameter.minus(bar.diameter()));
    var check =
        ReinforcedSectionCheck.builder()
            .section(
                ReinforcedSection.circle(diameter)
                    .ring(builder.count, bar, diameter.minus(ring).dividedBy(2))
                    .build())
            .concrete(concrete)
            .exposure(BarExposure.SUBMERGED)
            .loads(StressIncrease.NORMAL);
    virtual = (builder.grade == null ? check : check.grade(grade)).build();
    embedment =
        Setting.byDefault(millimetres(100), PileClauses.JOINT).overriddenBy(builder.embedment);
    cover = Setting.byDefault(millimetres(200), PileClauses.JOINT).overriddenBy(builder.cover);
    anchorage = builder.anchorage;
    edge = builder.edge;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The bond length at the allowable stress, and ten diameters more. */
  public Length requiredAnchorage() {
    return bar.area()
        .dividedBy(bar.perimeter())
        .times(grade.forLaps().value().over(concrete.bond(StressIncrease.NORMAL).value()))
        .plus(bar.namedDiameter().times(10));
  }

  void requireRoomIn(PileLayout layout, PileBody body) {
    requirePositive("the footing's thickness above the pile", above(layout));
    requireWithin("the diameter of the ring of bars", ring, Length.ZERO, body.diameter());
  }

  private Length above(PileLayout layout) {
    return metres(layout.thickness).minus(embedment.get());
  }

  private Setting<Length> beside(PileLayout layout, PileBody body) {
    return Setting.byDefault(
            metres(layout.edgeAlong()).minus(body.diameter().dividedBy(2)), RECALLED)
        .overriddenBy(edge);
  }

  Assessment details(PileLayout layout, PileBody body) {
    List<Verdict> verdicts = new ArrayList<>();
    if (!embedment.isDefault()) {
      verdicts.add(
          Criterion.atLeast(WORDS.text("embedment"), PileClauses.JOINT)
              .withSymbol("l")
              .shownIn("mm")
              .judge(embedment.get().tidy(), millimetres(100)));
    }
    if (!cover.isDefault()) {
      verdicts.add(
          Criterion.atLeast(WORDS.text("cover"), PileClauses.JOINT)
              .shownIn("mm")
              .judge(cover.get().tidy(), millimetres(200)));
    }
    if (grade.forLaps().value().isGreaterThan(RebarGrade.SD345.forLaps().value())) {
      verdicts.add(
          Criterion.atLeast(WORDS.text("strongBars"), PileClauses.JOINT)
              .withSymbol("σ_ck")
              .shownIn("N/mm²")
              .judge(concrete.designStrength(), nPerMm2(30)));
    }
    if (anchorage != null) {
      verdicts.add(
          Criterion.atLeast(WORDS.text("anchorage"), RECALLED)
              .shownIn("mm")
              .judge(anchorage, requiredAnchorage()));
    }
    return Assessment.of(verdicts)
        .withWarnings(
            anchorage == null
                ? List.of(new Warning(WORDS.text("noAnchorage", requiredAnchorage()), RECALLED))
                : List.of())
        .explainedBy(
            sheet -> {
              sheet
                  .input("l", WORDS.text("embedment"), embedment)
                  .input("", WORDS.text("cover"), cover)
                  .input("h'", WORDS.text("beside"), beside(layout, body))
                  .let("A_b", bar.area().in("mm²"))
                  .let("u", bar.perimeter().in("mm"))
                  .let("φ", bar.namedDiameter().in("mm"));
              grade.forLaps().explain(sheet);
              concrete.bond(StressIncrease.NORMAL).explain(sheet);
              sheet
                  .step("L_req", WORDS.text("requiredAnchorage"), RECALLED)
                  .is("σ_sa*A_b/(τ_0a*u) + 10*φ", requiredAnchorage().in("mm"));
            });
  }

  Assessment assess(
      PileLayout layout, PileBody body, PileReactions reactions, StressIncrease loads) {
    double d = body.diameter().metres();
    double l = embedment.get().metres();
    double h = above(layout).metres();
    double side = beside(layout, body).get().metres();
    double push = max(0, reactions.greatestAxialForce().kN());
    double shear = reactions.greatestShear().kN();
    Assessment local =
        Assessment.all(
                List.of(
                    judge(
                        concrete.verticalBearingAtPileHead(loads),
                        WORDS.text("verticalBearing"),
                        "σ_cv",
                        "P_N/(π*D^2/4)/1000",
                        push / (Math.PI * d * d / 4)),
                    judge(
                        concrete.punchingShear(),
                        WORDS.text("punching"),
                        "τ_v",
                        "P_N/(π*(D + h)*h)/1000",
                        push / (Math.PI * (d + h) * h)),
                    judge(
                        concrete.horizontalBearingAtPileHead(loads),
                        WORDS.text("horizontalBearing"),
                        "σ_ch",
                        "P_H/(D*l)/1000",
                        shear / (d * l)),
                    judge(
                        concrete.punchingShear(),
                        WORDS.text("edgePunching"),
                        "τ_h",
                        "P_H/(h'*(2*l + D + 2*h'))/1000",
                        shear / (side * (2 * l + d + 2 * side)))))
            .explainedBy(
                sheet ->
                    sheet
                        .let("P_N", kN(push))
                        .let("P_H", kN(shear))
                        .let("D", metres(d))
                        .let("l", metres(l))
                        .let("h", metres(h))
                        .let("h'", metres(side)));
    ReinforcedSectionCheck check = virtual.toBuilder().loads(loads).build();
    SectionForces moment = SectionForces.of(reactions.greatestHeadMoment());
    return Assessment.all(
        List.of(
            local,
            check
                .assess(moment.withCompression(reactions.greatestAxialForce()))
                .named(WORDS.text("underMost")),
            check
                .assess(moment.withCompression(reactions.leastAxialForce()))
                .named(WORDS.text("underLeast"))));
  }

  private static Assessment judge(
      AllowableStress allowable, Text name, String symbol, String formula, double stress) {
    return Assessment.of(
        allowable
            .criterion()
            .named(name)
            .withSymbol(symbol)
            .judge(kNPerM2(stress), allowable.value()),
        sheet -> {
          sheet.step(symbol, name, RECALLED).is(formula, kNPerM2(stress).in("N/mm²"));
          allowable.explain(sheet);
        });
  }

  /** Needs the concrete, the bars and the virtual section's diameter. */
  public static final class Builder {
    private @Nullable Concrete concrete;
    private @Nullable Rebar bar;
    private int count;
    private @Nullable Length ring;
    private @Nullable RebarGrade grade;
    private @Nullable Length virtualDiameter;
    private @Nullable Length embedment;
    private @Nullable Length cover;
    private @Nullable Length anchorage;
    private @Nullable Length edge;

    private Builder() {}

    /** The footing's concrete. */
    public Builder concrete(Concrete concrete) {
      this.concrete = concrete;
      return this;
    }

    /** SD345 by default. */
    public Builder grade(RebarGrade grade) {
      this.grade = grade;
      return this;
    }

    /** The diameter of the virtual reinforced section (仮想鉄筋コンクリート断面). */
    public Builder virtualDiameter(Length virtualDiameter) {
      this.virtualDiameter = virtualDiameter;
      return this;
    }

    /** How far the pile enters the footing; 100 mm by default. */
    public Builder embedment(Length embedment) {
      this.embedment = requirePositive("the embedment", embedment);
      return this;
    }

    /** To the footing's bottom bars; 200 mm by default. */
    public Builder cover(Length cover) {
      this.cover = requirePositive("the cover", cover);
      return this;
    }

    /** The length of the bars in the footing. */
    public Builder anchorage(Length anchorage) {
      this.anchorage = requirePositive("the anchorage", anchorage);
      return this;
    }

    /** The concrete h′ beside the outer pile; by default all of it, to the footing's edge. */
    public Builder edgeThickness(Length edgeThickness) {
      edge = requirePositive("the concrete beside the pile", edgeThickness);
      return this;
    }

    /** The cage of bars, and the diameter through their centres, which lie within the pile. */
    public Builder bars(int count, Rebar bar, Length ringDiameter) {
      this.count = count;
      this.bar = bar;
      ring = ringDiameter;
      return this;
    }

    public PileHeadJoint build() {
      return new PileHeadJoint(this);
    }
  }
}
