package org.covercut.io.internal.input.pairs;

import java.util.Optional;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.model.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/** A row of a file of sites or of customers, for a matrix that has no ids and so goes by their order. */
public record Place(String id, @Nullable Point point, Optional<Ground> ground) {}
