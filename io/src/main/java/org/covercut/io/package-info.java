/**
 * From a planner's files to a plan and its report.
 *
 * <pre>{@code
 * Inputs files = new Inputs().sites(Path.of("sites.csv")).customers(Path.of("places.csv"));
 * Solution solution = Scenario.of(files).radius("900m").open(6).read().solve();
 * solution.writeReport(Path.of("plan.html"));
 * }</pre>
 *
 * <p>Each setting is named for its flag on the command line, and messages call it by that flag.
 */
@NullMarked
package org.covercut.io;

import org.jspecify.annotations.NullMarked;
