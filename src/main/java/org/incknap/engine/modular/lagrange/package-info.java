/** Plans and bounds for few items per period, by a relaxation over loads. Not public API. */
@NullMarked
package org.incknap.engine.modular.lagrange;

import org.jspecify.annotations.NullMarked;
