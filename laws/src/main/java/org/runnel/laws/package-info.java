/** Friction laws, each with its coefficient. R is the hydraulic radius, J the slope, and r the roughness over 4R. */
@NullMarked
package org.runnel.laws;

import org.jspecify.annotations.NullMarked;
