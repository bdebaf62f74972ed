/** The loads on a sluice (樋門の荷重), and the seismic performance that it needs. */
@NullMarked
package io.kasen.sluices.loads;

import org.jspecify.annotations.NullMarked;
