/** What all readers and writers share: numbers and users' text as text, and the wording of errors. */
@NullMarked
package org.covercut.io.internal;

import org.jspecify.annotations.NullMarked;
