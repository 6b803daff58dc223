/** Sections with a flat floor and upright walls. */
@NullMarked
package org.runnel.shapes.rectangular;

import org.jspecify.annotations.NullMarked;
