/** The kinds of file, one class each, and how they are told apart. */
@NullMarked
package org.incknap.io.format;

import org.jspecify.annotations.NullMarked;
