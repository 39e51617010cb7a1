/**
 * The front door, {@link org.incknap.solve.IncKnap}, and the interface for plugging in a solver.
 * The subpackages hold the built-in solvers and are not part of the public API.
 */
@NullMarked
package org.incknap.solve;

import org.jspecify.annotations.NullMarked;
