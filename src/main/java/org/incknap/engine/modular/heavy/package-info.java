/** Plans and bounds for weights that differ by orders of magnitude. Not part of the public API. */
@NullMarked
package org.incknap.engine.modular.heavy;

import org.jspecify.annotations.NullMarked;
