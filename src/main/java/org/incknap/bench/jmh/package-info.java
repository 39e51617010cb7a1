/** The JMH benchmarks: all that runs inside a fork. Not part of the public API. */
@NullMarked
package org.incknap.bench.jmh;

import org.jspecify.annotations.NullMarked;
