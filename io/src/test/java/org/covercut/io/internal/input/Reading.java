package org.covercut.io.internal.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.covercut.io.Log;
import org.covercut.io.internal.aggregation.CustomerAggregation;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.input.request.ReadingOptions;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.units.Length;
import org.covercut.model.internal.geometry.Globe;

/** Builds a request, reads it to the end, and keeps what was logged. */
public final class Reading implements Log {
    final Map<Request.Part, List<Path>> files = new EnumMap<>(Request.Part.class);
    final Map<Role, List<String>> columns = new EnumMap<>(Role.class);
    public final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    Charset encoding;

    public Reading with(Request.Part part, Path file) {
        files.put(part, List.of(file));
        return this;
    }

    public Reading naming(Role role, String column) {
        columns.put(role, column == null ? List.of() : List.of(column));
        return this;
    }

    public CustomerAggregation aggregation(String radius) {
        Request request = new Request(
                files,
                columns,
                Length.parse(radius),
                false,
                null,
                false,
                false,
                true,
                Globe.EARTH_RADIUS,
                new ReadingOptions(
                        encoding, Optional.empty(), null, List.of(), Set.of(), Optional.empty(), List.of(), false));
        return CustomerAggregation.of(DatasetReader.read(request, this), false, Set.of(), true, this);
    }

    public static List<Customer> customers(CustomerAggregation aggregation) {
        List<Customer> customers = new ArrayList<>();
        aggregation.dataset().customers().forEach(customers::add);
        return customers;
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
