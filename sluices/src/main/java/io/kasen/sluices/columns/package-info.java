/**
 * The gate columns of a sluice (門柱) with their deck, under normal loads, wind and both levels of
 * earthquake.
 */
@NullMarked
package io.kasen.sluices.columns;

import org.jspecify.annotations.NullMarked;
