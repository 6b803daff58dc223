/** Numbers and units, as people type and read them. */
@NullMarked
package org.runnel.formats.units;

import org.jspecify.annotations.NullMarked;
