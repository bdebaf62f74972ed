/**
 * The ground under a sluice: how it settles and spreads, its stability, camber and floating
 * foundations.
 */
@NullMarked
package io.kasen.sluices.ground;

import org.jspecify.annotations.NullMarked;
