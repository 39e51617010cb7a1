/** Excel workbooks, through the optional libraries fastexcel and fastexcel-reader. */
@NullMarked
package org.incknap.io.workbook;

import org.jspecify.annotations.NullMarked;
