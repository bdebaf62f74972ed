/**
 * Channel excavation, dredging with its return water, haul roads, toe ditches and other small
 * works.
 */
@NullMarked
package io.kasen.temporary.earthworks;

import org.jspecify.annotations.NullMarked;
