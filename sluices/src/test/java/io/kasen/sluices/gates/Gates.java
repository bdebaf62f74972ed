package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.core.wall.retaining.RetainingBars;
import io.kasen.core.wall.retaining.RetainingShape;
import io.kasen.core.wall.retaining.RetainingWall;
import io.kasen.sluices.cutoff.CutoffLayout;
import io.kasen.sluices.cutoff.CutoffRow;
import io.kasen.sluices.cutoff.PipingGround;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Parts that the tests vary. */
final class Gates {
  static final FootingGround GRAVEL = FootingGround.of(BearingGround.DENSE_GRAVEL);

  private Gates() {}

  /** A path of 5 + 6 + 10 + 4 + 5 + 6 + 4 = 40 m, weighted 24 m. */
  static CutoffLayout.Builder layout() {
    return CutoffLayout.builder()
        .length(metres(15))
        .frontApron(metres(5))
        .rearApron(metres(4))
        .add(CutoffRow.at(metres(0)).withDepth(metres(3)).withSideWidth(metres(4)))
        .add(CutoffRow.at(metres(10)).withDepth(metres(2)).withSideWidth(metres(4)))
        .add(CutoffRow.at(metres(19)).withDepth(metres(3)));
  }

  static GateFloor.Builder floor() {
    return GateFloor.builder()
        .layout(layout().build())
        .ground(PipingGround.of(CreepSoil.FINE_GRAVEL))
        .apronThickness(metres(1.4))
        .frontWingWall(metres(5))
        .rearWingWall(metres(4));
  }

  /** One pier on a slab of 15 × 10 × 2 m, with its sill at level 10. */
  static GateBody.Builder pier() {
    return GateBody.builder()
        .floor(floor().middleSlabThickness(metres(2)).build())
        .sillLevel(metres(10))
        .slabThickness(metres(2))
        .slabWidth(metres(10))
        .loadedWidth(metres(20))
        .pierWidth(metres(2))
        .pierTop(metres(17))
        .gatePosition(metres(5))
        .addWeight(Text.of("Posts"), kN(2000), Point.ofMetres(6, 20))
        .foundation(GateFoundation.spread(GRAVEL));
  }

  static CrossedRiver.Builder river(double flood, double bed, double run) {
    return CrossedRiver.builder()
        .designDischarge(m3PerS(flood))
        .highWaterLevel(metres(15))
        .levees(LeveeCrestLevel.of(metres(15.5)), LeveeCrestLevel.of(metres(15.4)))
        .section(
            ChannelSection.of(Point.listOfMetres(-6 * run, 16, 0, 10, bed, 10, bed + 6 * run, 16)));
  }

  static GateSpans.Builder spans(double... lengths) {
    GateSpans.Builder spans = GateSpans.builder().pierWidth(metres(2));
    Arrays.stream(lengths).forEach(length -> spans.add(metres(length)));
    return spans;
  }

  static LiftGate.Builder lift(double height) {
    return LiftGate.builder()
        .height(metres(height))
        .raisedUnderside(metres(16))
        .fittingsHeight(metres(0.5))
        .postTop(metres(17.5 + height))
        .bridgeSoffit(metres(16));
  }

  static GateBanks.Builder banks() {
    return GateBanks.builder()
        .protectionUpstream(metres(4))
        .protectionDownstream(metres(12))
        .revetmentUpstream(metres(10))
        .revetmentDownstream(metres(17))
        .revetmentTop(metres(15));
  }

  static RetainingWall.Builder wall(double friction) {
    Soil fill =
        Soil.named("Fill").sandy().unitWeight(kNPerM3(19)).frictionAngle(degrees(30)).build();
    return RetainingWall.builder(
            RetainingShape.cantilever()
                .height(metres(4))
                .topWidth(metres(0.5))
                .footingThickness(metres(0.6))
                .toeLength(metres(1))
                .heelLength(metres(2.5))
                .build())
        .backfill(fill)
        .foundation(
            FootingGround.builder().allowableBearing(kNPerM2(300)).friction(friction).build())
        .bars(
            RetainingBars.builder(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED)
                .stemBack(Rebar.D22.at(millimetres(125)), millimetres(100))
                .footingTop(Rebar.D22.at(millimetres(125)), millimetres(110))
                .footingBottom(Rebar.D19.at(millimetres(250)), millimetres(110))
                .build());
  }

  /** The failures are exactly those whose headings and names hold these words. */
  static void assertFails(Assessment result, String... words) {
    List<String> failures =
        result.failures().stream()
            .map(verdict -> verdict.context() + " " + verdict.name())
            .toList();
    assertThat(failures).hasSize(words.length);
    IntStream.range(0, words.length).forEach(i -> assertThat(failures.get(i)).contains(words[i]));
  }

  static void assertWarns(Assessment result, String words) {
    assertThat(result.warnings()).anyMatch(warning -> warning.toString().contains(words));
  }
}
