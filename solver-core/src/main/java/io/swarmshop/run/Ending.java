package io.swarmshop.run;

/** Why a run ended. */
public enum Ending {
    STEPS("step limit reached"),
    EVALUATIONS("evaluation limit reached"),
    TIME("time limit reached"),
    STAGNATION("no improvement within the limit"),
    TARGET("no better schedule exists"),
    COMPLETE("schedule complete"),
    STOPPED("stopped"),
    FAILED("failed");

    private final String words;

    Ending(String words) {
        this.words = words;
    }

    public String inWords() {
        return words;
    }
}
