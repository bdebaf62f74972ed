/** The source that several packages of this module cite; not exported. */
@NullMarked
package io.kasen.dams.debris.planning;

import org.jspecify.annotations.NullMarked;
