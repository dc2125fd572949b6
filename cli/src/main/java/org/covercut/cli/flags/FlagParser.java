package org.covercut.cli.flags;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Function;
import org.covercut.engine.Method;
import org.covercut.engine.Preset;
import org.covercut.engine.Quantity;
import org.covercut.engine.Technique;
import org.covercut.io.internal.units.Length;
import picocli.CommandLine;

/** Sets picocli up alike for the command line and for the flags in a manifest. */
public final class FlagParser {
    private FlagParser() {}

    /** A parser for the options that {@code command} declares. */
    public static CommandLine of(Object command) {
        return configure(new CommandLine(command));
    }

    /** Call it once the subcommands are added, since picocli passes settings only to those that it has. */
    public static CommandLine configure(CommandLine parser) {
        register(parser, BigDecimal.class, Converters::nonNegative);
        register(parser, Path.class, Converters::path);
        register(parser, Length.class, Converters::length);
        register(parser, SiteCounts.class, SiteCounts::parse);
        register(parser, Series.class, Series::parse);
        register(parser, BandList.class, BandList::parse);
        register(parser, Charset.class, Converters::encoding);
        register(parser, Quantity.class, text -> Converters.named(text, Quantity.values(), Quantity::label));
        register(parser, Method.class, text -> Converters.named(text, Method.values(), Method::label));
        register(parser, Preset.class, text -> Converters.named(text, Preset.values(), Preset::label));
        register(parser, Technique.class, text -> Converters.named(text, Technique.values(), Technique::label));
        return parser.setExpandAtFiles(false).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(28);
    }

    /**
     * Picocli's classes have an old format, and a lambda of their types would keep them out of the class-data archive.
     */
    private static <T> void register(CommandLine parser, Class<T> type, Function<String, T> reader) {
        parser.registerConverter(type, new CommandLine.ITypeConverter<T>() {
            @Override
            public T convert(String text) {
                return reader.apply(text);
            }
        });
    }
}
