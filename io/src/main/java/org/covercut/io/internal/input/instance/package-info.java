/** The literature's instance formats, in which one file holds the whole problem. */
@NullMarked
package org.covercut.io.internal.input.instance;

import org.jspecify.annotations.NullMarked;
