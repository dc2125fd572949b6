package org.covercut.io.internal.input.pairs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.covercut.io.InputException;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.units.Unit;

/**
 * How a table of distances is laid out: one row a pair, or a wide matrix. A role here is that of sites or of customers.
 */
public interface PairLayout {
    Columns columns();

    void forEach(Consumer<Pair> visitor);

    /** Whether each row is about one of them, so that a further column can say something of it. */
    boolean hasRowsOf(Role role);

    /** Their ids, or enough of them to tell which column of their own file has the same. */
    IdSet ids(Role role);

    /** The unit of the distances, if the table names one. */
    Optional<Unit> unit();

    /** If nothing showed which end is the site, the refusal that is due unless that makes no difference. */
    Optional<InputException> doubt();

    default int takeWeights() {
        return columns().take(Role.WEIGHT);
    }

    /** Whether they have no ids here, and go by the order of their file. */
    default boolean isByPosition(Role role) {
        return false;
    }

    /** The layout once the other files are read. {@code rows} gives a file's rows, and none if there is no file. */
    default PairLayout joinedTo(Function<Role, List<Place>> rows) {
        return this;
    }
}
