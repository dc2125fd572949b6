/** Problems, plans and their evaluation. */
@NullMarked
package org.covercut.model;

import org.jspecify.annotations.NullMarked;
