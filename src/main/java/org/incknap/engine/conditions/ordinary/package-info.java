/**
 * Hands what the conditions leave untouched to the solvers for ordinary instances. Not part of the
 * public API.
 */
@NullMarked
package org.incknap.engine.conditions.ordinary;

import org.jspecify.annotations.NullMarked;
