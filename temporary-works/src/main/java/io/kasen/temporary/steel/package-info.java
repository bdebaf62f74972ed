/** The allowable stresses of temporary works, and the checks of their members and joints. */
@NullMarked
package io.kasen.temporary.steel;

import org.jspecify.annotations.NullMarked;
