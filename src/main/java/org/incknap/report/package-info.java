/** Tables, figures and comparisons, from stored rows alone. Not part of the public API. */
@NullMarked
package org.incknap.report;

import org.jspecify.annotations.NullMarked;
