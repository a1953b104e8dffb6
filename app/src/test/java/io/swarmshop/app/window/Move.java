package io.swarmshop.app.window;

import java.util.List;
import java.util.Random;

/** One thing that the random user does, on the JavaFX thread, and its line in the account of a failure. */
record Move(String words, Runnable effect) {
    static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
