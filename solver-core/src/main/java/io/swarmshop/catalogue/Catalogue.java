package io.swarmshop.catalogue;

import io.swarmshop.io.Bundled;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.internal.ProblemKind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The instances that come with SwarmShop: our own examples, then the published ones. */
public final class Catalogue {
    /** What the window opens on. */
    public static final String OPENING = "ta011";
    /** An instance that is described at once, and built only when it is loaded. */
    public static final class Entry {
        private final String id;
        private final ProblemKind kind;
        private final String size;
        private final String description;
        private final Supplier<Instance> loader;

        Entry(String id, Problem problem, String size, String description, Supplier<Instance> loader) {
            this(id, ProblemKind.of(problem), size, description, loader);
        }

        Entry(String id, ProblemKind kind, String size, String description, Supplier<Instance> loader) {
            this.id = id;
            this.kind = kind;
            this.size = size;
            this.description = description;
            this.loader = loader;
        }

        public String id() {
            return id;
        }

        public Problem problem() {
            return kind.problem();
        }

        /** The problem's title, or that of its special case, such as "One machine". */
        public String kind() {
            return kind.title();
        }
        /** In words, such as "20 jobs, 10 machines". */
        public String size() {
            return size;
        }

        public String description() {
            return description;
        }

        public Instance load() {
            return loader.get();
        }

        @Override
        public String toString() {
            return id;
        }
    }

    private static final List<Entry> ENTRIES = Stream.of(
                    examples(), Taillard.flowShops(), Taillard.jobShops(), Taillard.openShops())
            .flatMap(List::stream)
            .toList();

    private Catalogue() {}

    public static List<Entry> entries() {
        return ENTRIES;
    }
    /** Finds an entry by its id, in any case. */
    public static Optional<Entry> find(String id) {
        return ENTRIES.stream()
                .filter(entry -> entry.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    private static List<Entry> examples() {
        return Bundled.rows("examples.csv").stream()
                .map(row -> new Entry(
                        row.get(0),
                        ProblemKind.byId(row.get(1)),
                        row.get(2),
                        row.get(3),
                        () -> InstanceJson.read(Bundled.text(row.get(0) + ".json"))))
                .sorted(Comparator.comparing(Entry::problem))
                .toList();
    }
}
