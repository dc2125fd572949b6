/** What the user asks to have read: the files by their part, and the columns by their role. */
@NullMarked
package org.covercut.io.internal.input.request;

import org.jspecify.annotations.NullMarked;
