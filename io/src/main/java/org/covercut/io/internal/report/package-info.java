/** The report: one page with the question, the answer, a map and what explains them. */
@NullMarked
package org.covercut.io.internal.report;

import org.jspecify.annotations.NullMarked;
