package io.kasen.core.quantity;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.m3PerM;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.mPerS2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.core.quantity.Measures.tonnes;
import static io.kasen.testing.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProductsTest {
  private static <T extends Measure<T, ?>> void assertSame(T actual, T expected) {
    assertNear(actual.over(expected), 1);
  }

  @Test
  void geometryAndMotion() {
    assertSame(squareMetres(6).times(metres(3)), cubicMetres(18));
    assertSame(squareMetres(6).dividedBy(metres(3)), metres(2));
    assertSame(cubicMetres(6).dividedBy(metres(3)), squareMetres(2));
    assertSame(cubicMetres(6).dividedBy(squareMetres(3)), metres(2));
    assertSame(cubicMetres(6).dividedBy(seconds(3)), m3PerS(2));
    assertSame(metres(6).dividedBy(seconds(3)), mPerS(2));
    assertSame(metres(6).dividedBy(mPerS(3)), seconds(2));
    assertSame(mPerS(6).times(seconds(3)), metres(18));
    assertSame(mPerS(6).times(squareMetres(3)), m3PerS(18));
    assertSame(mPerS(6).times(metres(3)), m3PerSPerM(18));
    assertSame(m3PerS(6).times(seconds(3)), cubicMetres(18));
    assertSame(m3PerS(6).dividedBy(squareMetres(3)), mPerS(2));
    assertSame(m3PerS(6).dividedBy(metres(3)), m3PerSPerM(2));
    assertSame(m3PerSPerM(6).times(metres(3)), m3PerS(18));
    assertSame(mmPerH(6).times(hours(3)), millimetres(18));
  }

  @Test
  void weightsAndForces() {
    assertSame(kgPerM3(6).times(cubicMetres(3)), kilograms(18));
    assertSame(kilograms(6).dividedBy(cubicMetres(3)), kgPerM3(2));
    assertSame(tonnes(6).times(mPerS2(3)), kN(18));
    assertSame(kNPerM3(6).times(squareMetres(3)), kNPerM(18));
    assertSame(kNPerM3(6).times(cubicMetres(3)), kN(18));
    assertSame(kN(6).times(metres(3)), kNm(18));
    assertSame(kN(6).dividedBy(metres(3)), kNPerM(2));
    assertSame(kN(6).dividedBy(Stiffness.kNPerM(3)), metres(2));
    assertSame(kNPerM(6).along(metres(3)), kN(18));
    assertSame(kNPerM(6).dividedBy(metres(3)), kNPerM2(2));
    assertSame(kNm(6).dividedBy(kN(3)), metres(2));
    assertSame(kNm(6).dividedBy(metres(3)), kN(2));
    assertSame(kNmPerM(6).times(metres(3)), kNm(18));
    assertSame(kNmPerM(6).dividedBy(kNPerM(3)), metres(2));
    assertSame(kNmPerM(6).dividedBy(metres(3)), kNPerM(2));
    assertSame(kNPerM2(6).times(squareMetres(3)), kN(18));
    assertSame(kNPerM2(6).times(SectionModulus.m3(3)), kNm(18));
    assertSame(kNPerM2(6).times(m3PerM(3)), kNmPerM(18));
    assertSame(kNPerM2(6).dividedBy(kNPerM3(3)), metres(2));
    assertSame(kNPerM2(6).dividedBy(metres(3)), kNPerM3(2));
    assertSame(kNmPerRad(6).times(radians(3)), kNm(18));
    assertSame(SubgradeModulus.kNPerM3(6).times(metres(3)), kNPerM2(18));
    assertNear(Compressibility.m2PerKN(6).times(kNPerM2(3)), 18);
  }

  @Test
  void kindsWithTheirOwnFactoriesParseAndConvert() {
    assertNear(Power.of(Power.parse("2.5 kW")).kW(), 2.5);
    assertSame(Power.kW(2.5), Power.parse("2500 W"));
    assertNear(Stiffness.of(Stiffness.parse("2.5 kN/m")).kNPerM(), 2.5);
    assertNear(SubgradeModulus.of(SubgradeModulus.parse("2.5 kN/m3")).kNPerM3(), 2.5);
    assertNear(SectionModulus.of(SectionModulus.parse("2.5 cm3")).cm3(), 2.5);
    assertNear(Compressibility.of(Compressibility.parse("2.5 m2/kN")).m2PerKN(), 2.5);
    assertNear(Permeability.of(Permeability.parse("2.5 cm/s")).mPerS(), 0.025);
    assertNear(Permeability.mPerS(0.025).cmPerS(), 2.5);
    assertSame(metres(5).subtract(metres(2)).multiply(4).divide(2), metres(6));
    assertSame(metres(5).withValue(2), metres(2));
    assertNear(metres(4).inverse().getValue().doubleValue(), 0.25);
    assertThat(metres(1).isEquivalentTo(metres(2))).isFalse();
    assertThat(List.of(Slope.oneTo(2).withRun(3), Slope.oneIn(2).withRun(3)))
        .hasToString("[1:3, 1/3]");
  }
}
