/** Where the header is, and which column is which. */
@NullMarked
package org.incknap.io.table.header;

import org.jspecify.annotations.NullMarked;
