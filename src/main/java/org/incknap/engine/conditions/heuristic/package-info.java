/** Searches for plans under conditions. Not part of the public API. */
@NullMarked
package org.incknap.engine.conditions.heuristic;

import org.jspecify.annotations.NullMarked;
