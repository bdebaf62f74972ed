/**
 * Cofferdams (仮締切): their levels and layout, double sheet-pile walls, and earth or sandbag banks.
 */
@NullMarked
package io.kasen.temporary.cofferdam;

import org.jspecify.annotations.NullMarked;
