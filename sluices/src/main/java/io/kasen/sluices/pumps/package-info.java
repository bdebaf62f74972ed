/** Drainage pump stations (排水機場): the number of pumps, their head, and their auxiliaries. */
@NullMarked
package io.kasen.sluices.pumps;

import org.jspecify.annotations.NullMarked;
