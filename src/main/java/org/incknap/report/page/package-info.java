/** Tables and plots as data, and the formats they are written in. Not part of the public API. */
@NullMarked
package org.incknap.report.page;

import org.jspecify.annotations.NullMarked;
