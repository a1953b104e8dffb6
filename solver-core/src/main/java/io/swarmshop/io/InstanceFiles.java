package io.swarmshop.io;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Opens instance files. The content decides the format, and a file is read whole or refused. */
public final class InstanceFiles {
    /** The first format that recognises a file reads it. */
    private static final List<InstanceFormat> FORMATS = List.of(new InstanceJson(), new FlowShopText());

    private InstanceFiles() {}
    /** The file's instances: one or many. */
    public static List<Instance> read(Path file) {
        return read(file, note -> {});
    }
    /** Like {@link #read(Path)}, and tells {@code notes} what the content left open and was assumed. */
    public static List<Instance> read(Path file, Consumer<String> notes) {
        return TextFile.parse(file, notes, text -> FORMATS.stream()
                .filter(format -> format.recognises(text))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "no instance found; expected SwarmShop's JSON, or a flow shop in a Taillard or OR-Library layout"))
                .read(text));
    }
}
