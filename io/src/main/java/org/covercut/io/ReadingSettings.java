package org.covercut.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.covercut.io.internal.Choices;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.input.request.ReadingOptions;
import org.covercut.io.internal.input.request.Request;
import org.jspecify.annotations.Nullable;

/** What {@link Inputs} was told of how to read the files, as the user wrote it. */
final class ReadingSettings {
    private static final Request.Part[] TABLES = Arrays.stream(Request.Part.values())
            .filter(part -> part != Request.Part.INSTANCE)
            .toArray(Request.Part[]::new);

    final List<String> layers = new ArrayList<>();
    final List<String> headerless = new ArrayList<>();
    final List<String> noData = new ArrayList<>();

    @Nullable
    String system;

    @Nullable
    String origins;

    @Nullable
    String decimalMark;

    @Nullable
    Charset encoding;

    boolean skipsIncomplete;

    /** {@code given} are the parts that have a file. */
    ReadingOptions toOptions(Set<Request.Part> given) {
        return new ReadingOptions(
                encoding,
                Optional.ofNullable(decimalMark)
                        .map(mark -> named(
                                "--decimal-mark",
                                mark,
                                new Character[] {'.', ','},
                                each -> each == '.' ? "point" : "comma")),
                system == null ? null : knownSystem(system),
                layers.stream().map(layer -> layerOfPart(layer, given)).toList(),
                headerless.stream()
                        .map(part -> givenPart("--no-header", part, given))
                        .collect(Collectors.toSet()),
                Optional.ofNullable(origins)
                        .map(part -> named(
                                "--origins",
                                part,
                                new Request.Part[] {Request.Part.SITES, Request.Part.CUSTOMERS},
                                Request.Part::label)),
                noData.stream().map(ReadingSettings::mark).toList(),
                skipsIncomplete);
    }

    private static CoordinateSystem knownSystem(String name) {
        CoordinateSystem system = CoordinateSystem.of(name);
        if (!system.isKnown()) {
            throw new InputException("--crs: " + system
                    + " is not a system that Covercut can place. Give a code such as EPSG:27700, or a PROJ string");
        }
        return system;
    }

    private static String layerOfPart(String layer, Set<Request.Part> given) {
        int split = layer.indexOf('=');
        if (split < 0 && given.size() != 1) {
            throw new InputException("--layer: say which file it is for, as in --layer sites=" + UserText.quote(layer));
        }
        return (split < 0 ? given.iterator().next() : givenPart("--layer", layer.substring(0, split), given)).label()
                + "=" + layer.substring(split + 1);
    }

    private static Request.Part givenPart(String flag, String label, Set<Request.Part> given) {
        Request.Part part = named(flag, label, TABLES, Request.Part::label);
        if (!given.contains(part)) {
            throw new InputException(flag + ": no file is given with --" + part.label());
        }
        return part;
    }

    private static BigDecimal mark(String text) {
        try {
            return Decimals.parse(text.strip());
        } catch (NumberFormatException malformed) {
            throw new InputException("--no-data: " + malformed.getMessage());
        }
    }

    private static <T> T named(String flag, String text, T[] choices, Function<T, String> label) {
        try {
            return Choices.named(text, choices, label);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(flag + ": " + unknown.getMessage());
        }
    }
}
