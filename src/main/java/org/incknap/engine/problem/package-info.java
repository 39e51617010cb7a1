/** Instances cleaned for solvers, and their schedules. Not part of the public API. */
@NullMarked
package org.incknap.engine.problem;

import org.jspecify.annotations.NullMarked;
