/** Solvers that are programs of their own, in any language. */
@NullMarked
package org.incknap.bench.external;

import org.jspecify.annotations.NullMarked;
