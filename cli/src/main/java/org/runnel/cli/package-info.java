/** The commands. */
@NullMarked
package org.runnel.cli;

import org.jspecify.annotations.NullMarked;
