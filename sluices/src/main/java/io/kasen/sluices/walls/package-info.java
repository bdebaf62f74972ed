/** The breast walls (胸壁) and wing walls (翼壁) at a sluice's ends. */
@NullMarked
package io.kasen.sluices.walls;

import org.jspecify.annotations.NullMarked;
