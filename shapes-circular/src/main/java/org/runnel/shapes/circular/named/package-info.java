/** The round sections and their catalogues, as providers. */
@NullMarked
package org.runnel.shapes.circular.named;

import org.jspecify.annotations.NullMarked;
