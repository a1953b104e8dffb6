package io.swarmshop.table.internal;

import io.swarmshop.common.InputException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cause of a refusal that the user can settle without changing the table. */
public final class Doubt extends Exception {
    private static final long serialVersionUID = 1;
    private final transient List<Answer> answers;

    /**
     * One way to settle a doubt.
     *
     * @param label such as "The jobs go across the top"
     */
    public record Answer(String label, Optional<Boolean> turned, TableChoices choices) {
        public static Answer rows(String label, boolean turned) {
            return new Answer(label, Optional.of(turned), TableChoices.NONE);
        }

        public static Answer of(String label, TableChoices choices) {
            return new Answer(label, Optional.empty(), choices);
        }

        public static Answer role(String label, String key, Role role) {
            return of(label, TableChoices.ofColumns(Map.of(key, role.id())));
        }

        public static Answer unit(String label, String key, Role role, String unit) {
            return of(label, TableChoices.ofColumns(Map.of(key, role.id() + ":" + unit)));
        }

        private String asOptions() {
            return Stream.concat(
                            turned.map(across -> across ? "--rows machines" : "--rows jobs").stream(),
                            choices.asOptions())
                    .collect(Collectors.joining(" "));
        }
    }

    private Doubt(String words, List<Answer> answers) {
        super(words);
        this.answers = List.copyOf(answers);
    }

    /** The refusal, which names the options of the command line. Its cause has the words alone. */
    public static InputException refusal(String words, List<Answer> answers) {
        return refusal(words, "; say which with ", answers);
    }

    /** A fault in the table, with the ways to do without the faulty part. */
    public static InputException withWaysOut(String fault, List<Answer> answers) {
        return refusal(fault, "; or do without it: ", answers);
    }

    private static InputException refusal(String words, String leadIn, List<Answer> answers) {
        if (answers.isEmpty()) return new InputException(words);
        return new InputException(
                words + answers.stream().map(Answer::asOptions).collect(Collectors.joining(" or ", leadIn, "")),
                new Doubt(words, answers));
    }

    public static Optional<Doubt> behind(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .filter(Doubt.class::isInstance)
                .map(Doubt.class::cast)
                .findFirst();
    }

    public String words() {
        return Objects.requireNonNull(getMessage());
    }

    public List<Answer> answers() {
        return answers;
    }
}
