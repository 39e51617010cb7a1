/** The parts of a branch and bound that do not depend on its relaxation. */
@NullMarked
package org.incknap.engine.tree;

import org.jspecify.annotations.NullMarked;
