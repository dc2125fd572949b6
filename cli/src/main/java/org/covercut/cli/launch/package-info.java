/** Makes {@code java -jar} as fast as the launcher, by running the command in a JVM that has the launcher's flags. */
@NullMarked
package org.covercut.cli.launch;

import org.jspecify.annotations.NullMarked;
