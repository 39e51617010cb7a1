/** Proving bounds on blocks of periods, up to the whole horizon. Not part of the public API. */
@NullMarked
package org.incknap.engine.modular.dp;

import org.jspecify.annotations.NullMarked;
