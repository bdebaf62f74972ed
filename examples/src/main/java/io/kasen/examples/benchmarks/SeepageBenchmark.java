package io.kasen.examples.benchmarks;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.mmPerH;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.levees.seepage.MeshSizes;
import io.kasen.levees.seepage.RainHistory;
import io.kasen.levees.seepage.SectionFace;
import io.kasen.levees.seepage.SeepageBoundary;
import io.kasen.levees.seepage.SeepageField;
import io.kasen.levees.seepage.SeepageModel;
import io.kasen.levees.seepage.SeepageRun;
import io.kasen.levees.seepage.SeepageSoil;
import io.kasen.levees.seepage.SoilWaterCurve;
import io.kasen.levees.seepage.safety.FloodStageWave;
import io.kasen.levees.seepage.safety.LeveeSeepage;
import io.kasen.levees.seepage.safety.SeepageFlood;
import io.kasen.levees.seepage.safety.SeepageSection;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The published seepage cases at the sizes at which other programs were timed, and a whole check.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
public class SeepageBenchmark {
  /** From 2,501 nodes. */
  @Benchmark
  public SeepageRun vauclin() {
    return vauclin(5);
  }

  /** About ten times as many. */
  @Benchmark
  public SeepageRun vauclinTenfold() {
    return vauclin(1.5625);
  }

  /** 1,681 nodes. */
  @Benchmark
  public SeepageField dam() {
    return dam(40);
  }

  /** 16,900 nodes. */
  @Benchmark
  public SeepageField damTenfold() {
    return dam(129);
  }

  /** About 5,000 nodes over 250 hours, with both slopes searched every hour. */
  @Benchmark
  @Warmup(iterations = 1, time = 1)
  @Measurement(iterations = 2, time = 1)
  public Assessment wholeCheck() {
    return levee().assess();
  }

  static LeveeSeepage levee() {
    Soil clay =
        Soil.named("Clay")
            .clayey()
            .unitWeight(kNPerM3(17))
            .cohesion(kNPerM2(35))
            .permeability(SeepageSoil.CLAY)
            .build();
    GroundSection ground =
        GroundSection.builder()
            .layer(sand("Fill", 1e-5), Polyline.ofMetres(40, 0, 58, 6, 64, 6, 82, 0))
            .layer(clay, Polyline.ofMetres(0, -2, 6, 0, 142, 0))
            .layer(sand("Aquifer", 1e-4), Polyline.ofMetres(0, -2, 142, -1.5))
            .base(metres(-12))
            .build();
    FloodStageWave wave =
        FloodStageWave.builder()
            .ordinaryWaterLevel(metres(-1))
            .highWaterLevel(metres(4.8))
            .duration(hours(60))
            .plateau(hours(5))
            .fallPerHour(metres(0.29))
            .build();
    return LeveeSeepage.builder()
        .section(
            SeepageSection.builder(ground).riversideToe(metres(40)).landsideToe(metres(82)).build())
        .flood(
            SeepageFlood.builder(wave)
                .antecedentRain(millimetres(188))
                .designRain(millimetres(300))
                .build())
        .toeWindow(metres(3))
        .suspectGround(false)
        .meshFineness(1.8)
        .build();
  }

  private static Soil sand(String name, double mPerS) {
    return Soil.named(name)
        .sandy()
        .unitWeight(kNPerM3(19))
        .frictionAngle(degrees(33))
        .permeability(Permeability.mPerS(mPerS))
        .build();
  }

  private static SeepageModel.Builder box(
      SeepageSoil soil, double width, double height, double size) {
    return SeepageModel.builder(
            GroundSection.of(soil.soil(), Polyline.ofMetres(0, height, width, height), Length.ZERO))
        .soil(soil)
        .mesh(MeshSizes.of(metres(size)));
  }

  private static SeepageField dam(int divisions) {
    return box(
            SeepageSoil.of(sand("Fill", 1e-5)).withCurve(SoilWaterCurve.sharp(0.2)),
            10,
            10,
            10.0 / divisions)
        .addBoundary(SeepageBoundary.water(SectionFace.LEFT, metres(10)))
        .addBoundary(SeepageBoundary.water(SectionFace.RIGHT, metres(2)))
        .build()
        .steady();
  }

  private static SeepageRun vauclin(double centimetres) {
    SoilWaterCurve curve =
        SoilWaterCurve.of(
            Text.of("Vauclin"),
            suction -> 0.30 * 40_000 / (40_000 + pow(suction.centimetres(), 2.9)),
            suction -> 2.99e6 / (2.99e6 + pow(suction.centimetres(), 5)));
    return box(
            SeepageSoil.of(sand("Sand", 0.35 / 3600)).withCurve(curve).withStoragePerMetre(0),
            3,
            2,
            centimetres / 100)
        .addBoundary(
            SeepageBoundary.head(SectionFace.RIGHT.between(metres(0), metres(0.65)), metres(0.65)))
        .addBoundary(SeepageBoundary.open(SectionFace.SURFACE.between(metres(0), metres(0.5))))
        .build()
        .unsteady(hours(8))
        .fromWaterTable(metres(0.65))
        .rain(RainHistory.of(mmPerH(148), hours(8)))
        .run();
  }
}
