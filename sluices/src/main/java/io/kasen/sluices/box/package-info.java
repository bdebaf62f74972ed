/** The transverse section of a barrel (函体の横方向の設計): a concrete box or a flexible pipe. */
@NullMarked
package io.kasen.sluices.box;

import org.jspecify.annotations.NullMarked;
