/** Which rows are no data: totals, statistics, and what lies below the end of a table. */
@NullMarked
package org.incknap.io.table.summaries;

import org.jspecify.annotations.NullMarked;
