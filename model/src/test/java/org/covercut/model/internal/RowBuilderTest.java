package org.covercut.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RowBuilderTest {
    private final RowBuilder builder = new RowBuilder(200);

    @Test
    void mergesTermsAndDropsThoseThatCancel() {
        Row row = builder.add(130, 1)
                .addAll(new int[] {3, 70, 130}, -1)
                .add(3, -1)
                .atMost(4);
        assertThat(row.columns()).containsExactly(3, 70);
        assertThat(row.coefficients()).containsExactly(-2, -1);
        assertThat(row.violation(new double[200])).isEqualTo(-4);
    }

    @Test
    void startsAfreshAfterEachRow() {
        Row first = builder.add(5, 1).add(199, -1).atMost(0);
        assertThat(builder.add(199, -1).add(5, 1).atMost(0)).isEqualTo(first).hasSameHashCodeAs(first);
        assertThat(builder.add(5, 1).add(199, -1).atMost(1)).isNotEqualTo(first);
    }
}
