package io.kasen.core.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit read from text. Factors are decimal, so 300 cm and 3 m give the same double.
 *
 * @param factor the unit's size in SI
 */
record ParsedUnit(BigDecimal factor, Powers dimension) {
  private static final Pattern TERM = Pattern.compile("([\\p{L}°]+)\\^?(-?[1-9])?");
  private static final Pattern JOINED = Pattern.compile("(k?N|KN|MN|tf|kgf)([cm]?m(?:\\^?[1-9])?)");
  private static final Pattern TIMES = Pattern.compile("\\s*[·・⋅∙•*.]\\s*|\\s+");
  private static final ParsedUnit ONE = new ParsedUnit(BigDecimal.ONE, new Powers(0, 0, 0, 0));
  private static final Map<String, ParsedUnit> SYMBOLS = symbols();

  /** The powers of the base units. An angle counts as one, so it never passes for a ratio. */
  record Powers(int metre, int kilogram, int second, int radian) {
    Powers plus(Powers other, int times) {
      return new Powers(
          metre + times * other.metre,
          kilogram + times * other.kilogram,
          second + times * other.second,
          radian + times * other.radian);
    }
  }

  static ParsedUnit parse(String text) {
    String[] parts = TypedNumber.halfWidth(text).split("/", -1);
    ParsedUnit unit = ONE;
    for (int i = 0; i < parts.length; i++) {
      String part = parts[i].strip();
      boolean bracketed = part.startsWith("(") && part.endsWith(")");
      String[] terms =
          TIMES.split(bracketed ? part.substring(1, part.length() - 1).strip() : part, -1);
      if (i > 0 && terms.length > 1 && !bracketed) {
        throw new InvalidInputException(
            "the unit \"" + text + "\" is ambiguous; put brackets round what follows the /");
      }
      for (String term : terms) {
        unit = unit.times(term, i == 0 ? 1 : -1);
      }
    }
    return unit;
  }

  double toSi(BigDecimal number) {
    return number.multiply(factor).round(new MathContext(28)).doubleValue();
  }

  private ParsedUnit times(String term, int sign) {
    Matcher parts = TERM.matcher(term);
    ParsedUnit named = parts.matches() ? SYMBOLS.get(parts.group(1)) : null;
    // kNm2 is kN·m², not (kN·m)²
    Matcher joined = JOINED.matcher(term);
    if (named == null && joined.matches()) {
      return times(joined.group(1), sign).times(joined.group(2), sign);
    }
    if (named == null) {
      throw new InvalidInputException("\"" + term + "\" is not a known unit");
    }
    int power = sign * (parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)));
    return new ParsedUnit(
        factor.multiply(named.factor.pow(power, MathContext.DECIMAL128)),
        dimension.plus(named.dimension, power));
  }

  private static Map<String, ParsedUnit> symbols() {
    Map<String, ParsedUnit> all = new HashMap<>();
    define(all, new Powers(1, 0, 0, 0), "m=1 cm=0.01 mm=0.001 μm=1e-6 km=1000");
    define(all, new Powers(2, 0, 0, 0), "ha=1e4");
    define(all, new Powers(3, 0, 0, 0), "L=0.001 l=0.001");
    define(all, new Powers(0, 1, 0, 0), "kg=1 Kg=1 g=0.001 mg=1e-6 t=1000");
    define(
        all,
        new Powers(0, 0, 1, 0),
        "s=1 sec=1 秒=1 min=60 h=3600 hr=3600 時間=3600 d=86400 day=86400 日=86400");
    define(all, new Powers(1, 0, -2, 0), "gal=0.01 Gal=0.01");
    define(
        all,
        new Powers(1, 1, -2, 0),
        "N=1 kN=1e3 KN=1e3 MN=1e6 gf=0.00980665 kgf=9.80665 Kgf=9.80665 tf=9806.65 tonf=9806.65");
    define(all, new Powers(-1, 1, -2, 0), "Pa=1 kPa=1e3 KPa=1e3 MPa=1e6 GPa=1e9");
    define(all, new Powers(2, 1, -2, 0), "J=1 kJ=1e3");
    define(all, new Powers(2, 1, -3, 0), "W=1 kW=1e3 MW=1e6");
    String degree = "=0.01745329251994329576923690768488613";
    define(all, new Powers(0, 0, 0, 1), "rad=1 °" + degree + " deg" + degree + " 度" + degree);
    return Map.copyOf(all);
  }

  private static void define(Map<String, ParsedUnit> all, Powers dimension, String units) {
    for (String unit : units.split(" ", -1)) {
      int sign = unit.indexOf('=');
      all.put(
          unit.substring(0, sign),
          new ParsedUnit(new BigDecimal(unit.substring(sign + 1)), dimension));
    }
  }
}
