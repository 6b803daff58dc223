/** The typed API: give {@link org.runnel.flow.UniformFlow} a resistance and a fluid, and ask it about any section. */
@NullMarked
package org.runnel.flow;

import org.jspecify.annotations.NullMarked;
