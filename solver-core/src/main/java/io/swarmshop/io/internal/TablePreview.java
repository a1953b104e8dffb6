package io.swarmshop.io.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.io.Hints;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.table.Page;
import io.swarmshop.table.Xlsx;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * All that can be shown of a file or of pasted text, even if it is refused or in doubt.
 *
 * @param table empty if it is no table, or could not be split into cells
 * @param readings the likeliest first, and none if there is a fault
 * @param fault the fault or the doubt, in words that name no option of the command line
 * @param answers the ways to settle a doubt, and none for a fault
 */
public record TablePreview(
        Optional<Survey> table,
        List<Reading> readings,
        Optional<String> fault,
        List<Doubt.Answer> answers,
        List<String> notes) {
    private static final String PASTED = "pasted";

    public static TablePreview of(Path file, ReadOptions options) {
        return watching((notes, survey) -> TextFile.parse(
                file,
                options.encoding(),
                notes,
                text -> readings(text, options, survey),
                (name, content, placedNotes) ->
                        TableFormat.ofWorkbook(Xlsx.read(content, placedNotes), name, options, placedNotes, survey)));
    }

    public static TablePreview ofText(String text, ReadOptions options) {
        return watching(
                (notes, survey) -> readings(new TextFile(Path.of(PASTED), PASTED, text, notes), options, survey));
    }

    /** The options with the answer added. */
    public static ReadOptions answered(ReadOptions options, Doubt.Answer answer) {
        Map<String, String> columns = new LinkedHashMap<>(options.columns());
        answer.roles().forEach((key, role) -> columns.put(key, role.id()));
        Optional<Hints.Rows> rows = answer.turned()
                .map(turned -> turned ? Hints.Rows.MACHINES : Hints.Rows.JOBS)
                .or(options.hints()::rows);
        return new ReadOptions(new Hints(options.hints().problem(), rows), columns, options.encoding());
    }

    /** The key in {@link ReadOptions#columns} of a column, or of a row if the table is turned. It outweighs a heading. */
    public String keyOf(int index) {
        return table.filter(Survey::turned).isPresent() ? "row " + (index + 1) : "column " + Page.letters(index);
    }

    public Optional<Instance> instance() {
        return readings.stream().findFirst().map(reading -> reading.instances().get(0));
    }

    /** Those that fit, the likeliest first. Options that state a problem leave only that one. */
    public List<Problem> problems() {
        return readings.stream().map(Reading::problem).distinct().toList();
    }

    private static List<Reading> readings(TextFile text, ReadOptions options, Consumer<Survey> survey) {
        return InstanceReader.formatOf(text, options) instanceof TableFormat
                ? TableFormat.ofText(text, options, survey)
                : InstanceReader.readings(text, options);
    }

    private static TablePreview watching(BiFunction<Consumer<String>, Consumer<Survey>, List<Reading>> reader) {
        List<String> notes = new ArrayList<>();
        List<Survey> stages = new ArrayList<>();
        List<Reading> readings = List.of();
        Optional<InputException> refusal = Optional.empty();
        try {
            readings = reader.apply(notes::add, stages::add);
        } catch (InputException e) {
            refusal = Optional.of(e);
        }
        Optional<Doubt> doubt = refusal.flatMap(Doubt::behind);
        return new TablePreview(
                stages.stream().reduce((earlier, later) -> later),
                readings,
                doubt.isPresent() ? doubt.map(Doubt::words) : refusal.map(InputException::getMessage),
                doubt.map(Doubt::answers).orElse(List.of()),
                List.copyOf(notes));
    }
}
