/** Workbooks in Office Open XML (ECMA-376), transitional or strict. */
@NullMarked
package org.covercut.io.internal.format.workbook;

import org.jspecify.annotations.NullMarked;
