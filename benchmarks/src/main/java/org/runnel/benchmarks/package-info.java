/** JMH benchmarks, each beside its baseline. They are never shipped. */
@NullMarked
package org.runnel.benchmarks;

import org.jspecify.annotations.NullMarked;
