package io.kasen.temporary.bearing;

/** How a temporary pile is put in (施工方法); River manual Part 3, Table 1-5-4. */
public enum PileInstallation {
  /** Hammered (打撃工法). */
  DRIVEN(1, 1),
  /** 振動工法. */
  VIBRATED(1, 0.9),
  /** Jacked (圧入工法). */
  PRESSED(1, 1),
  /** Set in a bored hole that is filled with sand (砂充填); the tip carries nothing. */
  PREBORED_SAND_FILLED(0, 0.5),
  /** Set in a bored hole, with the tip then driven, vibrated or pressed home (先端処理). */
  PREBORED_TIP_SEATED(1, 1);

  final double tip;
  final double shaft;

  PileInstallation(double tip, double shaft) {
    this.tip = tip;
    this.shaft = shaft;
  }
}
