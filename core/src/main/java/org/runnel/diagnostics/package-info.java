/** Errors and warnings: each is a stable code and a message that names the value, the cause and the cure. */
@NullMarked
package org.runnel.diagnostics;

import org.jspecify.annotations.NullMarked;
