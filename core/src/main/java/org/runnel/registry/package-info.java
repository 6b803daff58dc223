/** Finds the shapes, laws, methods, materials and catalogues that are installed. */
@NullMarked
package org.runnel.registry;

import org.jspecify.annotations.NullMarked;
