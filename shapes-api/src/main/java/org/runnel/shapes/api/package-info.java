/** Draw a wall with {@link org.runnel.shapes.api.Outline}, and name it with {@link org.runnel.shapes.api.AbstractShape}. */
@NullMarked
package org.runnel.shapes.api;

import org.jspecify.annotations.NullMarked;
