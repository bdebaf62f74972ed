package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SheetPileSection;
import io.kasen.core.structure.section.StripForces;
import io.kasen.core.wall.CantileverWall;
import io.kasen.core.wall.SheetPiling;
import io.kasen.core.wall.SoldierPiling;
import io.kasen.core.wall.WallLimits;
import io.kasen.core.wall.WallLoading;
import io.kasen.temporary.bearing.TemporaryPileCapacity;
import io.kasen.temporary.steel.TemporaryMember;
import io.kasen.temporary.steel.TemporarySteel;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** One section of a wall, and all in which sheet piles and soldier piles differ. */
sealed interface WallPiles extends Serializable {
  /** The width of wall that one pile makes. */
  Length width();

  /** Of one pile. */
  LineLoad weight();

  Clause embedmentClause();

  Clause spanClause();

  /** A pressure below the base, as a load per metre of wall. */
  PressureDiagram buried(PressureDiagram pressure, List<SoilLayer> layers, boolean passive);

  /** The stresses of a span, with an axial force on each pile. */
  Assessment assess(WallSpan span, Force axial);

  TemporaryPileCapacity.Builder capacity();

  /** A cantilever of these piles under one loading. */
  CantileverWall.Builder cantilever(WallLoading loading);

  void explain(Worksheet sheet);

  private static SteelGrade grade(TemporarySteel steel) {
    return steel == TemporarySteel.LIGHT_SHEET_PILE
        ? SteelGrade.SY235
        : SteelGrade.valueOf(steel.name());
  }

  record Sheets(SheetPileSection section, TemporarySteel steel) implements WallPiles {
    @Override
    public Length width() {
      return section.type().width();
    }

    @Override
    public LineLoad weight() {
      return kNPerM(77 * section.area().m2PerM() * width().metres());
    }

    @Override
    public Clause embedmentClause() {
      return Clauses.of("4)(1)①");
    }

    @Override
    public Clause spanClause() {
      return Clauses.of("4)(1)②");
    }

    @Override
    public PressureDiagram buried(
        PressureDiagram pressure, List<SoilLayer> layers, boolean passive) {
      return pressure;
    }

    @Override
    public Assessment assess(WallSpan span, Force axial) {
      return steel
          .stresses()
          .in(section)
          .assess(
              StripForces.of(span.moment())
                  .withShear(span.shear())
                  .withCompression(axial.dividedBy(width())))
          .withWarnings(
              axial.isPositive()
                  ? List.of(new Warning(WORDS.text("sheetAxial"), spanClause()))
                  : List.of());
    }

    @Override
    public TemporaryPileCapacity.Builder capacity() {
      return TemporaryPileCapacity.builder()
          .sheetPile(squareMetres(section.area().m2PerM() * width().metres()), width());
    }

    @Override
    public CantileverWall.Builder cantilever(WallLoading loading) {
      return CantileverWall.temporary(SheetPiling.of(section, grade(steel)))
          .addCase(loading, WallLimits.STANDARD.withBendingStress(steel.compression().value()));
    }

    @Override
    public void explain(Worksheet sheet) {
      sheet
          .choice(WORDS.text("sheetPile"), Text.of(toString()))
          .choice(WORDS.text("steel"), steel.label());
    }

    @Override
    public String toString() {
      return section.type().name();
    }
  }

  record Soldiers(
      RolledSection section,
      TemporarySteel steel,
      Length width,
      Lagging lagging,
      boolean sideCohesion,
      boolean held)
      implements WallPiles {
    @Override
    public LineLoad weight() {
      return RolledChoice.weight(section);
    }

    @Override
    public Clause embedmentClause() {
      return Clauses.of("3)(1)①");
    }

    @Override
    public Clause spanClause() {
      return Clauses.of("3)(1)②");
    }

    /** Table 1-2-31; sand without an N value counts as loose. */
    @Override
    public PressureDiagram buried(
        PressureDiagram pressure, List<SoilLayer> layers, boolean passive) {
      PressureDiagram.Builder load = PressureDiagram.from(layers.get(0).top(), Pressure.ZERO);
      int index = 0;
      for (PressureDiagram.Trapezoid piece : pressure.trapezoids()) {
        Length middle = piece.top().plus(piece.bottom()).dividedBy(2);
        while (index < layers.size() - 1 && middle.isGreaterThan(layers.get(index).bottom())) {
          index++;
        }
        Soil soil = layers.get(index).soil();
        double share =
            min(
                1,
                section.width().over(width)
                    * (!soil.isClayey() && soil.nValue().orElse(0) > 10 ? 2 : 1));
        Pressure sides =
            passive && sideCohesion && soil.isClayey()
                ? soil.cohesion().times(2 * section.depth().over(width))
                : Pressure.ZERO;
        load.to(piece.top(), piece.atTop().times(share).plus(sides))
            .to(piece.bottom(), piece.atBottom().times(share).plus(sides));
      }
      return load.build();
    }

    @Override
    public Assessment assess(WallSpan span, Force axial) {
      SectionForces forces =
          StripForces.of(span.moment()).withShear(span.shear()).over(width).withCompression(axial);
      return TemporaryMember.builder(section, steel)
          .strongLength(span.columnLength())
          .weakLength(held ? Length.ZERO : span.columnLength())
          .flangeLength(held ? Length.ZERO : span.freeLength())
          .build()
          .assess(forces)
          .explainedBy(
              sheet -> {
                sheet.let("s", width).let("M_max", span.moment()).let("S_max", span.shear());
                sheet
                    .step("M", WORDS.text("pileMoment"), spanClause())
                    .is("M_max*s", forces.moment());
                sheet
                    .step("S", WORDS.text("pileShear"), spanClause())
                    .is("S_max*s", forces.shear());
              });
    }

    @Override
    public TemporaryPileCapacity.Builder capacity() {
      return TemporaryPileCapacity.builder().hPile(section);
    }

    /**
     * The allowable stress of a flange that stands free over a height; empty if it is too slender.
     */
    Optional<AllowableStress> flange(Length height) {
      return steel.bendingCompression(held ? 0 : height.over(section.width()));
    }

    @Override
    public CantileverWall.Builder cantilever(WallLoading loading) {
      return CantileverWall.temporary(SoldierPiling.of(section, grade(steel), width))
          .addCase(
              loading,
              WallLimits.STANDARD.withBendingStress(
                  flange(loading.height())
                      .or(() -> steel.bendingCompression(TemporarySteel.GREATEST_FLANGE_RATIO))
                      .orElseThrow()
                      .value()));
    }

    /** The boards under the greatest pressure of a diagram, and the piles' spacing. */
    Assessment boards(Pressure pressure) {
      return lagging
          .assess(pressure, section, width)
          .withWarnings(
              width.tidy().isLessThan(metres(1)) || width.tidy().isGreaterThan(metres(2))
                  ? List.of(new Warning(WORDS.text("unusualSpacing", width), Clauses.of("3)(1)③")))
                  : List.of());
    }

    Length boardThickness(Pressure pressure) {
      return lagging.thickness(pressure, width.minus(section.width()));
    }

    @Override
    public void explain(Worksheet sheet) {
      sheet
          .choice(WORDS.text("soldierPile"), Text.of(toString()))
          .choice(WORDS.text("steel"), steel.label())
          .input("s", WORDS.text("pileSpacing"), width)
          .note(WORDS.text("flangeWidths", Clauses.table(31)));
      if (sideCohesion) {
        sheet
            .note(WORDS.text("sideCohesion"))
            .step("d", WORDS.text("sideDepth"), embedmentClause().recalled())
            .fromTable(section.depth());
      }
      if (held) {
        sheet.note(WORDS.text("held"));
      }
    }

    @Override
    public String toString() {
      return section.name();
    }
  }
}
