/** Branch and bound under conditions. Not part of the public API. */
@NullMarked
package org.incknap.engine.conditions.tree;

import org.jspecify.annotations.NullMarked;
