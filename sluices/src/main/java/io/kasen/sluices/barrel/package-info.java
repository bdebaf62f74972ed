/** A sluice's barrel along its length: a jointed beam on ground that settles and spreads. */
@NullMarked
package io.kasen.sluices.barrel;

import org.jspecify.annotations.NullMarked;
