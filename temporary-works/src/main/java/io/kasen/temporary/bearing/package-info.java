/** The vertical capacity of temporary piles and walls. */
@NullMarked
package io.kasen.temporary.bearing;

import org.jspecify.annotations.NullMarked;
