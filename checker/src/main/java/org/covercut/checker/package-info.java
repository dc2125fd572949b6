/** Checks the certificates that docs/certificates.md describes. It is one file, so that it runs as a source. */
@NullMarked
package org.covercut.checker;

import org.jspecify.annotations.NullMarked;
