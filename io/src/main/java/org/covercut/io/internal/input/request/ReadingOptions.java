package org.covercut.io.internal.input.request;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.jspecify.annotations.Nullable;

/**
 * What flags say about the files, where these do not say it themselves.
 *
 * @param encoding of text that is not Unicode
 * @param system of x and y
 * @param layers each a part, "=", and the name of its sheet or layer
 * @param headerless the parts whose files have no header
 * @param origins what a router's origins, or a matrix's rows, are: the sites or the customers
 * @param noData weights and distances that stand for none
 */
public record ReadingOptions(
        @Nullable Charset encoding,
        Optional<Character> decimalMark,
        @Nullable CoordinateSystem system,
        List<String> layers,
        Set<Request.Part> headerless,
        Optional<Request.Part> origins,
        List<BigDecimal> noData,
        boolean skipsIncomplete) {

    public static final ReadingOptions NONE =
            new ReadingOptions(null, Optional.empty(), null, List.of(), Set.of(), Optional.empty(), List.of(), false);

    public boolean isNoData(BigDecimal number) {
        return !noData.isEmpty() && noData.stream().anyMatch(mark -> mark.compareTo(number) == 0);
    }

    /** The names that are given for this part. */
    public List<String> layersOf(Request.Part part) {
        String start = part.label() + "=";
        return layers.stream()
                .filter(layer -> layer.startsWith(start))
                .map(layer -> layer.substring(start.length()))
                .toList();
    }
}
