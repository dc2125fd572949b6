package org.covercut.io.internal.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.covercut.io.internal.input.request.Outlines;
import org.covercut.io.internal.input.request.Request;

/**
 * Where a scenario came from.
 *
 * @param files all that were read
 * @param columns by file, what was taken from which of its columns
 * @param customersHaveGroups whether their own file says which group each is in
 */
public record Provenance(
        Request request,
        List<Path> files,
        Map<Path, List<String>> columns,
        List<String> warnings,
        boolean customersHaveGroups,
        Outlines outlines) {}
