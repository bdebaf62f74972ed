/** The size and layout of a sluice (樋門): barrel, spans, site investigation and ancillary works. */
@NullMarked
package io.kasen.sluices.layout;

import org.jspecify.annotations.NullMarked;
