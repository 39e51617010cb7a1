/** Several runs as one, and the choice and names of its solvers. Not part of the public API. */
@NullMarked
package org.incknap.report.merge;

import org.jspecify.annotations.NullMarked;
