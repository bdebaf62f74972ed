package io.kasen.core.soil;

/** The test that gave a soil's deformation modulus; River manual Part 2, Table 11-5-1. */
public enum ModulusTest {
  /** Half the modulus of the reloading curve of a 0.3 m plate. */
  PLATE_LOADING(1),
  /** A pressuremeter. */
  BOREHOLE(4),
  /** Unconfined or triaxial compression. */
  LABORATORY(4);

  final int factor;

  ModulusTest(int factor) {
    this.factor = factor;
  }
}
