package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import org.covercut.engine.internal.proof.Claim;
import org.covercut.model.Problem;

/** The problems in which a quantity is limited to each of its values. A plan of one is a plan of all those above. */
interface Parametric {
    /** The caller's problem, with whose sites and weights a plan at this value is to be shown. */
    Problem stated(BigDecimal value);

    /** That problem with the limit. */
    Problem limitedTo(BigDecimal value);

    /** A claim on the problem with this limit, as one on the caller's problem within the limit. */
    Claim restate(Claim claim, BigDecimal limit);

    /** The greatest value that the quantity can take within this limit, which is not negative. */
    BigDecimal floor(BigDecimal limit);

    /** The greatest limit that rules out this value. */
    BigDecimal under(BigDecimal value);

    /** The least that the quantity can be, if it is over this limit. */
    BigDecimal over(BigDecimal limit);

    /** The value of a plan that was found under this one. */
    BigDecimal valueOf(int[] sites, BigDecimal within);

    /** The limit to try first. */
    BigDecimal first();

    /** A limit that rules out nothing. */
    BigDecimal last();
}
