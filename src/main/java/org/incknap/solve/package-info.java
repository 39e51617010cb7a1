/**
 * The front door, {@link org.incknap.solve.IncKnap}, and the interface for plugging in a solver.
 */
@NullMarked
package org.incknap.solve;

import org.jspecify.annotations.NullMarked;
