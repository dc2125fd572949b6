package org.covercut.io.internal.report;

import java.util.Optional;
import org.covercut.io.internal.report.map.Tiles;

/**
 * How a report looks.
 *
 * @param title empty for one that follows from the question
 * @param command that repeats it; empty if a program made it
 */
public record ReportSettings(String title, Optional<Tiles> tiles, String command) {}
