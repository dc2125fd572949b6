package org.covercut.cli.flags;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.covercut.io.Scenario;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.units.Length;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --bands}, such as {@code 2km=100%,4km=60%}. */
record BandList(List<Length> radii, List<BigDecimal> shares) {
    static BandList parse(String text) {
        List<Length> radii = new ArrayList<>();
        List<BigDecimal> shares = new ArrayList<>();
        for (String band : text.split(",", -1)) {
            String[] halves = band.split("=", -1);
            if (halves.length != 2) {
                throw new TypeConversionException(
                        UserText.quote(band) + " is not a radius and a share, such as 2km=60%");
            }
            radii.add(Converters.length(halves[0]));
            shares.add(Converters.share(halves[1]));
        }
        return new BandList(radii, shares);
    }

    void applyTo(Scenario.Builder scenario) {
        IntStream.range(0, radii.size())
                .forEach(band -> scenario.band(
                        radii.get(band).toString(), shares.get(band).doubleValue()));
    }
}
