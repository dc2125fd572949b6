package org.covercut.io.internal.input.places;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.covercut.io.InputException;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Customers;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.PlaceColumns;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.RepeatedIds;
import org.covercut.io.internal.table.TableRow;
import org.covercut.model.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/** Streams a table of customers. */
public final class CustomerFile implements Customers {
    private final PlaceColumns place;
    private final @Nullable WeightColumn weights;
    private final int groups;
    private final boolean skips;
    private final Omissions omissions;
    private boolean checked;

    public CustomerFile(PlaceColumns place, Request request) {
        this.place = place;
        int column = request.takesOwnWeights() ? place.columns().take(Role.WEIGHT) : Columns.NONE;
        weights = column == Columns.NONE ? null : new WeightColumn(place.columns(), column);
        groups = place.columns().take(Role.GROUP);
        skips = request.reading().skipsIncomplete();
        omissions = new Omissions(place.table().file(), "customers with no position or weight");
    }

    public boolean hasWeights() {
        return weights != null;
    }

    @Override
    public void forEach(Consumer<? super Customer> visitor) {
        forEach(visitor, id -> {});
    }

    /** The same, and gives the ids of those that are left out to {@code skipped}, in their turn. */
    public void forEach(Consumer<? super Customer> visitor, Consumer<String> skipped) {
        RepeatedIds ids = new RepeatedIds(place.table().file(), "customer", place.hasIds() && !checked);
        long[] rows = {0};
        long[] count = {0};
        place.table().forEach(row -> {
            long rowsBefore = rows[0]++;
            if (!place.isPlace(row)) {
                return;
            }
            BigDecimal weight =
                    skips && place.lacksPosition(row) ? null : weights == null ? BigDecimal.ONE : weights.read(row);
            if (weight == null) {
                omissions.add(place.anyId(row, rowsBefore));
                skipped.accept(place.anyId(row, rowsBefore));
                return;
            }
            String id = place.id(row, rowsBefore);
            ids.add(id, row.line());
            visitor.accept(new Customer(
                    count[0]++,
                    id,
                    place.name(row),
                    groups == Columns.NONE ? "" : place.table().text(row, groups),
                    weight,
                    point(place, row),
                    place.radius(row)));
        });
        omissions.report();
        if (count[0] == 0) {
            throw SiteFile.noRows(place.table(), rows[0] == 0 ? "customers" : "complete customers");
        }
        checked = true;
    }

    static @Nullable Point point(PlaceColumns place, TableRow row) {
        try {
            return place.point(row);
        } catch (InputException bad) {
            throw place.lacksPosition(row) ? new InputException(bad.getMessage() + Omissions.ADVICE) : bad;
        }
    }
}
