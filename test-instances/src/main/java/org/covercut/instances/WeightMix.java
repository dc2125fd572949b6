package org.covercut.instances;

import java.math.BigDecimal;
import org.apache.commons.math3.random.RandomGenerator;

/** The ways in which a random problem draws its customers' weights. */
enum WeightMix {
    UNIT(0.5, 1, 1, 0),
    SMALL_WITH_ZEROS(0.5, 0, 3, 0),
    BALANCED(0.5, 1, 100, 0),
    MOSTLY_POSITIVE(0.2, 1, 100, 0),
    MOSTLY_NEGATIVE(0.8, 1, 100, 0),
    POSITIVE(0, 1, 20, 0),
    NEGATIVE(1, 1, 20, 0),
    DECIMAL(0.5, 1, 9999, 3),
    LARGE(0.5, 1, 1_000_000_000, 0);

    private final double negativeShare;
    private final int least;
    private final int most;
    private final int decimals;

    WeightMix(double negativeShare, int least, int most, int decimals) {
        this.negativeShare = negativeShare;
        this.least = least;
        this.most = most;
        this.decimals = decimals;
    }

    BigDecimal draw(RandomGenerator random) {
        BigDecimal size = BigDecimal.valueOf(least + random.nextInt(most - least + 1), decimals);
        return random.nextDouble() < negativeShare ? size.negate() : size;
    }
}
