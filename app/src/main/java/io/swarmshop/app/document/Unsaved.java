package io.swarmshop.app.document;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.internal.SavedWorkJson;
import io.swarmshop.model.Problem;
import io.swarmshop.table.Book;
import io.swarmshop.table.Table;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a crash would lose: a document, the workspace that it belongs in, and the table that was being typed. */
public record Unsaved(Document document, Optional<DocumentFile> file, Optional<Typing> typing) {
    /** The editor's sheets, for the open instance or for a new one. */
    public record Typing(Book book, boolean isNew) {}

    /** Empty if the file is no workspace. */
    public static Optional<Unsaved> read(Path path) {
        return SavedWorkJson.parse(
                path,
                root -> new Unsaved(
                        DocumentJson.read(root),
                        root.optional("file")
                                .map(file -> new DocumentFile(
                                        new File(file.field("path").text()).toPath(),
                                        file.field("stamp").text())),
                        root.optional("editor").map(Unsaved::readTyping)));
    }

    /** A workspace like any other, with two more fields. */
    public String json() {
        ObjectNode root = DocumentJson.tree(document);
        file.ifPresent(own -> root.putObject("file")
                .put("path", own.path().toAbsolutePath().toString())
                .put("stamp", own.stamp()));
        typing.ifPresent(open -> {
            ArrayNode sheets = root.putObject("editor")
                    .put("problem", open.book().problem().id())
                    .put("new", open.isNew())
                    .putArray("sheets");
            for (Table table : open.book().tables()) {
                ArrayNode rows = sheets.addObject().put("name", table.name()).putArray("rows");
                table.rows().forEach(row -> row.forEach(rows.addArray()::add));
            }
        });
        return JsonText.of(root);
    }

    private static Typing readTyping(JsonValue node) {
        List<Table> sheets = node.field("sheets")
                .items()
                .map(sheet -> Table.of(
                        sheet.field("name").text(),
                        sheet.field("rows")
                                .items()
                                .map(row -> row.items().map(JsonValue::text).toList())
                                .toList()))
                .toList();
        return new Typing(
                Book.ofTables(node.field("problem").as(Problem::byId), sheets),
                node.field("new").isTrue());
    }
}
