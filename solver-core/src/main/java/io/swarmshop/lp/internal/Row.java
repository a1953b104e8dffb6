package io.swarmshop.lp.internal;

import io.swarmshop.common.Ticks;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A sum of terms, whose factors are in ticks. */
final class Row {
    private final Map<String, Long> factors = new LinkedHashMap<>();

    static Row of(String variable) {
        return new Row().plus(variable);
    }

    Row plus(String variable) {
        return plus(Ticks.PER_UNIT, variable);
    }

    Row minus(String variable) {
        return plus(-Ticks.PER_UNIT, variable);
    }

    Row plus(long ticks, String variable) {
        factors.merge(variable, ticks, Long::sum);
        return this;
    }

    String atLeast(long ticks) {
        return this + " >= " + Ticks.format(ticks);
    }

    String atMost(long ticks) {
        return this + " <= " + Ticks.format(ticks);
    }

    String equalTo(long ticks) {
        return this + " = " + Ticks.format(ticks);
    }

    @Override
    public String toString() {
        return factors.entrySet().stream()
                .map(term -> (term.getValue() < 0 ? "- " : "+ ")
                        + (Math.abs(term.getValue()) == Ticks.PER_UNIT
                                ? ""
                                : Ticks.format(Math.abs(term.getValue())) + " ")
                        + term.getKey())
                .collect(Collectors.joining(" "))
                .replaceFirst("^\\+ ", "");
    }
}
