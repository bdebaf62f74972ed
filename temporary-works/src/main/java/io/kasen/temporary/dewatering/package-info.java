/** Keeping an excavation dry: inflow, sump pumps, deep wells and well points. */
@NullMarked
package io.kasen.temporary.dewatering;

import org.jspecify.annotations.NullMarked;
