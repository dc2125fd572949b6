/** Exhaustive search for models with few sites left to open. Not part of the public API. */
@NullMarked
package org.covercut.engine.internal.enumeration;

import org.jspecify.annotations.NullMarked;
