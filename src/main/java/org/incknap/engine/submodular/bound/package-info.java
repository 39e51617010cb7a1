/** Proves upper bounds, and needs no plan to be optimal for that. */
@NullMarked
package org.incknap.engine.submodular.bound;

import org.jspecify.annotations.NullMarked;
