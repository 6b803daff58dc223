/** The wording that Runnel's modules share in their errors. Not part of the API. */
@NullMarked
package org.runnel.messages;

import org.jspecify.annotations.NullMarked;
