package io.swarmshop.io.internal.benchmark;

import static java.util.stream.Collectors.joining;

import io.swarmshop.common.InputException;
import io.swarmshop.io.Hints;
import io.swarmshop.io.Published;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.io.internal.format.Readings;
import io.swarmshop.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shops as Taillard, the OR-Library and others publish them: any captions, a {@link ShopHeader} and a {@link
 * ShopTable}. A file may hold many, with a caption between each two.
 */
public final class ShopText implements InstanceFormat {
    private static final Pattern LABEL = Pattern.compile("(?im)^\\h*+instance\\h++(\\S+)\\h*+$");
    private static final Pattern OPENS_INSTANCE = Pattern.compile("(?i)instance\\s|(number|nb) of jobs|nb_jobs");

    @Override
    public boolean recognises(TextFile file) {
        Lines lines = new Lines(file.text());
        while (lines.nextIs(line -> !line.startsWithNumber())) lines.next("a caption");
        return lines.hasNext();
    }

    @Override
    public List<Instance> read(TextFile file) {
        return readings(file, ReadOptions.NONE).get(0).instances();
    }

    @Override
    public List<Reading> readings(TextFile file, ReadOptions options) {
        Hints hints = options.hints();
        Lines lines = new Lines(file.text());
        ShopHeader.Style styleOfPair = ShopHeader.styleOfPairIn(file.text());
        boolean hasProse = LABEL.matcher(file.text()).find();
        List<List<Reading>> readingsByShop = new ArrayList<>();
        Optional<String> label = readCaptions(lines, hasProse);
        do {
            ShopTable table = ShopTable.read(ShopHeader.read(lines, styleOfPair), lines, file.notes());
            Optional<String> nextLabel = readCaptions(lines, hasProse);
            boolean alone = readingsByShop.isEmpty() && !lines.hasNext();
            readingsByShop.add(readingsOf(
                    table, label.orElse(alone ? file.name() : file.name() + "-" + (readingsByShop.size() + 1)), hints));
            label = nextLabel;
        } while (lines.hasNext());
        return Readings.joined(readingsByShop);
    }

    /** Passes over the text before an instance, and returns the name that it gives. */
    private static Optional<String> readCaptions(Lines lines, boolean hasProse) {
        Optional<String> label = Optional.empty();
        boolean announced = false;
        // The OR-Library's prose may itself start with a number, as in "11x5 instance" or a range of pages.
        while (lines.nextIs(line -> !line.startsWithNumber() || (hasProse && !line.isAllNumbers()))) {
            Line caption = lines.next("a caption");
            Matcher named = LABEL.matcher(caption.text());
            if (named.matches()) label = Optional.of(named.group(1));
            announced |= OPENS_INSTANCE.matcher(caption.text()).lookingAt();
        }
        if (announced && !lines.hasNext()) lines.next("the instance that it announces");
        return label;
    }

    private static List<Reading> readingsOf(ShopTable table, String name, Hints hints) {
        List<PossibleShop> fitting = table.candidates().stream()
                .filter(candidate -> candidate.fits(hints))
                .toList();
        if (fitting.isEmpty())
            throw table.header()
                    .line()
                    .fault("this can only be read as "
                            + table.candidates().stream()
                                    .map(PossibleShop::description)
                                    .collect(joining(", or as ")));
        List<Reading> readings = new ArrayList<>();
        for (PossibleShop candidate : table.decided() ? fitting.subList(0, 1) : fitting) {
            Instance shop;
            try {
                shop = candidate.named(name);
            } catch (InputException tooLarge) {
                // A less likely reading that is beyond the limits is simply not offered.
                if (readings.isEmpty()) throw tooLarge;
                continue;
            }
            Optional<String> published = Published.name(shop);
            if (published.isPresent())
                return List.of(new Reading(candidate.description(), List.of(candidate.named(published.get())), false));
            if (readings.stream().noneMatch(other -> other.instances().contains(shop)))
                readings.add(new Reading(candidate.description(), List.of(shop), false));
        }
        return readings;
    }
}
