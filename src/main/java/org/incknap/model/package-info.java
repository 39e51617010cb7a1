/**
 * Instances, plans and solutions, in exact long arithmetic. Items and periods are indexed from 0.
 */
@NullMarked
package org.incknap.model;

import org.jspecify.annotations.NullMarked;
