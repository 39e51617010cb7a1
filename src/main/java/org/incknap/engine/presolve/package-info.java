/** What can be decided or merged before any search, with its map back. */
@NullMarked
package org.incknap.engine.presolve;

import org.jspecify.annotations.NullMarked;
