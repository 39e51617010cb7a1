/** Finds plans. Nothing here bears on the validity of a bound. */
@NullMarked
package org.incknap.engine.submodular.heuristic;

import org.jspecify.annotations.NullMarked;
