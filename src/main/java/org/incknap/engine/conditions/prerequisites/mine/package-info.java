/** Methods for mines: many prerequisites, and resources that each item uses once. */
@NullMarked
package org.incknap.engine.conditions.prerequisites.mine;

import org.jspecify.annotations.NullMarked;
