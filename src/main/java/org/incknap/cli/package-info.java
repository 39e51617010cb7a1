/** The command line. Not part of the public API. */
@NullMarked
package org.incknap.cli;

import org.jspecify.annotations.NullMarked;
