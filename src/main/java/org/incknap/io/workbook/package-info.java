/** Excel workbooks: read from their XML, and written through the optional library fastexcel. */
@NullMarked
package org.incknap.io.workbook;

import org.jspecify.annotations.NullMarked;
