/** The 0/1 knapsack core that bounds and searches rest on. Not part of the public API. */
@NullMarked
package org.incknap.engine.knapsack;

import org.jspecify.annotations.NullMarked;
