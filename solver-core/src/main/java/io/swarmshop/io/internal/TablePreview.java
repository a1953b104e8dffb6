package io.swarmshop.io.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.io.Hints;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.table.Page;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.TableChoices;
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
 * @param sheets all that hold anything, that one included
 * @param readings the likeliest first, and none if there is a fault
 * @param fault the fault or the doubt, in words that name no option of the command line
 * @param answers the ways to settle a doubt, and none for a fault
 */
public record TablePreview(
        Optional<Survey> table,
        List<Survey> sheets,
        List<Reading> readings,
        Optional<String> fault,
        List<Doubt.Answer> answers,
        List<String> notes) {
    private static final String PASTED = "pasted";

    public static TablePreview of(Path file, ReadOptions options) {
        return watching((notes, survey) -> InstanceReader.readings(file, options, notes, survey));
    }

    public static TablePreview ofText(String text, ReadOptions options) {
        return watching((notes, survey) ->
                InstanceReader.readings(new TextFile(Path.of(PASTED), PASTED, text, notes), options, survey));
    }

    /** The options with the answer added. */
    public static ReadOptions answered(ReadOptions options, Doubt.Answer answer) {
        ReadOptions more = options.with(options.choices().and(answer.choices()));
        return answer.turned()
                .map(turned -> more.withRows(turned ? Hints.Rows.MACHINES : Hints.Rows.JOBS))
                .orElse(more);
    }

    /** The key in {@link TableChoices#columns} of a column, or of a row if the sheet is turned. It outweighs a heading. */
    public String keyOf(Survey sheet, int index) {
        String place = sheet.turned() ? "row " + (index + 1) : "column " + Page.letters(index);
        return table.equals(Optional.of(sheet)) ? place : TableChoices.onSheet(sheet.sheet(), place);
    }

    public Optional<Instance> instance() {
        return readings.stream().findFirst().map(reading -> reading.instances().get(0));
    }

    /** Those that fit, the likeliest first. Options that state a problem leave only that one. */
    public List<Problem> problems() {
        return readings.stream().map(Reading::problem).distinct().toList();
    }

    private static TablePreview watching(BiFunction<Consumer<String>, Consumer<Survey>, List<Reading>> reader) {
        List<String> notes = new ArrayList<>();
        List<Survey> stages = new ArrayList<>();
        List<Reading> readings = List.of();
        Optional<InputException> refusal = Optional.empty();
        try {
            readings = ParallelMachines.offeredBeside(reader.apply(notes::add, stages::add));
        } catch (InputException e) {
            refusal = Optional.of(e);
        }
        Optional<Doubt> doubt = refusal.flatMap(Doubt::behind);
        // A sheet is first seen whole, and last understood best.
        Map<String, Survey> sheets = new LinkedHashMap<>();
        stages.forEach(stage -> sheets.merge(stage.sheet(), stage, (whole, later) -> later.withCells(whole.cells())));
        return new TablePreview(
                stages.stream().reduce((earlier, later) -> later).map(last -> sheets.get(last.sheet())),
                List.copyOf(sheets.values()),
                readings,
                doubt.isPresent() ? doubt.map(Doubt::words) : refusal.map(InputException::getMessage),
                doubt.map(Doubt::answers).orElse(List.of()),
                List.copyOf(notes));
    }
}
