/**
 * Plans and bounds for monotone submodular functions that are not all-or-nothing. Not part of the
 * public API.
 */
@NullMarked
package org.incknap.engine.submodular;

import org.jspecify.annotations.NullMarked;
