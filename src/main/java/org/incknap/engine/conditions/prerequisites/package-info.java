/** Searches that rest on prerequisites. Not part of the public API. */
@NullMarked
package org.incknap.engine.conditions.prerequisites;

import org.jspecify.annotations.NullMarked;
