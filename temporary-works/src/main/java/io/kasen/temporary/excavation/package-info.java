/**
 * Cantilever, strutted and anchored walls of soldier piles or sheet piles, and the base that they
 * enclose.
 */
@NullMarked
package io.kasen.temporary.excavation;

import org.jspecify.annotations.NullMarked;
