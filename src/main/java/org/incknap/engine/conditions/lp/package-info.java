/**
 * Linear programs over chains of variables in the unit box, with rigorous bounds. Not part of the
 * public API.
 */
@NullMarked
package org.incknap.engine.conditions.lp;

import org.jspecify.annotations.NullMarked;
