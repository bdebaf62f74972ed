/** Peak runoff by the rational formula, with rainfall curves and times of concentration. */
@NullMarked
package io.kasen.core.hydraulics.runoff;

import org.jspecify.annotations.NullMarked;
