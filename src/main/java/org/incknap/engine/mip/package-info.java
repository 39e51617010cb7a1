/** MIP solvers as peers to compare against: what they are given, and what is believed of them. */
@NullMarked
package org.incknap.engine.mip;

import org.jspecify.annotations.NullMarked;
