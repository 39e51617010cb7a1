/** The table of items, with its structure. */
@NullMarked
package org.incknap.io.table.items;

import org.jspecify.annotations.NullMarked;
