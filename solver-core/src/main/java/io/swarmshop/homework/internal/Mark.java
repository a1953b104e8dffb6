package io.swarmshop.homework.internal;

/** What an answer earns, from 0 to 1, with a sentence for the student. */
public record Mark(double value, String feedback) {
    private static final double LEAST_PART = 0.1;
    private static final double MOST_PART = 0.6;

    static Mark right(String feedback) {
        return new Mark(1, feedback);
    }

    static Mark wrong(String feedback) {
        return new Mark(0, feedback);
    }

    /** For an answer that is valid but not right. {@code closeness} lies between 0 and 1. */
    static Mark part(double closeness, String feedback) {
        return new Mark(LEAST_PART + (MOST_PART - LEAST_PART) * closeness, feedback);
    }

    boolean isReadable() {
        return !feedback.contains(Answers.UNREADABLE);
    }

    public boolean isFull() {
        return value == 1;
    }
}
