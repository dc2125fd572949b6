package org.covercut.engine.internal.run;

import org.covercut.model.Plan;
import org.covercut.model.internal.Scale;

/** The way back from the presolved model to the user's problem. */
public interface ProblemTerms {
    Scale scale();

    /** The id of a site of the presolved model, or of a customer that this column stands for. */
    String id(int column);

    boolean isSite(int column);

    /** The plan that opens these sites of the presolved model. */
    Plan toProblem(int[] sites);
}
