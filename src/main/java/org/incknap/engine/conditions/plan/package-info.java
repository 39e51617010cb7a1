/** What all methods share: the incumbent, valuing and rounding. Not part of the public API. */
@NullMarked
package org.incknap.engine.conditions.plan;

import org.jspecify.annotations.NullMarked;
