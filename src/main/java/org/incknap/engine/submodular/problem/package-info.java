/** What the heuristics, bounds and exact searches share: the problem and its function. */
@NullMarked
package org.incknap.engine.submodular.problem;

import org.jspecify.annotations.NullMarked;
