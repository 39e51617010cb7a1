/** The solvers {@code auto} and {@code exact}. Not part of the public API. */
@NullMarked
package org.incknap.engine.anytime;

import org.jspecify.annotations.NullMarked;
