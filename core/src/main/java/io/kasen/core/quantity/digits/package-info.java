/** Rounding, shared among Kasen's modules and not exported to callers. */
@NullMarked
package io.kasen.core.quantity.digits;

import org.jspecify.annotations.NullMarked;
