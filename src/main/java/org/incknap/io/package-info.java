/** Reads instance folders, spreadsheets and public benchmark formats; writes folders and plans. */
@NullMarked
package org.incknap.io;

import org.jspecify.annotations.NullMarked;
