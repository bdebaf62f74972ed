/** Root finding, shared among Kasen's modules and not exported to callers. */
@NullMarked
package io.kasen.core.quantity.roots;

import org.jspecify.annotations.NullMarked;
