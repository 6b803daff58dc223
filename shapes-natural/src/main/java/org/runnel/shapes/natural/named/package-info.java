/** The natural channels, as providers. */
@NullMarked
package org.runnel.shapes.natural.named;

import org.jspecify.annotations.NullMarked;
