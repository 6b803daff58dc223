/** Sewer profiles. */
@NullMarked
package org.runnel.shapes.sewer;

import org.jspecify.annotations.NullMarked;
