/** Round sections. */
@NullMarked
package org.runnel.shapes.circular;

import org.jspecify.annotations.NullMarked;
