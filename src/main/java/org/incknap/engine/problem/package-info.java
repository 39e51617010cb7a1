/** The cleaned modular problem, and the solvers for it. Not part of the public API. */
@NullMarked
package org.incknap.engine.problem;

import org.jspecify.annotations.NullMarked;
