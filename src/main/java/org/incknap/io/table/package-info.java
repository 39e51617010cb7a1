/** What an input has stated so far, and the tables of periods and plans. */
@NullMarked
package org.incknap.io.table;

import org.jspecify.annotations.NullMarked;
