/** The rows below a header, and their cells as names and numbers. */
@NullMarked
package org.incknap.io.table.cells;

import org.jspecify.annotations.NullMarked;
