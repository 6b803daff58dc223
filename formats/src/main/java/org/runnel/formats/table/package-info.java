/** The one reader of tables: CSV in any dialect, and xlsx. */
@NullMarked
package org.runnel.formats.table;

import org.jspecify.annotations.NullMarked;
