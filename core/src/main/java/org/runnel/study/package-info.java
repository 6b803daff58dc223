/** Questions that take many solutions: laws compared, coefficients fitted, and best sections. */
@NullMarked
package org.runnel.study;

import org.jspecify.annotations.NullMarked;
