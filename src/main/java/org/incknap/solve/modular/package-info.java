/** The cleaned modular problem, and the solvers for it. Not part of the public API. */
@NullMarked
package org.incknap.solve.modular;

import org.jspecify.annotations.NullMarked;
