/** Manifests of instances with known values, and the runs that are checked against them. */
@NullMarked
package org.covercut.cli.bench;

import org.jspecify.annotations.NullMarked;
