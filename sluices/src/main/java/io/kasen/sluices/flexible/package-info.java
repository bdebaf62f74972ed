/** The whole design of a sluice, as one calculation from the levee and the soil to the bars. */
@NullMarked
package io.kasen.sluices.flexible;

import org.jspecify.annotations.NullMarked;
