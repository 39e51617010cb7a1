/** Plans and bounds under conditions, for any function. Not part of the public API. */
@NullMarked
package org.incknap.engine.conditions;

import org.jspecify.annotations.NullMarked;
