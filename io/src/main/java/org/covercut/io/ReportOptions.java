package org.covercut.io;

import java.util.Optional;
import org.covercut.io.internal.report.ReportSettings;
import org.covercut.io.internal.report.map.Tiles;

/** How a report looks. Immutable. */
public final class ReportOptions {
    private final ReportSettings settings;

    private ReportOptions(ReportSettings settings) {
        this.settings = settings;
    }

    /** A plain title, and no streets, so that the page asks the network for nothing. */
    public static ReportOptions defaults() {
        return new ReportOptions(new ReportSettings("", Optional.empty(), ""));
    }

    /** The page's heading. */
    public ReportOptions withTitle(String title) {
        return new ReportOptions(new ReportSettings(title, settings.tiles(), settings.command()));
    }

    /**
     * Streets under the plan.
     *
     * @param source {@code osm}, or an address with {@code {z}}, {@code {x}} and {@code {y}}
     * @param attribution the credit that the provider asks for, as plain text; empty for its host's name
     * @throws InputException if the source is neither
     */
    public ReportOptions withTiles(String source, String attribution) {
        return new ReportOptions(
                new ReportSettings(settings.title(), Optional.of(Tiles.of(source, attribution)), settings.command()));
    }

    /** What the page shows as the way to repeat it. */
    public ReportOptions withCommand(String command) {
        return new ReportOptions(new ReportSettings(settings.title(), settings.tiles(), command));
    }

    ReportSettings settings() {
        return settings;
    }
}
