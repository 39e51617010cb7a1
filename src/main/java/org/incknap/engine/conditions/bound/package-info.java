/** Relaxations under conditions. Not part of the public API. */
@NullMarked
package org.incknap.engine.conditions.bound;

import org.jspecify.annotations.NullMarked;
