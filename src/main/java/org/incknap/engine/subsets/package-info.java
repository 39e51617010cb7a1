/** Solves an instance of few items, whatever its function, by visiting all subsets. */
@NullMarked
package org.incknap.engine.subsets;

import org.jspecify.annotations.NullMarked;
