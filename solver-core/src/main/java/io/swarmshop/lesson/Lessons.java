package io.swarmshop.lesson;

import static java.util.Objects.requireNonNull;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.io.Bundled;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.internal.AlgorithmFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.search.Method;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The lessons that come with SwarmShop, and lecturers' own. */
public final class Lessons {
    /** A lesson as it is listed, before it is loaded. */
    public record Entry(String id, String title) {
        public Lesson load() {
            return LessonJson.read(Bundled.text("lessons/" + id + ".json"), name -> instance(name, Path.of("")));
        }
    }

    private Lessons() {}

    /** In the order in which they build on each other. */
    public static List<Entry> entries() {
        return Bundled.rows("lessons/index.csv").stream()
                .map(row -> new Entry(row.get(0), row.get(1)))
                .toList();
    }

    /** A lesson file or, if there is none of that name, a bundled lesson. */
    public static Lesson find(String fileOrId) {
        return find(fileOrId, source -> {
            throw new InputException(source.name() + " is code, which only the window runs, and only once you agree");
        });
    }

    /** {@code compiler} decides what becomes of a .java file that the lesson names. */
    public static Lesson find(String fileOrId, Function<SourceFile, Method> compiler) {
        File file = new File(fileOrId).getAbsoluteFile();
        if (!file.isFile())
            return Ids.find("lesson", fileOrId, entries(), Entry::id).load();
        Path folder = requireNonNull(file.toPath().getParent());
        Map<SourceFile, Method> compiled = new HashMap<>();
        Function<SourceFile, Method> once = source -> compiled.computeIfAbsent(source, compiler);
        return LessonJson.read(
                file.toPath(), name -> instance(name, folder), id -> AlgorithmFiles.named(id, folder, once), once);
    }

    private static Instance instance(String name, Path folder) {
        return Catalogue.find(name).map(Catalogue.Entry::load).orElseGet(() -> InstanceFiles.read(
                        new File(folder.toFile(), name).toPath())
                .get(0));
    }
}
