/** Explicit sizing methods. */
@NullMarked
package org.runnel.laws.methods;

import org.jspecify.annotations.NullMarked;
