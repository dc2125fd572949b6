package org.covercut.io.internal.report.map;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;

/**
 * A server of street maps.
 *
 * @param template as Leaflet takes it
 * @param origin the one source of images that the page's policy allows
 * @param attribution as plain text; may be empty for OpenStreetMap, whose credit the page adds itself
 * @param isOpenStreetMap whether its usage policy holds, which wants a referrer that a page from a file cannot send
 */
public record Tiles(String template, String origin, String attribution, boolean isOpenStreetMap) {
    private static final String OPEN_STREET_MAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(https?://)(\\{s}\\.)?([a-z0-9.-]+)(:\\d{1,5})?/[!-~]*");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([zxysr]|-y)}");

    public static Tiles of(String source, String attribution) {
        String template = source.strip().equalsIgnoreCase("osm") ? OPEN_STREET_MAP : source.strip();
        Matcher address = ADDRESS.matcher(template);
        if (!address.matches()
                || !template.contains("{z}")
                || !template.contains("{x}")
                || !template.matches(".*\\{-?y}.*")) {
            throw new InputException("--tiles: " + UserText.quote(source)
                    + " is neither osm nor an address like https://host/{z}/{x}/{y}.png");
        } else if (PLACEHOLDER.matcher(template).replaceAll("").matches(".*[{}].*")) {
            throw new InputException(
                    "--tiles: only {z}, {x}, {y}, {-y}, {s} and {r} are filled in; write any key into the address itself");
        }
        String host = address.group(3).toLowerCase(Locale.ROOT);
        boolean isOpenStreetMap = host.matches("(.*\\.)?(openstreetmap|osm)\\.org\\.?");
        return new Tiles(
                template,
                address.group(1)
                        + (address.group(2) == null ? "" : "*.")
                        + host
                        + Objects.toString(address.group(4), ""),
                attribution.isBlank() && !isOpenStreetMap ? "Map tiles: " + host : attribution.strip(),
                isOpenStreetMap);
    }
}
