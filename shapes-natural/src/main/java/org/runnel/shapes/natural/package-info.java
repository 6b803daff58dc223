/** Natural channels. */
@NullMarked
package org.runnel.shapes.natural;

import org.jspecify.annotations.NullMarked;
