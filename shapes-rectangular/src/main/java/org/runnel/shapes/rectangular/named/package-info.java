/** The rectangular sections, as providers. */
@NullMarked
package org.runnel.shapes.rectangular.named;

import org.jspecify.annotations.NullMarked;
