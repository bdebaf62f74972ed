package io.kasen.core.check.notation;

import static io.kasen.core.quantity.Guards.requirePositive;

import io.kasen.core.quantity.digits.Digits;
import java.util.Arrays;
import java.util.Locale;

/** The functions of the notation, each written as its name in lower case. */
public enum NamedFunction {
  SQRT,
  ABS,
  EXP,
  LN,
  LOG10,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  FLOOR,
  CEIL,
  ROUND,
  ROUNDUP,
  MIN,
  MAX;

  public String written() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean takes(int arguments) {
    return switch (this) {
      case MIN, MAX -> arguments >= 2;
      case ROUNDUP -> arguments == 2;
      default -> arguments == 1;
    };
  }

  double apply(double[] all) {
    double x = all[0];
    return switch (this) {
      case SQRT -> Math.sqrt(x);
      case ABS -> Math.abs(x);
      case EXP -> Math.exp(x);
      case LN -> Math.log(x);
      case LOG10 -> Math.log10(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case FLOOR -> Math.floor(Digits.tidy(x));
      case CEIL -> Math.ceil(Digits.tidy(x));
      case ROUND -> Math.floor(Digits.tidy(x) + 0.5);
      case ROUNDUP -> Digits.roundUp(x, requirePositive("step", all[1]));
      case MIN -> Arrays.stream(all).min().orElseThrow();
      case MAX -> Arrays.stream(all).max().orElseThrow();
    };
  }
}
