/** The search behind {@code auto} and {@code exact} for modular profits. Not public API. */
@NullMarked
package org.incknap.engine.modular;

import org.jspecify.annotations.NullMarked;
