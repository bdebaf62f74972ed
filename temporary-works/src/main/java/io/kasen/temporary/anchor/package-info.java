/** Temporary ground anchors: their forces, lengths and overall stability. */
@NullMarked
package io.kasen.temporary.anchor;

import org.jspecify.annotations.NullMarked;
