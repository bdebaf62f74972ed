/** Cut-offs (しゃ水工) under and beside a sluice, floodgate or weir. */
@NullMarked
package io.kasen.sluices.cutoff;

import org.jspecify.annotations.NullMarked;
