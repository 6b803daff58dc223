/** The trapezoidal sections, as providers. */
@NullMarked
package org.runnel.shapes.trapezoidal.named;

import org.jspecify.annotations.NullMarked;
