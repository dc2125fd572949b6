/** Not part of the public API: anything here may change. */
@NullMarked
package org.covercut.model.internal;

import org.jspecify.annotations.NullMarked;
