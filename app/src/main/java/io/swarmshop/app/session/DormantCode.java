package io.swarmshop.app.session;

import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Contender;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.function.Consumer;

/** Holds back the code that came with a workspace, until the user has agreed to run it. */
public final class DormantCode {
    private Consumer<Method> ask = any -> {};

    /** What to do in place of anything that would run it. */
    public void whenWanted(Consumer<Method> reaction) {
        ask = reaction;
    }

    /** Asks the user for consent if the method still needs it. True means that the caller must not run it now. */
    public boolean askIfDormant(Method wanted) {
        boolean dormant = OwnAlgorithms.isDormant(wanted);
        if (dormant) ask.accept(wanted);
        return dormant;
    }

    /** The same for the first of them that waits. */
    public boolean askIfDormant(List<Contender> contenders) {
        return contenders.stream().map(Contender::method).anyMatch(this::askIfDormant);
    }
}
