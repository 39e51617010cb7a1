/** Numbers as people write them, read exactly. */
@NullMarked
package org.incknap.io.number;

import org.jspecify.annotations.NullMarked;
