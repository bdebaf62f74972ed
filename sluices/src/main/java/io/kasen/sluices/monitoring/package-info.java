/** Readings taken during and after filling (動態観測): the settlement to come, and signs of failure. */
@NullMarked
package io.kasen.sluices.monitoring;

import org.jspecify.annotations.NullMarked;
