/** From bytes to text and rows of cells. */
@NullMarked
package org.incknap.io.text;

import org.jspecify.annotations.NullMarked;
