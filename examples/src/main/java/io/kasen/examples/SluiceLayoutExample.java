package io.kasen.examples;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.squareKilometres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.hydraulics.runoff.ConcentrationTime;
import io.kasen.core.hydraulics.runoff.DrainageBasin;
import io.kasen.core.hydraulics.runoff.LandUse;
import io.kasen.core.hydraulics.runoff.RainfallCurve;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.sluices.cutoff.CutoffLayout;
import io.kasen.sluices.cutoff.CutoffRow;
import io.kasen.sluices.cutoff.PipingGround;
import io.kasen.sluices.cutoff.SluiceCutoffs;
import io.kasen.sluices.layout.BarrelCondition;
import io.kasen.sluices.layout.BarrelExtent;
import io.kasen.sluices.layout.BarrelStructure;
import io.kasen.sluices.layout.LeveeRevetment;
import io.kasen.sluices.layout.SiteBoring;
import io.kasen.sluices.layout.SiteInvestigation;
import io.kasen.sluices.layout.SluiceAncillaries;
import io.kasen.sluices.layout.SluiceLayout;
import io.kasen.sluices.layout.SluiceWaterway;
import io.kasen.sluices.layout.SoilTestKind;
import io.kasen.sluices.layout.SpanLayout;
import java.util.List;

/** The size, layout, cut-offs and ancillary works of a drainage sluice. The site is made up. */
final class SluiceLayoutExample {
  private SluiceLayoutExample() {}

  static Assessment assess() {
    var basin =
        DrainageBasin.builder()
            .add(LandUse.PADDY, squareKilometres(0.45))
            .add(LandUse.URBAN, squareKilometres(0.15))
            .rainfall(
                RainfallCurve.talbot(5200, 36),
                ConcentrationTime.of(minutes(15)).plusReach(metres(1200), Slope.oneIn(500)))
            .build();
    var barrel =
        SluiceWaterway.builder()
            .basin(basin)
            .clearWidth(metres(2.5))
            .clearHeight(metres(2.2))
            .length(metres(33))
            .roughness(0.015)
            .settlement(metres(0.25))
            .build();
    var extent =
        BarrelExtent.builder()
            .levee(Polyline.ofMetres(-7, 0.5, 14, 7.5, 19, 7.5, 40, 0.5))
            .invertLevel(metres(0))
            .topSlabLevel(metres(2.6))
            .start(metres(0))
            .end(metres(33))
            .build();
    var spans =
        SpanLayout.builder()
            .length(metres(33))
            .spans(metres(10), metres(13), metres(10))
            .leveeCrest(metres(14), metres(19))
            .groutHoleSpacing(metres(5))
            .build();
    var layout =
        SluiceLayout.builder()
            .waterway(barrel)
            .extent(extent)
            .investigation(investigation())
            .spans(spans)
            .structure(
                BarrelStructure.REINFORCED_CONCRETE,
                BarrelCondition.JOINED_TO_SHEET_PILES,
                BarrelCondition.NEW_FILL,
                BarrelCondition.CAMBER)
            .build();
    var revetment =
        LeveeRevetment.builder()
            .wallWidth(metres(8))
            .excavationWidth(metres(22))
            .upstream(metres(12))
            .downstream(metres(12))
            .topLevel(metres(6.5))
            .build();
    var works =
        SluiceAncillaries.builder()
            .revetment(revetment)
            .highWaterLevel(metres(6.3))
            .bridgeWidth(metres(1.2))
            .railHeight(metres(1.1))
            .slopeProtection(metres(2))
            .channelSlope(Slope.oneTo(2))
            .floodPlainCoverWidth(metres(3))
            .floodPlainCoverLength(metres(32))
            .build();
    return Assessment.all(List.of(layout.assess(), cutoffs().assess(), works.assess()))
        .named(Text.of("Layout of a drainage sluice").orInJapanese("排水樋門の基本設計"));
  }

  private static SiteInvestigation investigation() {
    var log =
        SoilProfile.builder()
            .layerTo(
                metres(14), Soil.named("Ac").clayey().unitWeight(kNPerM3(16.5)).nValue(4).build())
            .layerTo(
                metres(26), Soil.named("Dg").gravelly().unitWeight(kNPerM3(20)).nValue(45).build())
            .build();
    var plain = SiteBoring.of(log, 26);
    var sampled = plain;
    for (SoilTestKind test : SoilTestKind.values()) {
      sampled = sampled.with(test, metres(4), metres(10), metres(16));
    }
    return SiteInvestigation.builder()
        .baseDepth(metres(1))
        .excavationWidth(metres(8))
        .add(plain)
        .add(sampled)
        .add(plain)
        .build();
  }

  private static SluiceCutoffs cutoffs() {
    var rows = CutoffLayout.builder().length(metres(33)).frontApron(metres(6)).rearApron(metres(6));
    for (double x : new double[] {0, 16.5, 33}) {
      rows.add(
          CutoffRow.at(metres(x))
              .withDepth(metres(2.5))
              .withSideWidth(metres(5))
              .withFlexiblePiles());
    }
    return SluiceCutoffs.builder()
        .layout(rows.build())
        .ground(PipingGround.of(CreepSoil.SOFT_CLAY).withSides(CreepSoil.FINE_SAND))
        .head(metres(5.8))
        .sandDepth(metres(13))
        .excavationReach(metres(4.5))
        .wallHeight(metres(1))
        .wallWidth(metres(1))
        .wallThickness(metres(0.6))
        .pileEmbedment(metres(0.2))
        .build();
  }
}
