package io.swarmshop.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;

/** A value for every variable of a model. */
interface Values {
    long ofVariable(int index);

    default long of(LinearArgument expression) {
        LinearExpr terms = expression.build();
        long sum = terms.getOffset();
        for (int term = 0; term < terms.numElements(); term++)
            sum += terms.getCoefficient(term) * ofVariable(terms.getVariableIndex(term));
        return sum;
    }

    default boolean holds(BoolVar choice) {
        return ofVariable(choice.getIndex()) == 1;
    }
}
