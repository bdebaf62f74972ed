/** Contour tracing, shared among Kasen's modules and not exported to callers. */
@NullMarked
package io.kasen.core.geometry.contour;

import org.jspecify.annotations.NullMarked;
