/** What all readers share: the options, places in the input, faults and limits. */
@NullMarked
package org.incknap.io.context;

import org.jspecify.annotations.NullMarked;
