/** Runnel for hosts that are wired by Guice. */
@NullMarked
package org.runnel.guice;

import org.jspecify.annotations.NullMarked;
