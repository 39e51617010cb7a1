/** Algorithm 1 of the paper and its variants, and the all-or-nothing check that guards them. */
@NullMarked
package org.incknap.reduce;

import org.jspecify.annotations.NullMarked;
