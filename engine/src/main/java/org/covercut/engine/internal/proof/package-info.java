/** Records the steps of a search, and writes them as a certificate. docs/certificates.md has the format. */
@NullMarked
package org.covercut.engine.internal.proof;

import org.jspecify.annotations.NullMarked;
