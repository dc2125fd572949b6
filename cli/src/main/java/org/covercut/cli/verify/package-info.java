/** Checks a certificate, and holds it against the problem that flags state. */
@NullMarked
package org.covercut.cli.verify;

import org.jspecify.annotations.NullMarked;
