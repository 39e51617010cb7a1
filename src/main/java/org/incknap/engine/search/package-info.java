/** What all kinds of instance share: named methods, their scheduler, and threads. */
@NullMarked
package org.incknap.engine.search;

import org.jspecify.annotations.NullMarked;
