/** Serves the calculator page on the loopback address. */
@NullMarked
package org.runnel.web;

import org.jspecify.annotations.NullMarked;
