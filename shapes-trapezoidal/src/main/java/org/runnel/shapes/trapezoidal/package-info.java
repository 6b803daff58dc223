/** Sections with straight, sloping sides. */
@NullMarked
package org.runnel.shapes.trapezoidal;

import org.jspecify.annotations.NullMarked;
