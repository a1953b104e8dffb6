package io.swarmshop.run;

import io.swarmshop.explain.Note;
import io.swarmshop.run.internal.Landscape;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How much a member's step has to show, from 0 for nothing to 1 for all that its method does. */
final class Interest {
    /** A pull that moves a key by this much makes an arrow that can be seen. */
    private static final double PLAIN_PULL = 0.06;

    private Interest() {}

    static double of(List<Note> notes) {
        Map<Note.Pull, Double> strongest = new EnumMap<>(Note.Pull.class);
        double interest = notes.isEmpty() ? 0 : 0.1;
        for (Note note : notes) {
            if (note instanceof Note.Term term) strongest.merge(term.pull(), Math.abs(term.value()), Math::max);
            if (note instanceof Note.Crossed cross)
                interest = Math.max(
                        interest,
                        Math.min(
                                1,
                                4.0
                                        * Math.min(
                                                differences(cross.child(), cross.first()),
                                                differences(cross.child(), cross.second()))
                                        / cross.child().length));
            if (note instanceof Note.Mutated) interest = Math.max(interest, 0.2);
            if (note instanceof Note.Chose || note instanceof Note.Mixed) interest = 1;
        }
        return strongest.isEmpty() ? interest : Math.min(1, Collections.min(strongest.values()) / PLAIN_PULL);
    }

    /** In a plane: arrows that can all be seen, and that no speed limit or wall has bent. */
    static double of(List<Note> notes, int across, int up) {
        List<Landscape.Point> route = Landscape.route(notes, across, up);
        double shortest = IntStream.range(1, route.size())
                .mapToDouble(leg -> Math.hypot(
                        route.get(leg).x() - route.get(leg - 1).x(),
                        route.get(leg).y() - route.get(leg - 1).y()))
                .min()
                .orElse(0);
        boolean bent = notes.stream()
                .anyMatch(note -> note instanceof Note.Landed landed
                        && (landed.key() == across || landed.key() == up)
                        && (landed.wanted() != landed.velocity() || landed.free() != landed.x()));
        // Arrows that double back lie on top of each other.
        double sharpest = IntStream.range(2, route.size())
                .mapToDouble(
                        leg -> Math.abs(Math.IEEEremainder(heading(route, leg) - heading(route, leg - 1), 2 * Math.PI)))
                .max()
                .orElse(0);
        return Math.min(1, shortest / PLAIN_PULL / 1.5) * (bent ? 0.3 : 1) * (sharpest > 0.8 * Math.PI ? 0.4 : 1);
    }

    private static double heading(List<Landscape.Point> route, int leg) {
        return Math.atan2(
                route.get(leg).y() - route.get(leg - 1).y(),
                route.get(leg).x() - route.get(leg - 1).x());
    }

    private static long differences(int[] one, int[] other) {
        return IntStream.range(0, one.length)
                .filter(place -> one[place] != other[place])
                .count();
    }
}
