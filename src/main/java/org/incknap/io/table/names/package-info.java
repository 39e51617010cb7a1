/** The names of items and other things, and the cells that refer to them. */
@NullMarked
package org.incknap.io.table.names;

import org.jspecify.annotations.NullMarked;
