/** The laws and the materials, as providers. */
@NullMarked
package org.runnel.laws.named;

import org.jspecify.annotations.NullMarked;
