/**
 * An instance with conditions, and the periods still open to its items. Not part of the public API.
 */
@NullMarked
package org.incknap.engine.conditions.problem;

import org.jspecify.annotations.NullMarked;
