package io.kasen.temporary.steel;

/** Where a weld is made (溶接の施工条件), which sets its allowable stress. */
public enum WeldPlace {
  /** In the shop (工場溶接). Sheet piles have no such value, and take that of {@link #SITE}. */
  SHOP,
  /** On site (現場溶接); for a sheet pile, in good conditions before it is pitched. */
  SITE,
  /** On a sheet pile that stands in place (建込み溶接). Other steel takes the value of {@link #SITE}. */
  PITCHED
}
