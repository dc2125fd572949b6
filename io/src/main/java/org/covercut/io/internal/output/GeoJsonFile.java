package org.covercut.io.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.model.Plan;
import org.covercut.model.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * Writes the sites and the customers as one collection of points, after RFC 7946. A GIS shows them as one table,
 * and can colour them by {@code status}.
 */
public final class GeoJsonFile {

    public static final String NEEDS_COORDINATES = "--geojson needs coordinates for both the sites and the customers";

    private final Dataset dataset;
    private final JsonGenerator json;

    private GeoJsonFile(Dataset dataset, JsonGenerator json) {
        this.dataset = dataset;
        this.json = json;
    }

    /** Refuses a dataset that has no coordinates, and warns where they are not the degrees that GeoJSON expects. */
    public static void check(Dataset dataset, Log log) {
        if (dataset.surface().isEmpty()) {
            throw new InputException(NEEDS_COORDINATES);
        } else if (!dataset.ground().orElseThrow().isOnEarth()) {
            log.warn("the GeoJSON will hold x and y as they are; name their system with --crs, or tell your GIS");
        } else if (dataset.ground()
                .flatMap(Ground::system)
                .filter(CoordinateSystem::lacksDatumShift)
                .isPresent()) {
            log.warn(
                    "no shift from the input's datum to WGS 84 is on record, so the GeoJSON may lie 100 m or more off");
        }
    }

    public static void write(Dataset dataset, Plan plan, Writer out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
        GeoJsonFile file = new GeoJsonFile(dataset, json);
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        json.writeArrayFieldStart("features");
        // A GIS draws in the file's order, so the sites come last and lie on top.
        CustomerCover.forEach(dataset, plan, file::writeCustomer);
        int[] serving = dataset.serving(plan);
        for (int site = 0; site < dataset.sites().size(); site++) {
            file.writeSite(dataset.sites().get(site), Arrays.binarySearch(serving, site) >= 0);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void writeSite(Site site, boolean serves) throws IOException {
        begin(site.point(), "site", site.id(), site.name(), site.status(serves));
        number("radius", site.radius());
        end();
    }

    private void writeCustomer(CustomerCover cover) {
        Customer customer = cover.customer();
        try {
            begin(
                    customer.point(),
                    "customer",
                    customer.id(),
                    customer.name(),
                    cover.isCovered() ? "covered" : "uncovered");
            number("radius", customer.radius());
            number("weight", customer.weight());
            json.writeNumberField("covering_sites", cover.coveringSites());
            json.writeBooleanField("reachable", cover.reachable());
            if (cover.nearest().isPresent()) {
                json.writeStringField(
                        "nearest_site",
                        dataset.sites().get(cover.nearest().get().site()).id());
                number("distance", cover.nearest().get().length().orElse(null));
            }
            end();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void begin(@Nullable Point point, String kind, String id, String name, String status) throws IOException {
        List<BigDecimal> position = dataset.ground().orElseThrow().toDegrees(Objects.requireNonNull(point));
        json.writeStartObject();
        json.writeRaw('\n');
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "Point");
        json.writeArrayFieldStart("coordinates");
        json.writeNumber(Decimals.format(position.get(0)));
        json.writeNumber(Decimals.format(position.get(1)));
        json.writeEndArray();
        json.writeEndObject();
        json.writeObjectFieldStart("properties");
        json.writeStringField("kind", kind);
        json.writeStringField("id", id);
        json.writeStringField("name", name);
        json.writeStringField("status", status);
    }

    private void number(String key, @Nullable BigDecimal value) throws IOException {
        if (value != null) {
            json.writeFieldName(key);
            json.writeNumber(Decimals.format(value));
        }
    }

    private void end() throws IOException {
        json.writeEndObject();
        json.writeEndObject();
    }
}
