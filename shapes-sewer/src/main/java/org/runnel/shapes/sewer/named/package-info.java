/** The sewer profiles, as providers. */
@NullMarked
package org.runnel.shapes.sewer.named;

import org.jspecify.annotations.NullMarked;
