/** Heuristics under conditions. Not part of the public API. */
@NullMarked
package org.incknap.engine.conditions.plan;

import org.jspecify.annotations.NullMarked;
