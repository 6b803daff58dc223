/** The named API: a problem made of names and numbers, the solver, and the solution. */
@NullMarked
package org.runnel.solver;

import org.jspecify.annotations.NullMarked;
