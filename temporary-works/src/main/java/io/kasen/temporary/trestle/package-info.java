/** Temporary bridges and working platforms on H piles. */
@NullMarked
package io.kasen.temporary.trestle;

import org.jspecify.annotations.NullMarked;
