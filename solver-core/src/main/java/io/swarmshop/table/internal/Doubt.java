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
    public record Answer(String label, Optional<Boolean> turned, Map<String, Role> roles) {
        public static Answer rows(String label, boolean turned) {
            return new Answer(label, Optional.of(turned), Map.of());
        }

        public static Answer role(String label, String key, Role role) {
            return new Answer(label, Optional.empty(), Map.of(key, role));
        }

        private String asOptions() {
            return Stream.concat(
                            turned.map(across -> across ? "--rows machines" : "--rows jobs").stream(),
                            roles.entrySet().stream()
                                    .map(entry -> entry.getKey() + "="
                                            + entry.getValue().id())
                                    .map(pair ->
                                            "--column " + (pair.matches("[\\p{L}\\d_=.-]+") ? pair : '"' + pair + '"')))
                    .collect(Collectors.joining(" "));
        }
    }

    private Doubt(String words, List<Answer> answers) {
        super(words);
        this.answers = List.copyOf(answers);
    }

    /** The refusal, which names the options of the command line. Its cause has the words alone. */
    public static InputException refusal(String words, List<Answer> answers) {
        return new InputException(
                words
                        + answers.stream()
                                .map(Answer::asOptions)
                                .collect(Collectors.joining(" or ", "; say which with ", "")),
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
