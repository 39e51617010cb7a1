/** Searches that end with a proof of optimality. */
@NullMarked
package org.incknap.engine.submodular.tree;

import org.jspecify.annotations.NullMarked;
