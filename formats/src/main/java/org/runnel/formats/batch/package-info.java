/** Solves a table or a model row by row, on all cores and in order, and writes the results. */
@NullMarked
package org.runnel.formats.batch;

import org.jspecify.annotations.NullMarked;
