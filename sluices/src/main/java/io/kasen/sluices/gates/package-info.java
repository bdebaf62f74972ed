/** Floodgates (水門) and movable weirs (可動堰): spans, levels, seepage and stability. */
@NullMarked
package io.kasen.sluices.gates;

import org.jspecify.annotations.NullMarked;
