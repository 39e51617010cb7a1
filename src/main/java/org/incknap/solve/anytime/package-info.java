/** The solvers {@code auto} and {@code exact}. Not part of the public API. */
@NullMarked
package org.incknap.solve.anytime;

import org.jspecify.annotations.NullMarked;
