/** Root finding, maximisation and the special functions of Runnel's modules. Not part of the API. */
@NullMarked
package org.runnel.numerics;

import org.jspecify.annotations.NullMarked;
