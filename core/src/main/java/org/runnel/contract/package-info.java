/** Checks that a shape or a law keeps the promises that the solver relies on. It needs no test framework. */
@NullMarked
package org.runnel.contract;

import org.jspecify.annotations.NullMarked;
