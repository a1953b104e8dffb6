package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.TextArea;

/** Stands before any code that comes with a workspace, a lesson or a plan: none is compiled until the user has agreed. */
public record Consent(Dialogs dialogs, Notices notices) {
    /** Unwinds a reader that has met code. */
    private static final class NotYetAgreed extends RuntimeException {
        final transient SourceFile source;

        NotYetAgreed(SourceFile source) {
            this.source = source;
        }
    }

    /** Reads in the background with the compiler that it is handed. For each file of code it asks, and then reads again. */
    public <T> void read(Function<Function<SourceFile, Method>, T> reader, Consumer<T> done) {
        read(reader, done, List.of());
    }

    private <T> void read(Function<Function<SourceFile, Method>, T> reader, Consumer<T> done, List<SourceFile> agreed) {
        Background.<Runnable>run(
                () -> {
                    try {
                        T result = reader.apply(source -> {
                            if (!agreed.contains(source)) throw new NotYetAgreed(source);
                            return OwnAlgorithms.compile(source);
                        });
                        return () -> done.accept(result);
                    } catch (NotYetAgreed met) {
                        return () -> ask(
                                met.source,
                                () -> read(
                                        reader,
                                        done,
                                        Stream.concat(agreed.stream(), Stream.of(met.source))
                                                .toList()));
                    }
                },
                Runnable::run,
                notices::problem);
    }

    void ask(SourceFile source, Runnable agreed) {
        OverlayDialog dialog = new OverlayDialog("Run " + source.name() + "?", "Don't run");
        TextArea code = Nodes.styled(new TextArea(source.text()), "source-code");
        code.setEditable(false);
        code.setAccessibleText(source.name());
        // No part of a line may hide beyond the edge.
        code.setWrapText(true);
        code.setPrefSize(900, 380);
        dialog.setBody(Nodes.section(
                Nodes.paragraph(
                        "This is a program, and would run with all your rights: it could read or change your files. Run it only if you trust its author."),
                Nodes.growing(code)));
        dialog.setPrefWidth(940);
        // Neither Enter nor the first focus may give the consent.
        dialog.addAtLeft(new Action("agree", "Run " + source.name(), () -> {
                    dialog.close();
                    agreed.run();
                })
                .button());
        dialogs.show(dialog);
    }
}
