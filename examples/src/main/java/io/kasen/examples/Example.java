package io.kasen.examples;

import io.kasen.core.check.Assessment;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** The examples that the jar can run. */
@SuppressWarnings("ImmutableEnumChecker") // the suppliers hold no state
enum Example {
  ANCHORED_WALL(
      "a 7.5 m wall of soldier piles on two rows of ground anchors, sized for pull-out and deep slip",
      AnchoredWallExample::assess),
  BLOCK_REVETMENT(
      "linked blocks on the outer bank of a bend, with every facing compared",
      BlockRevetmentExample::assess),
  CANTILEVER_WALL(
      "the river manual's worked temporary cantilever sheet pile, which holds back 3.2 m of water",
      CantileverWallExample::assess),
  COFFERDAM(
      "a 6 m double sheet-pile cofferdam for a levee cut, sized for flood, earthquake and liquefaction",
      CofferdamExample::assess),
  DAM_RELIABILITY(
      "the probability that a sabo dam slides or overloads its ground, by FORM and two kinds of sampling",
      DamReliabilityExample::assess),
  DAM_SIZING(
      "the sabo dam of least concrete, over its crest and both batters", DamSizingExample::assess),
  DAM_WING(
      "a wing under a debris flow, a boulder and a log, which fails plain and passes reinforced; and the dam's apron",
      DamWingExample::assess),
  DEWATERING(
      "deep wells round the pit of a pump station in sandy gravel, with contours of drawdown",
      DewateringExample::assess),
  DOUBLE_WALL_DAM(
      "a 7 m double-wall dam, sized for compacted fill, with three compactions compared",
      DoubleWallDamExample::assess),
  DREDGING(
      "pump dredging of a river mouth, with its pond and the water that returns from it",
      DredgingExample::assess),
  FILL_SHEAR(
      "three packings of discs sheared in a hinged frame, with their curves and force chains",
      FillShearExample::assess),
  FLEXIBLE_SLUICE(
      "a flexible sluice of four spans through a raised levee on soft clay",
      FlexibleSluiceExample::assess),
  FLOODGATE(
      "a floodgate of one span on piles, at the mouth of a tributary", FloodgateExample::assess),
  GROUND_SILL(
      "a vertical drop of 1.5 m in a gravel river, with its water profile",
      GroundSillExample::assess),
  GROYNES(
      "submerged stone groynes that slow the flow along a sand river's bank",
      GroynesExample::assess),
  HIGH_SABO_DAM(
      "a 20 m dam on rock, whose wings stand on a reversed section", HighSaboDamExample::assess),
  LEVEE_EARTHQUAKE(
      "a levee on loose sand near the mouth, screened for Level 2 earthquakes",
      LeveeEarthquakeExample::assess),
  LEVEE_EROSION(
      "the grass and the flood plain of a levee on a bend, against erosion",
      LeveeErosionExample::assess),
  LEVEE_FRAGILITY(
      "a levee's fragility curve against the river level, for slip of the landside slope",
      LeveeFragilityExample::assess),
  LEVEE_OVERTOPPING(
      "a block-covered levee whose toe wall holds the blocks under 0.3 m of overflow",
      LeveeOvertoppingExample::assess),
  LEVEE_SEEPAGE(
      "a sand levee whose landside slope fails in the design flood, and passes with a toe drain",
      LeveeSeepageExample::assess),
  PILE_GROUP(
      "a floodgate pier on steel pipe piles, through liquefiable sand and soft clay",
      PileGroupExample::assess),
  PUMP_STATION(
      "a drainage pump station of 20 m³/s with two sizes of pump, and its outlet sluice",
      PumpStationExample::assess),
  RETAINING_WALL(
      "an inverted-T wall on a river bank, with residual water, an earthquake and toe blocks",
      RetainingWallExample::assess),
  RIVER_REACH(
      "a reach of levee sections from a table, with the worst first and a mistyped row listed",
      RiverReachExample::assess),
  SABO_DAM("a 10 m dam on gravel, from rainfall to the final section", SaboDamExample::assess),
  SETTLEMENT_MONITORING(
      "a fill on soft ground, watched while it rises, and the settlement to come",
      SettlementMonitoringExample::assess),
  SLOPE("a bermed river bank on a seam of soft clay, against circular slips", SlopeExample::assess),
  SLUICE_BOX(
      "a twin-cell box at a pump outlet, with groundwater, internal pressure and the least bars that pass",
      SluiceBoxExample::assess),
  SLUICE_LAYOUT(
      "the size, layout, cut-offs and ancillary works of a drainage sluice",
      SluiceLayoutExample::assess),
  SLUICE_OUTLET(
      "the river end of a sluice: gate columns at both seismic levels, a breast wall and both types of wing wall",
      SluiceOutletExample::assess),
  STRUTTED_EXCAVATION(
      "an 8 m pit in sheet piles with three levels of struts, each member the lightest that passes",
      StruttedExcavationExample::assess),
  TIED_WALL(
      "a 5 m tied sheet-pile revetment with anchor piles, normal and seismic",
      TiedWallExample::assess),
  TRESTLE(
      "a working platform for trucks and a 50 t crawler crane, with every member sized",
      TrestleExample::assess),
  WEIR(
      "a weir of three lift gates on gravel, with the backwater of its piers", WeirExample::assess),
  ;

  final String summary;
  private final Supplier<Assessment> design;

  Example(String summary, Supplier<Assessment> design) {
    this.summary = summary;
    this.design = design;
  }

  static Optional<Example> named(String id) {
    return Arrays.stream(values()).filter(example -> example.id().equals(id)).findFirst();
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Assessment assess() {
    return design.get();
  }
}
