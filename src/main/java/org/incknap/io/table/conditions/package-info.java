/** Conditions and resources, in columns of the items or in tables of their own. */
@NullMarked
package org.incknap.io.table.conditions;

import org.jspecify.annotations.NullMarked;
